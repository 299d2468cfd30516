package org.drobench.generators.input.xlsx;

/**
 * A cell as it is stored. Rows count from 1, and columns from 0.
 *
 * @param type the attribute {@code t}: s for a shared text, e for an error, d for an ISO date, and so on
 * @param formula with its equals sign; empty if the cell has none
 * @param hasResult whether a value is stored, if only the empty text
 */
record Cell(int row, int column, String type, int format, String formula, String value, boolean hasResult) {
    static final int LAST_ROW = 1 << 20;
    private static final int COLUMNS = 1 << 14;

    /** As in E2. */
    String reference() {
        return letters(column) + row;
    }

    boolean lacksResult() {
        return !formula.isEmpty() && !hasResult;
    }

    boolean isFormulaOfZero() {
        return !formula.isEmpty() && value.equals("0") && (type.isEmpty() || type.equals("n"));
    }

    boolean isEmpty() {
        return value.isEmpty() && !lacksResult();
    }

    /** Of a reference such as E2. */
    static int columnOf(String reference) {
        int column = 0;
        for (int at = 0; at < reference.length() && Character.isLetter(reference.charAt(at)); at++) {
            column = checked(26 * column + Character.toUpperCase(reference.charAt(at)) - 'A' + 1, COLUMNS);
        }
        return checked(column, COLUMNS) - 1;
    }

    static int rowOf(String reference) {
        return checked(Integer.parseInt(reference.replaceFirst("^[A-Za-z]*+", "")), LAST_ROW);
    }

    static int checked(int number, int most) {
        if (number < 1 || number > most) {
            throw new IllegalArgumentException(number + " is outside any sheet");
        }
        return number;
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
