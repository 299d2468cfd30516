package org.drobench.harness.solve.out;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.instance.NativeInstance;
import org.drobench.generators.instance.Problems;
import org.drobench.harness.cli.Desk;
import org.drobench.harness.cli.Invocation;
import org.drobench.harness.io.Folders;
import org.drobench.harness.store.Json;
import org.drobench.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerFolderTest {
    private static final String LOG = " --observed @log.csv --key-column day --element-column town";
    private static final String SOLVE = "solve @towns.csv --opening-cost 4 --inflation 2 --out @out" + LOG;

    @TempDir
    Path dir;

    private Desk desk() {
        return new Desk(dir)
                .with("towns.csv", "name,x,y\n=Ash,0,0\nBay,3,0\nCod,20,0\nDell,0,1\n")
                .with("log.csv", "day,town\n1,=Ash\n1,Bay\n2,Cod\n3,=Ash\n4,=Ash\n");
    }

    @Test
    void theTablesHaveEachSitesLoadAndEachClientsSite() throws IOException {
        Desk desk = desk();
        JsonNode printed = desk.json(SOLVE + " --radius 0.375");
        assertThat(desk.read("out/sites.csv")).isEqualTo("""
                site,status,cost_now,capacity,expected_load,peak_load,clients,late_probability,x,y
                '=Ash,buy,4,,1,2,3,,0,0
                Cod,buy,4,,0.25,1,1,,20,0
                """);
        // The worst case moves 0.375 from the days that cost nothing to the scenario of all four towns.
        assertThat(desk.read("out/clients.csv"))
                .startsWith("client,site,distance,share,expected_demand,worst_case_demand,expected_unserved,x,y\n")
                .contains("Bay,'=Ash,3,1,0.25,0.625,0,3,0\n", "Dell,'=Ash,1,,0,0.375,0,0,1\n");
        assertThat(desk.read("out/scenarios.csv")).contains("\n1,1,2,11,11,");
        ObjectNode kept = (ObjectNode) Json.MAPPER.readTree(desk.read("out/plan.json"));
        assertThat(kept.remove("files").valueStream().map(JsonNode::asText))
                .containsExactlyInAnyOrderElementsOf(Folders.list(dir.resolve("out")).stream()
                        .map(file -> file.getFileName().toString())
                        .toList())
                .doesNotContain("plan.geojson");
        assertThat((JsonNode) kept).isEqualTo(printed);

        desk.out(SOLVE + " --radius 0 --max-buy 1");
        assertThat(desk.read("out/sites.csv")).contains("Cod,late,0,,0.25,1,1,0.25,20,0");
    }

    @Test
    void geoJsonHasLongitudesFirstAndCutsALineAtTheAntimeridian() throws IOException {
        Desk desk = new Desk(dir)
                .with("towns.csv", "name,lat,lon\n=West,-17,179\nEast,-19,-179\n")
                .with("log.csv", "day,town\n1,=West\n2,=West\n2,East\n");
        desk.out("solve @towns.csv --opening-cost 900 --inflation 3 --radius 0 --out @out" + LOG);
        JsonNode features = Json.MAPPER.readTree(desk.read("out/plan.geojson")).get("features");
        assertThat(features.valueStream()
                        .map(feature -> feature.at("/properties/kind").asText() + " "
                                + feature.at("/properties/name").asText() + " " + feature.at("/geometry/coordinates")))
                .containsExactly(
                        "site =West [179.0,-17.0]",
                        "client =West [179.0,-17.0]",
                        "client East [-179.0,-19.0]",
                        "assignment East [[[-179.0,-19.0],[-180.0,-18.0]],[[180.0,-18.0],[179.0,-17.0]]]");
        assertThat(features.at("/0/properties/status").asText()).isEqualTo("buy");
        Projection map = new Projection(List.of(new Point(179, -17), new Point(-179, -19)), true);
        assertThat(map.x(new Point(179, 0))).isBetween(0.0, 20.0);
        assertThat(map.x(new Point(-179, 0))).isBetween(80.0, 100.0);
    }

    @Test
    void replacesAnEarlierAnswerButNothingElse() throws IOException {
        Desk desk = desk().with("out/notes.txt", "mine");
        desk.out(SOLVE + " --radius 0,0.5");
        assertThat(dir.resolve("out/radii.csv")).exists();
        desk.out(SOLVE + " --radius 0");
        assertThat(dir.resolve("out/radii.csv")).doesNotExist();
        assertThat(desk.read("out/notes.txt")).isEqualTo("mine");

        assertThat(desk.run("solve @out/clients.csv --opening-cost 1 --inflation 2 --out @out")
                        .err())
                .contains("clients.csv would be replaced, but is an input");
        Invocation refused = desk.with("out/radii.csv", "mine").run(SOLVE + " --radius 0");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("radii.csv would be replaced");
        assertThat(desk.read("out/radii.csv")).isEqualTo("mine");
        assertThat(desk.run(SOLVE.replace("@out", "@log.csv/out") + " --radius 0")
                        .err())
                .contains("cannot be written");
    }

    @Test
    void thereIsAMapWhereThereAreCoordinatesOrANetwork() throws IOException {
        Desk desk = new Desk(dir).with("sets", """
                        {problem: set-cover, inflation: 2, elements: [a], sets: [{name: A, cost: 1, covers: [a]}]}
                        """).with("places", """
                        {problem: facility-location, inflation: 2, facilities: [{name: F, cost: 1, at: [0, 0]}],
                         clients: [{name: c, at: [0, 0]}]}
                        """).with("tree", """
                        {problem: steiner-tree, inflation: 2, root: r, terminals: [t],
                         edges: [{ends: [r, t], cost: 0}, {ends: [u, v], cost: 1}]}
                        """);
        for (String instance : List.of("sets", "places", "tree")) {
            desk.out("solve @" + instance + " --out @out");
            String page = desk.read("out/plan.html");
            assertThat(page.contains("class=\"atlas\"")).as(instance).isEqualTo(!instance.equals("sets"));
            assertThat(page).contains("class=\"costs\"").doesNotContain("NaN");
        }
    }

    @Test
    void coordinatesThatNoCostNeedsStillReachTheMap() throws IOException {
        Desk desk = new Desk(dir)
                .with("towns.csv", "name,lat,lon\na,\"50,5\",4\nb,51,\"3,125\"\n")
                .with("roads.csv", ",a,b\na,0,7\nb,7,0\n")
                .with("two.tsp", "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nEOF\n")
                .with("two.stp", """
                        SECTION Graph
                        Nodes 2
                        Edges 1
                        E 1 2 5
                        END
                        SECTION Terminals
                        Terminals 2
                        T 1
                        T 2
                        END
                        SECTION Coordinates
                        DD 1 0 0
                        DD 2 3 4
                        END
                        """);
        desk.out("solve @towns.csv --distances @roads.csv --max-buy 1 --out @out");
        assertThat(desk.read("out/clients.csv")).contains(",50.5,4\n", ",51,3.125\n", ",7,1,");
        desk.with("towns.csv", "name,lat,lon\na,50.5,4\nb,,\n")
                .out("solve @towns.csv --distances @roads.csv --max-buy 1 --out @out");
        assertThat(desk.read("out/plan.html")).contains("no coordinates that could be read: &quot;b&quot;");
        desk.out("solve @two.tsp --max-buy 2 --out @out");
        assertThat(desk.read("out/sites.csv")).endsWith(",3,4\n");
        desk.out("solve @two.stp --inflation 2 --out @out");
        assertThat(desk.read("out/plan.html")).contains("Nodes are at the file's coordinates");
    }

    @Test
    void aRingIsDrawnRound() {
        int size = 12;
        Problem ring = NativeInstance.build(NativeInstance.parse(
                IntStream.range(0, size)
                        .mapToObj(node -> "{ends: [n" + node + ", n" + (node + 1) % size + "], cost: 7}")
                        .collect(Collectors.joining(
                                ", ",
                                "{problem: steiner-tree, inflation: 2, root: n0, terminals: [n5], edges: [",
                                "]}")),
                "ring"));
        List<Point> nodes = NetworkLayout.of(ring, Problems.view(ring).graph().orElseThrow());
        double x = nodes.stream().mapToDouble(Point::x).average().orElseThrow();
        double y = nodes.stream().mapToDouble(Point::y).average().orElseThrow();
        assertThat(nodes)
                .allSatisfy(node -> assertThat(Math.hypot(node.x() - x, node.y() - y))
                        .isCloseTo(size / (2 * Math.PI), within(0.6)));
    }
}
