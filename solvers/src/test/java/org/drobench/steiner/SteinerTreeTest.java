package org.drobench.steiner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.lp.LpBackend;
import org.drobench.lp.LpSession;
import org.drobench.lp.LpSolution;
import org.drobench.lp.MipSolver;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Guarantee;
import org.drobench.model.Metric;
import org.drobench.model.Purchase;
import org.drobench.model.RecourseBlock;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class SteinerTreeTest {
    @Test
    void matchesTheReferenceCase() {
        int[][] ends = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {0, 6}, {2, 6}, {2, 4}};
        double[] costs = {5, 8, 9, 9, 9, 2, 5, 7, 7};
        SteinerTree problem =
                SteinerTree.of(Cases.names(7), 0, new int[] {1, 3, 4, 5, 6}, Cases.names(9), ends, costs, 2);
        Distribution centre = Distribution.of(Map.of(
                Scenario.EMPTY,
                0.05,
                Scenario.of(0),
                0.25,
                Scenario.of(2),
                0.4,
                Scenario.of(3),
                0.2,
                Scenario.of(3, 4),
                0.1));
        BruteForce truth = new BruteForce(Setting.of(problem, new Ball(Metric.WASSERSTEIN_MAX, 2)), centre);
        assertThat(truth.optimum()).isCloseTo(22.92222222, within(1e-6));
        assertThat(truth.relaxation()).isCloseTo(21.34166667, within(1e-6));
        assertThat(problem.algorithms().paperBound(Guarantee.EXACT, true).factor())
                .isEqualTo(160);
        assertThat(problem.algorithms().paperBound(Guarantee.EXACT, false).isProven())
                .isFalse();
    }

    @Test
    void flowsWithSomeDemandsLoweredMatchTheListOfAllCuts() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = Cases.random(seed);
            SteinerTree problem = SteinerCases.small(random);
            double[] point = Cases.point(random, problem.actions());
            Scenario all = Scenario.full(problem.elements());
            Scenario kept = all.filter(element -> random.nextInt(3) > 0);
            LinearModel model = new LinearModel();
            int[] fixed = BruteForce.addFixed(model, point);
            RecourseBlock block = problem.algorithms().addRelaxedRecourse(model, fixed, all);
            model.addCost(block.cost(), 1);
            try (LpSession session = new LpSession(model, LpBackend.GLOP)) {
                for (int element :
                        all.filter(element -> !kept.contains(element)).toArray()) {
                    session.setRowBounds(block.demandRows().get(element), 0, LinearModel.INFINITY);
                }
                LpSolution solution = session.solve(Deadline.NONE).orElseThrow();
                assertThat(solution.objective()).isCloseTo(allCuts(problem, point, kept), within(1e-6));
                for (int element : kept.toArray()) {
                    assertThat(solution.dual(block.demandRows().get(element)))
                            .isLessThanOrEqualTo(problem.singletonCost(element) + 1e-6);
                }
            }
        }
    }

    private static double allCuts(SteinerTree problem, double[] point, Scenario scenario) {
        LinearModel model = new LinearModel();
        IntStream.range(0, point.length).forEach(edge -> model.addVariable(0, 1, problem.recourseCost(edge)));
        int terminals =
                scenario.stream().map(element -> 1 << problem.terminal(element)).sum();
        for (int mask : IntStream.range(0, 1 << problem.nodeNames().size()).toArray()) {
            if ((mask & terminals) != 0 && (mask >> problem.root() & 1) == 0) {
                LinearExpression around = new LinearExpression();
                IntStream.range(0, point.length)
                        .filter(edge -> SteinerCases.crosses(problem, edge, mask))
                        .forEach(edge -> around.add(edge, 1));
                model.addRow(1 - SteinerCases.cutToRoot(problem, point, mask), around, LinearModel.INFINITY);
            }
        }
        return LpSession.solveOnce(model, LpBackend.GLOP, Deadline.NONE)
                .orElseThrow()
                .objective();
    }

    @Test
    void edgeBoughtAwayFromTheRootDoesNotCountInTheRelaxation() {
        int[][] path = {{0, 1}, {1, 2}};
        SteinerTree problem =
                SteinerTree.of(Cases.names(3), 0, new int[] {2}, Cases.names(2), path, new double[] {1, 10}, 0.5);
        assertThat(problem.algorithms()
                        .recourse(Scenario.of(0))
                        .solve(new double[] {0, 1})
                        .value())
                .isCloseTo(5.5, within(1e-9));
        assertThat(problem.algorithms()
                        .cheapestResponse(Purchase.of(1), Scenario.of(0))
                        .orElseThrow()
                        .cost())
                .isEqualTo(0.5);
        assertThat(problem.groundDistance().orElseThrow().toEmpty(0)).isEqualTo(11);
        assertThat(new double[] {problem.inflation(), problem.lateFactor()}).containsExactly(1, 0.5);
    }

    /** Every first stage has a stand-in that the relaxation prices at most twice as high, now and in every scenario. */
    @Test
    void relaxationLosesAtMostItsFactor() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = Cases.random(seed);
            SteinerTree problem = SteinerCases.any(random, 6, 7, 3);
            Purchase bought = Cases.purchase(random, 7);
            double loss = problem.algorithms().relaxationLoss().factor() + 1e-9;
            Map<Scenario, Double> limits = new LinkedHashMap<>();
            BruteForce.scenarios(problem.elements(), 3)
                    .forEach(scenario ->
                            limits.put(scenario, loss * BruteForce.integerRecourse(problem, bought, scenario)));
            assertThat(BruteForce.purchases(problem).stream()
                            .filter(other -> problem.cost(other) <= loss * problem.cost(bought))
                            .anyMatch(other -> limits.entrySet().stream()
                                    .allMatch(limit -> problem.algorithms()
                                                    .recourse(limit.getKey())
                                                    .solve(other.toPoint(7))
                                                    .value()
                                            <= limit.getValue() + 1e-9)))
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    void cheapestResponseAgreesWithScipBeyondBruteForce() {
        for (int seed = 0; seed < 15; seed++) {
            Random random = Cases.random(seed);
            SteinerTree problem = SteinerCases.any(random, 20, 40, 8);
            Purchase bought = Purchase.where(40, edge -> random.nextInt(8) == 0);
            LinearModel model = SteinerCases.recourseProgram(problem, bought.toPoint(40), Scenario.full(8));
            assertThat(problem.algorithms()
                            .cheapestResponse(bought, Scenario.full(8))
                            .orElseThrow()
                            .cost())
                    .isCloseTo(
                            MipSolver.bundled()
                                    .solve(model, Map.of(), Deadline.NONE)
                                    .objective(),
                            within(1e-6));
        }
    }

    @Test
    void badInputNamesItsElement() {
        assertThatThrownBy(() -> oneEdge(new int[] {2}, 1, 1, 1))
                .hasMessageContaining("\"c\" has no path to the root \"a\"");
        assertThatThrownBy(() -> oneEdge(new int[] {0}, 1, 1, 1)).hasMessageContaining("root \"a\" is also a terminal");
        assertThatThrownBy(() -> oneEdge(new int[] {1, 1}, 1, 1, 1)).hasMessageContaining("\"b\" is listed twice");
        assertThatThrownBy(() -> oneEdge(new int[] {1}, 3, 1, 1)).hasMessageContaining("end of edge \"e\" is node 3");
        assertThatThrownBy(() -> oneEdge(new int[] {1}, 1, -1, 1)).hasMessageContaining("edge \"e\" costs -1");
        assertThatThrownBy(() -> oneEdge(new int[] {1}, 1, 1, Double.NaN)).hasMessageContaining("inflation is NaN");
    }

    private static SteinerTree oneEdge(int[] terminals, int end, double cost, double inflation) {
        return SteinerTree.of(
                List.of("a", "b", "c"),
                0,
                terminals,
                List.of("e"),
                new int[][] {{0, end}},
                new double[] {cost},
                inflation);
    }
}
