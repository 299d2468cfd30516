package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.harness.cli.Invocation;
import org.drobench.harness.spec.Experiment;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files that can be misread. Each folder of {@code tables} has the files and a command; the costs are worked by hand. */
class PlannersTablesTest {
    private static final Path CASES = Path.of("src/test/resources/tables");

    @TempDir
    Path folder;

    /** The case's command, with more options. */
    private static Invocation solve(String name, String more) throws IOException {
        Path files = CASES.resolve(name);
        return run(files, Files.readString(files.resolve("cmd")).replace("drobench", "") + " " + more);
    }

    private static Invocation run(Path files, String command) {
        return Invocation.of(Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .map(word -> Files.isRegularFile(files.resolve(word)) ? files.resolve(word) : word)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aligned-columns      | 20   | ''
            blank-rent           | 15   | ''
            capacity-ignored     | 14   | --capacity file
            city-plus-state      | 20   | ''
            count-matrix         | 20   | ''
            degrees-as-xy        | 20   | --longitude-column X --latitude-column Y
            distance-table       | 27   | --from-column site --to-column customer --distance-column minutes
            dropped-then-unknown | 14.5 | ''
            geojson              | 20   | ''
            log-with-coordinates | 20   | ''
            probability-column   | 11.5 | --weight-column probability
            quantities           | 71   | --quantity-column quantity
            root-in-scenario     | 9    | ''
            set-by-set           | 2    | --format set-list
            timestamp-key        | 20   | --period day
            wrong-id-column      | 20   | --name-column zone
            zero-quantity        | 10   | --quantity-column orders
            """)
    void givesTheRightCostWithoutAWarning(String name, double cost, String keys) throws IOException {
        Invocation solved = solve(name, keys + " --json");

        assertThat(solved.json().at("/cost/lower").asDouble()).isCloseTo(cost, within(1e-6));
        assertThat(solved.json().at("/cost/upper").asDouble()).isCloseTo(cost, within(1e-6));
        assertThat(solved.err()).doesNotContain("Warning");
    }

    @ParameterizedTest
    @CsvSource({
        "capacity-ignored, --capacity file",
        "degrees-as-xy, --latitude-column",
        "quantities, --quantity-column",
        "sstp, from-instance",
        "timestamp-key, --period day",
        "zero-quantity, --quantity-column"
    })
    void withoutItsKeyWarns(String name, String key) throws IOException {
        Invocation solved = solve(name, "--json");

        assertThat(solved.err()).startsWith("Warning: ").contains(key);
        assertThat(solved.json().get("notes").toString()).contains(key);
        assertThat(solve(name, "--dry-run").out()).containsPattern("Warning: .*" + key);
    }

    @ParameterizedTest
    @CsvSource({
        "distance-table, --from-column",
        "probability-column, --weight-column",
        "set-by-set, --format set-list",
        "wrong-id-column, --name-column"
    })
    void withoutItsKeyStops(String name, String key) throws IOException {
        Invocation refused = solve(name, "");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(key).doesNotContain("`");
    }

    @Test
    void theJsonSaysHowEachFileWasRead() throws IOException {
        JsonNode input = solve("dropped-then-unknown", "--json").json().get("input");

        assertThat(input.at("/0/columns").toString()).isEqualTo("{\"name\":\"place\",\"x\":\"x\",\"y\":\"y\"}");
        assertThat(input.at("/0/distance_unit").asText()).contains("straight lines");
        assertThat(input.findValuesAsText("format")).containsExactly("places", "log");
        assertThat(input.findValuesAsText("rows_dropped")).containsExactly("1", "1");
        assertThat(solve("quantities", "--json --dry-run")
                        .json()
                        .at("/input/1/unused_columns/0")
                        .asText())
                .isEqualTo("quantity");
    }

    @Test
    void anExperimentWarnsWhereSolveStopsSoThatItsStoredRunsStillOpen() throws IOException {
        Path files = CASES.resolve("wrong-id-column").toAbsolutePath();
        Path spec = Files.writeString(folder.resolve("spec.yaml"), """
                instances: [{file: '%s/places.csv', opening-cost-column: rent, inflation: 2}]
                sampler: {type: observed, file: '%s/log.csv', key-column: day, element-column: zone}
                ambiguity: {radius: 0}
                solvers: [wait]
                """.formatted(files, files));

        assertThat(Invocation.of("run", spec, "--dry-run", "--results", folder).out())
                .contains("Read places.csv as places, 3 rows", "name \"OBJECTID\"", "Warning: ", "set `name-column`");
    }

    @Test
    void everyLogIsCheckedBeforeAnyProblemIsBuilt() throws IOException {
        // Building this problem fails, so only a check that comes first can report the log.
        Files.writeString(folder.resolve("cap"), "1 2\n9 1\n1e-200 1e99\n1e99 1\n");
        Files.writeString(folder.resolve("few"), "1 1\n9 1\n1 1\n");
        Files.writeString(folder.resolve("good"), "1,2\n");
        Files.writeString(folder.resolve("bad"), "1,2\n2,4\n");

        assertThat(run(folder, "solve cap --format orlib-cap --inflation 2 --radius 0 --observed good")
                        .err())
                .contains("distance");
        assertThat(run(folder, "solve cap --format orlib-cap --inflation 2 --radius 0 --observed bad")
                        .err())
                .contains("bad:2: unknown");
        assertThatThrownBy(() -> Experiment.parse("""
                        instances: [{file: [cap, few], format: orlib-cap, inflation: 2}]
                        sampler: {type: observed, file: good}
                        ambiguity: {radius: 0}
                        solvers: [wait]
                        """, folder))
                .hasMessageContaining("for few(format=orlib-cap, inflation=2), unknown element \"2\"");
    }

    @Test
    void withoutALogEveryElementIsDemanded() {
        Path files = CASES.resolve("root-in-scenario");

        assertThat(run(files, "solve net.stp --inflation 2 --json")
                        .json()
                        .at("/cost/upper")
                        .asDouble())
                .isEqualTo(9);
        assertThat(run(files, "solve net.stp --inflation 2 --period day").err()).contains("name one with --observed");
    }

    @Test
    void crossValidationHoldsOutFrequenciesButNotProbabilities() throws IOException {
        Files.writeString(folder.resolve("places"), "name,x,y\na,0,0\nb,100,0\n");
        Files.writeString(folder.resolve("counted"), "n,a,b\n3,1,0\n2,1,1\n");
        Files.writeString(folder.resolve("listed"), "a\na\na\na,b\na,b\n");
        Files.writeString(folder.resolve("shares"), "n,a,b\n0.6,1,0\n0.4,1,1\n");
        String command = "solve places --opening-cost 1 --inflation 3 --radius auto --radii 0,0.2 --json --observed ";

        assertThat(run(folder, command + "counted --weight-column n").json().get("cross_validation"))
                .isEqualTo(run(folder, command + "listed").json().get("cross_validation"));
        assertThat(run(folder, command + "shares --weight-column n").err()).contains("do not count observations");
    }

    @Test
    void namesThatStandForNoDemandMayBeListedInASpec() {
        Experiment experiment = Experiment.parse("""
                instances:
                  - {problem: steiner-tree, inflation: 2, root: r, terminals: [t, far], drop-unservable: true,
                     edges: [{ends: [r, t], cost: 1}, {ends: [far, off], cost: 1}]}
                sampler: {type: table, scenarios: [{elements: [r, t, far], probability: 1}]}
                ambiguity: {radius: 0}
                solvers: [wait]
                """, folder);

        assertThat(experiment
                        .runs()
                        .get(0)
                        .inputs()
                        .sampler()
                        .distribution(1)
                        .orElseThrow()
                        .scenarios())
                .containsExactly(Scenario.of(0));
    }

    @Test
    void aPairIsForbiddenByTheWordThatTheErrorNames() throws IOException {
        Path files = CASES.resolve("unreachable");
        Files.writeString(
                folder.resolve("mended"),
                Files.readString(files.resolve("inst.yaml")).replace(".inf", "never"));

        assertThat(solve("unreachable", "").err()).contains("or never");
        assertThat(run(folder, "solve mended --json").json().at("/cost/upper").asDouble())
                .isCloseTo(12, within(1e-9));
    }

    @Test
    void aTypoBesideThousandsOfPlacesNeedsOnlyTheirNames() throws IOException {
        Files.writeString(
                folder.resolve("places"),
                IntStream.range(0, 4500)
                        .mapToObj(place -> "P" + place + ",50," + place / 1e4 + "\n")
                        .collect(Collectors.joining("", "place,lat,lon\n", "")));
        Files.writeString(folder.resolve("log"), "P1,P2\nP3,Q4\n");
        String command = "solve places --opening-cost 20 --inflation 3 ";

        assertThat(run(folder, command + "--observed log --radius 0").err()).contains("log:2: unknown element \"Q4\"");
        assertThat(run(folder, command + "--existing [Q4]").err()).contains("unknown action \"Q4\"");
    }

    @Test
    void aStochasticFileNeedsNoLog() {
        Path files = CASES.resolve("sstp");
        String spec =
                "instances: [{file: %s}]\nsampler: {type: from-instance}\nambiguity: {radius: 0}\nsolvers: [wait]";

        assertThat(run(files, "solve net.stp --json").json().at("/cost/upper").asDouble())
                .isCloseTo(12, within(1e-9));
        assertThat(Experiment.parse(spec.formatted("net.stp"), files)
                        .runs()
                        .get(0)
                        .samples())
                .isEmpty();
        assertThatThrownBy(() -> Experiment.parse(spec.formatted("../root-in-scenario/net.stp, inflation: 2"), files))
                .hasMessageContaining("this instance has none");
    }

    @Test
    void aBallThatCannotMeasureQuantitiesNamesTheWayOut() throws IOException {
        assertThat(solve("count-matrix", "--metric wasserstein-max").err())
                .startsWith("--metric: ")
                .contains("--presence-only");
        assertThat(solve("count-matrix", "--metric wasserstein-max --presence-only")
                        .status())
                .isZero();
    }
}
