package org.drobench.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.lp.LpBackend;
import org.drobench.lp.LpSession;
import org.drobench.lp.LpSolution;
import org.drobench.lp.MipSolver;
import org.drobench.model.Action;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.GroundDistance;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.RecourseBlock;
import org.drobench.model.Repricing;
import org.drobench.model.Rescaled;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class FacilityLocationTest {
    private static final List<Action> ONE = List.of(new Action("f", 1, 2));

    @Test
    void matchesTheReferenceCase() {
        double[][] sites = {{7, 4}, {16, 3}, {17, 18}, {3, 11}, {3, 17}};
        double[][] clients = {{14, 12}, {10, 20}, {4, 6}, {18, 19}, {2, 4}, {15, 1}};
        List<Action> facilities = List.of(
                new Action("f1", 10, 25),
                new Action("f2", 3, 6),
                new Action("f3", 8, 32),
                new Action("f4", 3, 12),
                new Action("f5", 3, 3.6));
        FacilityLocation problem = FacilityLocation.of(
                facilities,
                Cases.names(6),
                new double[] {1, 1, 1, 1, 1, 1},
                euclidean(sites, clients),
                euclidean(clients, clients));
        Distribution centre = Distribution.of(Map.of(
                Scenario.EMPTY,
                0.25,
                Scenario.of(2),
                0.2,
                Scenario.of(0, 1, 4),
                0.15,
                Scenario.of(1, 2, 3, 5),
                0.35,
                Scenario.of(0, 2, 4, 5),
                0.05));
        BruteForce truth = new BruteForce(Setting.of(problem, new Ball(Metric.WASSERSTEIN_MAX, 2)), centre);
        assertThat(truth.optimum()).isCloseTo(28.93468092, within(1e-6));
        assertThat(truth.relaxation()).isCloseTo(28.83338290, within(1e-6));
        assertThat(problem.algorithms().rounding(MipSolver.bundled()).rho().derivation())
                .isEqualTo("ρ 5.488");
    }

    private static double[][] euclidean(double[][] from, double[][] to) {
        return Arrays.stream(from)
                .map(a -> Arrays.stream(to)
                        .mapToDouble(b -> Math.hypot(a[0] - b[0], a[1] - b[1]))
                        .toArray())
                .toArray(double[][]::new);
    }

    @Test
    void blockWithSomeDemandsLoweredMatchesTheFullFormulation() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = Cases.random(seed);
            FacilityLocation problem = FacilityCases.any(random, 6, 7);
            double[] point = FacilityCases.sparsePoint(random, 6);
            Scenario kept = Scenario.full(7).filter(client -> random.nextInt(3) > 0);
            LinearModel model = new LinearModel();
            int[] fixed = BruteForce.addFixed(model, point);
            RecourseBlock block = problem.algorithms().addRelaxedRecourse(model, fixed, Scenario.full(7));
            model.addCost(block.cost(), 1);
            try (LpSession session = new LpSession(model, LpBackend.GLOP)) {
                IntStream.range(0, 7)
                        .filter(client -> !kept.contains(client))
                        .forEach(client ->
                                session.setRowBounds(block.demandRows().get(client), 0, LinearModel.INFINITY));
                LpSolution solution = session.solve(Deadline.NONE).orElseThrow();
                assertThat(solution.objective()).isCloseTo(fullFormulation(problem, point, kept), within(1e-6));
                kept.stream()
                        .forEach(client -> assertThat(
                                        solution.dual(block.demandRows().get(client)))
                                .isLessThanOrEqualTo(problem.singletonCost(client) + 1e-6));
            }
        }
    }

    private static double fullFormulation(FacilityLocation problem, double[] point, Scenario scenario) {
        LinearModel model = new LinearModel();
        IntStream.range(0, point.length).forEach(facility -> model.addVariable(0, 1, problem.recourseCost(facility)));
        for (int client : scenario.toArray()) {
            LinearExpression assigned = new LinearExpression();
            for (int facility = 0; facility < point.length; facility++) {
                int share = model.addVariable(0, 1, problem.demand(client) * problem.distance(facility, client));
                assigned.add(share, 1);
                model.addRow(-1, new LinearExpression().add(share, 1).add(facility, -1), point[facility]);
            }
            model.addRow(1, assigned, 1);
        }
        return LpSession.solveOnce(model, LpBackend.GLOP, Deadline.NONE)
                .orElseThrow()
                .objective();
    }

    @Test
    void closureIsTheShortestPathsOfTheBipartiteGraph() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = Cases.random(seed);
            int facilities = 1 + random.nextInt(7);
            int clients = 1 + random.nextInt(7);
            FacilityLocation problem = FacilityCases.any(random, facilities, clients);
            var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
            for (int pair = 0; pair < facilities * clients; pair++) {
                Graphs.addEdgeWithVertices(
                        graph,
                        pair / clients,
                        facilities + pair % clients,
                        problem.distance(pair / clients, pair % clients));
            }
            var paths = new FloydWarshallShortestPaths<>(graph);
            double stretch = 1;
            for (int pair = 0; pair < facilities * clients; pair++) {
                double shortest = paths.getPathWeight(pair / clients, facilities + pair % clients);
                double direct = problem.distance(pair / clients, pair % clients);
                stretch = direct == 0 ? stretch : Math.max(stretch, direct / shortest);
                if (Double.isFinite(problem.stretch())) {
                    assertThat(problem.closure().distance(pair / clients, pair % clients))
                            .isCloseTo(shortest, within(1e-9));
                }
            }
            assertThat(1 / problem.stretch()).isCloseTo(1 / stretch, within(1e-9));
        }
    }

    @Test
    void stretchEntersEveryFactor() {
        FacilityLocation stretched = FacilityCases.withUnitDemands(1, new double[][] {{1, 1}, {1, 3.06}});
        Rounding rounding = stretched.algorithms().rounding(MipSolver.bundled());
        assertThat(rounding.alpha().derivation()).isEqualTo("α 1.488 × τ 1.02");
        assertThat(rounding.rho().factor()).isCloseTo(5.488 * 1.02, within(1e-12));
        assertThat(stretched.algorithms().adversary().orElseThrow().beta().derivation())
                .isEqualTo("β 6 × τ 1.02");
        assertThat(FacilityCases.withUnitDemands(1, new double[][] {{1, 1}, {1, 3 + 1e-10}})
                        .stretch())
                .isEqualTo(1);
    }

    @Test
    void infiniteStretchClaimsNothingButStillServes() {
        FacilityLocation problem = FacilityCases.withUnitDemands(9, new double[][] {{0, 0}, {0, 5}});
        Rounding rounding = problem.algorithms().rounding(MipSolver.bundled());
        assertThat(rounding.alpha().isProven()).isFalse();
        assertThat(rounding.rho().derivation()).contains("stretch is infinite");
        assertThat(rounding.serve(Purchase.of(1), Scenario.full(2)).cost()).isEqualTo(5);
    }

    @Test
    void clientsOfAMatrixMeetAtAFacility() {
        GroundDistance ground = FacilityCases.withUnitDemands(1, new double[][] {{1, 2, 9}, {7, 4, 3}})
                .repriced(Repricing.to(0.01))
                .groundDistance()
                .orElseThrow();
        assertThat(new double[] {ground.between(0, 0), ground.between(0, 1), ground.between(2, 1), ground.toEmpty(1)})
                .containsExactly(0, 3, 7, 10);
    }

    @Test
    void currencyMaySitInDemandsOrInDistances() {
        double[] demands = {3, 7, 1.1};
        double[] distances = {0.7, 2.3, 11};
        double factor = 1234.567;
        List<Action> dear = List.of(new Action("f", factor, 2 * factor));
        double[] moreDemand =
                Arrays.stream(demands).map(value -> factor * value).toArray();
        double[] moreDistance =
                Arrays.stream(distances).map(value -> factor * value).toArray();
        double[] expected = rescaledNumbers(ONE, demands, distances);
        assertThat(rescaledNumbers(dear, moreDemand, distances)).containsExactly(expected);
        assertThat(rescaledNumbers(dear, demands, moreDistance)).containsExactly(expected);
    }

    private static double[] rescaledNumbers(List<Action> facility, double[] demands, double[] distances) {
        Problem given = FacilityLocation.of(facility, Cases.names(3), demands, new double[][] {distances});
        FacilityLocation problem =
                (FacilityLocation) Rescaled.of(Setting.of(given, Ball.POINT), 100 * given.cost(0), 64, 1)
                        .setting()
                        .problem();
        return IntStream.range(0, 3)
                .boxed()
                .flatMapToDouble(
                        client -> DoubleStream.of(problem.demand(client), problem.distance(0, client), problem.cost(0)))
                .toArray();
    }

    @Test
    void badInputNamesItsElement() {
        List<String> clients = List.of("a", "b");
        double[] demands = {1, 1};
        double[][] distances = {{1, 2}};
        assertThatThrownBy(() -> FacilityLocation.of(List.of(), clients, demands, new double[0][]))
                .hasMessageContaining("no facility");
        assertThatThrownBy(() -> FacilityLocation.of(ONE, List.of("a", "a"), demands, distances))
                .hasMessageContaining("two clients are named \"a\"");
        assertThatThrownBy(() -> FacilityLocation.of(ONE, clients, new double[] {1, -1}, distances))
                .hasMessageContaining("demand of client \"b\" is -1");
        assertThatThrownBy(() -> FacilityLocation.of(ONE, clients, demands, new double[][] {{1}}))
                .hasMessageContaining("1 distances from facility \"f\" for 2 clients");
        assertThatThrownBy(() -> FacilityLocation.of(ONE, clients, demands, new double[][] {{1, Double.NaN}}))
                .hasMessageContaining("facility \"f\" to client \"b\" is NaN");
        assertThatThrownBy(() -> FacilityLocation.of(ONE, clients, demands, distances, new double[][] {{0, 1}, {2, 0}}))
                .hasMessageContaining("symmetric");
    }
}
