package org.drobench.generators.input;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.drobench.generators.input.Rows.Row;

/**
 * The numeric columns of a table, and the decimal mark that they share.
 *
 * <p>Unless the user names the mark, the cells must show it. A cell such as 1,234 shows nothing: it is a fraction if
 * any column shows that the comma is the decimal mark, a thousand only if its own column shows otherwise, and else
 * an error. Between commas or blanks, 1.234 is a fraction unless a cell shows a decimal comma.
 */
public final class NumberColumns {
    private final String file;
    private final Optional<DecimalMark> mark;
    private final Set<Integer> settled = new HashSet<>();

    /** Looks at those columns of the rows. */
    public NumberColumns(
            String file, List<Row> rows, List<Integer> columns, Separator separator, Optional<DecimalMark> chosen) {
        this.file = file;
        if (chosen.isPresent()) {
            settled.addAll(columns);
            mark = chosen;
        } else {
            boolean pointUsual = separator == Separator.COMMA || separator == Separator.BLANK;
            mark = shownMark(rows, columns).or(() -> pointUsual ? Optional.of(DecimalMark.POINT) : Optional.empty());
        }
    }

    /** The number in a cell; {@code what} names it in an error. */
    public double get(Row row, int column, String what) {
        String cell = row.cells().get(column);
        String place = file + ":" + row.line();
        DecimalMark used = mark.orElse(DecimalMark.POINT);
        double value = Numbers.parse(cell, used)
                .orElseThrow(() -> new InputException(
                        place,
                        what + " is " + Text.quote(cell) + "; write a number such as "
                                + (used == DecimalMark.POINT ? "12.5" : "12,5") + ", with no unit and below 1e100"));
        double other = Numbers.parse(cell, used == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT)
                .orElse(value);
        boolean asThousands = Math.abs(value) > Math.abs(other);
        if (value != other && (mark.isEmpty() || (asThousands && !settled.contains(column)))) {
            throw new InputException(
                    place,
                    what + " is " + Text.quote(cell)
                            + ", which may be a fraction or thousands; set `decimal: point` or `decimal: comma`");
        }
        return value;
    }

    private Optional<DecimalMark> shownMark(List<Row> rows, List<Integer> columns) {
        Optional<DecimalMark> found = Optional.empty();
        String witness = "";
        for (Row row : rows) {
            for (int column : columns) {
                String cell = row.cells().get(column);
                Optional<DecimalMark> shown = Numbers.markShownBy(cell);
                if (shown.isEmpty()) {
                    continue;
                }
                settled.add(column);
                if (found.isEmpty()) {
                    found = shown;
                    witness = Text.quote(cell) + " on line " + row.line();
                } else if (!found.equals(shown)) {
                    throw new InputException(
                            file + ":" + row.line(),
                            Text.quote(cell) + " and " + witness + " have different decimal marks; use one throughout");
                }
            }
        }
        return found;
    }
}
