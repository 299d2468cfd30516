package org.drobench.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.drobench.ambiguity.DearScenarios;
import org.drobench.ambiguity.Priced;
import org.drobench.ambiguity.RecourseTable;
import org.drobench.model.Ball;
import org.drobench.model.Metric;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.drobench.model.Task;
import org.drobench.model.WorstCase;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static double tolerance(double value) {
        return 1e-6 * (1 + value);
    }

    private static double bruteForce(Task task, double[] point) {
        return new BruteForce(task.setting(), task.centre())
                .worstCase(scenario -> BruteForce.relaxedRecourse(task.problem(), point, scenario));
    }

    private static void assertInBall(Task task, WorstCase worst, RecourseTable table) {
        Ball ball = task.setting().ball();
        Map<Scenario, Double> leaving = new HashMap<>();
        worst.moves().forEach(move -> leaving.merge(move.from(), move.mass(), Double::sum));
        assertThat(leaving.keySet())
                .containsExactlyInAnyOrderElementsOf(task.centre().scenarios());
        leaving.forEach((from, mass) -> assertThat(mass).isCloseTo(task.centre().probabilityOf(from), within(1e-12)));
        assertThat(worst.destinations()).allMatch(task.setting().space()::contains);
        assertThat(worst.valuedBy(table::of).value()).isCloseTo(worst.value(), within(tolerance(worst.value())));
        if (ball.metric() == Metric.L_INFINITY) {
            for (Scenario scenario : task.setting().space().list(1000).orElseThrow()) {
                assertThat(worst.distribution().probabilityOf(scenario))
                        .isCloseTo(task.centre().probabilityOf(scenario), within(ball.radius() + 1e-12));
            }
        } else {
            BruteForce brute = new BruteForce(task.setting(), task.centre());
            assertThat(worst.moves().stream()
                            .mapToDouble(move -> move.mass() * brute.distance(move.from(), move.to()))
                            .sum())
                    .isLessThanOrEqualTo(ball.radius() * (1 + 1e-9));
        }
    }

    @Test
    void exactSearchFindsTheWorstCaseAndTheHeuristicBracketsIt() {
        AnyProblem.forEachTask(250, (task, random) -> {
            Search exact = Search.exact(task.setting(), task.centre()).orElseThrow();
            Search greedy = new GreedySearch(task.setting(), task.centre());
            try (RecourseTable table = new RecourseTable(task.problem(), 1)) {
                for (int trial = 0; trial < 2; trial++) {
                    double[] point = Cases.point(random, task.problem().actions());
                    double expected = bruteForce(task, point);
                    WorstCase worst = exact.find(table.at(point)).worstCase();
                    assertInBall(task, worst, table);
                    assertThat(worst.value()).isCloseTo(expected, within(tolerance(expected)));
                    Found guess = greedy.find(table);
                    assertInBall(task, guess.worstCase(), table);
                    assertThat(guess.upper()).isGreaterThanOrEqualTo(expected - tolerance(expected));
                }
            }
        });
    }

    @Test
    void adversariesAndIntegerProgramsAreWithinTheirFactors() {
        AnyProblem.forEachTask(200, (task, random) -> {
            if (task.setting().ball().metric() == Metric.L_INFINITY) {
                return;
            }
            Purchase firstStage = Cases.purchase(random, task.problem().actions());
            double[] point = firstStage.toPoint(task.problem().actions());
            double expected = bruteForce(task, point);
            try (RecourseTable table = new RecourseTable(task.problem(), 1)) {
                for (IntegralSearch search : List.of(
                        IntegralSearch.polynomial(task.setting(), task.centre(), task.resources()),
                        IntegralSearch.byIntegerPrograms(task.setting(), task.centre(), task.resources()))) {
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
}
