package org.drobench.generators.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Rows;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;
import org.drobench.model.Scenario;
import org.jspecify.annotations.Nullable;

/** Reads scenarios from a 0/1 matrix whose header names the elements, perhaps with a column of labels. */
final class ObservedMatrix {
    private static final Set<String> YES = Set.of("1", "1.0", "1,0", "true", "yes");
    private static final Set<String> NO = Set.of("0", "0.0", "0,0", "false", "no");

    private final ObservedReading reading;
    private final Optional<String> keyColumn;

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
            reading.advance(2 * width);
            readBody(header, body, width);
        }
        return plausible;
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
        int first = reading.knows(header.cells().get(0)) ? 0 : 1;
        return width > 1
                && row.cells().size() >= width
                && row.cells().subList(first, width).stream().allMatch(cell -> cell.isEmpty() || isMark(cell))
                && row.cells().subList(first, width).stream().anyMatch(ObservedMatrix::isMark);
    }

    private void readBody(Row header, List<Row> body, int width) {
        int labels = labelColumn(header, body);
        int[] elements = new int[width];
        Set<Integer> seen = new HashSet<>();
        for (int column = 0; column < width; column++) {
            String name = header.cells().get(column);
            if (column != labels) {
                elements[column] = reading.element(header, name);
                if (!seen.add(elements[column])) {
                    throw reading.error(header, Text.quote(name) + " heads a second column; keep one");
                }
            }
        }
        // Beside written zeros, an empty cell is more likely a missing value than another zero.
        boolean zerosWritten = body.stream()
                .anyMatch(row -> IntStream.range(0, row.cells().size())
                        .anyMatch(column -> column != labels
                                && NO.contains(lower(row.cells().get(column)))));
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
            IntStream.Builder demanded = IntStream.builder();
            for (int column = 0; column < width; column++) {
                String cell = row.cells().get(column);
                if (column == labels || (cell.isEmpty() && !zerosWritten)) {
                    continue;
                }
                if (!isMark(cell)) {
                    throw reading.error(
                            row,
                            "the cell under " + Text.quote(header.cells().get(column)) + " is " + Text.quote(cell)
                                    + "; write 0 or 1, or set `key-column` if this column holds labels");
                }
                if (YES.contains(lower(cell))) {
                    demanded.add(elements[column]);
                }
            }
            reading.advance(width);
            reading.add(row, Scenario.of(demanded.build().toArray()));
        }
    }

    /** An unknown header above zeros and ones is a misspelled element, not a column of labels. */
    private int labelColumn(Row header, List<Row> body) {
        List<String> cells = header.cells();
        if (keyColumn.isPresent()) {
            return IntStream.range(0, cells.size())
                    .filter(column -> Table.has(cells.subList(column, column + 1), keyColumn.get()))
                    .findFirst()
                    .orElseThrow(() -> reading.error(
                            header,
                            "`key-column` is " + Text.quote(keyColumn.get()) + ", but no column has that header"
                                    + Names.didYouMean(keyColumn.get(), cells)));
        }
        boolean marksOnly = body.stream()
                .filter(row -> !row.isBlank())
                .map(row -> row.cells().get(0))
                .allMatch(cell -> cell.isEmpty() || isMark(cell));
        return cells.get(0).isEmpty() || (!reading.knows(cells.get(0)) && !marksOnly) ? 0 : -1;
    }

    private static boolean isMark(String cell) {
        return YES.contains(lower(cell)) || NO.contains(lower(cell));
    }

    private static String lower(String cell) {
        return cell.toLowerCase(Locale.ROOT);
    }
}
