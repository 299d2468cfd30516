package org.drobench.worstcase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Problem;
import org.drobench.model.Property;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.Task;
import org.drobench.model.WorstCase;
import org.drobench.recourse.IntegerRecourse;
import org.drobench.recourse.RecourseTable;
import org.drobench.recourse.ScenarioCosts;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class WorstCaseSearchTest {
    private static double tolerance(double value) {
        return 1e-6 * (1 + value);
    }

    private static double bruteForce(Task task, double[] point) {
        return new BruteForce(task.setting(), task.centre())
                .worstCase(scenario -> BruteForce.relaxedRecourse(task.problem(), point, scenario));
    }

    private static void assertInBall(Task task, WorstCase worst, RecourseTable table) {
        new BruteForce(task.setting(), task.centre()).assertInBall(worst);
        assertThat(worst.valuedBy(table::of).value()).isCloseTo(worst.value(), within(tolerance(worst.value())));
    }

    private static Ambiguity ambiguity(Task task) {
        return Ambiguity.of(task.setting(), task.centre());
    }

    @Test
    void exactSearchFindsTheWorstCaseAndTheHeuristicBracketsIt() {
        AnyProblem.forEachTask(500, (task, random) -> {
            WorstCaseSearch exact = WorstCaseSearch.exact(ambiguity(task)).orElseThrow();
            WorstCaseSearch greedy =
                    ambiguity(task).staysInCentre() ? exact : WorstCaseSearch.heuristic(ambiguity(task));
            try (RecourseTable table = new RecourseTable(task.problem(), 1)) {
                for (int trial = 0; trial < 2; trial++) {
                    double[] point = Cases.point(random, task.problem().actions());
                    double expected = bruteForce(task, point);
                    WorstCase worst = exact.find(table.at(point)).worstCase();
                    assertInBall(task, worst, table);
                    assertThat(worst.value()).isCloseTo(expected, within(tolerance(expected)));
                    BoundedWorstCase guess = greedy.find(table);
                    assertInBall(task, guess.worstCase(), table);
                    assertThat(guess.upper()).isGreaterThanOrEqualTo(expected - tolerance(expected));
                }
            }
        });
    }

    @Test
    void adversariesAndIntegerProgramsAreWithinTheirFactors() {
        AnyProblem.forEachTask(300, (task, random) -> {
            if (Set.of(Ambiguity.Theorem.PROXY, Ambiguity.Theorem.NONE)
                    .contains(ambiguity(task).theorem())) {
                return;
            }
            Purchase firstStage = Cases.purchase(random, task.problem().actions());
            double[] point = firstStage.toPoint(task.problem().actions());
            double expected = bruteForce(task, point);
            try (RecourseTable table = new RecourseTable(task.problem(), 1)) {
                for (IntegralSearch search : List.of(
                        IntegralSearch.polynomial(ambiguity(task), task.resources()),
                        IntegralSearch.byBranching(ambiguity(task), task.resources()),
                        IntegralSearch.byIntegerPrograms(ambiguity(task), task.resources()))) {
                    WorstCase worst = search.find(
                            firstStage,
                            table.at(point),
                            Scenario.full(task.problem().elements()));
                    assertInBall(task, worst, table);
                    if (search.beta().isProven()) {
                        assertThat(search.beta().factor() * worst.value())
                                .isGreaterThanOrEqualTo(expected - tolerance(expected));
                    }
                }
            }
        });
    }

    @Test
    void dearScenariosAreAllSubsetsByFallingCost() {
        ToDoubleFunction<Scenario> cost = scenario ->
                Math.min(9, scenario.stream().map(element -> element % 4).sum());
        List<Priced> listed = new ArrayList<>();
        new DearScenarios(Scenario.full(7), cost).forEachRemaining(listed::add);
        assertThat(listed).extracting(Priced::scenario).containsExactlyInAnyOrderElementsOf(BruteForce.scenarios(7, 7));
        assertThat(listed).allMatch(priced -> priced.cost() == cost.applyAsDouble(priced.scenario()));
        assertThat(listed).extracting(Priced::cost).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void boundsHoldWhenASearchRunsOutOfTimeOrNodes() {
        AtomicInteger open = new AtomicInteger();
        AnyProblem.forEachWideTask(100, (task, random) -> {
            Setting setting = task.setting();
            Problem problem = setting.problem();
            Distribution centre = task.centre();
            Purchase firstStage = Cases.purchase(random, problem.actions());
            double truth = new BruteForce(setting, centre).cost(firstStage);
            Deadline passed = Deadline.afterSeconds(0);
            BiFunction<Deadline, Double, Interval> cost = (deadline, enough) -> IntegerWorstCase.find(
                            Ambiguity.of(setting, centre),
                            new IntegerRecourse(
                                    problem,
                                    firstStage,
                                    Map.of(),
                                    new Resources(1, deadline, MipSolver.bundled()),
                                    deadline),
                            enough)
                    .plus(problem.cost(firstStage), 1);
            Interval firstPass = cost.apply(Deadline.NONE, -1.0);
            Interval whole = cost.apply(Deadline.NONE, Double.MAX_VALUE);
            for (Interval interval : List.of(cost.apply(passed, Double.MAX_VALUE), firstPass, whole)) {
                assertThat(interval.lower()).isBetween(0.0, truth * (1 + 1e-8) + 1e-12);
                assertThat(interval.upper()).isFinite().isGreaterThanOrEqualTo(truth * (1 - 1e-8) - 1e-12);
            }
            assertThat(whole.isExact()).isTrue();
            open.addAndGet(firstPass.isExact() ? 0 : 1);
        });
        assertThat(open.get()).isGreaterThan(5);
    }

    /** The same problem that claims less must take other ways to the same worst case. */
    @Test
    void noShortcutIsTakenWithoutItsProperty() {
        AnyProblem.forEachWideTask(100, (task, random) -> {
            Setting whole = task.setting();
            Set<Property> claimed = random.nextInt(3) == 0 ? Set.of() : Set.of(Property.MONOTONE);
            Setting setting = new Setting(AnyProblem.claiming(whole.problem(), claimed), whole.space(), whole.ball());
            Distribution centre = task.centre();
            // Grows faster than any sum over its elements; without the claim, it also falls.
            double[] weights = random.doubles(setting.space().elements()).toArray();
            ScenarioCosts costs = scenario -> Math.pow(
                            scenario.stream()
                                    .mapToDouble(element -> weights[element])
                                    .sum(),
                            3)
                    % (claimed.isEmpty() ? 2 : 1e9);
            BruteForce brute = new BruteForce(setting, centre);
            double truth = brute.worstCase(costs::of);
            Ambiguity ambiguity = Ambiguity.of(setting, centre);
            assertThat(WorstCaseSearch.exact(ambiguity)
                            .orElseThrow()
                            .find(costs)
                            .upper())
                    .isCloseTo(truth, within(tolerance(truth)));
            if (!claimed.isEmpty() && !ambiguity.staysInCentre()) {
                assertThat(WorstCaseSearch.heuristic(ambiguity).find(costs).upper())
                        .isGreaterThanOrEqualTo(truth - tolerance(truth));
                WorstCase branched = IntegralSearch.byBranching(ambiguity, Resources.standard())
                        .find(Purchase.NOTHING, costs, ambiguity.support().largest());
                brute.assertInBall(branched);
                assertThat(branched.value()).isCloseTo(truth, within(tolerance(truth)));
            }
        });
    }
}
