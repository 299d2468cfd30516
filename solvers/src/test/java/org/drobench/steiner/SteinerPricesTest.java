package org.drobench.steiner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearModel;
import org.drobench.lp.MipSolver;
import org.drobench.model.GeneralRecourse;
import org.drobench.model.Property;
import org.drobench.model.Purchase;
import org.drobench.model.Recourse;
import org.drobench.model.Repricing;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

/** Late prices by scenario, edges that cannot be bought late, existing edges and capped prices. */
class SteinerPricesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void everyRecourseGoesByTheScenariosPrices() {
        for (int seed = 0; seed < 120; seed++) {
            Random random = Cases.random(seed);
            SteinerTree problem = SteinerCases.planned(random, SteinerCases.small(random));
            Scenario scenario = SteinerCases.priced(random, problem, true);
            Purchase bought = Cases.purchase(random, problem.actions());
            double expected = BruteForce.integerRecourse(problem, bought, scenario);
            assertThat(problem.algorithms()
                            .cheapestResponse(bought, scenario)
                            .orElseThrow()
                            .cost())
                    .isCloseTo(expected, within(1e-9));
            assertThat(problem.algorithms()
                            .rounding(MipSolver.bundled())
                            .serve(bought, scenario)
                            .cost())
                    .isBetween(expected - 1e-9, 2 * expected + 1e-9);
            for (int element : scenario.toArray()) {
                assertThat(problem.singletonCost(element, scenario))
                        .isCloseTo(
                                BruteForce.integerRecourse(problem, Purchase.NOTHING, scenario.part(element)),
                                within(1e-9));
            }
            double[] point = bought.toPoint(problem.actions());
            double relaxed =
                    problem.algorithms().recourse(scenario).solve(point).value();
            if (Double.isFinite(relaxed)) {
                try (Recourse general = new GeneralRecourse(problem, scenario)) {
                    assertThat(relaxed).isCloseTo(general.solve(point).value(), within(1e-6));
                }
            } else {
                assertThat(BruteForce.integerRecourse(problem, Purchase.NOTHING, scenario))
                        .isInfinite();
            }
            if (Double.isFinite(expected)) {
                LinearModel model = SteinerCases.recourseProgram(problem, point, scenario);
                assertThat(MipSolver.bundled()
                                .solve(model, Map.of(), Deadline.NONE)
                                .objective())
                        .isCloseTo(expected, within(1e-6));
            }
        }
    }

    @Test
    void roundingAFeasiblePointServesEveryoneWithoutListingExistingEdges() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = Cases.random(seed);
            SteinerTree problem = SteinerCases.planned(random, SteinerCases.small(random));
            double[] point = Purchase.where(problem.actions(), edge -> !problem.exists(edge))
                    .toPoint(problem.actions());
            Rounding.Rounded rounded =
                    problem.algorithms().rounding(MipSolver.bundled()).round(point);
            assertThat(rounded.firstStage().stream().filter(problem::exists)).isEmpty();
            assertThat(rounded.policy().serve(Scenario.full(problem.elements())).cost())
                    .isZero();
        }
    }

    @Test
    void cappingKeepsOneInflationAndLowersNoPriceBelowItsCap() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = Cases.random(seed);
            SteinerTree problem = SteinerCases.planned(random, SteinerCases.small(random));
            Repricing caps = new Repricing(0.5, 1 + random.nextInt(10), 1 + random.nextInt(30));
            SteinerTree capped = problem.repriced(caps);
            assertThat(capped.properties())
                    .contains(Property.COMPLETE_RECOURSE)
                    .doesNotContain(Property.ANY_LATE_PRICES);
            assertThat(capped.algorithms().relaxationLoss().isProven()).isEqualTo(problem.lateFactor() < INFINITY);
            for (int edge = 0; edge < problem.actions(); edge++) {
                double now = problem.cost(edge);
                double late = problem.recourseCost(edge);
                assertThat(capped.cost(edge)).isBetween(caps.now(now) - 1e-9, 2 * now + 1e-9);
                assertThat(capped.recourseCost(edge)).isBetween(caps.late(late) - 1e-9, 2 * late + 1e-9);
                if (capped.algorithms().relaxationLoss().isProven()) {
                    assertThat(capped.recourseCost(edge)).isEqualTo(capped.lateFactor() * capped.cost(edge));
                }
            }
        }
    }
}
