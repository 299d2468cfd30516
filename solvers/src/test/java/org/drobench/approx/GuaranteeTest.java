package org.drobench.approx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.cover.CoverProblem;
import org.drobench.exact.RescaledSolve;
import org.drobench.lp.LpBackend;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioOracle;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Solver;
import org.drobench.model.Task;
import org.drobench.search.ComponentKind;
import org.drobench.steiner.SteinerTree;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

/** Every claim of every solver, against brute force. */
class GuaranteeTest {
    private static final double SLACK = 1e-6;

    private static void assertClaimsHold(Task task, Solution solution) {
        BruteForce brute = new BruteForce(task.setting(), task.centre());
        double optimum = brute.optimum();
        double cost = brute.cost(solution.firstStage());
        assertThat(solution.relaxation().orElse(0)).isLessThanOrEqualTo(brute.relaxation() * (1 + SLACK) + SLACK);
        assertThat(solution.optimum().lower()).isLessThanOrEqualTo(optimum * (1 + SLACK) + SLACK);
        assertThat(cost).isLessThanOrEqualTo(solution.costAtMost() * (1 + SLACK) + SLACK);
        if (solution.bound().isProven()) {
            assertThat(brute.policyCost(solution.firstStage(), solution.policy().orElseThrow()))
                    .isBetween(cost * (1 - SLACK) - SLACK, solution.bound().factor() * optimum + SLACK);
        }
    }

    /** The distances of these tasks are metric, so the paper's table has a factor for all but one of its cells. */
    private static boolean isInPaper(Task task) {
        return !(task.problem() instanceof SteinerTree
                && Ambiguity.of(task.setting()).theorem() == Ambiguity.Theorem.PROXY);
    }

    @Test
    void ellipsoidCertifiesItsBoundInEverySetting() {
        AtomicInteger checked = new AtomicInteger();
        AnyProblem.forEachTask(200, (task, random) -> {
            EllipsoidSolver solver = new EllipsoidSolver()
                    .withCuts(random.nextInt(4) == 0 ? EllipsoidSolver.Cuts.CENTRAL : EllipsoidSolver.Cuts.DEEP);
            if (solver.whyNotApplicable(task.setting()).isEmpty()) {
                Solution solution = (random.nextInt(4) == 0 ? solver.withExactAdversary() : solver).solve(task);
                assertThat(solution.bound().isProven())
                        .as(solution.bound().derivation())
                        .isEqualTo(isInPaper(task));
                assertClaimsHold(task, solution);
                checked.incrementAndGet();
            }
        });
        assertThat(checked).hasValueGreaterThan(50);
    }

    @Test
    void compactLpAndEllipsoidAgreeOnTheRelaxation() {
        AtomicInteger checked = new AtomicInteger();
        AnyProblem.forEachTask(300, (task, random) -> {
            if (new CompactLp().whyNotApplicable(task.setting()).isEmpty()) {
                double expected = new BruteForce(task.setting(), task.centre()).relaxation();
                Solution compact = new CompactLp(random.nextBoolean() ? LpBackend.CLP : LpBackend.GLOP).solve(task);
                assertThat(compact.relaxation().orElseThrow()).isCloseTo(expected, within(SLACK * (1 + expected)));
                assertClaimsHold(task, compact);
                Solution ellipsoid = new EllipsoidSolver().solve(task);
                assertThat(ellipsoid.relaxation().orElseThrow())
                        .isBetween(expected / (1 + task.epsilon()) - SLACK, expected * (1 + SLACK) + SLACK);
                checked.incrementAndGet();
            }
        });
        assertThat(checked).hasValueGreaterThan(50);
    }

    @Test
    void fastCertifiesItsBoundAndTheRelaxationInEverySetting() {
        AnyProblem.forEachTask(200, (task, random) -> {
            Solution solution =
                    new FastSolver().withEffort(random.nextInt(4) == 0 ? 0 : 1).solve(task);
            assertThat(solution.bound().isProven()).isTrue();
            assertThat(solution.relaxation().orElseThrow())
                    .isGreaterThanOrEqualTo(
                            new BruteForce(task.setting(), task.centre()).relaxation() / (1 + task.epsilon()) - SLACK);
            assertClaimsHold(task, solution);
        });
    }

    @Test
    void aRunCutShortClaimsOnlyWhatItProved() {
        List<Boolean> proven = new ArrayList<>();
        AnyProblem.forEachTask(60, (task, random) -> {
            for (Solver solver : List.of(
                    new EllipsoidSolver().withSteps(random.nextInt(4)),
                    new EllipsoidSolver().withSeconds(0),
                    new FastSolver().withSeconds(0))) {
                if (solver.whyNotApplicable(task.setting()).isEmpty()) {
                    Solution solution = solver.solve(task);
                    proven.add(solution.bound().isProven());
                    assertClaimsHold(task, solution);
                }
            }
        });
        assertThat(proven).contains(true, false);
    }

    @Test
    void fastKeepsItsGuaranteeWhenTheCuttingPlanesRunOutOfEffort() {
        List<String> notes = new ArrayList<>();
        AnyProblem.forEachTask(60, (task, random) -> {
            int rounds = random.nextInt(2);
            Solution solution = RescaledSolve.of(task, rescaled -> {
                try (FastRun run = new FastRun(rescaled, 0.1, ComponentKind.allBut(Set.of()))) {
                    return run.solve(0, rounds);
                }
            });
            assertThat(solution.bound()).isNotEqualTo(Factors.CUT_SHORT);
            assertClaimsHold(task, solution);
            notes.addAll(solution.notes());
        });
        assertThat(notes).anyMatch(note -> note.contains("the effort ran out"));
    }

    /** Answers as badly as its declared factors allow. */
    private record GrudgingOracle(double costFactor, double distanceFactor) implements ScenarioOracle {
        @Override
        public Scenario best(Query query) {
            List<Scenario> all = query.setting().space().list(1000).orElseThrow();
            ToDoubleFunction<Scenario> worth = to -> query.cost().applyAsDouble(to)
                    - query.price() * query.distance().applyAsDouble(to);
            double owed = all.stream()
                    .mapToDouble(to -> query.cost().applyAsDouble(to) / costFactor
                            - distanceFactor * query.price() * query.distance().applyAsDouble(to))
                    .max()
                    .orElseThrow();
            return all.stream()
                    .filter(to -> worth.applyAsDouble(to) >= owed)
                    .min(Comparator.comparingDouble(worth))
                    .orElseThrow();
        }
    }

    @Test
    void anOraclesFactorsEnterTheBound() {
        AtomicInteger checked = new AtomicInteger();
        AnyProblem.forEachTask(60, (task, random) -> {
            if (new EllipsoidSolver()
                    .withOracle(new GrudgingOracle(1, 1))
                    .whyNotApplicable(task.setting())
                    .isEmpty()) {
                Solution solution = new EllipsoidSolver()
                        .withOracle(new GrudgingOracle(2, 1.5))
                        .solve(task);
                assertThat(solution.bound().derivation()).contains("β₁ 2 × β₂ 1.5");
                assertClaimsHold(task, solution);
                checked.incrementAndGet();
            }
        });
        assertThat(checked).hasValueGreaterThan(10);
    }

    @Test
    void thePapersFiguresFollowFromTheParts() {
        Random random = Cases.random(1);
        assertThat(paperBounds(Cases.vertexCover(random, 5, 4)))
                .containsExactly(new double[] {16, 101.25, 8}, within(0.005));
        assertThat(paperBounds(Cases.edgeCover(random, 5, 6))).containsExactly(12, 36, 6);
        assertThat(paperBounds(AnyProblem.facilityLocation(random, 4, 3)))
                .containsExactly(new double[] {21.96, 196, 10.98}, within(0.015));
        assertThat(paperBounds(AnyProblem.steinerTree(random, 3, 1)))
                .containsExactly(160, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        CoverProblem pairs = CoverProblem.setCover(
                Cases.names(3), Cases.actions(random, 4), new int[][] {{0, 1}, {0, 2}, {1, 2}, {0}});
        double beta = 2 * Math.log(4) * Math.E / (Math.E - 1);
        assertThat(paperBounds(pairs)).containsExactly(new double[] {8 * 1.5, 16 * beta * 1.5, 4 * 1.5}, within(1e-9));
    }

    /** Collapsible, bounded, and L-infinity. */
    private static double[] paperBounds(Problem problem) {
        Ball variation = new Ball(Metric.TOTAL_VARIATION, 0.1);
        return Stream.of(
                        Setting.of(problem, variation),
                        new Setting(problem, new ScenarioSpace(problem.elements(), 2), variation),
                        Setting.of(problem, new Ball(Metric.L_INFINITY, 0.1)))
                .map(setting ->
                        new Task(setting, Distribution.empirical(List.of(Scenario.of(0))), 0.01, Resources.standard()))
                .mapToDouble(
                        task -> new EllipsoidSolver().solve(task).paperBound().factor())
                .toArray();
    }
}
