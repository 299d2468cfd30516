package org.drobench.generators.format.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.config.TextKeys;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Lines;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;
import org.jspecify.annotations.Nullable;

/** Reads scenarios from a matrix of marks or counts whose header names the elements, perhaps with columns of labels. */
final class ObservedMatrix {
    /** The cells of all elements share one decimal mark, as if they were one column. */
    private static final int COUNTS = -1;

    private enum Mark {
        YES,
        NO,
        EMPTY,
        COUNT,
        OTHER
    }

    private final ObservedReading reading;
    private final Values keys;
    private final Separator separator;
    private final NumberColumns numbers;
    private final Map<String, Mark> marks = new HashMap<>();

    ObservedMatrix(ObservedReading reading, Values keys, Separator separator) {
        this.reading = reading;
        this.keys = keys;
        this.separator = separator;
        numbers = ObservedKeys.numbers(keys, new Lines(reading.file()), separator);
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
        // Under a header of numbers, counts could not be told from baskets with a mistake in them.
        boolean mayCount = declared
                || header.cells().stream().anyMatch(cell -> reading.knowsElement(cell) && !Numbers.isNumber(cell));
        List<Row> body = new ArrayList<>();
        boolean plausible = declared;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (!plausible && !row.isBlank()) {
                if (!startsMatrix(header, row, width, mayCount)) {
                    return false;
                }
                plausible = true;
            }
            body.add(row);
        }
        if (plausible) {
            // The shape counts for one cell, so that a fault in the header is reported as a matrix's.
            reading.advance(1);
            readBody(Table.of(reading.file(), separator, header, body), header, body, mayCount);
        }
        // One known name above a 1 is too little to go by: baskets and logs of numbered elements have that too.
        return plausible
                && (declared
                        || !reading.succeeded()
                        || reading.demand().mentioned().size() > 1);
    }

    /** Titles are the rows above the first that names an element. */
    private @Nullable Row header(Rows rows) {
        for (int title = 0; title < Table.TITLE_LINES; title++) {
            Row row = rows.next();
            if (row == null || row.cells().stream().anyMatch(reading::knowsElement)) {
                return row;
            }
        }
        return null;
    }

    private boolean startsMatrix(Row header, Row row, int width, boolean mayCount) {
        return width > 1
                && row.cells().size() >= width
                && IntStream.range(0, width).anyMatch(column -> {
                    Mark mark = mark(row.cells().get(column));
                    return (mark == Mark.YES || mark == Mark.NO || (mayCount && mark == Mark.COUNT))
                            && reading.knowsElement(header.cells().get(column));
                });
    }

    private void readBody(Table table, Row header, List<Row> body, boolean mayCount) {
        int width = Table.filled(header.cells());
        List<Row> filled = body.stream().filter(row -> !row.isBlank()).toList();
        int[] labels = keys.find(ObservedKeys.KEY_COLUMN)
                .map(name -> table.joinedColumns(ObservedKeys.KEY_COLUMN.name(), name))
                .orElse(header.cells().get(0).isEmpty() ? new int[] {0} : new int[0]);
        int weighing = keys.find(ObservedKeys.WEIGHT_COLUMN)
                .map(name -> table.column(ObservedKeys.WEIGHT_COLUMN.name(), name))
                .orElse(-1);
        int[] open = IntStream.range(0, width)
                .filter(column -> column != weighing && Arrays.stream(labels).noneMatch(label -> label == column))
                .toArray();
        boolean counts = mayCount
                && Arrays.stream(open)
                        .filter(column -> reading.knowsElement(table.headerOf(column)))
                        .anyMatch(column -> marks(filled, column).anyMatch(Mark.COUNT::equals));
        if (counts) {
            reading.takeCounts();
        }
        int[] columns = Arrays.stream(open)
                .filter(column -> isElement(table.headerOf(column), filled, column, counts))
                .toArray();
        int[] elements = elements(header, columns);
        if (!reading.succeeded()) {
            return;
        }
        table.checkRows();
        if (counts) {
            filled.forEach(row -> Arrays.stream(columns)
                    .forEach(column -> numbers.observe(row.line(), row.cells().get(column), COUNTS)));
        }
        double[] weights = weighing < 0 || filled.isEmpty()
                ? Numbers.filled(filled.size(), 1)
                : Weights.read(reading.file(), filled, weighing, numbers, reading.summary());
        int[] others = Arrays.stream(open)
                .filter(column -> Arrays.binarySearch(columns, column) < 0)
                .toArray();
        int[] naming =
                labels.length > 0 ? labels : Arrays.stream(others).limit(1).toArray();
        // Beside written zeros, an empty cell is more likely a missing value than another zero.
        boolean zerosWritten =
                Arrays.stream(columns).anyMatch(column -> marks(filled, column).anyMatch(Mark.NO::equals));
        int scenario = 0;
        for (Row row : body) {
            if (row.isBlank()) {
                reading.blank(row);
                continue;
            }
            for (int column : columns) {
                reading.demand().add(elements[column], quantity(header, row, column, counts, zerosWritten));
            }
            reading.advance(width);
            reading.add(row, row.joined(naming), weights[scenario++]);
        }
        describe(table, filled, labels, weighing, others, counts);
    }

    /** By column. */
    private int[] elements(Row header, int[] columns) {
        int[] elements = new int[header.cells().size()];
        Set<Integer> seen = new HashSet<>();
        for (int column : columns) {
            String name = header.cells().get(column);
            elements[column] = reading.element(header, name);
            if (elements[column] != Demand.UNKNOWN && !seen.add(elements[column])) {
                throw reading.error(header, Text.quote(name) + " heads a second column; keep one");
            }
        }
        return elements;
    }

    private double quantity(Row header, Row row, int column, boolean counts, boolean zerosWritten) {
        String cell = row.cells().get(column);
        Mark mark = mark(cell);
        if (counts && Numbers.isNumber(cell)) {
            return numbers.amount(row.line(), cell, COUNTS, "a count");
        } else if (mark == Mark.YES) {
            return 1;
        } else if (mark == Mark.NO || (mark == Mark.EMPTY && !zerosWritten)) {
            return 0;
        }
        throw reading.error(
                row,
                "the cell under " + Text.quote(header.cells().get(column)) + " is " + Text.quote(cell) + "; "
                        + (mark == Mark.COUNT
                                ? "set `layout: matrix` if this is a matrix of counts"
                                : "write 0, 1 or a count, or set `key-column` if this column holds labels"));
    }

    /**
     * An unknown header above zeros and ones is a misspelled element, and must not pass for a column of labels. Among
     * counts that goes for all numbers, except a first column that numbers the rows.
     */
    private boolean isElement(String header, List<Row> body, int column, boolean counts) {
        if (reading.knowsElement(header)) {
            return true;
        }
        if (counts && Table.holdsNumbers(body, column)) {
            boolean numbersRows = column == 0
                    && body.stream().map(row -> row.cells().get(0)).distinct().count() == body.size();
            return !numbersRows || !reading.names().didYouMean(header).isEmpty();
        }
        long written = marks(body, column).filter(mark -> mark != Mark.EMPTY).count();
        long unmarked = marks(body, column)
                .filter(mark -> mark == Mark.OTHER || mark == Mark.COUNT)
                .count();
        return 2 * unmarked <= written;
    }

    private void describe(Table table, List<Row> rows, int[] labels, int weighing, int[] others, boolean counts) {
        InputSummary summary = reading.summary();
        if (keys.find(ObservedKeys.KEY_COLUMN).isPresent()) {
            summary.column(ObservedKeys.KEY_COLUMN.name(), table.headerOf(labels));
        }
        if (weighing >= 0) {
            summary.column(ObservedKeys.WEIGHT_COLUMN.name(), table.headerOf(weighing));
        }
        if (counts) {
            summary.remark(
                    keys.get(ObservedKeys.PRESENCE_ONLY)
                            ? "every cell above 0 is a demand of 1"
                            : "its cells are quantities, unless `presence-only: true`");
        }
        List<String> unused = new ArrayList<>();
        for (int column : others) {
            String header = table.headerOf(column);
            if (!Table.holdsNumbers(rows, column)) {
                continue;
            }
            unused.add(header);
            String near = reading.names().didYouMean(header);
            if (weighing < 0 && Weights.isHeader(header)) {
                summary.doubt(Weights.unusedProbabilities(header));
            } else if (weighing < 0 && Weights.addUpToOne(rows, column)) {
                summary.warn(Weights.unusedProbabilities(header));
            } else if (!near.isEmpty() && header.length() > 4) {
                summary.warn("the column " + Text.quote(header) + " was passed over, as a `key-column` is" + near);
            }
        }
        summary.unused(unused, weighing < 0 ? "`weight-column`" : "");
    }

    private Stream<Mark> marks(List<Row> body, int column) {
        return body.stream()
                .filter(row -> column < row.cells().size())
                .map(row -> mark(row.cells().get(column)));
    }

    private Mark mark(String cell) {
        return marks.computeIfAbsent(cell, text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "" -> Mark.EMPTY;
            case "true", "yes" -> Mark.YES;
            case "false", "no" -> Mark.NO;
            default -> {
                double value = keys.find(TextKeys.DECIMAL)
                        .map(decimal -> Numbers.parse(text, decimal.value()))
                        .orElseGet(() -> Numbers.plain(text.replace(',', '.')))
                        .orElse(-1);
                if (value == 1 || value == 0) {
                    yield value == 1 ? Mark.YES : Mark.NO;
                }
                yield Numbers.isNumber(text) ? Mark.COUNT : Mark.OTHER;
            }
        });
    }
}
