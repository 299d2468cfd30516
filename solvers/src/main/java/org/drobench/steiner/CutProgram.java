package org.drobench.steiner;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drobench.lp.Deadline;
import org.drobench.lp.DeadlinePassed;
import org.drobench.lp.LinearModel;
import org.drobench.lp.SolverFailure;
import org.drobench.lp.SparseSimplex;
import org.drobench.model.Plane;

/** The recourse LP restricted to the cuts found so far, with one row for each set of late edges. */
final class CutProgram {
    private static final double SLACK = 1e-9;

    /** The most entries that a program keeps between calls without dropping its loose rows. */
    private static final int KEPT_ENTRIES = 4000;

    /** Stands for an infinite reduced cost, and stays finite when others are subtracted. */
    private static final double NEVER = 1e300;

    private final double[] costs;
    private final List<Cut> cuts = new ArrayList<>();
    private final Map<IntBuffer, Integer> rowOf = new HashMap<>();
    private final SparseSimplex simplex = new SparseSimplex();

    /** An edge of infinite cost cannot be bought. */
    CutProgram(double[] costs) {
        this.costs = costs;
        for (double cost : costs) {
            simplex.addVariable(0, Double.isFinite(cost) ? LinearModel.INFINITY : 0, Double.isFinite(cost) ? cost : 0);
        }
    }

    private void append(Cut cut, double[] point) {
        double[] ones = new double[cut.late.length];
        Arrays.fill(ones, 1);
        rowOf.put(IntBuffer.wrap(cut.late), simplex.addRow(cut.demand(point), cut.late, ones, LinearModel.INFINITY));
        cuts.add(cut);
    }

    void moveTo(double[] point) {
        for (int row = 0; row < rows(); row++) {
            simplex.setRowBounds(row, cuts.get(row).demand(point), LinearModel.INFINITY);
        }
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
                append(cut, point);
                changed = true;
            } else if (cut.demand(point) > cuts.get(row).demand(point)) {
                cuts.set(row, cut);
                simplex.setRowBounds(row, cut.demand(point), LinearModel.INFINITY);
                changed = true;
            }
        }
        return changed;
    }

    /** The optimum, which is infinite if there is no solution. Throws {@link DeadlinePassed}. */
    double solve(Deadline deadline) {
        return switch (simplex.solve(deadline)) {
            case OPTIMAL -> simplex.dualBound();
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            case STOPPED, CUTOFF -> throw new DeadlinePassed();
            case FAILED -> throw new SolverFailure("rounding errors defeated the LP of a Steiner recourse");
        };
    }

    /** The last solution. */
    double[] late() {
        return simplex.values();
    }

    double[] reducedCosts() {
        double[] reduced = new double[costs.length];
        for (int column = 0; column < costs.length; column++) {
            double cost = simplex.reducedCost(column);
            reduced[column] = Double.isInfinite(costs[column]) ? NEVER : cost > SLACK * costs[column] ? cost : 0;
        }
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

    /** Drops the cuts that the last solution meets with room to spare. */
    void dropLooseRows() {
        int[] newRow = simplex.removeSlackRows(row -> simplex.activity(row) > simplex.rowLower(row) + SLACK);
        List<Cut> old = List.copyOf(cuts);
        cuts.clear();
        rowOf.clear();
        for (int row = 0; row < newRow.length; row++) {
            if (newRow[row] >= 0) {
                rowOf.put(IntBuffer.wrap(old.get(row).late), cuts.size());
                cuts.add(old.get(row));
            }
        }
    }

    /** Frees what the next call can do without. */
    void rest() {
        if (simplex.entries() > KEPT_ENTRIES) {
            dropLooseRows();
        }
        simplex.compact();
    }
}
