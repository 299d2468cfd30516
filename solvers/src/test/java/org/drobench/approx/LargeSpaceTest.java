package org.drobench.approx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.exact.ExactSolver;
import org.drobench.exact.RescaledSolve;
import org.drobench.exact.Strategy;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.drobench.search.ComponentKind;
import org.drobench.search.Relaxation;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.drobench.worstcase.WorstCaseSearch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Spaces just too large to be listed, so that greedy searches, adversaries and SCIP serve, against brute force. */
class LargeSpaceTest {
    private static final double SLACK = 1e-6;

    static Stream<Task> tasks() {
        Random random = Cases.random(11);
        List<Task> tasks = new ArrayList<>();
        for (Metric metric : List.of(Metric.TOTAL_VARIATION, Metric.L_INFINITY, Metric.TOTAL_VARIATION)) {
            for (Problem problem : List.of(
                    Cases.setCover(random, 12, 6), Cases.vertexCover(random, 12, 6), Cases.edgeCover(random, 12, 7))) {
                tasks.add(task(random, problem, metric, tasks.size() >= 6));
            }
        }
        for (Metric metric : Metric.values()) {
            tasks.add(task(random, AnyProblem.facilityLocation(random, 12, 4), metric, random.nextInt(3) == 0));
        }
        for (Metric metric : List.of(Metric.TOTAL_VARIATION, Metric.WASSERSTEIN_MAX)) {
            tasks.add(task(random, AnyProblem.steinerTree(random, 10, 0), metric, false));
        }
        return tasks.stream();
    }

    private static Task task(Random random, Problem problem, Metric metric, boolean limited) {
        int elements = problem.elements();
        ScenarioSpace space = limited
                ? ScenarioSpace.unrestricted(elements)
                        .withMaxWeight(
                                IntStream.range(0, elements)
                                        .mapToDouble(element -> 1 + element % 3 / 2.0)
                                        .toArray(),
                                7.5)
                        .withGroup(Scenario.of(0, 3, 6), 2)
                : new ScenarioSpace(elements, elements == 12 ? 4 : 5);
        assertThat(space.count()).isGreaterThan(WorstCaseSearch.LISTING_LIMIT);
        Distribution centre = Cases.sample(random, space, 3);
        Ball ball = new Ball(metric, metric.needsGroundDistance() ? 0.5 : 0.15);
        return new Task(new Setting(problem, space, ball), centre, 0.01, Resources.standard());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tasks")
    void everySolverKeepsItsGuarantee(Task task) {
        Ambiguity ambiguity = Ambiguity.of(task.setting(), task.centre());
        BruteForce brute = BruteForce.withoutLp(task.setting(), task.centre());
        double optimum = brute.optimum();
        List<Solution> solutions = new ArrayList<>(List.of(new FastSolver().solve(task)));
        assertThat(brute.cost(solutions.get(0).firstStage())).isLessThanOrEqualTo(1.05 * optimum);
        if (ambiguity.theorem() == Ambiguity.Theorem.TRANSPORT) {
            // With no round and no improvement, only the paper's own cuts can certify.
            solutions.add(RescaledSolve.of(task, rescaled -> {
                try (FastRun run = new FastRun(rescaled, 0, ComponentKind.allBut(Set.of()))) {
                    return run.solve(0, 0);
                }
            }));
            if (ambiguity.distances().map(ScenarioMetric::isNested).orElse(true)) {
                solutions.add(new EllipsoidSolver().solve(task));
            }
        }
        for (Solution solution : solutions) {
            double cost = brute.cost(solution.firstStage());
            assertThat(solution.bound().isProven())
                    .as(solution.bound().derivation())
                    .isTrue();
            assertThat(solution.optimum().lower()).isLessThanOrEqualTo(optimum * (1 + SLACK));
            assertThat(solution.costAtMost()).isGreaterThanOrEqualTo(cost * (1 - SLACK));
            assertThat(brute.policyCost(solution.firstStage(), solution.policy().orElseThrow()))
                    .isBetween(cost * (1 - SLACK), solution.bound().factor() * optimum * (1 + SLACK));
            // The relaxation's minimum is at most its value anywhere.
            solution.fractionalFirstStage()
                    .filter(point -> task.problem().groundDistance().isEmpty())
                    .ifPresent(point -> assertThat(solution.relaxation().orElseThrow())
                            .isLessThanOrEqualTo(relaxedCost(task, brute, point) * (1 + SLACK)));
        }
        Interval exact = new ExactSolver()
                .withStrategy(Strategy.BRANCH_AND_CUT)
                .solve(task)
                .optimum();
        assertThat(exact.isExact()).isTrue();
        assertThat(exact.upper()).isCloseTo(optimum, within(1e-8 * optimum));
    }

    private static double relaxedCost(Task task, BruteForce brute, double[] point) {
        try (Relaxation relaxation = new Relaxation(task)) {
            return relaxation.at(point).firstStageCost() + brute.worstCase(relaxation.table::of);
        }
    }
}
