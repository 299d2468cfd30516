package org.drobench.harness.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.instance.NativeWriter;
import org.drobench.harness.result.Basis;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Verdict;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.Inputs;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Draws;
import org.drobench.model.Interval;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class MeasurementTest {
    private static final String FIVE_PROBLEMS = """
            instances:
              - {generator: random-set-cover, elements: 4, sets: 5, density: 0.4}
              - {generator: odd-cycle, problem: [vertex-cover, edge-cover], vertices: 5, inflation-spread: 0.3}
              - {generator: euclidean-facility-location, facilities: 3, clients: 4}
              - {generator: random-steiner-tree, nodes: 5, terminals: 3, edges: 6}
            """;
    private static final String SAMPLED =
            "sampler: {type: independent, probability: 0.5}\nambiguity: {radius: 0.2}\nsamples: 3\n";

    private static List<PlannedRun> runs(String spec) {
        return Experiment.parse(spec, Path.of("")).runs();
    }

    private static Outcome outcome(PlannedRun run, Baselines baselines) {
        RunRecord record = Measurement.run(run, baselines);
        return Objects.requireNonNull(record.outcome(), record.note());
    }

    private static Purchase firstStage(PlannedRun run, Outcome outcome) {
        return Purchase.of(outcome.firstStage().stream()
                .mapToInt(run.inputs().setting().problem().actionNames()::indexOf)
                .toArray());
    }

    private static void assertMatches(Outcome.Comparison comparison, Listing listing, Purchase firstStage) {
        assertThat(comparison.exact()).isTrue();
        assertThat(comparison.cost()).isCloseTo(listing.cost(firstStage), withinPercentage(1e-6));
        assertThat(comparison.optimum()).isCloseTo(listing.optimum(), withinPercentage(1e-6));
        assertThat(comparison.ratio()).isCloseTo(listing.cost(firstStage) / listing.optimum(), withinPercentage(1e-6));
    }

    /** The true distribution of {@link #SAMPLED} and of others like it, from its definition. */
    private static Distribution independent(Setting setting, double probability) {
        int elements = setting.problem().elements();
        return Distribution.of(setting.space().list(5000).orElseThrow().stream()
                .collect(Collectors.toMap(
                        scenario -> scenario,
                        scenario -> Math.pow(probability, scenario.size())
                                * Math.pow(1 - probability, elements - scenario.size()))));
    }

    @Test
    void figuresOnTheChosenSampleAndOnTheTruthAreThoseOfBruteForce() {
        Baselines baselines = Baselines.inMemory();
        for (PlannedRun run : runs(FIVE_PROBLEMS + SAMPLED
                + "replications: 3\nscenarios: {max-size: 2}\nsolvers: [exact, ellipsoid, robust]\n")) {
            Outcome outcome = outcome(run, baselines);
            Inputs inputs = run.inputs();
            Distribution sample =
                    Draws.batch(inputs.sampler(), inputs.drawSeed(), Objects.requireNonNull(outcome.sampleBatch()), 3);
            assertMatches(outcome.onSample(), new Listing(inputs.setting(), sample), firstStage(run, outcome));
            Outcome.Truth truth = Objects.requireNonNull(outcome.truth());
            assertThat(truth.basis()).isEqualTo(Basis.EXACT);
            assertMatches(
                    truth.comparison(),
                    new Listing(inputs.setting(), independent(inputs.setting(), 0.5)),
                    firstStage(run, outcome));
            assertThat(outcome.verdict())
                    .isEqualTo(run.label().solver().equals("robust") ? Verdict.NO_BOUND : Verdict.HOLDS);
        }
    }

    @Test
    void aShiftedTruthIsMeasuredAndOwesThePaperNothing() {
        PlannedRun run = runs(FIVE_PROBLEMS + SAMPLED.replace("3", "all")
                        + "solvers: [ellipsoid]\nevaluation: {sampler: {type: independent, probability: 0.9}}\n")
                .get(0);
        Outcome outcome = outcome(run, Baselines.inMemory());
        Setting setting = run.inputs().setting();
        assertMatches(
                Objects.requireNonNull(outcome.truth()).comparison(),
                new Listing(setting, independent(setting, 0.9)),
                firstStage(run, outcome));
        assertThat(outcome.paperVerdict()).isEqualTo(Verdict.NO_BOUND);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void theTruthMayHaveARadiusOfItsOwn(double radius) {
        for (PlannedRun run : runs(FIVE_PROBLEMS + SAMPLED.replace("3", "all")
                + "solvers: [fast]\nevaluation: {radius: " + radius + "}\n")) {
            Outcome outcome = outcome(run, Baselines.inMemory());
            Setting planned = run.inputs().setting();
            Distribution truth = independent(planned, 0.5);
            assertMatches(outcome.onSample(), new Listing(planned, truth), firstStage(run, outcome));
            assertMatches(
                    outcome.truth().comparison(),
                    new Listing(planned.withBall(new Ball(Metric.TOTAL_VARIATION, radius)), truth),
                    firstStage(run, outcome));
            assertThat(outcome.paperVerdict()).isEqualTo(Verdict.NO_BOUND);
        }
    }

    /** With a true coverage of 95%, fewer than 33 of 40 has a probability below 0.001. */
    @Test
    void confidenceIntervalsCoverTheTrueCost() {
        String sets = IntStream.range(0, 12)
                .mapToObj(at -> "{name: S" + at + ", cost: 1, covers: [e" + at + "]}")
                .collect(Collectors.joining(", "));
        List<String> elements = IntStream.range(0, 12).mapToObj(at -> "e" + at).toList();
        List<Outcome.Truth> truths = runs("instances: [{problem: set-cover, inflation: 2, elements: " + elements
                        + ", sets: [" + sets + "]}]\n" + SAMPLED.replace("0.2", "0")
                        + "repetitions: 40\nsolvers: [wait]\nbaseline: none\nevaluation: {samples: 100}\n")
                .stream()
                .map(run -> Objects.requireNonNull(
                        outcome(run, Baselines.inMemory()).truth()))
                .toList();
        assertThat(truths).allMatch(truth -> truth.basis() == Basis.ESTIMATED);
        List<Interval> intervals = truths.stream()
                .map(truth -> new Interval(
                        Objects.requireNonNull(truth.confidenceLow()), Objects.requireNonNull(truth.confidenceHigh())))
                .toList();
        // Waiting costs 2 for each of 6 elements on average, with a standard error of 0.35.
        assertThat(intervals)
                .filteredOn(each -> each.lower() <= 12 && 12 <= each.upper())
                .hasSizeGreaterThanOrEqualTo(33);
        assertThat(intervals.stream()
                        .mapToDouble(each -> each.upper() - each.lower())
                        .average()
                        .orElseThrow())
                .isBetween(1.2, 1.9);
    }

    @ParameterizedTest
    @CsvSource({
        "10, '{}', true, false",
        "11, '{}', false, true",
        "11, '{samples: 20}', true, false",
        "11, none, false, false"
    })
    void trueFiguresThatWereAskedForAndAreMissingGetANote(
            int elements, String evaluation, boolean figures, boolean note) {
        RunRecord record = Measurement.run(
                runs("instances: [{generator: random-set-cover, sets: 2, elements: " + elements + "}]\n" + SAMPLED
                                + "solvers: [wait]\nbaseline: none\nevaluation: " + evaluation)
                        .get(0),
                Baselines.inMemory());
        assertThat(record.outcome().truth() != null).isEqualTo(figures);
        assertThat(record.note().contains("more than 1024 scenarios, so set evaluation.samples"))
                .as(record.note())
                .isEqualTo(note);
    }

    @Test
    void anExactSolveThatIsCutShortSaysSo() {
        RunRecord record = Measurement.run(
                runs("instances: [{generator: random-vertex-cover, vertices: 60, edges: 200}]\n" + SAMPLED
                                + "solvers: [{type: exact, start: cold, time: 1ms}]\nbaseline: none\nevaluation: {time: 1s}\n")
                        .get(0),
                Baselines.inMemory());
        assertThat(record.note()).contains("no bound: the time limit came before");
    }

    /**
     * Terminal t is always demanded, with one of five others. Buying t-h now, and joining h to the root late through
     * whichever comes, costs 100 + 1.2 × 18. A monotone flow may not leave the edges that were bought early.
     */
    @Test
    void steinersRelaxationIsNotTakenForALowerBound() {
        Function<String, String> each = form -> Stream.of("a", "b", "c", "d", "e")
                .map(name -> form.replace("#", name))
                .collect(Collectors.joining(", "));
        PlannedRun run = runs("instances: [{problem: steiner-tree, inflation: 1.2, root: r, terminals: [t, "
                        + each.apply("#")
                        + "], edges: [{ends: [t, h], cost: 100}, "
                        + each.apply("{ends: [h, #], cost: 8}, {ends: [#, r], cost: 10}")
                        + "]}]\nsampler: {type: table, scenarios: ["
                        + each.apply("{elements: [t, #], probability: 0.2}")
                        + "]}\nambiguity: {radius: 0}\nsolvers: [compact-lp]\nbaseline: none\n")
                .get(0);
        Outcome outcome = outcome(run, Baselines.inMemory());
        double feasible = 100 + 1.2 * 18;
        assertThat(outcome.effort().relaxation()).isGreaterThan(1.01 * feasible);
        assertThat(outcome.onSample().optimum()).isPositive().isLessThanOrEqualTo(feasible);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e6})
    void scalingAllCostsChangesNoRatio(double factor) {
        List<Double> ratios = new ArrayList<>();
        for (PlannedRun source : runs(FIVE_PROBLEMS + SAMPLED + "solvers: [wait]\n")) {
            Problem problem = source.inputs().setting().problem();
            List<Double> plain = ratios(problem, 1);
            List<Double> scaled = ratios(problem, factor);
            assertThat(scaled)
                    .as(problem.kind())
                    .zipSatisfy(plain, (one, other) -> assertThat(one).isCloseTo(other, withinPercentage(1e-6)));
            ratios.addAll(plain);
        }
        assertThat(ratios).anyMatch(ratio -> ratio > 1.1);
    }

    /** A Wasserstein radius is a distance, so it is scaled with the costs. */
    private static List<Double> ratios(Problem problem, double factor) {
        String balls = "{metric: [total-variation, l-infinity], radius: 0.2}"
                + (problem.groundDistance().isPresent()
                        ? ", {metric: wasserstein-sum, radius: " + 8 * factor + "}"
                        : "");
        // Every number that a key calls a cost, and every entry of a matrix.
        String instance = Pattern.compile("(?<=cost: |\\[|, | {4})[0-9][0-9.E-]*")
                .matcher(NativeWriter.write(problem))
                .replaceAll(number -> Double.toString(factor * Double.parseDouble(number.group())));
        Baselines baselines = Baselines.inMemory();
        return runs("instances:\n  - name: scaled\n" + instance.indent(4)
                        + "sampler: {type: independent, probability: 0.5}\nsamples: 3\nambiguity: [" + balls
                        + "]\nscenarios: {max-size: [all, 2]}\nsolvers: [ellipsoid, fast, wait]\nevaluation: none\n")
                .stream()
                .flatMap(run -> {
                    RunRecord record = Measurement.run(run, baselines);
                    assertThat(record.status().failed()).as(record.note()).isFalse();
                    return Stream.ofNullable(record.outcome());
                })
                .map(outcome -> Objects.requireNonNull(outcome.onSample().ratio()))
                .toList();
    }
}
