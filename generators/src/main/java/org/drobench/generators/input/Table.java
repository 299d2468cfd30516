package org.drobench.generators.input;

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

    private final String file;
    private final String body;
    private final Separator separator;
    private final Row header;

    private Table(String file, String body, Separator separator, Row header) {
        this.file = file;
        this.body = body;
        this.separator = separator;
        this.header = header;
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
                Optional<Row> header = split(file, content, line, separator);
                if (header.isPresent() && isHeader.test(header.get().cells())) {
                    return Optional.of(new Table(file, text.substring(end), separator, header.get()));
                }
            }
            start = end;
        }
        return Optional.empty();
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
        Row last = null;
        Rows rows = new Rows(file, body, header.line() + 1, separator);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.isBlank()) {
                continue;
            }
            if (row.cells().size() < width || filled(row.cells()) > width) {
                throw new InputException(
                        place(row),
                        "this row has " + row.cells().size() + " cells, but the header has " + width
                                + "; give each column one cell, and quote any cell that holds a " + separator.key());
            }
            if (last != null) {
                action.accept(last);
            }
            last = row;
        }
        if (last != null) {
            refuseTotals(file, last);
            action.accept(last);
        }
    }

    /** Refuses the row of sums that a spreadsheet may have at the foot of a table. */
    public static void refuseTotals(String file, Row last) {
        String label = last.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        if (TOTALS.contains(Names.fold(label))) {
            throw new InputException(
                    file + ":" + last.line(),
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
