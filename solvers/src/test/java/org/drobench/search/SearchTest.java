package org.drobench.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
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
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static final Solver BRANCHING = new ExactSolver().withStrategy(Strategy.BRANCH_AND_CUT);

    /** Beyond brute force, with prices at which neither stage is the plain choice. */
    static Task midSized(Random random, int kind, Ball ball) {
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

    /** The problem's own heuristics and cuts are hidden, so that the tree has to find and prove the optimum. */
    @Test
    void theTreeAloneFindsTheOptimum() {
        long nodes = 0;
        long pauses = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = Cases.random(seed);
            int[][] ends = Stream.generate(
                            () -> random.ints(0, 8).distinct().limit(2).toArray())
                    .limit(16)
                    .toArray(int[][]::new);
            double offGrain = 0.1 * (seed % 2);
            List<Action> vertices = IntStream.range(0, 8)
                    .mapToObj(vertex -> new Action(
                            "v" + vertex,
                            10 + random.nextInt(3) + offGrain * random.nextDouble(),
                            12 + random.nextInt(8)))
                    .toList();
            Problem problem = AnyProblem.without(
                    CoverProblem.vertexCover(vertices, Cases.names(16), ends), "boundingCoordinates", "dualAscent");
            Setting setting =
                    new Setting(problem, ScenarioSpace.unrestricted(16).withSampleOnly(), Cases.reweighting(random));
            Task task = Cases.task(random, setting, 0.01);
            double optimum = BruteForce.withoutLp(setting, task.centre()).optimum();
            Set<ComponentKind> tree = Set.of(ComponentKind.ROOT_CUTS, ComponentKind.TREE);
            try (Search search = new Search(task, Ambiguity.of(setting, task.centre()), tree, MipSolver.bundled())) {
                search.start(List.of());
                // Stopping and going on must lose no node.
                for (int turns = 0; turns < 10_000 && !search.incumbent.isClosed(); turns++) {
                    search.run(Deadline.NONE.afterWork(1 + random.nextInt(100_000)));
                    assertThat(search.incumbent.lower()).as("seed %d", seed).isLessThanOrEqualTo(optimum * (1 + 1e-8));
                    pauses++;
                }
                assertThat(search.incumbent.isClosed()).as("seed %d", seed).isTrue();
                assertThat(search.incumbent.safest().orElseThrow().cost()).isCloseTo(optimum, within(1e-8 * optimum));
                nodes += search.nodes();
            }
        }
        assertThat(nodes).isGreaterThan(500);
        assertThat(pauses).isGreaterThan(500);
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

    @Test
    void switchingAComponentOffLeavesTheAnswerTrue() {
        List<String> names = ComponentKind.optionalLabels();
        AnyProblem.forEachWideTask(3 * names.size(), (task, random) -> {
            BruteForce brute = BruteForce.withoutLp(task.setting(), task.centre());
            Set<String> off = Set.copyOf(
                    List.of(names.get(random.nextInt(names.size())), names.get(random.nextInt(names.size()))));
            for (Solver solver : List.of(new FastSolver().without(off), new ExactSolver().without(off))) {
                Solution solution = solver.solve(task);
                assertThat(solution.components().keySet())
                        .contains("first-plan")
                        .doesNotContainAnyElementsOf(off);
                assertThat(solution.optimum().lower()).isLessThanOrEqualTo(brute.optimum() * (1 + 1e-8));
                assertThat(solution.costAtMost())
                        .isGreaterThanOrEqualTo(brute.cost(solution.firstStage()) * (1 - 1e-8));
            }
        });
        assertThatThrownBy(() -> new FastSolver().without(Set.of("trees")))
                .hasMessageContaining("trees")
                .hasMessageContaining("local-search");
    }

    @Test
    void aProblemWithoutTheUsualAssumptionsGetsOnlyTheComponentsThatNeedNone() {
        Task plain = midSized(Cases.random(3), 1, Ball.POINT);
        Problem unusual = AnyProblem.answering(plain.problem(), Map.of("assumptions", Set.of()));
        Solution solution = new ExactSolver().solve(plain.withSetting(Setting.of(unusual, Ball.POINT)));
        assertThat(solution.components().keySet())
                .contains("root-cuts")
                .isSubsetOf("first-plan", "root-cuts", "exact-pricing", "scip");
        assertThat(solution.optimum().isExact()).isTrue();
        assertThat(solution.costAtMost())
                .isCloseTo(new ExactSolver().solve(plain).costAtMost(), within(1e-7));
    }

    @Test
    void theLogAndTheTraceEndAtTheAnswerInTheUsersCurrency() {
        Task task = midSized(Cases.random(5), 4, new Ball(Metric.TOTAL_VARIATION, 0.2));
        List<String> lines = new ArrayList<>();
        Solution solution = new ExactSolver().solve(task.withLog(lines::add));
        String[] last = lines.stream()
                .filter(line -> line.endsWith("(optimal)"))
                .findFirst()
                .orElseThrow()
                .strip()
                .split(" +", -1);
        assertThat(Double.parseDouble(last[3])).isCloseTo(solution.costAtMost(), within(1e-6 * solution.costAtMost()));
        solution.components()
                .forEach((name, statistics) -> assertThat(lines)
                        .anyMatch(line -> line.matches(name + " +" + statistics.calls() + " .* " + statistics.plans()
                                + " +" + statistics.bounds())));
        assertThat(lines.stream().filter(line -> line.contains("  first-plan")).count())
                .isPositive();
        assertThat(solution.trace())
                .extracting(Solution.Progress::upper)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .last()
                .isEqualTo(solution.costAtMost());
    }

    @Test
    void aStartFromAnotherSampleIsNeverLost() {
        Task task = midSized(Cases.random(6), 1, Ball.POINT);
        Solution best = new ExactSolver().solve(task);
        Set<String> all = Set.copyOf(ComponentKind.optionalLabels());
        assertThat(new ExactSolver().without(all).solve(task.withStart(best)).costAtMost())
                .isCloseTo(best.costAtMost(), within(1e-9));
    }

    /** Its LP is 4.5 for a cover of 5, and nothing but rounding can close that gap without a tree. */
    @Test
    void aBoundIsRoundedUpToACostThatAPlanCanHave() {
        int[][] ends = IntStream.range(0, 9)
                .mapToObj(vertex -> new int[] {vertex, (vertex + 1) % 9})
                .toArray(int[][]::new);
        List<Action> vertices = IntStream.range(0, 9)
                .mapToObj(vertex -> new Action("v" + vertex, 0.7, 2.1))
                .toList();
        Problem cycle = AnyProblem.without(
                CoverProblem.vertexCover(vertices, Cases.names(9), ends),
                "boundingCoordinates",
                "oneStageCoordinates",
                "dualAscent");
        Task task = new Task(
                Setting.of(cycle, Ball.POINT),
                Distribution.empirical(List.of(Scenario.full(9))),
                0.01,
                Resources.standard());
        assertThat(new ExactSolver()
                        .without(Set.of("tree", "scip"))
                        .solve(task)
                        .optimum()
                        .lower())
                .isCloseTo(3.5, within(1e-9));
    }
}
