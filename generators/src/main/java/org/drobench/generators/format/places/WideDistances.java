package org.drobench.generators.format.places;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.FileKeys.Labels;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.AlignedColumns;
import org.drobench.generators.input.FaultyCells;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/**
 * A matrix of distances, with a row for each site and a column for each client, or the reverse. Rows and columns may
 * have labels. One that a key names, such as a column of opening costs, describes the others.
 */
public final class WideDistances {
    private static final Pattern SITE_WORD =
            Pattern.compile("(from|origin|source|site|depot|facility|warehouse|plant|station|hub)s?\\b.*");
    private static final Pattern CLIENT_WORD = Pattern.compile("(to|destination|client|customer)s?\\b.*");
    private static final Pattern NEUTRAL_WORD = Pattern.compile(
            "|(name|id|code|place|city|town|zone|node|label|location|distance|time|km|miles|minutes)s?\\b.*");

    /** Headers of a table of places or of a long table, which are hardly names of places. */
    private static final Pattern ATTRIBUTE = Pattern.compile("x|y|easting|northing|lat.*de|lat|lon|lng|long(itude)?"
            + "|to|destination|client|customer|distance|dist|time|duration|km|miles|minutes|length|weight"
            + "|(.* )?(cost|rent|price|demand|population|capacity|supply|total)");

    private static final int MOST_COORDINATES = 3;

    private final Source source;
    private final Separator separator;
    private final List<Row> rows;

    private WideDistances(Source source) {
        this.source = source;
        separator = separator(source.text());
        rows = grid();
    }

    static DistanceTable read(Source source) {
        return new WideDistances(source).table();
    }

    /** That of the last line which has text, since titles stand at the top. */
    public static Separator separator(String text) {
        String trimmed = Text.trim(text);
        String last = trimmed.substring(trimmed.lastIndexOf('\n') + 1).replaceAll("\"[^\"]*+\"", "");
        return Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA)
                .filter(separator -> last.indexOf(separator.symbol()) >= 0
                        || (separator == Separator.TAB && text.stripTrailing().length() < text.lastIndexOf('\t') + 1))
                .findFirst()
                .orElse(Separator.BLANK);
    }

    static List<Row> filledRows(Source source, Separator separator) {
        List<Row> rows = new ArrayList<>();
        Rows reader = new Rows(source.file(), source.text(), 1, separator);
        for (Row row = reader.next(); row != null; row = reader.next()) {
            if (!row.isBlank()) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** The rows below any titles, all of one width. */
    private List<Row> grid() {
        List<Row> all = filledRows(source, separator).stream()
                .dropWhile(WideDistances::isTitle)
                .collect(Collectors.toCollection(ArrayList::new));
        if (all.stream().mapToInt(row -> row.cells().size()).sum() < 2) {
            throw source.error("has no rows of distances; give some");
        }
        int width =
                all.stream().mapToInt(row -> Table.filled(row.cells())).max().orElseThrow();
        Limits.entries(source.file(), "distances", (long) width * all.size());
        Row first = all.get(0);
        // R, and any table that is lined up with blanks, leave out the corner above the rows' labels.
        if (first.cells().size() == width - 1
                && !isCorner(first.cells().get(0))
                && (first.cells().stream().anyMatch(WideDistances::isText)
                        || source.choice(FileKeys.LABELS).equals(Optional.of(Labels.BOTH)))) {
            all.set(
                    0,
                    new Row(
                            first.line(),
                            Stream.concat(Stream.of(""), first.cells().stream()).toList()));
        }
        Optional<Row> ragged =
                all.stream().filter(row -> row.cells().size() < width).findFirst();
        if (ragged.isPresent()) {
            return (separator == Separator.BLANK
                            ? AlignedColumns.split(source.file(), source.text(), 1)
                            : Optional.<List<Row>>empty())
                    .orElseThrow(() -> source.error(
                            ragged.get().line(),
                            "this row has " + ragged.get().cells().size() + " cells, but another has " + width
                                    + "; give every pair a cell, which is empty or says never if it has no distance"));
        }
        Table.refuseTotals(source.file(), all.get(all.size() - 1));
        return all.stream()
                .map(row -> new Row(row.line(), row.cells().subList(0, width)))
                .toList();
    }

    /** Whether the cell is one that stands above the rows' labels. "Site 1" is not. */
    private static boolean isCorner(String cell) {
        String folded = Table.foldHeader(cell);
        return !folded.matches(".*\\d|.* \\p{L}")
                && Stream.of(SITE_WORD, CLIENT_WORD, NEUTRAL_WORD)
                        .anyMatch(word -> word.matcher(folded).matches());
    }

    private static boolean isTitle(Row row) {
        return Table.filled(row.cells()) == 1 && isText(row.cells().get(0));
    }

    private DistanceTable table() {
        Labels labels = source.choice(FileKeys.LABELS).orElseGet(this::labels);
        int top = labels == Labels.BOTH || labels == Labels.COLUMNS ? 1 : 0;
        int left = labels == Labels.BOTH || labels == Labels.ROWS ? 1 : 0;
        Optional<FileKeys.Side> stated = source.choice(FileKeys.MATRIX_ROWS);
        boolean rowsAreClients = stated.map(FileKeys.Side.CLIENTS::equals)
                .orElseGet(() ->
                        labels == Labels.BOTH && CLIENT_WORD.matcher(corner()).matches());
        Map<Boolean, List<Integer>> across = split(left, width(), top == 1, column -> cell(0, column));
        Map<Boolean, List<Integer>> down = split(top, rows.size(), left == 1, row -> cell(row, 0));
        List<Integer> columns = Objects.requireNonNull(across.get(false));
        List<Integer> lines = Objects.requireNonNull(down.get(false));
        if (columns.isEmpty() || lines.isEmpty()) {
            throw source.error("has no distances beside its labels; give at least one, or correct `labels`");
        }
        List<String> columnNames = top == 1 ? names(columns, column -> cell(0, column), column -> 0) : List.of();
        List<String> rowNames = left == 1 ? names(lines, row -> cell(row, 0), row -> row) : List.of();
        refuseAttributes(columnNames, rowNames);
        double[][] cells = cells(lines, columns);
        warnIfPlaces(columnNames, rowNames);

        // Labels on one side of a square matrix with a zero diagonal name the other side too.
        boolean mirrored = top != left && isSquareWithZeros(top, left);
        DistanceTable table = new DistanceTable(
                side(
                        mirrored && left == 0 ? columnNames : rowNames,
                        lines,
                        Objects.requireNonNull(across.get(true)),
                        false),
                side(
                        mirrored && top == 0 ? rowNames : columnNames,
                        columns,
                        Objects.requireNonNull(down.get(true)),
                        true),
                cells,
                stated.isPresent());
        source.summary().rows(lines.size());
        source.summary().distanceUnit("in the unit of the table");
        return rowsAreClients ? table.transposed() : table;
    }

    /** Under true, the indices whose labels a key names. */
    private Map<Boolean, List<Integer>> split(int start, int end, boolean labelled, IntFunction<String> label) {
        List<String> described = Attributes.headers(source);
        return IntStream.range(start, end)
                .boxed()
                .collect(Collectors.partitioningBy(index -> labelled && Table.has(described, label.apply(index))));
    }

    private double[][] cells(List<Integer> lines, List<Integer> columns) {
        NumberColumns numbers = source.numbers(List.of(), List.of(), separator);
        for (int row : lines) {
            columns.forEach(column -> numbers.observe(rows.get(row).line(), cell(row, column), 0));
        }
        return lines.stream()
                .map(row -> columns.stream()
                        .mapToDouble(column -> DistanceTable.value(rows.get(row).line(), cell(row, column), numbers))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The rows, or the columns, with a small table of what the {@code describing} ones of the other kind say. */
    private DistanceTable.Side side(
            List<String> names, List<Integer> own, List<Integer> describing, boolean ofColumns) {
        List<String> header = Stream.concat(
                        describing.stream().map(index -> ofColumns ? cell(index, 0) : cell(0, index)),
                        Stream.of(cell(0, 0)))
                .toList();
        List<List<Row>> described = own.stream()
                .map(place -> List.of(new Row(
                        rows.get(ofColumns ? describing.stream().findFirst().orElse(0) : place)
                                .line(),
                        describing.stream()
                                .map(index -> ofColumns ? cell(index, place) : cell(place, index))
                                .toList())))
                .toList();
        return new DistanceTable.Side(
                names.isEmpty() ? Source.numbered(own.size()) : names,
                !names.isEmpty(),
                Table.of(source.file(), separator, new Row(rows.get(0).line(), header), List.of()),
                described);
    }

    private List<String> names(List<Integer> indices, IntFunction<String> label, IntUnaryOperator row) {
        Set<String> names = new LinkedHashSet<>();
        for (int index : indices) {
            String name = String.join(" ", Text.words(label.apply(index)));
            FaultyCells.checked(
                    name,
                    "a label",
                    text -> source.error(rows.get(row.applyAsInt(index)).line(), text));
            if (name.isEmpty() || !names.add(name)) {
                throw source.error(
                        rows.get(row.applyAsInt(index)).line(),
                        (name.isEmpty() ? "a label is empty" : "the label " + Text.quote(name) + " comes twice")
                                + "; give each its own. " + LongDistances.ADVICE);
            }
        }
        Names.lookalikes(names)
                .ifPresent(pair -> source.summary()
                        .warn("the labels " + pair + " were taken for two places; if they are one, keep one"));
        return List.copyOf(names);
    }

    /** A row of demands or a column of coordinates must not pass for a place, unless the user insists. */
    private void refuseAttributes(List<String> columnNames, List<String> rowNames) {
        Names down = Names.of(rowNames);
        Names across = Names.of(columnNames);
        // A place called "X" stands among others of one letter, or on both sides.
        boolean lettered = columnNames.size() > 2 && columnNames.stream().allMatch(name -> name.length() == 1);
        Stream.concat(
                        columnNames.stream().filter(name -> !down.knows(name) && !lettered),
                        rowNames.stream().filter(name -> !across.knows(name) && name.length() > 1))
                .filter(name -> !source.isSet(FileKeys.LABELS)
                        && (ATTRIBUTE.matcher(Table.foldHeader(name)).matches() || isAxis(name, columnNames)))
                .findFirst()
                .ifPresent(name -> {
                    throw source.error(
                            rows.get(0).line(),
                            Text.quote(name) + " hardly names a place; if it does, set `labels`. If it holds costs or"
                                    + " demands, name it with `opening-cost-column` or `demand-column`. "
                                    + LongDistances.ADVICE);
                });
    }

    /** Columns called East and North may be coordinates, unless South or West stands beside them. */
    private static boolean isAxis(String name, List<String> columnNames) {
        Predicate<String> present =
                word -> Table.has(columnNames, word) || Table.has(columnNames, word.substring(0, 1));
        return Table.has(List.of("east", "e", "north", "n"), name)
                && Stream.of("east", "north").allMatch(present)
                && Stream.of("south", "west").noneMatch(present);
    }

    /** Under "name", two or three unknown headers may be coordinates. A log would tell, since it names the clients. */
    private void warnIfPlaces(List<String> columnNames, List<String> rowNames) {
        if (source.log().isEmpty()
                && !source.anySet(List.of(FileKeys.FORMAT, FileKeys.DISTANCES, FileKeys.LABELS, FileKeys.MATRIX_ROWS))
                && !corner().isEmpty()
                && columnNames.size() <= MOST_COORDINATES
                && rowNames.size() > columnNames.size()
                && columnNames.stream().noneMatch(Names.of(rowNames)::knows)) {
            source.summary()
                    .warn("the columns " + InputSummary.quoted(columnNames) + " were taken for places; if they are"
                            + " coordinates, set `x-column` and `y-column`, and if not, `format: distances`");
        }
    }

    private Labels labels() {
        List<String> top = rows.get(0).cells().subList(1, width());
        List<String> side =
                IntStream.range(1, rows.size()).mapToObj(row -> cell(row, 0)).toList();
        boolean textAbove = top.stream().anyMatch(WideDistances::isText);
        boolean textBeside = side.stream().anyMatch(WideDistances::isText);
        if (!textAbove && !textBeside && !isText(cell(0, 0)) && !cell(0, 0).isEmpty()) {
            boolean counted = isCounting(rows.get(0).cells()) || isCounting(top) || isCounting(side);
            boolean shifted = !isSquareWithZeros(0, 0)
                    && (isSquareWithZeros(1, 0) || isSquareWithZeros(0, 1) || isSquareWithZeros(1, 1));
            return counted || shifted ? askForLabels() : Labels.NONE;
        }
        if (cell(0, 0).isEmpty() && !textAbove && !textBeside && isSquareWithZeros(0, 0) && !top.equals(side)) {
            return askForLabels();
        } else if ((textAbove && textBeside) || isCorner(cell(0, 0)) || top.equals(side)) {
            return Labels.BOTH;
        } else if (textAbove ? isSquareWithZeros(1, 0) : isSquareWithZeros(0, 1)) {
            return textAbove ? Labels.COLUMNS : Labels.ROWS;
        }
        return askForLabels();
    }

    private Labels askForLabels() {
        throw source.error(
                rows.get(0).line(),
                "it is unclear whether the first row and the first column hold labels or distances; set `labels: both`,"
                        + " `labels: rows`, `labels: columns` or `labels: none`");
    }

    /** Whether the cells are 0, 1, ... or 1, 2, ..., and enough of them to be no accident. */
    private static boolean isCounting(List<String> cells) {
        return cells.size() > 1
                && IntStream.of(0, 1)
                        .anyMatch(start -> IntStream.range(0, cells.size())
                                .allMatch(index -> cells.get(index).equals(Integer.toString(start + index))));
    }

    /** Whether the part below and to the right of that cell is square, with nothing but 0 on its diagonal. */
    private boolean isSquareWithZeros(int top, int left) {
        return rows.size() - top == width() - left
                && rows.size() - top > 1
                && IntStream.range(0, rows.size() - top)
                        .mapToObj(index -> cell(top + index, left + index))
                        .allMatch(cell -> Numbers.isMissing(cell) || cell.matches("0++([.,]0*+)?"));
    }

    private static boolean isText(String cell) {
        return !DistanceTable.saysNoDistance(cell) && !Numbers.isNumber(cell);
    }

    /** Its first words speak of the rows, as in "site \ customer". */
    private String corner() {
        return Table.foldHeader(cell(0, 0));
    }

    private int width() {
        return rows.get(0).cells().size();
    }

    private String cell(int row, int column) {
        return rows.get(row).cells().get(column);
    }
}
