package org.drobench.cover;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.drobench.lp.CoveringSimplex;

/** An independent part of a scenario, as a covering program with one row for each of its elements. */
final class Component {
    /** An action and the rows that it covers. */
    static final class Column {
        final int action;
        final double price;
        final int[] rows;

        Column(int action, double price, int[] rows) {
            this.action = action;
            this.price = price;
            this.rows = rows;
        }
    }

    /** The largest tableau on which the dense simplex is used. */
    private static final long DENSE_ENTRIES = 250_000;

    private static final double[] ONES =
            DoubleStream.generate(() -> 1).limit(64).toArray();

    final int[] elements;
    final List<Column> columns;

    Component(int[] elements, List<Column> columns) {
        this.elements = elements;
        this.columns = columns;
    }

    boolean suitsDenseSimplex() {
        return (long) elements.length * columns.size() <= DENSE_ENTRIES;
    }

    /** The columns that cover each row. */
    int[][] columnsOfRows() {
        int[][] rowsOfColumns = new int[columns.size()][];
        Arrays.setAll(rowsOfColumns, column -> columns.get(column).rows);
        return Incidence.transpose(rowsOfColumns, elements.length);
    }

    CoveringSimplex simplex() {
        double[] prices = new double[columns.size()];
        Arrays.setAll(prices, column -> columns.get(column).price);
        CoveringSimplex simplex = new CoveringSimplex(prices);
        for (int[] listed : columnsOfRows()) {
            simplex.addRow(listed, listed.length <= ONES.length ? ONES : ones(listed.length));
        }
        return simplex;
    }

    static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }
}
