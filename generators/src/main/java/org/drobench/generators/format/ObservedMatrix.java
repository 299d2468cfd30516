package org.drobench.generators.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;
import org.drobench.model.Scenario;
import org.jspecify.annotations.Nullable;

/** Reads scenarios from a 0/1 matrix whose header names the elements, perhaps with columns of labels. */
final class ObservedMatrix {
    private enum Mark {
        YES,
        NO,
        EMPTY,
        OTHER
    }

    private final ObservedReading reading;
    private final Optional<String> keyColumn;
    private final Map<String, Mark> marks = new HashMap<>();

    ObservedMatrix(ObservedReading reading, Optional<String> keyColumn) {
        this.reading = reading;
        this.keyColumn = keyColumn;
    }

    /** False if the user did not say that this is a matrix, and its first rows do not look like one. */
    boolean read(Rows rows, boolean declared) {
        Row header = header(rows);
        if (header == null) {
            if (!declared) {
                return false;
            }
            throw new InputException(reading.file(), "has no header that names an element; a matrix needs one");
        }
        int width = Table.filled(header.cells());
        List<Row> body = new ArrayList<>();
        boolean plausible = declared;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (!plausible && !row.isBlank()) {
                if (!startsMatrix(header, row, width)) {
                    return false;
                }
                plausible = true;
            }
            body.add(row);
        }
        if (plausible) {
            // The shape counts for one cell, so that a fault in the header is reported as a matrix's.
            reading.advance(1);
            readBody(header, body, width);
        }
        // One known name above a 1 is too little to go by: baskets and logs of numbered elements have that too.
        return plausible && (declared || reading.mentioned().length > 1);
    }

    /** Titles are the rows above the first that names an element. */
    private @Nullable Row header(Rows rows) {
        for (int title = 0; title < Table.TITLE_LINES; title++) {
            Row row = rows.next();
            if (row == null || row.cells().stream().anyMatch(reading::knows)) {
                return row;
            }
        }
        return null;
    }

    private boolean startsMatrix(Row header, Row row, int width) {
        return width > 1
                && row.cells().size() >= width
                && IntStream.range(0, width)
                        .anyMatch(column -> isMark(row.cells().get(column))
                                && reading.knows(header.cells().get(column)));
    }

    private void readBody(Row header, List<Row> body, int width) {
        List<Row> filled = body.stream().filter(row -> !row.isBlank()).toList();
        int[] columns = elementColumns(header, filled, width);
        int[] elements = new int[width];
        Set<Integer> seen = new HashSet<>();
        for (int column : columns) {
            String name = header.cells().get(column);
            elements[column] = reading.element(header, name);
            if (!seen.add(elements[column])) {
                throw reading.error(header, Text.quote(name) + " heads a second column; keep one");
            }
        }
        // Beside written zeros, an empty cell is more likely a missing value than another zero.
        boolean zerosWritten =
                Arrays.stream(columns).anyMatch(column -> marks(filled, column).anyMatch(Mark.NO::equals));
        for (Row row : body) {
            if (row.isBlank()) {
                reading.blank(row);
                continue;
            }
            if (row.cells().size() < width || Table.filled(row.cells()) > width) {
                throw reading.error(
                        row,
                        "this row has " + row.cells().size() + " cells, but the matrix has " + width
                                + " columns; give each column one cell");
            }
            if (row.line() == filled.get(filled.size() - 1).line()) {
                Table.refuseTotals(reading.file(), row);
            }
            IntStream.Builder demanded = IntStream.builder();
            for (int column : columns) {
                String cell = row.cells().get(column);
                Mark mark = mark(cell);
                if (mark == Mark.YES) {
                    demanded.add(elements[column]);
                } else if (mark == Mark.OTHER || (mark == Mark.EMPTY && zerosWritten)) {
                    throw reading.error(
                            row,
                            "the cell under " + Text.quote(header.cells().get(column)) + " is " + Text.quote(cell)
                                    + "; write 0 or 1, or set `key-column` if this column holds labels");
                }
            }
            reading.advance(width);
            reading.add(row, Scenario.of(demanded.build().toArray()));
        }
    }

    private int[] elementColumns(Row header, List<Row> body, int width) {
        List<String> cells = header.cells();
        int key = keyColumn
                .map(name -> IntStream.range(0, width)
                        .filter(column -> Table.has(List.of(cells.get(column)), name))
                        .findFirst()
                        .orElseThrow(() -> reading.error(
                                header,
                                "`key-column` is " + Text.quote(name) + ", but no column has that header"
                                        + Names.didYouMean(name, cells))))
                .orElse(cells.get(0).isEmpty() ? 0 : -1);
        return IntStream.range(0, width)
                .filter(column -> column != key && (reading.knows(cells.get(column)) || !holdsLabels(body, column)))
                .toArray();
    }

    /** An unknown header above zeros and ones is a misspelled element, and must not pass for a column of labels. */
    private boolean holdsLabels(List<Row> body, int column) {
        long written = marks(body, column).filter(mark -> mark != Mark.EMPTY).count();
        return 2 * marks(body, column).filter(Mark.OTHER::equals).count() > written;
    }

    private Stream<Mark> marks(List<Row> body, int column) {
        return body.stream()
                .filter(row -> column < row.cells().size())
                .map(row -> mark(row.cells().get(column)));
    }

    private boolean isMark(String cell) {
        return mark(cell) == Mark.YES || mark(cell) == Mark.NO;
    }

    private Mark mark(String cell) {
        return marks.computeIfAbsent(cell, text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "" -> Mark.EMPTY;
            case "true", "yes" -> Mark.YES;
            case "false", "no" -> Mark.NO;
            default -> {
                double value = Numbers.plain(text.replace(',', '.')).orElse(-1);
                yield value == 1 ? Mark.YES : value == 0 ? Mark.NO : Mark.OTHER;
            }
        });
    }
}
