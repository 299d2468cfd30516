package org.drobench.lp;

import java.util.Arrays;

/** A sparse matrix that gains rows and columns and loses rows. It is held both by row and by column. */
final class SparseMatrix {
    private static final int[] NO_INDICES = {};
    private static final double[] NO_VALUES = {};

    int rows;
    int columns;
    long entries;
    int[][] rowColumns = new int[8][];
    double[][] rowValues = new double[8][];

    /** Each array holds {@link #columnSize} entries, and may have room for more. */
    int[][] columnRows = new int[8][];

    double[][] columnValues = new double[8][];
    int[] columnSize = new int[8];

    private boolean columnsDropped;

    void addColumn() {
        if (columns == columnSize.length) {
            int capacity = columns + columns / 2;
            columnRows = Arrays.copyOf(columnRows, capacity);
            columnValues = Arrays.copyOf(columnValues, capacity);
            columnSize = Arrays.copyOf(columnSize, capacity);
        }
        columnRows[columns] = NO_INDICES;
        columnValues[columns++] = NO_VALUES;
    }

    /** Adds {@code scale} times the row. Terms of one column are added up, and zeros are left out. */
    void addRow(int[] listed, double[] coefficients, double scale) {
        restoreColumns();
        if (rows == rowColumns.length) {
            rowColumns = Arrays.copyOf(rowColumns, rows + rows / 2);
            rowValues = Arrays.copyOf(rowValues, rowColumns.length);
        }
        int[] distinct = new int[listed.length];
        int size = 0;
        for (int term = 0; term < listed.length; term++) {
            int column = listed[term];
            int last = columnSize[column] - 1;
            if (last >= 0 && columnRows[column][last] == rows) {
                columnValues[column][last] += scale * coefficients[term];
            } else if (coefficients[term] != 0) {
                append(column, rows, scale * coefficients[term]);
                distinct[size++] = column;
            }
        }
        double[] values = new double[size];
        for (int term = 0; term < size; term++) {
            values[term] = columnValues[distinct[term]][columnSize[distinct[term]] - 1];
        }
        rowColumns[rows] = size == distinct.length ? distinct : Arrays.copyOf(distinct, size);
        rowValues[rows++] = values;
        entries += size;
        Ticks.charge(60 + 12L * size);
    }

    private void append(int column, int row, double value) {
        int size = columnSize[column]++;
        if (size == columnRows[column].length) {
            columnRows[column] = Arrays.copyOf(columnRows[column], size + size / 2 + 4);
            columnValues[column] = Arrays.copyOf(columnValues[column], size + size / 2 + 4);
        }
        columnRows[column][size] = row;
        columnValues[column][size] = value;
    }

    /** Frees the copy by column, which is over half of the matrix's memory. Its readers call {@link #restoreColumns} first. */
    void dropColumns() {
        Arrays.fill(columnRows, 0, columns, NO_INDICES);
        Arrays.fill(columnValues, 0, columns, NO_VALUES);
        Arrays.fill(columnSize, 0);
        columnsDropped = true;
    }

    void restoreColumns() {
        if (!columnsDropped) {
            return;
        }
        columnsDropped = false;
        for (int row = 0; row < rows; row++) {
            for (int entry = 0; entry < rowColumns[row].length; entry++) {
                append(rowColumns[row][entry], row, rowValues[row][entry]);
            }
        }
    }

    /** Gives each row its new index, which must keep their order, and removes those whose new index is -1. */
    void renumberRows(int[] newIndex) {
        Ticks.charge(3 * entries + 4L * columns);
        int kept = 0;
        for (int row = 0; row < rows; row++) {
            if (newIndex[row] < 0) {
                entries -= rowColumns[row].length;
            } else {
                rowColumns[kept] = rowColumns[row];
                rowValues[kept++] = rowValues[row];
            }
        }
        Arrays.fill(rowColumns, kept, rows, NO_INDICES);
        Arrays.fill(rowValues, kept, rows, NO_VALUES);
        rows = kept;
        for (int column = 0; column < columns; column++) {
            int[] indices = columnRows[column];
            double[] values = columnValues[column];
            int size = 0;
            for (int entry = 0; entry < columnSize[column]; entry++) {
                if (newIndex[indices[entry]] >= 0) {
                    indices[size] = newIndex[indices[entry]];
                    values[size++] = values[entry];
                }
            }
            columnSize[column] = size;
        }
    }

    /** Adds a multiple of a row to a vector over the columns, and returns the row's size. */
    int addRowTo(double[] sum, int row, double multiple) {
        int[] indices = rowColumns[row];
        double[] values = rowValues[row];
        for (int entry = 0; entry < indices.length; entry++) {
            sum[indices[entry]] += multiple * values[entry];
        }
        return indices.length;
    }
}
