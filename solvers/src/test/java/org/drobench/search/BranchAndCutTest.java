package org.drobench.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.approx.FastSolver;
import org.drobench.cover.CoverProblem;
import org.drobench.exact.ExactSolver;
import org.drobench.exact.Method;
import org.drobench.exact.Strategy;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.model.Action;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Resources;
import org.drobench.model.Reweighting;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Solver;
import org.drobench.model.Task;
import org.drobench.recourse.RecourseTable;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class BranchAndCutTest {
    private static final Solver BRANCHING = new ExactSolver().withStrategy(Strategy.BRANCH_AND_CUT);

    /** Beyond brute force, with prices at which neither stage is the plain choice. */
    private static Task midSized(Random random, int kind, Ball ball) {
        Problem problem = switch (kind) {
            case 0 -> Cases.setCover(random, 20, 24);
            case 1 -> Cases.vertexCover(random, 26, 12);
            case 2 -> Cases.edgeCover(random, 13, 26);
            case 3 -> AnyProblem.facilityLocation(random, 12, 14);
            default -> AnyProblem.steinerTree(random, 5, 9);
        };
        ScenarioSpace space = ScenarioSpace.unrestricted(problem.elements());
        Distribution centre = Cases.sample(random, space, 6);
        return new Task(new Setting(problem, space, ball), centre, 0.01, Resources.standard());
    }

    @Test
    void agreesWithScipOnAnyNumberOfThreads() {
        Random random = Cases.random(8);
        double nodes = 0;
        for (int index = 0; index < 40; index++) {
            Ball ball = List.of(
                            Ball.POINT,
                            new Ball(Metric.TOTAL_VARIATION, 0.2),
                            new Ball(Reweighting.cvar(0.2), 0.6),
                            new Ball(Reweighting.kullbackLeibler(), 0.2))
                    .get(index % 4);
            Task task = midSized(random, index % 5, ball);
            Method inScip = index % 4 == 3 ? Method.SCENARIO_GENERATION : Method.EXTENSIVE_FORM;
            Interval expected = new ExactSolver().withMethod(inScip).solve(task).optimum();
            Solution solution = BRANCHING.solve(task);
            assertThat(expected.isExact() && solution.optimum().isExact())
                    .as("case %d", index)
                    .isTrue();
            assertThat(solution.costAtMost())
                    .as("case %d", index)
                    .isCloseTo(expected.upper(), within(2e-8 * expected.upper()));
            Solution parallel =
                    BRANCHING.solve(task.withResources(new Resources(3, Deadline.NONE, MipSolver.bundled())));
            assertThat(parallel.firstStage()).isEqualTo(solution.firstStage());
            assertThat(parallel.facts()).isEqualTo(solution.facts());
            nodes += solution.facts().get("nodes");
        }
        assertThat(nodes).isPositive();
    }

    @Test
    void earlierPlanesStayBelowTheRecourseAndTouchItWhereTheyWereFound() {
        Random random = Cases.random(9);
        for (int kind = 0; kind < 5; kind++) {
            Task task = midSized(random, kind, Ball.POINT);
            int actions = task.problem().actions();
            try (RecourseTable table = new RecourseTable(task.problem(), 1)) {
                for (int move = 0; move < 5; move++) {
                    table.at(random.doubles(actions, 0, 0.3).toArray());
                    for (Scenario scenario : task.centre().scenarios()) {
                        double guess = table.byLastPlanes().of(scenario);
                        double cost = table.of(scenario);
                        assertThat(guess).isBetween(0.0, cost + 1e-7);
                        assertThat(table.byLastPlanes().of(scenario)).isCloseTo(cost, within(1e-9));
                    }
                }
            }
        }
    }

    /** The problem's own heuristics and cuts are hidden, so that the tree has to find and prove the optimum. */
    @Test
    void theTreeAloneFindsTheOptimum() {
        long nodes = 0;
        long looseLeaves = 0;
        for (int seed = 0; seed < 120; seed++) {
            Random random = Cases.random(seed);
            int[][] ends = Stream.generate(
                            () -> random.ints(0, 8).distinct().limit(2).toArray())
                    .limit(16)
                    .toArray(int[][]::new);
            List<Action> vertices = IntStream.range(0, 8)
                    .mapToObj(vertex -> new Action("v" + vertex, 10 + random.nextInt(3), 12 + random.nextInt(8)))
                    .toList();
            Problem problem = AnyProblem.without(
                    CoverProblem.vertexCover(vertices, Cases.names(16), ends), "boundingCoordinates", "dualAscent");
            Setting setting =
                    new Setting(problem, ScenarioSpace.unrestricted(16).withSampleOnly(), Cases.reweighting(random));
            Task task = Cases.task(random, setting, 0.01);
            double optimum = BruteForce.withoutLp(setting, task.centre()).optimum();
            try (BranchAndCut search = new BranchAndCut(
                    task,
                    Ambiguity.of(setting, task.centre()),
                    problem.algorithms().rounding(MipSolver.bundled()),
                    true)) {
                search.start(List.of());
                search.solveRoot(Optional.empty(), Deadline.afterSeconds(0));
                // Stopping and going on must lose no node.
                while (search.canBranch()) {
                    search.branch(() -> random.nextInt(5) == 0);
                    assertThat(search.incumbent.lower()).as("seed %d", seed).isLessThanOrEqualTo(optimum * (1 + 1e-8));
                }
                assertThat(search.isClosed()).as("seed %d", seed).isTrue();
                assertThat(search.incumbent.safest().orElseThrow().cost()).isCloseTo(optimum, within(1e-8 * optimum));
                nodes += search.nodes();
                looseLeaves += search.looseLeaves();
            }
        }
        assertThat(nodes).isGreaterThan(500);
        assertThat(looseLeaves).isGreaterThan(20);
    }

    @Test
    void aCallerWatchesTrueBoundsAndCanCancel() {
        AtomicInteger cutShort = new AtomicInteger();
        AnyProblem.forEachWideTask(60, (task, random) -> {
            Setting setting = task.setting();
            Distribution centre = task.centre();
            BruteForce brute = BruteForce.withoutLp(setting, centre);
            double optimum = brute.optimum();
            for (Solver solver : List.of(new FastSolver(), new ExactSolver())) {
                List<Interval> told = new ArrayList<>();
                int wanted = 1 + random.nextInt(3);
                AtomicBoolean cancelled = new AtomicBoolean();
                Resources resources = new Resources(1, Deadline.NONE.orWhen(cancelled::get), MipSolver.bundled());
                Solution solution =
                        solver.solve(new Task(setting, centre, 0.01, resources).withListener((plan, bounds) -> {
                            assertThat(brute.cost(plan)).isLessThanOrEqualTo(bounds.upper() * (1 + 1e-8));
                            told.add(bounds);
                            cancelled.set(told.size() >= wanted);
                        }));
                assertThat(told).isNotEmpty().allMatch(bounds -> bounds.lower() <= optimum * (1 + 1e-8));
                assertThat(told).extracting(Interval::upper).isSortedAccordingTo(Comparator.reverseOrder());
                assertThat(solution.optimum().lower()).isLessThanOrEqualTo(optimum * (1 + 1e-8));
                assertThat(solution.costAtMost())
                        .isGreaterThanOrEqualTo(brute.cost(solution.firstStage()) * (1 - 1e-8));
                cutShort.addAndGet(solution.optimum().lower() < 0.999 * optimum ? 1 : 0);
            }
        });
        assertThat(cutShort.get()).isGreaterThan(10);
    }
}
