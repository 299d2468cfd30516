package org.drobench.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.drobench.lp.MipSolver;
import org.drobench.model.Purchase;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class FacilityRoundingTest {
    private static final int CASES = Integer.getInteger("cases", 300);

    private static FacilityLocation metric(Random random, int facilities, int clients) {
        return FacilityLocation.of(
                Cases.actions(random, facilities),
                Cases.names(clients),
                FacilityCases.demands(random, clients),
                FacilityCases.metric(random, facilities, clients));
    }

    /** The two-factor bounds hold against any fractional solution, not only against the optimum. */
    @Test
    void greedyAndClusteringMeetTheirOwnBounds() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            FacilityLocation problem = metric(random, 8, 12);
            Scenario all = Scenario.full(12);
            double[] late = seed % 2 == 0
                    ? new FacilityRecourse(problem, all).openings(new double[8])
                    : random.doubles(8, 0.125, 0.4).toArray();
            double opening = FacilityCases.latePrice(problem, late);
            double travel = FacilityCases.travel(problem, all, facility -> late[facility]);
            Purchase greedy = GreedyOpening.open(problem, Purchase.NOTHING, all, problem::distance);
            assertThat(problem.respond(Purchase.NOTHING, greedy, all).cost())
                    .isLessThanOrEqualTo(1.11 * opening + 1.78 * travel + 1e-7);
            Purchase clustered = ClusterRounding.open(problem, Purchase.NOTHING, all, late, 1.68);
            assertThat(problem.respond(Purchase.NOTHING, clustered, all).cost())
                    .isLessThanOrEqualTo(1.68 * opening + 1.374 * travel + 1e-7);
        }
    }

    @Test
    void alphaNeedsNoFallbackOnFractionalInstances() {
        for (int facilities = 3; facilities <= 9; facilities++) {
            for (double price = 0.5; price < 20; price += 0.75) {
                FacilityLocation problem = FacilityCases.pairs(facilities, price);
                Scenario all = Scenario.full(problem.elements());
                Rounding rounding = problem.algorithms().rounding(MipSolver.bundled());
                assertThat(rounding.serve(Purchase.NOTHING, all).cost())
                        .isLessThanOrEqualTo(1.488
                                * problem.algorithms()
                                        .recourse(all)
                                        .solve(new double[facilities])
                                        .value());
                assertThat(rounding.fallbacks()).isZero();
            }
        }
    }

    @Test
    void missedFactorCallsScipAndIsCounted() {
        FacilityLocation problem = FacilityCases.pairs(5, 2);
        Scenario all = Scenario.full(10);
        Rounding rounding = new FacilityRounding(problem, MipSolver.bundled(), 1);
        double optimum = BruteForce.integerRecourse(problem, Purchase.NOTHING, all);
        assertThat(rounding.serve(Purchase.NOTHING, all).cost()).isEqualTo(optimum);
        assertThat(rounding.fallbacks()).isEqualTo(1);
        Purchase scip = AssignmentBlock.integerOpenings(problem, Purchase.NOTHING, all, MipSolver.bundled());
        assertThat(problem.respond(Purchase.NOTHING, scip, all).cost()).isEqualTo(optimum);
    }

    /** The policy usually does better by serving the whole scenario, which would hide a fault in the proven split. */
    @Test
    void splitOfTheProofMeetsRhoOnItsOwn() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            FacilityLocation problem = FacilityCases.any(random, 10, 10);
            FacilityRounding rounding = new FacilityRounding(problem, MipSolver.bundled());
            double[] point = FacilityCases.sparsePoint(random, 10);
            Purchase firstStage = rounding.round(point).firstStage();
            Scenario scenario = Cases.scenario(random, ScenarioSpace.unrestricted(10));
            Scenario rest = rounding.leftToSecondStage(point, scenario);
            double cost = rounding.serve(Purchase.NOTHING, rest).cost()
                    + problem.serviceCost(firstStage, scenario.filter(client -> !rest.contains(client)));
            assertThat(cost).isFinite();
            if (rounding.rho().isProven()) {
                assertThat(cost)
                        .isLessThanOrEqualTo(rounding.rho().factor()
                                        * problem.algorithms()
                                                .recourse(scenario)
                                                .solve(point)
                                                .value()
                                + 1e-6);
            }
        }
    }

    @Test
    void adversaryAddsTheClientWithTheLargestShare() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            FacilityLocation problem = metric(random, 5, 8);
            boolean equal = IntStream.range(0, 8).allMatch(client -> problem.demand(client) == problem.demand(0));
            assertThat(problem.algorithms().adversary().isPresent()).isEqualTo(equal);
            Purchase bought = Cases.purchase(random, 5);
            Scenario before = Scenario.EMPTY;
            for (int size = 1; equal && size <= 5; size++) {
                Scenario chosen = before;
                Scenario after = problem.algorithms().adversary().orElseThrow().dearest(bought, Scenario.full(8), size);
                Scenario added = after.filter(client -> !chosen.contains(client));
                double largest = IntStream.range(0, 8)
                        .filter(client -> !chosen.contains(client))
                        .mapToDouble(client -> share(problem, bought, chosen.with(client), client))
                        .max()
                        .orElseThrow();
                assertThat(added.size()).isEqualTo(1);
                assertThat(share(problem, bought, after, added.get(0))).isCloseTo(largest, within(1e-7));
                before = after;
            }
        }
    }

    /** The cost share from its definition, by bisection. */
    private static double share(FacilityLocation problem, Purchase bought, Scenario clients, int client) {
        double share = Double.POSITIVE_INFINITY;
        for (int facility : IntStream.range(0, problem.actions()).toArray()) {
            double price = bought.contains(facility) ? 0 : problem.recourseCost(facility);
            double[] travels = clients.stream()
                    .mapToDouble(other -> problem.travel(facility, other))
                    .toArray();
            double paid = 1 << 14;
            for (double step = paid / 2; step > 1e-10; step /= 2) {
                double offers = 0;
                for (double travel : travels) {
                    offers += Math.max(0, paid - step - travel);
                }
                paid -= offers >= price ? step : 0;
            }
            share = Math.min(share, Math.max(paid, problem.travel(facility, client)));
        }
        return share;
    }
}
