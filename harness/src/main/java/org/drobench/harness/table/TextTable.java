package org.drobench.harness.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table for a terminal. Text is cut in the middle where the table would pass 110 columns; figures never are. */
public final class TextTable {
    static final int WIDTH = 110;
    private static final int NARROWEST_TEXT = 10;
    private static final String GAP = "  ";

    private final int textColumns;
    private final List<List<String>> rows = new ArrayList<>();

    /** The first {@code textColumns} are aligned left, the others right. A column of empty cells is left out. */
    public TextTable(int textColumns, String... header) {
        this.textColumns = textColumns;
        add(header);
    }

    public void add(String... cells) {
        rows.add(Arrays.stream(cells).map(Cells::printable).toList());
    }

    /** Whether the table keeps to the width once its text is cut. */
    boolean fits() {
        return total(widths()) <= WIDTH;
    }

    @Override
    public String toString() {
        int[] widths = widths();
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < widths.length; column++) {
                if (widths[column] > 0) {
                    String cell = Cells.cut(row.get(column), widths[column]);
                    String padding = " ".repeat(widths[column] - length(cell));
                    cells.add(column < textColumns ? cell + padding : padding + cell);
                }
            }
            text.append(String.join(GAP, cells).stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private int[] widths() {
        int[] widths = IntStream.range(0, rows.get(0).size()).map(this::width).toArray();
        while (total(widths) > WIDTH) {
            int widest = 0;
            for (int column = 1; column < textColumns; column++) {
                widest = widths[column] > widths[widest] ? column : widest;
            }
            if (widths[widest] <= NARROWEST_TEXT) {
                break;
            }
            widths[widest]--;
        }
        return widths;
    }

    private int width(int column) {
        int widest = rows.stream()
                .skip(1)
                .mapToInt(row -> length(row.get(column)))
                .max()
                .orElse(0);
        return widest == 0
                ? 0
                : Math.min(WIDTH, Math.max(widest, length(rows.get(0).get(column))));
    }

    private static int total(int[] widths) {
        return Arrays.stream(widths)
                        .filter(width -> width > 0)
                        .map(width -> width + GAP.length())
                        .sum()
                - GAP.length();
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
