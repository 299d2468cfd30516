package org.drobench.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.lp.SparseSimplex;

/**
 * Planes below one convex function on the unit box, kept from earlier points. They cut later points without a call to the
 * oracle, and the least height of their maximum, an LP, is a lower bound on the function.
 */
public final class Bundle {
    /** Beyond this many planes for each dimension, or this many numbers in all, those go that the LP's solution is not on. */
    private static final int PLANES_PER_DIMENSION = 8;

    private static final int MOST_ENTRIES = 1_000_000;

    private final int dimension;
    private final double unit;
    private final Deadline deadline;
    private final SparseSimplex simplex = new SparseSimplex();

    /** By row: the slope, and then the height at the origin. */
    private List<double[]> planes = new ArrayList<>();

    private int unsolved;

    /** {@code size} is the order of magnitude of the function's values. */
    public Bundle(int dimension, double size, Deadline deadline) {
        this.dimension = dimension;
        this.deadline = deadline;
        unit = size > 0 ? size : 1;
        for (int axis = 0; axis < dimension; axis++) {
            simplex.addVariable(0, 1, 0);
        }
        simplex.addVariable(0, LinearModel.INFINITY, 1);
    }

    /** Keeps a plane, and now and then raises the lower bound. */
    void add(double[] point, double height, double[] slope, MinimumBounds minimum) {
        double[] plane = Arrays.copyOf(slope, dimension + 1);
        plane[dimension] = height - Vectors.dot(slope, point);
        if (!Double.isFinite(plane[dimension])) {
            return;
        }
        LinearExpression row = new LinearExpression().add(dimension, 1);
        for (int axis = 0; axis < dimension; axis++) {
            row.add(axis, -slope[axis] / unit);
        }
        simplex.addRow(plane[dimension] / unit, row, LinearModel.INFINITY);
        planes.add(plane);
        // A solve takes about as long as one step for each row in its basis.
        if (++unsolved > Math.min(dimension, planes.size()) / 4) {
            unsolved = 0;
            simplex.solve(deadline);
            minimum.raise(unit * simplex.lowerBound());
            dropOld();
        }
    }

    private void dropOld() {
        int most = Math.min(PLANES_PER_DIMENSION * dimension, MOST_ENTRIES / (1 + dimension));
        if (planes.size() > most) {
            int[] renumbered = simplex.removeSlackRows(row -> row < most / 2);
            List<double[]> all = planes;
            planes = IntStream.range(0, renumbered.length)
                    .filter(row -> renumbered[row] >= 0)
                    .mapToObj(all::get)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    /** The height of the highest plane at a point, whose slope it writes; minus infinity if there is none. */
    double highest(double[] point, double[] slope) {
        double highest = Double.NEGATIVE_INFINITY;
        for (double[] plane : planes) {
            double height = plane[dimension] + Vectors.dot(point, plane);
            if (height > highest) {
                highest = height;
                System.arraycopy(plane, 0, slope, 0, dimension);
            }
        }
        return highest;
    }
}
