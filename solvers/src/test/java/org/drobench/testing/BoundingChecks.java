package org.drobench.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearModel;
import org.drobench.model.Coordinates;
import org.drobench.model.Distribution;
import org.drobench.model.Plane;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;

/** Brute-force checks of a problem's cuts and planes. */
public final class BoundingChecks {
    private static final double SLACK = 1e-7;

    private BoundingChecks() {}

    /** A point of halves, of thirds, or any. */
    public static double[] point(Random random, int actions) {
        int kind = random.nextInt(4);
        double[] point = new double[actions];
        Arrays.setAll(point, action -> switch (kind) {
            case 0 -> random.nextInt(4) == 0 ? 0 : 0.5;
            case 1 -> random.nextInt(3) / 3.0;
            case 2 -> random.nextInt(4) == 0 ? 1 : 0;
            default -> 0.6 * random.nextDouble();
        });
        return point;
    }

    /**
     * Asserts that each cut at a point removes it, and no integral first stage with its own coordinates.
     *
     * @param lowered whether the point's coordinates are at their lower bounds, rather than its own
     * @return the number of cuts
     */
    public static int assertCutsKeepIntegralPoints(
            Problem problem, Coordinates coordinates, double[] point, boolean lowered) {
        LinearModel model = new LinearModel();
        int[] firstStage = IntStream.range(0, problem.actions())
                .map(action -> model.addVariable(0, 1, 0))
                .toArray();
        int[] axes = coordinates.addTo(model, firstStage);
        double[] values = values(model, axes, coordinates.of(point));
        for (int variable = firstStage.length; lowered && variable < values.length; variable++) {
            values[variable] = model.variables().get(variable).lower();
        }
        List<LinearModel.Row> cuts = coordinates.cuts(firstStage, axes, values, Deadline.NONE);
        cuts.forEach(cut -> assertThat(cut.terms().valueAt(values)).isLessThan(cut.lower()));
        for (Purchase purchase : BruteForce.purchases(problem)) {
            double[] own = values(model, axes, coordinates.of(purchase.toPoint(problem.actions())));
            assertThat(Stream.concat(model.rows().stream(), cuts.stream())
                            .allMatch(row -> row.terms().valueAt(own) >= row.lower() - SLACK))
                    .as("%s meets all rows", purchase)
                    .isTrue();
            assertThat(IntStream.range(0, own.length)
                            .allMatch(variable -> own[variable]
                                            >= model.variables().get(variable).lower()
                                    && own[variable]
                                            <= model.variables().get(variable).upper()))
                    .isTrue();
        }
        return cuts.size();
    }

    private static double[] values(LinearModel model, int[] axes, double[] position) {
        double[] values = new double[model.variables().size()];
        for (int axis = 0; axis < axes.length; axis++) {
            values[axes[axis]] = position[axis];
        }
        return values;
    }

    /** The height at other coordinates of a plane that was found at a position. */
    public static double heightAt(Plane plane, double[] position, double[] other) {
        return plane.value()
                + IntStream.range(0, plane.size())
                        .mapToDouble(
                                term -> plane.slope(term) * (other[plane.action(term)] - position[plane.action(term)]))
                        .sum();
    }

    /** Asserts that some optimal first stage under the weights costs no more in the coordinates than it truly does. */
    public static void assertKeepsAnOptimum(Problem problem, Coordinates coordinates, Distribution weights) {
        Map<Purchase, Double> costs = ServiceCases.costs(problem, weights);
        double optimum = Collections.min(costs.values());
        double least = costs.keySet().stream()
                .filter(firstStage -> costs.get(firstStage) <= optimum + SLACK)
                .mapToDouble(firstStage -> cost(problem, coordinates, weights, firstStage))
                .min()
                .orElseThrow();
        assertThat(least).isLessThanOrEqualTo(optimum + SLACK * (1 + optimum));
    }

    /** The cost of a first stage as the coordinates price it. */
    private static double cost(Problem problem, Coordinates coordinates, Distribution weights, Purchase firstStage) {
        double[] position = coordinates.of(firstStage.toPoint(problem.actions()));
        return problem.cost(firstStage)
                + weights.scenarios().stream()
                        .mapToDouble(scenario -> weights.probabilityOf(scenario)
                                * coordinates.recourse(scenario).solve(position).value())
                        .sum();
    }
}
