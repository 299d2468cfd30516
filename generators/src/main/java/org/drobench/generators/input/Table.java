package org.drobench.generators.input;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.generators.input.Rows.Row;

/** Delimited text under a header. Titles above the header and blank rows are passed over. */
public final class Table {
    /** How far down a header is looked for. */
    public static final int TITLE_LINES = 30;

    private static final int LONGEST_HEADER = 1 << 20;
    private static final int COLUMNS_SHOWN = 12;
    private static final Set<String> TOTALS = Set.of("total", "totals", "total:", "grand total", "sum");
    private static final int ROWS_SAMPLED = 1000;

    /** Offers the rows under the header, until the visitor returns false. */
    private interface Body {
        void visit(Predicate<Row> visitor);
    }

    private final String file;
    private final Separator separator;
    private final Row header;
    private final Body body;

    private Table(String file, Separator separator, Row header, Body body) {
        this.file = file;
        this.separator = separator;
        this.header = header;
        this.body = body;
    }

    /** A table of rows that are split already. Its numbers are read as they would be beside that separator. */
    public static Table of(String file, Separator separator, Row header, List<Row> rows) {
        return new Table(file, separator, header, visitor -> {
            int next = 0;
            while (next < rows.size() && visitor.test(rows.get(next))) {
                next++;
            }
        });
    }

    /**
     * The table under the first line that one of the separators splits into a header.
     *
     * @param text the part of the file from line {@code firstLine} on
     */
    public static Optional<Table> find(
            String file, String text, int firstLine, List<Separator> separators, Predicate<List<String>> isHeader) {
        int start = 0;
        for (int line = firstLine; line < firstLine + TITLE_LINES && start < text.length(); line++) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline + 1;
            String content = end - start > LONGEST_HEADER ? "" : text.substring(start, end);
            for (Separator separator : separators) {
                Optional<Row> header = split(file, content, line, separator).filter(row -> isHeader.test(row.cells()));
                Optional<Table> table = header.map(row -> under(file, row, text.substring(end), separator));
                if (separator == Separator.BLANK && mayBeAligned(content, isHeader)) {
                    String rest = text.substring(start);
                    Optional<Table> aligned = (table.filter(Table::isEven).isPresent()
                                    ? AlignedColumns.splitIfWordsShift(file, rest, line)
                                    : AlignedColumns.split(file, rest, line))
                            .filter(rows -> isHeader.test(rows.get(0).cells()))
                            .map(rows -> of(file, separator, rows.get(0), rows.subList(1, rows.size())));
                    table = aligned.isPresent() ? aligned : table;
                }
                if (table.isPresent()) {
                    return table;
                }
            }
            start = end;
        }
        return Optional.empty();
    }

    /** The same header, which was found in the head of a file, above all of that file's rows. */
    public Table streamedFrom(Path path, Optional<String> encoding) {
        return new Table(file, separator, header, visitor -> {
            try (TextStream text = TextStream.open(path, encoding, header.line())) {
                visit(new Rows(file, text, header.line() + 1, separator), visitor);
            }
        });
    }

    private static Table under(String file, Row header, String text, Separator separator) {
        return new Table(
                file, separator, header, visitor -> visit(new Rows(file, text, header.line() + 1, separator), visitor));
    }

    private static void visit(Rows rows, Predicate<Row> visitor) {
        Row row = rows.next();
        while (row != null && visitor.test(row)) {
            row = rows.next();
        }
    }

    private static boolean mayBeAligned(String line, Predicate<List<String>> isHeader) {
        List<String> cells = List.of(Text.trim(line).split("\\h{2,}+", -1));
        return cells.size() > 1 && (isHeader.test(cells) || isHeader.test(Text.words(line)));
    }

    private boolean isEven() {
        try {
            checkRows();
            return true;
        } catch (InputException uneven) {
            return false;
        }
    }

    /** The form in which two spellings of a header are equal: {@code Opening_Cost} and {@code opening cost}. */
    public static String foldHeader(String header) {
        return Names.fold(header.replace('_', ' ').replace('-', ' '));
    }

    /** Whether one of the cells spells that header. */
    public static boolean has(List<String> cells, String header) {
        String key = foldHeader(header);
        return cells.stream().anyMatch(cell -> foldHeader(cell).equals(key));
    }

    public List<String> header() {
        return header.cells();
    }

    public int headerLine() {
        return header.line();
    }

    public Separator separator() {
        return separator;
    }

    /** The place of the header, for a message. */
    public String place() {
        return place(header);
    }

    public String place(Row row) {
        return file + ":" + row.line();
    }

    /** The column that an option names. */
    public int column(String option, String name) {
        int[] exact = columns(cell -> cell.equals(name));
        int[] fits = exact.length > 0 ? exact : columns(cell -> foldHeader(cell).equals(foldHeader(name)));
        if (fits.length > 1) {
            throw new InputException(
                    place(), "several columns are called " + Text.quote(name) + " (`" + option + "`); rename one");
        }
        if (fits.length == 0) {
            throw new InputException(
                    place(),
                    "`" + option + "` is " + Text.quote(name) + ", but the columns are " + describeColumns()
                            + Names.didYouMean(name, header()));
        }
        return fits[0];
    }

    /** The column that an option names, or the several whose headers it joins by {@code +}. */
    public int[] joinedColumns(String option, String names) {
        return parts(header(), names).stream()
                .mapToInt(name -> column(option, name))
                .toArray();
    }

    /** Whether the cells hold a header, or each of those that it joins by {@code +}. */
    public static boolean hasJoined(List<String> cells, String names) {
        return parts(cells, names).stream().allMatch(name -> has(cells, name));
    }

    /** The headers of those columns, as an option would name them. */
    public String headerOf(int... columns) {
        return Arrays.stream(columns).mapToObj(header()::get).collect(Collectors.joining(" + "));
    }

    private static List<String> parts(List<String> cells, String names) {
        return has(cells, names)
                ? List.of(names)
                : Arrays.stream(names.split("\\+", -1)).map(Text::trim).toList();
    }

    /** The columns whose headers pass a test. */
    public int[] columns(Predicate<String> test) {
        return IntStream.range(0, header().size())
                .filter(column -> test.test(header().get(column)))
                .toArray();
    }

    public String describeColumns() {
        return header().stream().limit(COLUMNS_SHOWN).map(Text::quote).collect(Collectors.joining(", "))
                + (header().size() > COLUMNS_SHOWN ? " and more" : "");
    }

    /** Passes on each row that is not blank. It has a cell for every header, and no text beyond them. */
    public void forEachRow(Consumer<Row> action) {
        int width = filled(header());
        Deque<Row> last = new ArrayDeque<>();
        body.visit(row -> {
            if (row.isBlank()) {
                return true;
            }
            if (row.cells().size() < width || filled(row.cells()) > width) {
                throw new InputException(
                        place(row),
                        "this row has " + row.cells().size() + " cells, but the header has " + width
                                + "; give each column one cell, and quote any cell that holds a " + separator.key());
            }
            if (!last.isEmpty()) {
                action.accept(last.remove());
            }
            return last.add(row);
        });
        if (!last.isEmpty()) {
            refuseTotals(file, last.element());
            action.accept(last.remove());
        }
    }

    /** Refuses what {@link #forEachRow} would: a row of another width than the header, or a last row of totals. */
    public void checkRows() {
        forEachRow(row -> {});
    }

    /** The headers of the columns, other than those used, that hold numbers and nothing else in the first rows. */
    public List<String> unusedNumbers(Collection<Integer> used) {
        List<Row> rows = sample();
        return IntStream.range(0, header().size())
                .filter(column ->
                        !used.contains(column) && !header().get(column).isEmpty())
                .filter(column -> holdsNumbers(rows, column))
                .mapToObj(header()::get)
                .toList();
    }

    /** Whether a column has a number, and no other value. Percentages and sums of money count as numbers. */
    public static boolean holdsNumbers(List<Row> rows, int column) {
        List<String> cells = rows.stream()
                .limit(ROWS_SAMPLED)
                .filter(row -> column < row.cells().size())
                .map(row -> row.cells().get(column))
                .filter(cell -> !Numbers.isMissing(cell))
                .toList();
        return !cells.isEmpty()
                && cells.stream().allMatch(cell -> Numbers.isNumber(Text.trim(cell.replaceAll("[%\\p{Sc}]", ""))));
    }

    private List<Row> sample() {
        List<Row> rows = new ArrayList<>();
        body.visit(row -> rows.add(row) && rows.size() < ROWS_SAMPLED);
        return rows;
    }

    /** Refuses the row of sums that a spreadsheet may have at the foot of a table. */
    public static void refuseTotals(String file, Row last) {
        String label = last.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        if (TOTALS.contains(Names.fold(label))) {
            throw new InputException(
                    file,
                    last.line(),
                    "this last row looks like a row of totals; remove it, or move it up if it is data");
        }
    }

    /** The number of cells, without the empty ones that trailing separators add. */
    public static int filled(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return size;
    }

    private static Optional<Row> split(String file, String line, int number, Separator separator) {
        if (separator != Separator.BLANK && line.indexOf(separator.symbol()) < 0) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(new Rows(file, line, number, separator).next());
        } catch (InputException strayQuote) {
            // A title, or a header with another separator.
            return Optional.empty();
        }
    }
}
