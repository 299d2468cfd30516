package org.drobench.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.drobench.lp.Deadline;
import org.drobench.model.GeneralRecourse;
import org.drobench.model.Plane;
import org.drobench.model.Purchase;
import org.drobench.model.Recourse;
import org.drobench.model.Scenario;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class OpeningSimplexTest {
    private static final int CASES = Integer.getInteger("cases", 60);

    @Test
    void warmSolvesNeedNoFallbackAndProveThemselves() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            int facilities = 5 + random.nextInt(16);
            FacilityLocation problem = FacilityCases.any(random, facilities, 30);
            Scenario scenario = Scenario.full(30).filter(client -> random.nextInt(4) > 0);
            FacilityRecourse kernel = new FacilityRecourse(problem, scenario);
            try (Recourse general = new GeneralRecourse(problem, scenario)) {
                for (int step = 0; step < 10; step++) {
                    double[] point = switch (step % 5) {
                        case 0 -> new double[facilities];
                        case 1 -> Cases.point(random, facilities);
                        default -> FacilityCases.sparsePoint(random, facilities);
                    };
                    OpeningSimplex optimum =
                            kernel.optimum(point, Deadline.NONE).orElseThrow();
                    double value = general.solve(point).value();
                    double[] late = optimum.openings();
                    double paid = FacilityCases.latePrice(problem, late)
                            + FacilityCases.travel(problem, scenario, facility -> point[facility] + late[facility]);
                    Plane plane = optimum.plane();
                    assertThat(plane.value()).as("seed %d", seed).isCloseTo(value, within(1e-7 * (1 + value)));
                    assertThat(paid).as("seed %d", seed).isCloseTo(value, within(1e-6 * (1 + value)));
                    assertBelowNearby(plane, point, general, random);
                }
            }
        }
    }

    /** A wrong slope shows most plainly when one coordinate moves. */
    private static void assertBelowNearby(Plane plane, double[] point, Recourse general, Random random) {
        double[] slopes = new double[point.length];
        plane.addTo(slopes, 1);
        int facility = random.nextInt(point.length);
        double[] moved = point.clone();
        moved[facility] = Math.max(0, Math.min(1, point[facility] + 0.05 * random.nextGaussian()));
        assertThat(plane.value() + slopes[facility] * (moved[facility] - point[facility]))
                .isLessThanOrEqualTo(general.solve(moved).value() + 1e-7 * (1 + plane.value()));
    }

    @Test
    void degenerateDualGivesTheFlattestPlane() {
        // With the last two facilities open, any dual of the client from 2 to 5 is optimal.
        // The least gives the nearest facility the slope -1, and the others 0.
        FacilityLocation problem = FacilityCases.withUnitDemands(100, new double[][] {{1}, {2}, {5}});
        double[] slopes = new double[3];
        problem.algorithms()
                .recourse(Scenario.of(0))
                .solve(new double[] {0, 1, 1})
                .addTo(slopes, 1);
        assertThat(slopes).containsExactly(-1, 0, 0);
    }

    @Test
    void searchClosesIntegralityGaps() {
        int gaps = 0;
        for (int seed = 0; seed < 3 * CASES; seed++) {
            Random random = Cases.random(seed);
            FacilityLocation problem = FacilityCases.pairs(7, 1 + 8 * random.nextDouble());
            Scenario scenario = Scenario.full(21).filter(client -> random.nextInt(4) > 0);
            Purchase bought = Purchase.where(7, facility -> random.nextInt(10) == 0);
            double expected = BruteForce.integerRecourse(problem, bought, scenario);
            assertThat(problem.algorithms()
                            .cheapestResponse(bought, scenario)
                            .orElseThrow()
                            .cost())
                    .isCloseTo(expected, within(1e-9));
            gaps += problem.algorithms()
                                    .recourse(scenario)
                                    .solve(bought.toPoint(7))
                                    .value()
                            < expected - 1e-6
                    ? 1
                    : 0;
        }
        assertThat(gaps).isGreaterThan(CASES);
    }
}
