package org.drobench.harness.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.facility.FacilityLocation;
import org.drobench.generators.input.InputException;
import org.drobench.generators.instance.NativeInstance;
import org.drobench.generators.instance.NativeWriter;
import org.drobench.harness.cli.Invocation;
import org.drobench.harness.measure.Baselines;
import org.drobench.harness.measure.Measured;
import org.drobench.harness.measure.Measurement;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.harness.store.Json;
import org.drobench.model.Distribution;
import org.drobench.model.Draws;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Penalties, capacities, never, limits and quantities, from a spec or an option to the answer. Costs are worked by hand. */
class PlannerKeysTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final String DEPOTS = """
            problem: facility-location
            facilities:
            - {name: north, cost: 4}
            - {name: south, cost: 5}
            clients: [{name: a, demand: 2}, {name: b}]
            distances: [[1, 9], [7, 1]]
            """;
    private static final String SETS =
            "problem: set-cover, elements: [a, b], sets: [{name: S, cost: 1, covers: [a, b]}], inflation: 2";
    private static final String HALF = "{type: independent, probability: 0.5}";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("depots.yaml"), DEPOTS);
        Files.writeString(folder.resolve("limited.yaml"), DEPOTS + "budget: 4\n");
        Files.writeString(folder.resolve("log.txt"), "a\na\na\na b\n");
        Files.writeString(folder.resolve("places.csv"), "name,x,y\np,0,0\nq,1,0\nr,9,0\n");
        Files.writeString(folder.resolve("cover.txt"), "3 2\n4 5\n1 1\n1 2\n0\n");
    }

    private String spec(String instance, String sampler, String more) {
        return "instances: [{" + instance + "}]\nsampler: " + sampler + "\n" + more;
    }

    private List<PlannedRun> runs(String instance, String sampler) {
        return Experiment.parse(spec(instance, sampler, "ambiguity: {radius: 0.1}\nsolvers: [wait]"), folder)
                .runs();
    }

    private Invocation solve(String command) {
        return Invocation.of(Stream.of(("solve " + command).split("(?<!:) +"))
                .map(word -> Files.isRegularFile(folder.resolve(word)) ? folder.resolve(word) : word)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            depots.yaml --inflation never                                                     | 12   | north south
            depots.yaml --inflation never --max-buy 1                                         | 15   | north
            depots.yaml --inflation never --budget 3.9 --penalty 6                            | 18   | ''
            depots.yaml --inflation never --max-buy 1 --penalty {b: 2}                        | 8    | north
            depots.yaml --inflation never --existing south                                    | 7    | north
            depots.yaml --inflation never --existing north,south --max-buy 0                  | 3    | ''
            depots.yaml --inflation never --capacity 1.5                                      | 15   | north south
            depots.yaml --inflation 2 --observed log.txt --radius 0                           | 8.25 | north
            places.csv --opening-cost 0 --inflation never --max-buy 1                         | 9    | q
            places.csv --max-buy 1                                                            | 9    | q
            places.csv --opening-cost 1 --inflation never --max-buy 1 --reach 0 --penalty 5 --existing p,q | 1 | r
            cover.txt --format orlib-scp --inflation never --penalty 4.5                      | 13   | 1
            """)
    void solveTakesEachKey(String command, double cost, String plan) {
        JsonNode answer = solve(command + " --json").json();
        assertThat(answer.at("/cost/upper").asDouble()).isCloseTo(cost, within(1e-9));
        assertThat(answer.at("/optimum/lower").asDouble()).isBetween(cost / 1.011, cost + 1e-9);
        assertThat(answer.get("first_stage"))
                .map(JsonNode::asText)
                .containsExactly(plan.isEmpty() ? new String[0] : plan.split(" "));
    }

    @Test
    void solveShowsWhichComparisonsHaveNoFiniteCost() {
        String command =
                "depots.yaml --inflation never --capacity 2 --observed log.txt --radius auto --folds 2 --radii 0,0.1";

        assertThat(solve(command).out())
                .containsPattern("wait +0 +0 +inf +inf +inf")
                .contains("wait has no finite cost: it cannot serve {\"a\"} in the scenario", "ball of radius 0.1");
        JsonNode answer = solve(command + " --json").json();
        assertThat(answer.at("/comparisons/wait/cost/upper").isNull()).isTrue();
        assertThat(answer.at("/cross_validation/curve/0/held_out_cost/lower").isNull())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --capacity 1              | no plan can serve the scenario {"a", "b"}, even with everything bought | raise a --capacity
            --budget 3                | no plan within --budget can serve every scenario                       | a late price in place of never
            --capacity 2 --max-buy 1  | cannot serve the scenario {"a", "b"}                                   | raise --max-buy, or set a --penalty
            """)
    void solveRefusesWhereNoPlanServes(String keys, String cause, String remedy) {
        Invocation solved = solve("depots.yaml --inflation never " + keys);

        assertThat(solved.status()).isEqualTo(2);
        assertThat(solved.err()).contains(cause, remedy);
    }

    @Test
    void runRefusesBeforeItStartsWhereNoPlanServes() throws IOException {
        Path spec = Files.writeString(
                folder.resolve("none.yaml"),
                spec(
                        "file: depots.yaml, inflation: never, capacity: 2, max-buy: [2, 1]",
                        "{type: table, scenarios: [{elements: [a], probability: 1}]}",
                        "ambiguity: {radius: 0.1}\nsolvers: [fast]"));

        Invocation run = Invocation.of("run", spec, "--results", folder.resolve("results"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("none.yaml:1", "max-buy=1", "{\"a\", \"b\"}", "`penalty`", "`support: sample`");
        assertThat(folder.resolve("results")).doesNotExist();
    }

    @Test
    void aRowSaysThatItsPlanCannotServeOrIsNotAllowed() throws IOException {
        String solvers = "solvers: [wait, {type: fixed, buy: [north, south]}, {type: fixed, buy: [north]}]";
        List<RunRecord> records = Measured.records(Experiment.parse(
                spec(
                        "file: depots.yaml, inflation: never, budget: 5",
                        "{type: table, scenarios: [{elements: [b], probability: 1}]}",
                        "ambiguity: {radius: 0}\n" + solvers),
                folder));

        assertThat(records).map(RunRecord::status).containsExactly(Status.OK, Status.NOT_APPLICABLE, Status.OK);
        assertThat(records.get(0).note()).isEqualTo("no finite cost: the plan cannot serve the scenario {\"b\"}");
        RunRecord stored = Json.MAPPER.readValue(Json.bytes(records.get(0)), RunRecord.class);
        assertThat(stored.outcome().onSample().cost()).isInfinite();
        assertThat(stored.outcome().onSample().ratio()).isInfinite();
        assertThat(stored.outcome().onSample().optimum()).isCloseTo(6, within(1e-9));
        assertThat(records.get(1).note()).isEqualTo("the first stage costs 9, but the budget is 5");
        assertThat(records.get(2).outcome().onSample().cost()).isCloseTo(13, within(1e-9));
    }

    @Test
    void aScenariosOwnNeverIsFoundByItsRun() {
        RunRecord record = Measurement.run(
                runs(
                                SETS + ", max-buy: 0",
                                "{type: table, scenarios: [{elements: [a], probability: 1, recourse-costs: {S: never}}]}")
                        .get(0),
                Baselines.inMemory());

        assertThat(record.status()).isEqualTo(Status.ERROR);
        assertThat(record.note()).contains("no plan within `max-buy`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generator: euclidean-facility-location, facilities: 3, clients: 4 | existing: [[], [f2]], capacity: [5, 6], inflation: [2, never]
            generator: random-set-cover, elements: 5, sets: 4                  | penalty: [3, {e1: 2}], budget: [1, 2], max-buy: [1, 2]
            file: depots.yaml, inflation: 2                                    | existing: [[], [south]], capacity: [5, 6], penalty: [1, 2]
            problem: edge-cover, vertices: [u], edges: [{ends: [u, u], cost: 1}] | inflation: [2, never], budget: [1, 2], penalty: [1, {u: 2}]
            """)
    void axesOfTheKeysKeepInstancesAndDrawsPaired(String instance, String axes) {
        List<PlannedRun> runs = runs(instance + ", " + axes, HALF);

        assertThat(runs.stream().map(run -> run.label().instance()).distinct()).hasSize(8);
        assertThat(runs.stream().map(run -> run.inputs().drawSeed()).distinct()).hasSize(1);
        assertThat(runs.stream()
                        .map(run -> run.inputs().setting().problem().cost(0))
                        .distinct())
                .hasSize(1);
        assertThat(runs.stream()
                        .map(run -> NativeWriter.write(run.inputs().setting().problem()))
                        .distinct())
                .hasSize(8);
    }

    @Test
    void theNativeFormatHoldsEveryKey() {
        String text = NativeWriter.write(NativeInstance.build(NativeInstance.parse(
                DEPOTS.replace("cost: 4", "cost: 4, capacity: 1, recourse-cost: never")
                                .replace("[7, 1]", "[never, 1]")
                        + "inflation: 3\ncapacity: 8\npenalty: {b: 2.5}\nexisting: [south]\nbudget: 7\nmax-buy: 1\n",
                "a.yaml")));
        FacilityLocation copy = (FacilityLocation) NativeInstance.build(NativeInstance.parse(text, "b.yaml"));

        assertThat(copy.firstStageLimits()).isEqualTo(new FirstStageLimits(Purchase.of(1), 7, 1));
        assertThat(List.of(copy.capacity(0), copy.capacity(1), copy.penalty(0), copy.penalty(1)))
                .containsExactly(1.0, 8.0, NEVER, 2.5);
        assertThat(List.of(copy.recourseCost(0), copy.distance(1, 0))).containsOnly(NEVER);
        assertThat(text).contains("cost: 5, recourse-cost: 15");
        assertThat(NativeWriter.write(copy)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file: limited.yaml, inflation: 2, budget: 5         | limited.yaml sets it to 4; keep one of the two
            file: depots.yaml, inflation: 2, existing: [nort]   | the nearest name is "north"
            file: depots.yaml, inflation: 2, penalty: {c: 1}    | "c"
            file: depots.yaml, inflation: 2, penalty: {a: 1, A: 2} | "A" is given twice
            file: depots.yaml, inflation: 2, penalty: -1        | penalty is -1
            file: depots.yaml, inflation: 2, max-buy: 1.5       | a whole number
            file: depots.yaml, inflation: nevr                  | a number of at least 0, or never
            file: depots.yaml, inflation: 2, capacity: file     | native format
            generator: grid-steiner-tree, penalty: 1            | unknown key "penalty"
            """)
    void aFaultNamesItsPlaceAndRemedy(String instance, String message) {
        assertThatThrownBy(() -> runs(instance, HALF))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("spec:1")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: table, scenarios: [{elements: [a], probability: 1, quantities: {b: 2}}]}     | not among this scenario's elements
            {type: table, scenarios: [{elements: [a], probability: 1, recourse-costs: {a: 2}}]} | action "a"
            {type: independent, probability: 1, quantities: {type: uniform, min: 3, max: 2}}    | it cannot be above max
            {type: independent, probability: 1, quantities: {type: poisson, mean: 0.5}}         | from 1 to 1e9
            """)
    void aFaultInAScenariosNumbersDoesToo(String sampler, String message) {
        assertThatThrownBy(() -> runs(SETS, sampler))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("spec:2")
                .hasMessageContaining(message);
    }

    /** Each bound is over five standard errors wide, so a correct sampler fails for fewer than one seed in 100,000. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: uniform, min: 2, max: 6}                             | 4      | 0.1
            {type: poisson, mean: 3}                                    | 3      | 0.12
            {type: lognormal, median: 2, sigma: 0.3, shared-sigma: 0.4} | 2.2663 | 0.11
            """)
    void randomQuantitiesHaveTheirMeanAndChangeNoElement(String quantities, double mean, double tolerance) {
        Distribution plain = Draws.batch(runs(SETS, HALF).get(0).inputs().sampler(), 7, 0, 10_000);
        Distribution counted = Draws.batch(
                runs(SETS, HALF.replace("}", ", quantities: " + quantities + "}"))
                        .get(0)
                        .inputs()
                        .sampler(),
                7,
                0,
                10_000);

        double chance = mean(plain, scenario -> scenario.quantity(0));
        assertThat(mean(counted, scenario -> scenario.contains(0) ? 1 : 0)).isCloseTo(chance, within(1e-9));
        assertThat(mean(counted, scenario -> scenario.quantity(0)) / chance).isCloseTo(mean, within(tolerance));
    }

    private static double mean(Distribution distribution, ToDoubleFunction<Scenario> value) {
        return IntStream.range(0, distribution.size())
                .mapToDouble(
                        index -> distribution.probability(index) * value.applyAsDouble(distribution.scenario(index)))
                .sum();
    }

    @Test
    void aWassersteinBallDoesNotApplyToDrawnQuantities() {
        PlannedRun run = Experiment.parse(
                        spec(
                                "file: depots.yaml, inflation: 2",
                                "{type: independent, probability: 1, quantities: lognormal}",
                                "ambiguity: {metric: wasserstein-max, radius: 1}\nsolvers: [wait]"),
                        folder)
                .runs()
                .get(0);

        assertThat(Measurement.run(run, Baselines.inMemory()).status()).isEqualTo(Status.NOT_APPLICABLE);
    }
}
