package org.drobench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.drobench.exact.Fixtures.assertClose;
import static org.drobench.exact.Fixtures.assertHolds;
import static org.drobench.exact.Fixtures.assertIs;
import static org.drobench.exact.Fixtures.assertProves;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.cover.CoverProblem;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.lp.StoppedEarly;
import org.drobench.model.Action;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Metric;
import org.drobench.model.Policy;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Response;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluatorTest {
    private static final int CASES = 60;

    @Test
    void matchesBruteForceInEverySetting() {
        AnyProblem.forEachTask(10 * CASES, (task, random) -> assertExact(task.setting(), task.centre(), random));
    }

    @Test
    void matchesBruteForceWhereSearchesBranch() {
        AnyProblem.forEachWideTask(2 * CASES, (task, random) -> assertExact(task.setting(), task.centre(), random));
    }

    @Test
    void matchesBruteForceWithoutTheProblemsOwnAlgorithm() {
        AnyProblem.forEachWideTask(
                CASES / 2,
                (task, random) -> assertExact(
                        Fixtures.with(task.setting(), Fixtures.withoutShortcut(task.problem())),
                        task.centre(),
                        random));
    }

    private static void assertExact(Setting setting, Distribution centre, Random random) {
        Purchase firstStage = Cases.purchase(random, setting.problem().actions());
        Evaluation evaluation = Evaluator.evaluate(setting, centre, firstStage, Resources.standard());
        assertIs(evaluation.cost(), new BruteForce(setting, centre).cost(firstStage));
        assertProves(evaluation, setting, centre, firstStage);
        assertThat(Evaluator.evaluate(
                        setting, centre, firstStage, new Resources(3, Deadline.NONE, MipSolver.bundled())))
                .isEqualTo(evaluation);
    }

    @Test
    void intervalsHoldTheTruthUnderLimits() {
        AtomicInteger late = new AtomicInteger();
        AtomicInteger stopped = new AtomicInteger();
        AnyProblem.forEachWideTask(CASES, (task, random) -> {
            Setting whole = task.setting();
            Setting setting = Fixtures.with(whole, Fixtures.withoutShortcut(whole.problem()));
            Distribution centre = task.centre();
            Purchase firstStage = random.nextBoolean()
                    ? Purchase.NOTHING
                    : Cases.purchase(random, whole.problem().actions());
            double truth = new BruteForce(whole, centre).cost(firstStage);
            for (Resources limits :
                    List.of(Fixtures.alreadyLate(), new Resources(1, Deadline.NONE, new StoppedEarly(random)))) {
                Evaluation evaluation = Evaluator.evaluate(setting, centre, firstStage, limits);
                assertHolds(evaluation.cost(), truth);
                assertProves(evaluation, whole, centre, firstStage);
                (limits.deadline().passed() ? late : stopped)
                        .addAndGet(evaluation.cost().isExact() ? 0 : 1);
            }
        });
        assertThat(late.get()).isGreaterThan(5);
        assertThat(stopped.get()).isGreaterThan(5);
    }

    /** Element i alone costs i + 1, so the dearest scenarios are known without listing the 2^60 of them. */
    @ParameterizedTest
    @CsvSource({"60, 1830, 1829", "5, 290, 289"})
    void aTinyBoxMovesMassToTheTwoDearestScenarios(int maxSize, double dearest, double second) {
        List<Action> sets = IntStream.range(0, 60)
                .mapToObj(set -> new Action("s" + set, 1, set + 1))
                .toList();
        int[][] covers = IntStream.range(0, 60).mapToObj(set -> new int[] {set}).toArray(int[][]::new);
        Setting setting = new Setting(
                CoverProblem.setCover(Cases.names(60), sets, covers),
                new ScenarioSpace(60, maxSize),
                new Ball(Metric.L_INFINITY, 1e-9));
        Distribution centre = Distribution.empirical(List.of(Scenario.EMPTY, Scenario.of(0)));

        Interval cost = Evaluator.evaluate(setting, centre, Purchase.NOTHING, Resources.standard())
                .cost();

        assertThat(cost.isExact()).isTrue();
        assertThat(cost.upper()).isCloseTo(0.5 + 1e-9 * (dearest + second - 1), within(1e-12));
    }

    @Test
    void pricesAPolicyThatIsNotMonotone() {
        AnyProblem.forEachTask(CASES, (task, random) -> {
            Problem problem = task.problem();
            Purchase firstStage = Cases.purchase(random, problem.actions());
            Rounding rounding = problem.algorithms().rounding(MipSolver.bundled());
            // Wastes money on scenarios of odd size, and lies about its cost.
            Policy policy = scenario -> new Response(
                    scenario.size() % 2 == 1
                            ? Purchase.where(problem.actions(), action -> true)
                            : rounding.serve(firstStage, scenario).bought(),
                    0);
            assertClose(
                    Evaluator.policyCost(task.setting(), task.centre(), firstStage, policy, task.resources())
                            .orElseThrow(),
                    new BruteForce(task.setting(), task.centre()).policyCost(firstStage, policy));
        });
    }

    @Test
    void aPolicyThatServesNothingCostsInfinityAndALargeSpaceHasNoPolicyCost() {
        Distribution centre = Distribution.empirical(List.of(Scenario.of(0)));
        Policy idle = scenario -> new Response(Purchase.NOTHING, 0);
        IntFunction<OptionalDouble> cost = elements -> Evaluator.policyCost(
                Setting.of(Cases.setCover(Cases.random(0), elements, 5), new Ball(Metric.TOTAL_VARIATION, 0.1)),
                centre,
                Purchase.NOTHING,
                idle,
                Resources.standard());
        assertThat(cost.apply(12)).hasValue(Double.POSITIVE_INFINITY);
        assertThat(cost.apply(13)).isEmpty();
    }

    @Test
    void pricesSingleScenarios() {
        AnyProblem.forEachTask(CASES, (task, random) -> {
            Problem problem = Fixtures.withoutShortcut(task.problem());
            Purchase firstStage = Cases.purchase(random, problem.actions());
            List<Scenario> scenarios = Stream.generate(
                            () -> Cases.scenario(random, task.setting().space()))
                    .limit(4)
                    .toList();
            List<Interval> exact = Evaluator.recourseCosts(problem, firstStage, scenarios, task.resources());
            List<Interval> hurried = Evaluator.recourseCosts(problem, firstStage, scenarios, Fixtures.alreadyLate());
            for (int index = 0; index < scenarios.size(); index++) {
                double truth = BruteForce.integerRecourse(task.problem(), firstStage, scenarios.get(index));
                assertIs(exact.get(index), truth);
                assertHolds(hurried.get(index), truth);
            }
        });
    }

    @Test
    void refusesAnActionThatTheProblemLacks() {
        Setting setting = Setting.of(Cases.setCover(Cases.random(0), 3, 2), Ball.POINT);
        Distribution centre = Distribution.empirical(List.of(Scenario.EMPTY));
        assertThatThrownBy(() -> Evaluator.evaluate(setting, centre, Purchase.of(2), Resources.standard()))
                .hasMessageContaining("[2] is not a set of the 2 actions");
    }
}
