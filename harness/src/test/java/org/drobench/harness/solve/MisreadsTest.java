package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.drobench.harness.cli.Desk;
import org.drobench.harness.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that could be taken for other data. Each has a folder under {@code misreads}. */
class MisreadsTest {
    private static final String LOG =
            " --observed @log.csv --key-column date --element-column town --opening-cost-column rent --inflation 2";
    private static final String OWN_LOG =
            " --key-column time --element-column district --period day --count-rows --max-buy 1 --radius 0";
    private static final String ROADS =
            "@roads.csv --from-column from --to-column to --distance-column km --opening-cost 10 --inflation never";
    private static final String CABLES =
            "@cables.csv --problem steiner-tree --inflation 3 --observed @cl.csv --key-column day --element-column town --radius 0";

    private static Invocation solve(String folder, String arguments) {
        return new Desk(Path.of("src/test/resources/misreads", folder)).run("solve " + arguments);
    }

    static Stream<Arguments> plans() {
        return Stream.of(
                Arguments.of(
                        "blank-corner-sites",
                        "@tc.csv --sites @fc.csv --opening-cost-column High --inflation never",
                        "Box",
                        78),
                Arguments.of(
                        "float-ids",
                        "@z.csv --max-buy 1 --observed @zl.csv --key-column day --element-column zone --radius 0",
                        "101",
                        600),
                Arguments.of("site-named-north", "@times.csv --max-buy 1", "North", 15),
                Arguments.of("road-edges-as-distances", ROADS + " --network", "C", 16),
                Arguments.of("steiner-from-edge-table", CABLES + " --root A", "A-B B-C C-D D-E", 4),
                Arguments.of(
                        "geojson-lines-advice",
                        "@n.geojson --problem steiner-tree --inflation 2 --root 4,52",
                        "n1-n2 n2-n3",
                        6.8459 + 11.1195),
                Arguments.of("wkt-points", "@p.csv --max-buy 1", "Mid", 2.5 * 6.8459));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void givesThePlan(String folder, String arguments, String plan, double cost) {
        JsonNode answer = solve(folder, arguments + " --json").json();

        assertThat(answer.path("first_stage")).extracting(JsonNode::asText).containsExactly(plan.split(" ", -1));
        assertThat(answer.path("cost").path("upper").asDouble()).isCloseTo(cost, within(1e-3));
    }

    @Test
    void reachWorksWithCapacities() {
        JsonNode answer = solve(
                        "reach-with-capacity",
                        "@towns.csv --reach 500 --capacity 6 --demand-column people --max-buy 2 --penalty 1 --json")
                .json();

        assertThat(answer.path("cost").path("upper").asDouble()).isCloseTo(8, within(1e-9));
    }

    @Test
    void aMergedCapacityHoldsForEachOfItsRows() {
        JsonNode answer = solve(
                        "xlsx-merged-cells",
                        "@places.xlsx --opening-cost 500 --capacity-column cap --inflation 2 --json")
                .json();

        assertThat(answer.path("first_stage")).hasSize(2);
    }

    static Stream<Arguments> accounts() {
        return Stream.of(
                Arguments.of(
                        "date-order-ignored",
                        "@places.csv" + LOG + " --period day --date-order year-first",
                        "from 2025-03-01 to 2025-03-03: 3,"),
                Arguments.of(
                        "dst-phantom-hour", "@places.csv" + LOG + " --period hour", ": 4, of which 0 without rows"),
                Arguments.of(
                        "xlsx-iso-date-cells",
                        "@places.csv" + LOG.replace("csv", "xlsx") + " --period day",
                        "from 2025-03-01 to 2025-03-03: 3, of which 0"),
                Arguments.of(
                        "monthly-logs",
                        "@jan.csv --name-column stop --observed @m*.csv --key-column time --element-column stop --period day --max-buy 1",
                        "from 2031-01-31 to 2031-02-01: 2,"),
                Arguments.of("road-edges-as-distances", ROADS, "Warning: the table looks like a network"),
                Arguments.of(
                        "swapped-sites-coordinates",
                        "@c.csv --sites @s.csv --max-buy 1",
                        "with latitude and longitude swapped they would fit"),
                Arguments.of(
                        "xlsx-durations",
                        "@times.xlsx --from-column site --to-column client --distance-column time --max-buy 1",
                        "as stored, in days"),
                Arguments.of(
                        "xlsx-merged-cells",
                        "@places.xlsx --opening-cost 500 --capacity-column cap --inflation 2",
                        "merged cells D2:D4, E2:E4"));
    }

    @ParameterizedTest
    @MethodSource("accounts")
    void saysHowItReadTheFiles(String folder, String arguments, String account) {
        assertThat(solve(folder, arguments + " --radius 0 --dry-run")
                        .succeeded()
                        .out())
                .contains(account);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(
                        "geojson-lines-advice",
                        "@n.geojson --problem steiner-tree --inflation 2",
                        "set --root",
                        "longitude and latitude"),
                Arguments.of("steiner-from-edge-table", CABLES, "set --root", "\"A\""),
                Arguments.of(
                        "parquet-message",
                        "@towns.csv --max-buy 1 --observed @l.parquet --key-column day --element-column town --radius 0",
                        "Parquet",
                        "as CSV"),
                Arguments.of(
                        "same-name-far-apart-merged",
                        "@twin.csv --observed @twin.csv" + OWN_LOG,
                        "2260 km",
                        "such as \"state\""),
                Arguments.of(
                        "stray-coordinate-moves-place",
                        "@minus1.csv --observed @minus1.csv" + OWN_LOG,
                        "on line 5",
                        "empty both cells"),
                Arguments.of(
                        "xlsx-error-as-capacity",
                        "@cap.xlsx --max-buy 1 --capacity-column capacity --demand-column people",
                        "E2 is the error \"#N/A\"",
                        "mend"),
                Arguments.of(
                        "xlsx-formula-placeholder-zero",
                        "@places.xlsx --opening-cost-column rent --inflation 2",
                        "never computed",
                        "recalculate"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void stopsWithTheCauseAndTheRemedy(String folder, String arguments, String cause, String remedy) {
        Invocation refused = solve(folder, arguments);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(cause, remedy);
    }
}
