package org.drobench.steiner;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drobench.lp.CoveringSimplex;
import org.drobench.model.Plane;

/** The recourse LP restricted to the cuts found so far, with one row for each set of late edges. */
final class CutProgram {
    private static final double SLACK = 1e-9;

    private final double[] costs;
    private final List<Cut> cuts = new ArrayList<>();
    private final Map<IntBuffer, Integer> rowOf = new HashMap<>();
    private final CoveringSimplex simplex;

    CutProgram(double[] costs, List<Cut> start) {
        this.costs = costs;
        simplex = new CoveringSimplex(costs);
        start.forEach(this::append);
    }

    private void append(Cut cut) {
        double[] ones = new double[cut.late.length];
        Arrays.fill(ones, 1);
        rowOf.put(IntBuffer.wrap(cut.late), simplex.addRow(cut.late, ones));
        cuts.add(cut);
    }

    int rows() {
        return cuts.size();
    }

    /** Adds each cut, or lets it replace a weaker one with the same late edges. Returns whether anything changed. */
    boolean offer(List<Cut> found, double[] point) {
        boolean changed = false;
        for (Cut cut : found) {
            Integer row = rowOf.get(IntBuffer.wrap(cut.late));
            if (row == null) {
                append(cut);
                changed = true;
            } else if (cut.demand(point) > cuts.get(row).demand(point)) {
                cuts.set(row, cut);
                changed = true;
            }
        }
        return changed;
    }

    /** Throws {@link IllegalStateException} if rounding errors defeat the simplex method. */
    double solve(double[] point) {
        double[] demands = new double[rows()];
        Arrays.setAll(demands, row -> cuts.get(row).demand(point));
        return simplex.solve(demands);
    }

    /** The last solution. */
    double[] late() {
        double[] late = new double[costs.length];
        Arrays.setAll(late, simplex::primal);
        return late;
    }

    double[] reducedCosts() {
        double[] reduced = costs.clone();
        for (int row = 0; row < rows(); row++) {
            if (simplex.dual(row) > 0) {
                for (int column : cuts.get(row).late) {
                    reduced[column] -= simplex.dual(row);
                }
            }
        }
        Arrays.setAll(reduced, column -> reduced[column] > SLACK * costs[column] ? reduced[column] : 0);
        return reduced;
    }

    /** The last dual solution as a function of the first stage. Every cut holds at every point, so the plane does. */
    Plane plane(double value, int edges) {
        double[] slopes = new double[edges];
        for (int row = 0; row < rows(); row++) {
            if (simplex.dual(row) > 0) {
                for (int edge : cuts.get(row).early) {
                    slopes[edge] -= simplex.dual(row);
                }
            }
        }
        int[] listed =
                IntStream.range(0, edges).filter(edge -> slopes[edge] != 0).toArray();
        return new Plane(
                Math.max(0, value),
                listed,
                Arrays.stream(listed).mapToDouble(edge -> slopes[edge]).toArray());
    }

    /** The cuts that the last solution meets with nothing to spare. */
    List<Cut> tight(double[] point) {
        return cuts.stream()
                .filter(cut ->
                        Arrays.stream(cut.late).mapToDouble(simplex::primal).sum() <= cut.demand(point) + SLACK)
                .toList();
    }
}
