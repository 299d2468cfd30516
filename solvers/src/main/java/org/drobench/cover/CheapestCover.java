package org.drobench.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drobench.lp.CoveringSimplex;

/**
 * The cheapest integer cover of a component, by branch and bound on its LP.
 *
 * <p>It branches on which column covers a row. That changes right-hand sides only, so each node starts from the last
 * basis. It gives up after a fixed number of nodes.
 */
final class CheapestCover {
    private static final int NODES = 400;
    private static final double INTEGRAL = 1e-9;

    /** A node must promise to save this share of the best cost. */
    private static final double SAVING = 1e-12;

    private final Component component;
    private final CoveringSimplex simplex;
    private final int[][] columnsOfRows;
    private final BitSet chosen = new BitSet();
    private BitSet best = new BitSet();
    private double bestCost = Double.POSITIVE_INFINITY;
    private int nodes;

    private CheapestCover(Component component) {
        this.component = component;
        simplex = component.simplex();
        columnsOfRows = component.columnsOfRows();
    }

    /** The actions to buy, unless the search was too long. */
    static Optional<int[]> of(Component component) {
        if (component.columns.size() == 1) {
            return Optional.of(new int[] {component.columns.get(0).action});
        }
        if (!component.suitsDenseSimplex()) {
            return Optional.empty();
        }
        CheapestCover search = new CheapestCover(component);
        search.branch(Component.ones(component.elements.length), 0);
        return search.nodes > NODES
                ? Optional.empty()
                : Optional.of(search.best.stream()
                        .map(column -> component.columns.get(column).action)
                        .toArray());
    }

    private void branch(double[] demands, double paid) {
        if (++nodes > NODES) {
            return;
        }
        double bound = paid + simplex.solve(demands);
        if (bound >= bestCost * (1 - SAVING)) {
            return;
        }
        int row = scarcestFractionalRow(demands);
        if (row < 0) {
            best = (BitSet) chosen.clone();
            IntStream.range(0, component.columns.size()).filter(this::isWhole).forEach(best::set);
            bestCost = bound;
            return;
        }
        List<Integer> options = Arrays.stream(columnsOfRows[row])
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -simplex.primal(column)))
                .toList();
        for (int option : options) {
            Component.Column column = component.columns.get(option);
            double[] rest = demands.clone();
            for (int covered : column.rows) {
                rest[covered] = 0;
            }
            chosen.set(option);
            branch(rest, paid + column.price);
            chosen.clear(option);
        }
    }

    /** The demanded row with the fewest columns among those that no whole column covers, or -1. */
    private int scarcestFractionalRow(double[] demands) {
        int scarcest = -1;
        for (int row = 0; row < demands.length; row++) {
            if (demands[row] > 0
                    && (scarcest < 0 || columnsOfRows[row].length < columnsOfRows[scarcest].length)
                    && !hasWholeColumn(row)) {
                scarcest = row;
            }
        }
        return scarcest;
    }

    private boolean hasWholeColumn(int row) {
        for (int column : columnsOfRows[row]) {
            if (isWhole(column)) {
                return true;
            }
        }
        return false;
    }

    private boolean isWhole(int column) {
        return simplex.primal(column) > 1 - INTEGRAL;
    }
}
