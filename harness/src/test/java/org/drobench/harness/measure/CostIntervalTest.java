package org.drobench.harness.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.drobench.harness.result.Basis;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Tolerance;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.table.Runs;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Metric;
import org.drobench.model.Purchase;
import org.drobench.model.Reweighting;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class CostIntervalTest {
    /** The coverage in docs/results.md is measured with {@code -Dtrials=400}, which prints it. */
    private static final int TRIALS = Integer.getInteger("trials", 40);

    private static final String SPEC = """
            instances:
              - problem: steiner-tree
                inflation: 2
                root: r
                terminals: [a, b, c]
                edges: [{ends: [r, a], cost: 5}, {ends: [r, b], cost: 8}, {ends: [r, c], cost: 60}]
            sampler: [{type: independent, probability: 0.4}, {type: independent, probability: 0.02}]
            samples: 1
            ambiguity:
              - {metric: total-variation, radius: [0, 0.05, 0.5]}
              - {metric: [wasserstein-max, wasserstein-sum, wasserstein-symmetric-max, wasserstein-symmetric-sum], radius: [4, 30]}
              - {metric: cvar, radius: [0.5, 0.9, 0.99], mean-weight: [0, 0.5]}
            baseline: none
            solvers: [wait]
            """;

    /**
     * Under the second sampler, most of the cost comes from a terminal that 20 draws usually miss. Each bound is one
     * that a true coverage of 95% fails with a probability below 0.001.
     */
    @ParameterizedTest
    @ValueSource(ints = {20, 200})
    void theIntervalCoversUnderEveryBallThatHasOne(int draws) {
        Map<List<Object>, List<PlannedRun>> settings =
                Experiment.parse(SPEC + "repetitions: " + TRIALS, Path.of("")).runs().stream()
                        .collect(Collectors.groupingBy(
                                run -> Runs.gridPoint(run.label()), LinkedHashMap::new, Collectors.toList()));
        assertThat(settings).hasSize(34);
        settings.forEach((setting, runs) -> {
            RunEvaluator first = new RunEvaluator(runs.get(0), Baselines.UNSOLVED);
            double truth = first.cost(first.centre(null), Purchase.NOTHING, 1).upper();
            int covered = 0;
            for (PlannedRun run : runs) {
                Outcome.Truth estimate =
                        new TrueCost(run, new RunEvaluator(run, Baselines.UNSOLVED)).estimated(Purchase.NOTHING, draws);
                // A high level of cvar sees only the dearest scenario, whose cost is then a limit too, up to rounding.
                covered += Tolerance.isBelow(truth, estimate.confidenceLow())
                                || Tolerance.isBelow(estimate.confidenceHigh(), truth)
                        ? 0
                        : 1;
            }
            if (Integer.getInteger("trials") != null) {
                System.out.printf("%s: %d of %d%n", setting, covered, TRIALS);
            }
            assertThat(covered)
                    .as("%s", setting)
                    .isGreaterThanOrEqualTo(
                            BinomialDistribution.of(TRIALS, 0.95).inverseCumulativeProbability(0.001));
        });
    }

    /** An interval around an estimate from 200 or 1,000 draws would miss the true cost, which is 16.442. */
    @Test
    void anEstimateUnderLInfinityHasNoIntervalAndSaysWhy() {
        List<RunRecord> records =
                Experiment.load(Path.of("src/test/resources/faults/linf-true-ci.yaml")).runs().stream()
                        .filter(run -> run.label().repetition() == 1)
                        .map(run -> Measurement.run(run, Baselines.UNSOLVED))
                        .toList();
        assertThat(records).hasSize(3);
        assertThat(records.subList(0, 2)).allSatisfy(record -> {
            assertThat(record.outcome().truth().basis()).isEqualTo(Basis.ESTIMATED);
            assertThat(record.outcome().truth().confidenceLow()).isNull();
            assertThat(record.outcome().truth().confidenceHigh()).isNull();
            assertThat(record.note()).contains("no confidence interval: under l-infinity", "evaluation.samples");
        });
        assertThat(records.get(2).outcome().truth().comparison().cost()).isCloseTo(16.442, within(0.001));
    }

    @Test
    void onlyTheSettingsThatTheSimulationCoversHaveAnInterval() {
        Setting setting =
                Experiment.parse(SPEC, Path.of("")).runs().get(0).inputs().setting();
        Distribution sample = Distribution.empirical(List.of(Scenario.of(0)));
        Predicate<Ball> hasInterval = ball ->
                CostInterval.whyNone(setting.withBall(ball), sample, 100).isEmpty();
        assertThat(Arrays.stream(Metric.values()).filter(metric -> hasInterval.test(new Ball(metric, 0.1))))
                .isNotEmpty()
                .allSatisfy(metric -> assertThat(SPEC).contains(metric.label()));
        assertThat(hasInterval).accepts(new Ball(Metric.L_INFINITY, 0));
        assertThat(CostInterval.whyNone(setting.withBall(new Ball(Reweighting.kullbackLeibler(), 0.1)), sample, 100))
                .hasValue("none is known to cover under kl");
        assertThat(CostInterval.whyNone(setting, sample, 1)).isPresent();
        Setting onSample = new Setting(setting.problem(), setting.space().withSampleOnly(), setting.ball());
        assertThat(CostInterval.whyNone(onSample, sample, 100)).isPresent();
        Distribution numbered = Distribution.empirical(List.of(Scenario.of(0).withQuantities(element -> 2)));
        assertThat(CostInterval.whyNone(setting, numbered, 100)).isPresent();
    }
}
