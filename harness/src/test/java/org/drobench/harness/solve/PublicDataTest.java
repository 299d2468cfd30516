package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drobench.harness.cli.Invocation;
import org.drobench.harness.measure.Baselines;
import org.drobench.harness.measure.Measurement;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.Json;
import org.drobench.harness.table.Fake;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's files, as they are, from the folder {@code data} under DROBENCH_SHARED. */
@EnabledIfEnvironmentVariable(named = "DROBENCH_SHARED", matches = ".+")
class PublicDataTest {
    private static final String EVERY_ELEMENT = "{type: independent, probability: 1}";

    private final Path data = Path.of(System.getenv("DROBENCH_SHARED"), "data");

    private List<Map<String, String>> manifest() throws IOException {
        return Fake.rows(data.resolve("manifest.csv"));
    }

    private PlannedRun plan(String instance, String sampler) {
        return Experiment.parse(
                        "instances: [{inflation: 2, " + instance + "}]\nsampler: " + sampler
                                + "\nambiguity: {radius: 0.1}\nsolvers: [wait]",
                        data)
                .runs()
                .get(0);
    }

    private PlannedRun plan(Map<String, String> row) {
        String problem = row.get("problem");
        return plan(
                "file: " + row.get("path") + (problem.isEmpty() ? ", opening-cost: 100" : ", problem: " + problem),
                EVERY_ELEMENT);
    }

    @Test
    void everyInstanceLoads() throws IOException {
        List<Map<String, String>> instances = manifest().stream()
                .filter(row -> !row.get("format").equals("basket-csv"))
                .toList();
        assertThat(instances)
                .hasSizeGreaterThan(70)
                .allSatisfy(
                        row -> assertThat(plan(row).inputs().setting().problem().kind())
                                .isEqualTo(row.get("problem").isEmpty() ? "facility-location" : row.get("problem")));
    }

    @Test
    void theGroceryBasketsLoad() throws IOException {
        List<String> rows = Files.readAllLines(data.resolve("scenarios/groceries.csv"));
        List<Set<String>> baskets = rows.stream()
                .map(row -> Stream.of(row.split(",")).map(String::strip).collect(Collectors.toSet()))
                .toList();
        String items = Json.MAPPER.writeValueAsString(
                baskets.stream().flatMap(Set::stream).distinct().sorted().toList());
        PlannedRun run = plan(
                "problem: set-cover, elements: " + items + ", sets: [{name: all, cost: 1, covers: " + items + "}]",
                "{type: observed, file: scenarios/groceries.csv}");
        List<String> names = run.inputs().setting().problem().elementNames();

        assertThat(run.inputs().sampler().distribution(rows.size()).orElseThrow().scenarios().stream()
                        .map(scenario -> Set.copyOf(scenario.namesIn(names)))
                        .collect(Collectors.toSet())
                        .equals(Set.copyOf(baskets)))
                .isTrue();
    }

    /** Quick files, in different formats. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "scp41.txt",
                "data.9",
                "cap71.txt",
                "b01.stp",
                "pace2018-track1-instance001.gr",
                "steinb1.txt",
                "myciel3.col",
                "vc-lite_002.gr",
                "karate.edgelist",
                "karate.graph"
            })
    void givesTheKnownOptimum(String file) throws IOException {
        assertThat(manifest())
                .filteredOn(row -> row.get("path").endsWith("/" + file))
                .isNotEmpty()
                .allSatisfy(row -> {
                    Outcome outcome = Objects.requireNonNull(
                            Measurement.run(plan(row), Baselines.inMemory()).outcome());
                    double known = Double.parseDouble(row.get("optimum"));
                    assertThat(outcome.onSample().optimum()).isCloseTo(known, within(1e-7 * known));
                    assertThat(outcome.onSample().optimumHigh()).isCloseTo(known, within(1e-7 * known));
                });
    }

    @Test
    void solvePlacesDepotsForDelayedAirports() {
        Path log = data.resolve("scenarios/delayed-airports-by-day.csv");
        String options = "--metric wasserstein-max --radius 100 --opening-cost 2000 --inflation 3 --json"
                + " --blank-rows empty-scenario --clients observed --facilities observed --epsilon 0.05 --time 1h";
        Invocation solved = Invocation.of(Stream.concat(
                        Stream.of("solve", data.resolve("points/airports.csv"), "--observed", log),
                        Stream.of(options.split(" ")))
                .toArray());
        JsonNode answer = solved.json();

        assertThat(answer.get("observations").asInt()).isEqualTo(90);
        assertThat(answer.get("first_stage")).isNotEmpty();
        assertThat(answer.get("gap").asDouble(1)).isLessThanOrEqualTo(0.05);
        assertThat(Answers.number(answer, "/cost/upper"))
                .isLessThan(answer.at("/comparisons/wait/cost/lower").asDouble())
                .isLessThan(answer.at("/comparisons/robust/cost/lower").asDouble());
    }

    @ParameterizedTest
    @CsvSource({
        "hard/pmed1.txt, --radius=0, 5819",
        "hard/cap124.txt, --capacity=file --inflation=2, 946051.325",
        "sstp/K100.2-5s.stp.gz, --radius=0, 116034.2166"
    })
    void aFileAloneGivesItsKnownOptimum(String file, String options, double known) {
        Invocation solved = Invocation.of(Stream.concat(
                        Stream.of("solve", data.resolve(file), "--json", "--epsilon=1e-8"),
                        Stream.of(options.split(" ")))
                .toArray());

        assertThat(solved.json().at("/cost/upper").asDouble()).isCloseTo(known, within(1e-7 * known));
    }
}
