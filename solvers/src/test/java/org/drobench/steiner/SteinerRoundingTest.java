package org.drobench.steiner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drobench.lp.MipSolver;
import org.drobench.model.GroundDistance;
import org.drobench.model.Purchase;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class SteinerRoundingTest {
    private static final double THETA = 1 / Math.sqrt(6);

    @Test
    void radiusIsTheLeastWhoseBallHasALargeCut() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = Cases.random(seed);
            SteinerTree problem = SteinerCases.any(random, 7, 11, 1);
            double[] point =
                    Arrays.stream(Cases.point(random, 11)).map(held -> held / 2).toArray();
            double[] lengths = problem.prices().now();
            double[] distance = ShortestPaths.from(problem.graph(), lengths, problem.terminal(0)).distance;
            double expected = Arrays.stream(distance)
                    .filter(radius -> SteinerCases.cutToRoot(
                                    problem,
                                    point,
                                    IntStream.range(0, 7)
                                            .filter(node -> distance[node] <= radius)
                                            .map(node -> 1 << node)
                                            .sum())
                            >= THETA)
                    .min()
                    .orElseThrow();
            assertThat(new SteinerRounding(problem).radius(point, lengths, problem.terminal(0)))
                    .isEqualTo(expected);
        }
    }

    @Test
    void firstStageIsATreeThroughTheRootAndBothStagesMeetRho() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = Cases.random(seed);
            SteinerTree problem = SteinerCases.any(random, 16, 24, 10);
            Rounding rounding = problem.algorithms().rounding(MipSolver.bundled());
            // Capacities just above and below θ are the hard ones.
            double[] point = random.doubles(24)
                    .map(draw -> draw < 0.2 ? 0 : THETA + 0.01 * (draw - 0.4))
                    .toArray();
            Rounding.Rounded rounded = rounding.round(point);
            Components joined = new Components(16);
            int[] bought = rounded.firstStage().toArray();
            for (int edge : bought) {
                assertThat(joined.join(problem.ends(edge)[0], problem.ends(edge)[1]))
                        .isTrue();
            }
            for (int edge : bought) {
                assertThat(joined.find(problem.ends(edge)[0])).isEqualTo(joined.find(problem.root()));
            }
            double rho = rounding.rho().factor();
            assertThat(problem.cost(rounded.firstStage()))
                    .isLessThanOrEqualTo(rho
                            * IntStream.range(0, 24)
                                    .mapToDouble(edge -> problem.cost(edge) * point[edge])
                                    .sum());
            Scenario scenario = Cases.scenario(random, ScenarioSpace.unrestricted(10));
            assertThat(rounded.policy().serve(scenario).cost())
                    .isLessThanOrEqualTo(rho
                                    * problem.algorithms()
                                            .recourse(scenario)
                                            .solve(point)
                                            .value()
                            + 1e-7);
        }
    }

    @Test
    void responseCostsAtMostTheSpanningTreeOfTheGroundDistance() {
        for (int seed = 0; seed < 200; seed++) {
            SteinerTree problem = SteinerCases.any(Cases.random(seed), 16, 30, 8);
            GroundDistance ground = problem.groundDistance().orElseThrow();
            Map<Integer, Double> outside = new TreeMap<>();
            IntStream.range(0, 8).forEach(element -> outside.put(element, ground.toEmpty(element)));
            double prim = 0;
            while (!outside.isEmpty()) {
                int next = Collections.min(outside.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
                prim += outside.remove(next);
                outside.replaceAll((element, distance) -> Math.min(distance, ground.between(element, next)));
            }
            assertThat(problem.algorithms()
                            .rounding(MipSolver.bundled())
                            .serve(Purchase.NOTHING, Scenario.full(8))
                            .cost())
                    .isLessThanOrEqualTo(problem.lateFactor() * prim + 1e-9);
        }
    }
}
