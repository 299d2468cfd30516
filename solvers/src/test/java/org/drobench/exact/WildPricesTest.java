package org.drobench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.approx.CompactLp;
import org.drobench.approx.EllipsoidSolver;
import org.drobench.approx.FastSolver;
import org.drobench.approx.WarmStart;
import org.drobench.facility.FacilityLocation;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.GroundDistance;
import org.drobench.model.Interval;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Solver;
import org.drobench.model.Task;
import org.drobench.steiner.SteinerTree;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.drobench.testing.PlannerCases;
import org.drobench.testing.WildPrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** No solver may state a false number, fail or hang, at any prices. {@code -Dseeds=N} runs more cases. */
@Timeout(value = 9, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WildPricesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 25);
    private static final int FIRST = Integer.getInteger("first", 0);
    private static final double TOLERANCE = 1e-7;
    private static final double EPSILON = 0.01;

    private static final Map<String, Solver> SOLVERS = new TreeMap<>(Map.of(
            "cold", new ExactSolver(),
            "generation", new ExactSolver().withMethod(Method.SCENARIO_GENERATION),
            "extensive", new ExactSolver().withMethod(Method.EXTENSIVE_FORM),
            "baseline", new WarmStart(new ExactSolver()),
            "fast", new FastSolver(),
            "compact-lp", new CompactLp(),
            "ellipsoid", new EllipsoidSolver()));

    @Test
    void forbiddenActionsChangeNothing() {
        forEachSeed(random -> {
            WildPrices.Pair pair = WildPrices.withForbiddenActions(random);
            Task plain = task(random, pair.plain());
            Setting setting = plain.setting();
            Map<String, Solution> solutions =
                    check(plain.withSetting(new Setting(pair.forbidden(), setting.space(), setting.ball())), random);

            assertThat(solutions.get("cold").optimum().isExact())
                    .as("cold closes")
                    .isTrue();
            assertThat(solutions.get("generation").optimum().isExact())
                    .as("generation closes")
                    .isTrue();
            BruteForce brute = BruteForce.withoutLp(setting, plain.centre());
            Solution without = new FastSolver().solve(plain);
            Solution with = solutions.get("fast");
            assertThat(with.firstStage().stream())
                    .allMatch(action -> action < pair.plain().actions());
            assertThat(brute.cost(with.firstStage()))
                    .as("fast's cost")
                    .isLessThanOrEqualTo(brute.cost(without.firstStage()) * (1 + EPSILON));
            assertThat(with.optimum().lower())
                    .as("fast's lower bound")
                    .isGreaterThanOrEqualTo(without.optimum().lower() / (1 + 2 * EPSILON));
            assertThat(with.bound().isProven())
                    .as("fast's factor")
                    .isEqualTo(without.bound().isProven());
        });
    }

    @Test
    void pricesMayBeForbiddenInOneStage() {
        forEachSeed(random -> check(task(random, WildPrices.withForbiddenStages(random)), random));
    }

    @Test
    void pricesMaySpanFourteenOrdersOfMagnitude() {
        forEachSeed(random -> check(task(random, WildPrices.spread(random)), random));
    }

    @Test
    void plansMayBeLimitedOrHaveNoFiniteCost() {
        forEachSeed(random -> {
            Problem plain = switch (random.nextInt(3)) {
                case 0 -> WildPrices.spread(random);
                case 1 -> WildPrices.withForbiddenStages(random);
                default -> WildPrices.withForbiddenActions(random).plain();
            };
            Problem problem = PlannerCases.withFeatures(random, plain);
            Task task = task(random, problem);
            Distribution numbered = PlannerCases.withNumbers(random, problem, task.centre());
            boolean withNumbers = random.nextBoolean()
                    && task.setting().whyNotApplicable(numbered).isEmpty();
            check(withNumbers ? new Task(task.setting(), numbered, EPSILON, task.resources()) : task, random);
        });
    }

    private static void forEachSeed(Consumer<Random> check) {
        Cases.forEachSeed(FIRST, SEEDS, check);
    }

    /** A Wasserstein radius is of the size of any one of the distances, which may be the smallest. */
    private static Task task(Random random, Problem problem) {
        Setting setting = Cases.setting(random, problem);
        if (setting.ball().kind().needsGroundDistance() && random.nextBoolean()) {
            GroundDistance ground = problem.groundDistance().orElseThrow();
            int element = random.nextInt(problem.elements());
            double distance = random.nextBoolean() ? ground.toEmpty(element) : ground.between(element, 0);
            setting = setting.withBall(new Ball(setting.ball().kind(), distance * random.nextDouble()));
        }
        return Cases.task(random, setting, EPSILON);
    }

    /** Checks all that each solver and the evaluator say against brute force. */
    private static Map<String, Solution> check(Task task, Random random) {
        Setting setting = task.setting();
        BruteForce brute = BruteForce.withoutLp(setting, task.centre());
        double optimum = brute.optimum();
        String name = task.problem().kind() + ", " + setting.ball() + ", ";
        Map<String, Solution> solutions = new TreeMap<>();
        SOLVERS.forEach((key, solver) -> {
            if (solver.whyNotApplicable(setting).isEmpty()) {
                Solution solution = solver.solve(task.withListener((plan, bounds) -> {
                    assertAtMost(bounds.lower(), optimum, name + key + ", lower bound on the way");
                    assertAtMost(brute.cost(plan), bounds.upper(), name + key + ", upper bound on the way");
                }));
                check(solution, brute, optimum, name + key);
                if (Double.isFinite(optimum) && isWithinLimits(task.problem())) {
                    // A factor may be missing because the theory has none, but not because of the numbers.
                    assertThat(solution.bound().derivation())
                            .as(name + key)
                            .doesNotContain("certified", "SCIP", "linear program", "limit came");
                }
                assertThat(task.problem().allows(solution.firstStage()))
                        .as(name + key)
                        .isTrue();
                solutions.put(key, solution);
            }
        });
        Solution baseline = solutions.get("baseline");
        assertAtMost(baseline.costAtMost(), optimum, name + "the baseline finds the optimum");
        assertThat(baseline.notes().stream().anyMatch(note -> note.contains("serves every scenario")))
                .as(name + baseline.notes())
                .isEqualTo(Double.isInfinite(optimum));

        Stream.concat(
                        Stream.of(
                                Purchase.NOTHING,
                                Cases.purchase(random, task.problem().actions())),
                        solutions.values().stream().map(Solution::firstStage))
                .distinct()
                .forEach(plan -> checkEvaluation(task, plan, brute, name + "evaluating " + plan));
        return solutions;
    }

    private static void check(Solution solution, BruteForce brute, double optimum, String name) {
        double cost = brute.cost(solution.firstStage());
        assertAtMost(solution.optimum().lower(), optimum, name + ", lower bound");
        assertAtMost(optimum, solution.optimum().upper(), name + ", upper bound");
        assertAtMost(cost, solution.costAtMost(), name + ", cost at most");
        if (solution.bound().isProven()) {
            double limit = solution.bound().factor() * optimum;
            assertThat(cost).as(name + ", cost with a factor").isFinite();
            assertAtMost(cost, limit, name + ", factor");
            solution.policy()
                    .ifPresent(policy -> assertAtMost(
                            brute.policyCost(solution.firstStage(), policy), limit, name + ", policy's factor"));
        }
    }

    /** Beyond these limits, which the manual states, every number must still be true, but a factor may be lost. */
    private static boolean isWithinLimits(Problem problem) {
        return problem instanceof SteinerTree tree
                ? tree.lateFactor() <= 1e9
                : !(problem instanceof FacilityLocation location && location.stretch() > 1000);
    }

    private static void checkEvaluation(Task task, Purchase plan, BruteForce brute, String name) {
        assertIs(
                Evaluator.evaluate(task.setting(), task.centre(), plan, task.resources())
                        .cost(),
                brute.cost(plan),
                name);
        List<Scenario> scenarios = task.centre().scenarios();
        List<Interval> costs = Evaluator.recourseCosts(task.problem(), plan, scenarios, task.resources());
        IntStream.range(0, costs.size())
                .forEach(index -> assertIs(
                        costs.get(index),
                        BruteForce.integerRecourse(task.problem(), plan, scenarios.get(index)),
                        name + " in " + scenarios.get(index)));
    }

    private static void assertIs(Interval found, double truth, String name) {
        assertThat(found.isExact()).as("%s: %s", name, found).isTrue();
        assertAtMost(found.lower(), truth, name);
        assertAtMost(truth, found.upper(), name);
    }

    private static void assertAtMost(double less, double more, String name) {
        assertThat(less).as(name).isLessThanOrEqualTo(more * (1 + TOLERANCE));
    }
}
