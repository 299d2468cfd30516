package org.drobench.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.drobench.convex.Vectors;
import org.drobench.model.Action;
import org.drobench.model.Coordinates;
import org.drobench.model.Distribution;
import org.drobench.model.Plane;
import org.drobench.model.Problem;
import org.drobench.model.Repricing;
import org.drobench.model.Scenario;
import org.drobench.testing.BoundingChecks;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.drobench.testing.ServiceCases;
import org.junit.jupiter.api.Test;

class ClientCostsTest {
    private static final int CASES = Integer.getInteger("cases", 400);

    @Test
    void cutsKeepEveryIntegralFirstStageAndTheReductionAnOptimum() {
        int certain = 0;
        int nothingLate = 0;
        int cuts = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            Problem problem = ServiceCases.facilityLocation(random);
            Distribution weights = ServiceCases.weights(random, problem);
            Optional<Coordinates> coordinates = problem.algorithms().oneStageCoordinates(weights.scenarios());
            if (coordinates.isPresent()) {
                certain += weights.size() == 1 ? 1 : 0;
                nothingLate += weights.size() > 1 ? 1 : 0;
                BoundingChecks.assertKeepsAnOptimum(problem, coordinates.get(), weights);
                cuts += BoundingChecks.assertCutsKeepIntegralPoints(
                        problem, coordinates.get(), BoundingChecks.point(random, problem.actions()), true);
            }
        }
        assertThat(certain).isGreaterThan(CASES / 50);
        assertThat(nothingLate).isGreaterThan(CASES / 100);
        assertThat(cuts).isGreaterThan(CASES / 20);
    }

    @Test
    void withNothingLateTheCoordinatesGiveTheRecourseLpAndItsSubgradients() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = Cases.random(seed);
            List<Action> sites = Cases.names(5).stream()
                    .map(name -> new Action(name, random.nextDouble(), Double.POSITIVE_INFINITY))
                    .toList();
            FacilityLocation problem = FacilityLocation.of(
                            sites, Cases.names(6), FacilityCases.demands(random, 6), FacilityCases.metric(random, 5, 6))
                    .repriced(new Repricing(1, 1e6, 1e9));
            Scenario scenario = Scenario.full(6).withQuantities(client -> 1 + random.nextInt(3));
            Coordinates coordinates = problem.algorithms()
                    .oneStageCoordinates(List.of(scenario, Scenario.EMPTY))
                    .orElseThrow();
            double[] point = random.doubles(5, 0.2, 0.6).toArray();
            double[] other = random.doubles(5, 0.2, 0.6).toArray();

            Plane plane = coordinates.recourse(scenario).solve(coordinates.of(point));
            double[] slopes = new double[coordinates.dimension()];
            plane.addTo(slopes, 1);
            double[] subgradient = coordinates.pullBack(coordinates.of(point), slopes);

            assertThat(plane.value()).isCloseTo(BruteForce.relaxedRecourse(problem, point, scenario), within(1e-6));
            assertThat(plane.value() + Vectors.dot(subgradient, other) - Vectors.dot(subgradient, point))
                    .isLessThanOrEqualTo(BruteForce.relaxedRecourse(problem, other, scenario) + 1e-6);
        }
    }
}
