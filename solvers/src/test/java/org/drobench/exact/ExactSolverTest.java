package org.drobench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.drobench.exact.Fixtures.assertClose;
import static org.drobench.exact.Fixtures.assertHolds;
import static org.drobench.exact.Fixtures.assertIs;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.cover.CoverProblem;
import org.drobench.lp.Deadline;
import org.drobench.lp.StoppedEarly;
import org.drobench.model.Action;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Guarantee;
import org.drobench.model.Interval;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Repricing;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExactSolverTest {
    private static final int CASES = 60;

    @Test
    void allMethodsFindTheOptimumFromAnyStart() {
        AnyProblem.forEachTask(2 * CASES, (task, random) -> {
            BruteForce truth = new BruteForce(task.setting(), task.centre());
            double optimum = truth.optimum();
            List<Double> found = new ArrayList<>();
            for (Strategy strategy :
                    List.of(extensiveIfAny(task), Strategy.SCENARIO_GENERATION, Strategy.BRANCH_AND_CUT)) {
                List<Purchase> starts = Stream.generate(
                                () -> Cases.purchase(random, task.problem().actions()))
                        .limit(random.nextInt(3))
                        .toList();
                Solution solution = new ExactSolver()
                        .withStrategy(strategy)
                        .startingFrom(starts)
                        .solve(task);
                assertIs(solution.optimum(), optimum);
                assertClose(truth.cost(solution.firstStage()), optimum);
                assertThat(solution.bound()).isSameAs(Guarantee.EXACT);
                found.add(solution.costAtMost());
            }
            assertThat(found).allSatisfy(each -> assertThat(each).isCloseTo(found.get(0), within(1e-12 * optimum)));
        });
    }

    @Test
    void intervalsHoldTheOptimumUnderLimits() {
        AtomicInteger cutShort = new AtomicInteger();
        AnyProblem.forEachTask(CASES, (task, random) -> {
            BruteForce truth = new BruteForce(task.setting(), task.centre());
            double optimum = truth.optimum();
            Task hard = task.withSetting(Fixtures.with(task.setting(), Fixtures.withoutShortcut(task.problem())));
            Resources stopping = new Resources(1, Deadline.NONE, new StoppedEarly(random));
            for (Resources limits : List.of(Resources.standard().atMost(0.003), Fixtures.alreadyLate(), stopping)) {
                Solution solution = new ExactSolver()
                        .withStrategy(random.nextBoolean() ? extensiveIfAny(task) : Strategy.SCENARIO_GENERATION)
                        .startingFrom(
                                random.nextBoolean()
                                        ? List.of()
                                        : List.of(Cases.purchase(
                                                random, task.problem().actions())))
                        .solve(hard.withResources(limits));
                assertHolds(solution.optimum(), optimum);
                assertHolds(new Interval(0, solution.costAtMost()), truth.cost(solution.firstStage()));
                assertThat(solution.bound().isProven())
                        .isEqualTo(solution.optimum().isExact());
                cutShort.addAndGet(solution.optimum().isExact() ? 0 : 1);
            }
        });
        assertThat(cutShort.get()).isGreaterThan(CASES);
    }

    @Test
    void theCurrencyChangesNothing() {
        AnyProblem.forEachTask(CASES / 2, (task, random) -> {
            Purchase other = Cases.purchase(random, task.problem().actions());
            double cost = Evaluator.evaluate(task.setting(), task.centre(), other, task.resources())
                    .cost()
                    .upper();
            Solution solution = new ExactSolver().solve(task);
            for (double factor : new double[] {1e-4, 1e6}) {
                Setting scaled = Fixtures.with(task.setting(), task.problem().repriced(Repricing.to(1 / factor)));
                assertIs(
                        new ExactSolver()
                                .solve(task.withSetting(scaled))
                                .optimum()
                                .times(1 / factor),
                        solution.costAtMost());
                assertIs(
                        Evaluator.evaluate(scaled, task.centre(), other, task.resources())
                                .cost()
                                .times(1 / factor),
                        cost);
            }
        });
    }

    /** Nothing is demanded, so the whole cost is the radius times the dearest recourse: 0.5 + 3. */
    @ParameterizedTest
    @EnumSource(Strategy.class)
    void anOptimumFarBelowEveryPriceIsStillExact(Strategy strategy) {
        Problem problem = CoverProblem.setCover(
                Cases.names(2), List.of(new Action("a", 1, 0.5), new Action("b", 1, 3)), new int[][] {{0}, {1}});
        for (Metric metric : List.of(Metric.TOTAL_VARIATION, Metric.L_INFINITY)) {
            Task task = task(Setting.of(problem, new Ball(metric, 1e-9)), List.of(Scenario.EMPTY));
            assertIs(
                    new ExactSolver()
                            .withStrategy(strategy)
                            .solve(task)
                            .optimum()
                            .times(1e9),
                    3.5);
        }
    }

    /**
     * Ten groups of three elements, each with one set. A scenario costs the late prices of the groups that it touches, so
     * the dearest takes the five dearest groups not bought, and the optimum follows from the 1,024 first stages.
     */
    @Test
    void solvesThirtyElementsWithoutListingTheirScenarios() {
        Random random = Cases.random(4);
        List<Action> sets = IntStream.range(0, 10)
                .mapToObj(set -> new Action("s" + set, 5 + random.nextInt(10), 15 + random.nextInt(40)))
                .toList();
        int[][] covers = IntStream.range(0, 10)
                .mapToObj(set -> new int[] {3 * set, 3 * set + 1, 3 * set + 2})
                .toArray(int[][]::new);
        Problem problem = CoverProblem.setCover(Cases.names(30), sets, covers);
        Setting setting = new Setting(problem, new ScenarioSpace(30, 5), new Ball(Metric.TOTAL_VARIATION, 0.3));
        Task task = task(setting, List.of(Scenario.of(0, 1, 7)));
        double optimum = BruteForce.purchases(problem).stream()
                .mapToDouble(bought -> {
                    IntToDoubleFunction late = set -> bought.contains(set) ? 0 : problem.recourseCost(set);
                    return problem.cost(bought)
                            + 0.7 * (late.applyAsDouble(0) + late.applyAsDouble(2))
                            + 0.3
                                    * IntStream.range(0, 10)
                                            .mapToDouble(late)
                                            .sorted()
                                            .skip(5)
                                            .sum();
                })
                .min()
                .orElseThrow();

        assertIs(new ExactSolver().solve(task).optimum(), optimum);
        Solution solution =
                new ExactSolver().withMethod(Method.SCENARIO_GENERATION).solve(task);
        assertIs(solution.optimum(), optimum);
        assertThat(solution.facts().get("scenario_blocks")).isLessThan(100);
        assertThat(new ExactSolver().withMethod(Method.EXTENSIVE_FORM).whyNotApplicable(setting))
                .isPresent();
    }

    @Test
    void closesARandomInstanceOfThatSize() {
        Random random = Cases.random(2);
        Setting setting = new Setting(
                Cases.setCover(random, 30, 20), new ScenarioSpace(30, 5), new Ball(Metric.TOTAL_VARIATION, 0.2));
        Task task = new Task(setting, Cases.sample(random, setting.space(), 10), 0.01, Resources.standard());

        Solution solution =
                new ExactSolver().withMethod(Method.SCENARIO_GENERATION).solve(task);
        assertIs(
                new ExactSolver()
                        .withStrategy(Strategy.BRANCH_AND_CUT)
                        .solve(task)
                        .optimum(),
                solution.costAtMost());
        assertIs(
                solution.optimum(),
                Evaluator.evaluate(setting, task.centre(), solution.firstStage(), task.resources())
                        .cost()
                        .lower());
        assertThat(solution.facts().get("scenario_blocks")).isLessThan(200);
    }

    @Test
    void aProgramTooLargeForMemoryIsNotBuilt() {
        Problem problem = AnyProblem.steinerTree(Cases.random(3), 1200, 1200);
        Task task = task(Setting.of(problem, Ball.POINT), List.of(Scenario.full(1200)));

        Solution solution = new ExactSolver().withMethod(Method.EXTENSIVE_FORM).solve(task);
        assertThat(solution.bound().derivation()).contains("memory");
        assertThat(solution.optimum().lower())
                .isPositive()
                .isLessThan(solution.optimum().upper());
        assertThat(ExtensiveForm.whyNotListable(task.setting(), task.centre()).orElseThrow())
                .contains("memory");
    }

    private static Task task(Setting setting, List<Scenario> sample) {
        return new Task(setting, Distribution.empirical(sample), 0.01, Resources.standard());
    }

    private static Strategy extensiveIfAny(Task task) {
        return Ambiguity.of(task.setting()).hasLinearDual() ? Strategy.EXTENSIVE_FORM : Strategy.AUTO;
    }
}
