package org.drobench.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.drobench.model.Action;
import org.drobench.model.Coordinates;
import org.drobench.model.Distribution;
import org.drobench.model.Plane;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Recourse;
import org.drobench.model.Scenario;
import org.drobench.testing.BoundingChecks;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.drobench.testing.PlannerCases;
import org.drobench.testing.ServiceCases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OddSetTest {
    private static final int CASES = Integer.getInteger("cases", 60);

    /** Prices are close together, so that the LP is often fractional. */
    private static Problem problem(Random random, String kind) {
        int nodes = 3 + random.nextInt(4);
        int[][] links = new int[Math.min(8, nodes + random.nextInt(5))][];
        Arrays.setAll(
                links,
                link -> link < nodes
                        ? new int[] {link, (link + 1) % nodes}
                        : random.ints(kind.equals("set") ? 3 : 2, 0, nodes).toArray());
        List<Action> actions = IntStream.range(0, kind.equals("vertex") ? nodes : links.length)
                .mapToObj(action -> new Action("a" + action, 4 + random.nextDouble(), 8 + random.nextInt(3)))
                .toList();
        return ServiceCases.cover(
                random,
                switch (kind) {
                    case "vertex" -> CoverProblem.vertexCover(actions, Cases.names(links.length), links);
                    case "edge" -> CoverProblem.edgeCover(Cases.names(nodes), actions, links);
                    default -> CoverProblem.setCover(Cases.names(nodes), actions, links);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"vertex", "edge", "set"})
    void noCutOnTheResidualsRemovesAnIntegralFirstStage(String kind) {
        int cuts = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            Problem problem = problem(random, kind);
            Coordinates coordinates = problem.algorithms()
                    .boundingCoordinates(Scenario.full(problem.elements()))
                    .orElseThrow();
            for (int points = 0; points < 3; points++) {
                cuts += BoundingChecks.assertCutsKeepIntegralPoints(
                        problem, coordinates, BoundingChecks.point(random, problem.actions()), false);
            }
        }
        assertThat(cuts).isGreaterThan(CASES / 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vertex", "edge", "set"})
    void planesLieBetweenTheLpAndEveryIntegerRecourse(String kind) {
        int stronger = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            Problem problem = problem(random, kind);
            Scenario scenario = PlannerCases.withNumbers(random, problem, Scenario.full(problem.elements()));
            Coordinates coordinates = problem.algorithms()
                    .boundingCoordinates(seed % 2 == 0 ? scenario : Scenario.EMPTY)
                    .orElseThrow();
            double[] cheapest = BruteForce.integerRecourses(problem, scenario);
            try (Recourse recourse = coordinates.recourse(scenario);
                    Recourse plain = problem.algorithms().recourse(scenario)) {
                for (int points = 0; points < 4; points++) {
                    double[] point = points == 1
                            ? new double[problem.actions()]
                            : BoundingChecks.point(random, problem.actions());
                    double[] position = coordinates.of(point);
                    Plane plane = recourse.solve(position);
                    double relaxed = plain.solve(point).value();
                    assertThat(plane.value())
                            .as("seed %d", seed)
                            .isGreaterThanOrEqualTo(relaxed - 1e-6 * (1 + relaxed));
                    stronger += plane.value() > relaxed + 0.01 ? 1 : 0;
                    for (Purchase purchase : BruteForce.purchases(problem)) {
                        double[] other = coordinates.of(purchase.toPoint(problem.actions()));
                        assertThat(BoundingChecks.heightAt(plane, position, other))
                                .as("seed %d", seed)
                                .isLessThanOrEqualTo(cheapest[BruteForce.mask(purchase)] + 1e-6);
                    }
                }
            }
        }
        assertThat(stronger).isGreaterThan(CASES / 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vertex", "edge", "set"})
    void buyingEverythingNowKeepsTheOptimumOfACertainScenario(String kind) {
        int reduced = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            Problem problem = problem(random, kind);
            Distribution weights = ServiceCases.weights(random, problem);
            Optional<Coordinates> coordinates = problem.algorithms().oneStageCoordinates(weights.scenarios());
            coordinates.ifPresent(present -> BoundingChecks.assertKeepsAnOptimum(problem, present, weights));
            reduced += coordinates.isPresent() ? 1 : 0;
        }
        assertThat(reduced).isGreaterThan(CASES / 10);
    }

    @Test
    void aCycleOfFiveCostsThreeWhereItsLpCostsTwoAndAHalf() {
        int[][] ends = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}};
        List<Action> actions =
                Cases.names(5).stream().map(name -> new Action(name, 1, 1)).toList();
        for (Problem problem : List.of(
                CoverProblem.vertexCover(actions, Cases.names(5), ends),
                CoverProblem.edgeCover(Cases.names(5), actions, ends))) {
            Coordinates coordinates =
                    problem.algorithms().boundingCoordinates(Scenario.EMPTY).orElseThrow();
            assertThat(coordinates
                            .recourse(Scenario.full(5))
                            .solve(coordinates.of(new double[5]))
                            .value())
                    .isCloseTo(3, within(1e-9));
        }
    }
}
