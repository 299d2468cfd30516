package org.drobench.generators.format.observed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Scalars.Constant;
import org.drobench.generators.config.TextKeys;
import org.drobench.generators.config.Values;
import org.drobench.generators.format.NameColumn;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.Vocabulary;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;
import org.drobench.generators.input.Workbook;

/** A log, with a row for each demand. It is read in one pass that keeps three numbers of each row, and none of its text. */
final class ObservedLog implements Observed {
    private static final int HEAP_PER_ROW = 64;
    private static final Pattern QUANTITY_HEADER = Pattern.compile(
            "(.* )?(quantity|quantities|qty|orders|units|count|demand|volume|amount|weight|pallets|calls)\\b(?! (id|no)).*");

    private record Spelling(String name, int line) {}

    /** A quantity such as 1,234, which can be read only once the whole column has been seen. */
    private record Deferred(int row, int line, String cell) {}

    private final Values keys;
    private final String file;
    private final InputSummary summary;
    private final Table table;
    private final int[] keyColumns;
    private final int[] nameColumns;
    private final OptionalInt quantityColumn;
    private final OptionalInt weightColumn;
    private final Optional<ObservedKeys.BlankRows> blankRows;
    private final Grouping grouping;
    private final NumberColumns numbers;
    private final Map<String, Integer> spellingIndices = new HashMap<>();
    private final List<Spelling> spellings = new ArrayList<>();
    private final List<Deferred> deferred = new ArrayList<>();
    private final List<Rows.Row> weighingRows = new ArrayList<>();
    private final List<Grouping.Heading> headings;
    private final double[] weights;
    private final List<String> unused;
    private int[] groupOfRow = new int[16];
    private int[] spellingOfRow = new int[16];
    private double[] quantityOfRow = new double[16];
    private int size;
    private long skipped;

    ObservedLog(Values keys) {
        this.keys = keys;
        file = keys.get(ObservedKeys.FILE).path().toString();
        summary = new InputSummary(file);
        summary.format(ObservedKeys.Layout.LOG.key());
        table = table(keys, summary);
        keyColumns = columns(table, keys, ObservedKeys.KEY_COLUMN, summary);
        nameColumns = columns(table, keys, ObservedKeys.ELEMENT_COLUMN, summary);
        quantityColumn = column(table, keys, ObservedKeys.QUANTITY_COLUMN, summary);
        weightColumn = column(table, keys, ObservedKeys.WEIGHT_COLUMN, summary);
        if (Arrays.equals(keyColumns, nameColumns)) {
            throw new InputException(table.place(), "`key-column` and `element-column` are the same; name two columns");
        }
        blankRows = keys.find(ObservedKeys.BLANK_ROWS).map(Constant::value);
        numbers = ObservedKeys.numbers(keys, table.separator());
        grouping = grouping(keys, table, keyColumns);

        table.forEachRow(this::add);
        if (size == 0) {
            throw ObservedText.noScenario(file);
        }
        deferred.forEach(cell -> quantityOfRow[cell.row()] = quantity(cell.line(), cell.cell()));
        deferred.clear();
        summary.rows(size + skipped);
        summary.dropped(skipped, "they name no element");
        headings = grouping.finish(summary);
        weights = weightColumn.isPresent()
                ? Weights.read(file, weighingRows, weightColumn.getAsInt(), numbers, summary)
                : Numbers.filled(headings.size(), 1);
        unused = table.unusedNumbers(Stream.of(
                        IntStream.of(keyColumns),
                        IntStream.of(nameColumns),
                        quantityColumn.stream(),
                        weightColumn.stream())
                .flatMap(IntStream::boxed)
                .toList());
    }

    @Override
    public Values keys() {
        return keys;
    }

    @Override
    public Optional<String> nameColumnIn(Path instanceFile, Values instanceKeys) {
        return keys.find(ObservedKeys.ELEMENT_COLUMN)
                .filter(column -> ObservedFiles.isLog(instanceFile, instanceKeys, keys));
    }

    @Override
    public Scenarios read(Vocabulary vocabulary) {
        boolean addedUp = quantityColumn.isPresent() || keys.get(ObservedKeys.COUNT_ROWS);
        Demand demand = new Demand(file, vocabulary, addedUp && !keys.get(ObservedKeys.PRESENCE_ONLY));
        int[] indices = spellings.stream()
                .mapToInt(spelling ->
                        spelling.name().isEmpty() ? Demand.UNKNOWN : demand.find(spelling.name(), spelling.line()))
                .toArray();
        if (!demand.unknown().isEmpty()) {
            throw demand.unknownError("");
        }
        InputSummary described = summary.copy();
        describeNameless(vocabulary, described);

        // The rows of each scenario are chained together, in the file's order.
        int[] first = new int[headings.size()];
        Arrays.fill(first, -1);
        int[] next = new int[size];
        for (int row = size - 1; row >= 0; row--) {
            int scenario = grouping.scenarioOf(groupOfRow[row]);
            next[row] = first[scenario];
            first[scenario] = row;
        }
        List<Row> rows = new ArrayList<>();
        for (int scenario = 0; scenario < first.length; scenario++) {
            for (int row = first[scenario]; row >= 0; row = next[row]) {
                demand.add(indices[spellingOfRow[row]], quantityOfRow[row]);
            }
            Grouping.Heading heading = headings.get(scenario);
            rows.add(new Row(heading.line(), heading.label(), demand.take(), weights[scenario]));
        }
        demand.describeRows(described, addedUp, table.headerOf(nameColumns));
        describeUnused(vocabulary, addedUp, described);
        return new Scenarios(Collections.unmodifiableList(rows), demand.mentioned(), described);
    }

    private static Table table(Values keys, InputSummary summary) {
        Path path = keys.get(ObservedKeys.FILE).path();
        if (!Workbook.isWorkbook(path)) {
            ObservedText head = ObservedText.head(keys);
            Optional<Table> table = find(head, keys).filter(found -> found.separator() != Separator.BLANK);
            if (table.isPresent()) {
                return table.get().streamedFrom(path, keys.find(TextKeys.ENCODING));
            }
        }
        // Columns that are lined up with blanks can be told only from all of their rows.
        return find(ObservedText.whole(keys, summary), keys)
                .orElseThrow(() -> new InputException(
                        path.toString(),
                        "has no header with the columns " + Text.quote(keys.get(ObservedKeys.KEY_COLUMN)) + " and "
                                + Text.quote(keys.get(ObservedKeys.ELEMENT_COLUMN))
                                + "; add one, or correct `key-column` and `element-column`"));
    }

    /** The table under a header with both columns or, for a better error, with one of them. */
    private static Optional<Table> find(ObservedText text, Values keys) {
        String key = keys.get(ObservedKeys.KEY_COLUMN);
        String element = keys.get(ObservedKeys.ELEMENT_COLUMN);
        return text.table(cells -> Table.hasJoined(cells, key) && Table.hasJoined(cells, element))
                .or(() -> text.table(
                        cells -> cells.size() > 1 && (Table.hasJoined(cells, key) || Table.hasJoined(cells, element))));
    }

    private static int[] columns(Table table, Values keys, Key<String> key, InputSummary summary) {
        int[] columns = table.joinedColumns(key.name(), keys.get(key));
        summary.column(key.name(), table.headerOf(columns));
        return columns;
    }

    private static OptionalInt column(Table table, Values keys, Key<String> key, InputSummary summary) {
        OptionalInt column = keys.find(key).stream()
                .mapToInt(header -> table.column(key.name(), header))
                .findFirst();
        column.ifPresent(found -> summary.column(key.name(), table.headerOf(found)));
        return column;
    }

    private static Grouping grouping(Values keys, Table table, int[] keyColumns) {
        String file = keys.get(ObservedKeys.FILE).path().toString();
        return keys.find(ObservedKeys.PERIOD)
                .<Grouping>map(period -> new Periods(
                        file,
                        table.headerLine(),
                        period.value(),
                        keys.find(ObservedKeys.DATE_ORDER).map(Constant::value)))
                .orElseGet(() -> new LogKeys(file, table.headerOf(keyColumns)));
    }

    /** A row with a key and no element counts as a blank row, so that a log can hold a day with no demand. */
    private void add(Rows.Row row) {
        String key = text(row, keyColumns);
        if (key.isEmpty()) {
            throw new InputException(
                    table.place(row), "this row has no key, so its scenario is unknown; fill in the key of every row");
        }
        String name = text(row, nameColumns);
        if (name.isEmpty() && blankRows.equals(Optional.of(ObservedKeys.BlankRows.SKIP))) {
            skipped++;
            return;
        }
        Limits.check(file, "rows", size + 1L, Limits.MAX_LOG_ROWS, HEAP_PER_ROW);
        if (size == groupOfRow.length) {
            groupOfRow = Arrays.copyOf(groupOfRow, 2 * size);
            spellingOfRow = Arrays.copyOf(spellingOfRow, 2 * size);
            quantityOfRow = Arrays.copyOf(quantityOfRow, 2 * size);
        }
        groupOfRow[size] = grouping.groupOf(key, row.line());
        spellingOfRow[size] = spellingIndices.computeIfAbsent(name, first -> {
            spellings.add(new Spelling(name, row.line()));
            return Limits.elements(file, "names", spellings.size()) - 1;
        });
        quantityOfRow[size] = 1;
        if (quantityColumn.isPresent() && !name.isEmpty()) {
            String cell = row.cells().get(quantityColumn.getAsInt());
            numbers.observe(row.line(), cell, quantityColumn.getAsInt());
            if (Numbers.isAmbiguous(cell)) {
                deferred.add(new Deferred(size, row.line(), cell));
                Limits.check(file, "rows", deferred.size(), Limits.MAX_LOG_ROWS, 3 * HEAP_PER_ROW);
            } else {
                quantityOfRow[size] = quantity(row.line(), cell);
            }
        }
        weightColumn.ifPresent(column -> addWeight(row, groupOfRow[size], column));
        size++;
    }

    private static String text(Rows.Row row, int[] columns) {
        return columns.length == 1 ? row.cells().get(columns[0]) : row.joined(columns);
    }

    private double quantity(int line, String cell) {
        return numbers.amount(line, cell, quantityColumn.orElseThrow(), "the quantity");
    }

    /** A scenario's weight stands on one of its rows, or the same on several. */
    private void addWeight(Rows.Row row, int group, int column) {
        if (group == weighingRows.size()) {
            weighingRows.add(row);
        }
        Rows.Row earlier = weighingRows.get(group);
        String known = earlier.cells().get(column);
        String cell = row.cells().get(column);
        if (known.isEmpty()) {
            weighingRows.set(group, row);
        } else if (!cell.isEmpty() && !cell.equals(known)) {
            throw new InputException(
                    table.place(row),
                    "the weight is " + Text.quote(cell) + ", but " + Text.quote(known) + " on line " + earlier.line()
                            + "; give a scenario one weight, or use `quantity-column` for amounts of demand");
        }
    }

    private void describeNameless(Vocabulary vocabulary, InputSummary described) {
        Integer nameless = spellingIndices.get("");
        if (nameless == null) {
            return;
        }
        if (blankRows.isEmpty() && !vocabulary.dropsUnservable()) {
            throw ObservedReading.unclearBlank(file, spellings.get(nameless).line(), "row with no element");
        }
        described.dropped(
                Arrays.stream(spellingOfRow, 0, size)
                        .filter(spelling -> spelling == nameless)
                        .count(),
                "they name no element, though their keys count as scenarios");
    }

    private void describeUnused(Vocabulary vocabulary, boolean addedUp, InputSummary described) {
        List<String> ofPlaces =
                vocabulary.origin().map(NameColumn::usedByPlaces).orElse(List.of());
        List<String> headers =
                unused.stream().filter(header -> !ofPlaces.contains(header)).toList();
        described.unused(headers, addedUp ? "" : "`quantity-column`");
        for (String header : headers) {
            if (weightColumn.isEmpty() && Weights.isHeader(header)) {
                described.warn(Weights.unusedProbabilities(header));
            } else if (!addedUp
                    && QUANTITY_HEADER.matcher(Table.foldHeader(header)).matches()) {
                described.warn("the column " + Text.quote(header) + " was not used, so every row is a demand of 1,"
                        + " even where it says 0; set `quantity-column` to it if it holds quantities");
            }
        }
    }
}
