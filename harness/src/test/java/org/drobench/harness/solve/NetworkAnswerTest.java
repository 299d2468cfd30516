package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.drobench.harness.solve.Answers.isExactly;
import static org.drobench.harness.solve.Answers.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.drobench.harness.cli.Desk;
import org.drobench.harness.store.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a table of edges or GeoJSON lines to the plan, its map and its GeoJSON. */
class NetworkAnswerTest {
    private static final String EDGES = "A,B,1\nB,C,1\nC,D,1\nD,E,1\n";

    /** A road that bends between its ends, and a spur that nobody needs. */
    private static final String LINES = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[4, 52], [4.1, 52], [4.1, 52.1]]}},
              {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[4, 52], [3.9, 52]]}}]}
            """;

    @TempDir
    Path dir;

    private static List<String> features(Desk desk, String kind) throws IOException {
        return Json.MAPPER
                .readTree(desk.read("out/plan.geojson"))
                .get("features")
                .valueStream()
                .filter(feature -> feature.at("/properties/kind").asText().equals(kind))
                .map(feature -> feature.at("/geometry/coordinates").toString())
                .toList();
    }

    @Test
    void sitesServeAlongTheRoads() {
        Desk desk = new Desk(dir).with("roads.csv", "from,to,km\n" + EDGES + "B,A,1\nC,B,1\nD,C,1\nE,D,1\n");
        String solve =
                "solve @roads.csv --from-column from --to-column to --distance-column km --opening-cost 10 --inflation never";

        JsonNode answer = desk.json(solve + " --network --target 1 --out @out");

        assertThat(answer.get("first_stage")).hasToString("[\"C\"]");
        isExactly(answer.get("cost"), 16);
        assertThat(number(answer, "/service/log/within_target")).isEqualTo(0.6);
        assertThat(answer.at("/service/distance_unit").asText()).isEqualTo("km");
        assertThat(number(desk.json("respond @roads.csv --plan @out --scenario E"), "/service/log/mean_distance"))
                .isEqualTo(2);
        assertThat(desk.run(solve).succeeded().err()).contains("looks like a network", "--network");
    }

    @Test
    void aTableOfCablesIsASteinerTree() throws IOException {
        Desk desk = new Desk(dir)
                .with("cables.csv", "from,to,length\n" + EDGES)
                .with("log.csv", "day,town\n2031-01-01,C\n2031-01-02,E\n")
                .with("later.csv", "day,town\n2031-02-01,D\n");

        JsonNode answer = desk.json("solve @cables.csv --problem steiner-tree --root A --inflation 3"
                + " --observed @log.csv --key-column day --element-column town --radius 0 --out @out");

        assertThat(answer.get("first_stage")).hasSize(4);
        isExactly(answer.get("cost"), 4);
        assertThat(desk.read("out/plan.html")).contains("Buy 4 edges now", "class=\"buy-edge\"");
        // The plan's log never named this terminal.
        isExactly(
                desk.json("respond @cables.csv --plan @out --observed @later.csv")
                        .at("/costs/mean"),
                4);
    }

    @Test
    void theGeoJsonOfATreeHasTheCourseOfWhatIsBought() throws IOException {
        Desk desk = new Desk(dir).with("lines.geojson", LINES).with("log.csv", "n2\n");

        desk.out(
                "solve @lines.geojson --problem steiner-tree --root 4,52 --inflation 2 --observed @log.csv --radius 0 --out @out");

        assertThat(features(desk, "edge")).containsExactly("[[4.0,52.0],[4.1,52.0],[4.1,52.1]]");
        assertThat(features(desk, "root")).containsExactly("[4.0,52.0]");
        assertThat(features(desk, "network")).singleElement().asString().contains("[3.9,52.0]", "[4.1,52.1]");
    }

    @Test
    void aClientIsLinkedToItsSiteAlongTheRoads() throws IOException {
        Desk desk = new Desk(dir)
                .with("lines.geojson", LINES)
                .with("towns.csv", "name,lat,lon,people\nAsh,52,4,9\nBox,52.101,4.1,1\n");

        JsonNode answer = desk.json(
                "solve @towns.csv --distances @lines.geojson --network --demand-column people --max-buy 1 --out @out");

        // 6.85 km east and 11.12 km north, to the end of the road.
        assertThat(number(answer, "/service/log/largest_distance")).isCloseTo(17.97, within(0.01));
        assertThat(features(desk, "assignment")).containsExactly("[[4.1,52.101],[4.1,52.1],[4.1,52.0],[4.0,52.0]]");
        assertThat(desk.read("out/plan.html")).contains("data-layer=\"edge\"");
    }

    @Test
    void aPlaceThatIsNewInALaterLogIsServedFromItsCoordinates() {
        JsonNode response = new Desk(dir)
                .with("jan.csv", "time,stop,lat,lon\n2031-01-01,Ash,50.0,4.0\n2031-01-02,Box,50.1,4.0\n")
                .with("feb.csv", "time,stop,lat,lon\n2031-02-01,Ash,50.0,4.0\n2031-02-01,Cole,50.2,4.0\n")
                .json(
                        "respond @jan.csv --buy Ash --max-buy 1 --observed @feb.csv --key-column time --element-column stop"
                                + " --name-column stop --merge-rows --period day --count-rows");

        assertThat(response.at("/scenarios/0/served/1/element").asText()).isEqualTo("Cole");
        assertThat(number(response, "/scenarios/0/served/1/distance")).isCloseTo(22.24, within(0.01));
    }
}
