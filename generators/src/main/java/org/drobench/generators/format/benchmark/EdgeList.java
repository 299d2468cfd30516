package org.drobench.generators.format.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.Instance;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Rows;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/** Lines of {@code u v [weight]} with any names, or a table whose header says which columns those are. */
public final class EdgeList implements Draft {
    private static final List<List<String>> END_HEADERS = List.of(
            List.of("source", "target"),
            List.of("from", "to"),
            List.of("src", "dst"),
            List.of("node1", "node2"),
            List.of("node 1", "node 2"),
            List.of("vertex1", "vertex2"));
    private static final Set<String> WEIGHT_HEADERS = Set.of("weight", "cost", "length", "distance", "value");

    private final Source source;
    private final List<Row> rows;
    private final Graph graph;

    private EdgeList(Source source, List<Row> rows, Graph graph) {
        this.source = source;
        this.rows = rows;
        this.graph = graph;
    }

    public static Draft read(Cursor in) {
        Source source = in.source();
        String text = source.text().replaceAll("(?dm)^[ \\t]*+[#%].*", "");
        Optional<Table> table = Table.find(
                source.file(),
                text,
                1,
                List.of(Separator.values()),
                cells -> endHeaders(cells).isPresent());
        Separator separator = table.map(Table::separator).orElseGet(() -> separator(text));
        // If the file is too large, that is the fault to report, however far another format comes.
        in.reached(Integer.MAX_VALUE);
        Rows reader = new Rows(source.file(), text, 1, separator);
        List<Row> rows = table.isPresent() && isHeader(table.get(), new Rows(source.file(), text, 1, separator))
                ? rowsUnder(table.get())
                : rows(in, reader);
        if (rows.isEmpty()) {
            throw source.error("has no edge; an instance needs at least one");
        }
        boolean weighted = Table.filled(rows.get(0).cells()) == 3;
        NumberColumns numbers = source.numbers(rows, weighted ? List.of(2) : List.of(), separator);
        List<String> vertices = vertices(source, rows);
        Map<String, Integer> index = new HashMap<>();
        vertices.forEach(name -> index.put(name, index.size()));
        Graph graph = new Graph(source, vertices);
        for (Row row : rows) {
            graph.add(
                    Objects.requireNonNull(index.get(row.cells().get(0))),
                    Objects.requireNonNull(index.get(row.cells().get(1))),
                    weighted ? numbers.get(row, 2, "a weight") : 1,
                    row.line());
        }
        return new EdgeList(source, rows, graph);
    }

    @Override
    public Instance build(String kind) {
        Names.lookalikes(rows.stream().flatMap(EdgeList::ends).distinct().toList())
                .ifPresent(pair -> source.summary()
                        .warn(pair + " were taken for two vertices; if they are one, spell them alike"));
        return graph.build(kind);
    }

    /** The first row may be a header that happens to look like an edge. */
    @Override
    public Optional<InputException> doubt() {
        List<String> first = rows.get(0).cells();
        List<String> later = rows.stream().skip(1).flatMap(EdgeList::ends).toList();
        boolean numbered = !later.isEmpty() && later.stream().allMatch(Cursor::isCount);
        boolean title = numbered && ends(rows.get(0)).noneMatch(Cursor::isCount);
        boolean counts = numbered
                && ends(rows.get(0)).allMatch(Cursor::isCount)
                && Long.parseLong(first.get(1)) == rows.size() - 1
                && later.stream().allMatch(name -> Long.parseLong(name) <= Long.parseLong(first.get(0)));
        return title || counts
                ? Optional.of(source.error(
                        rows.get(0).line(),
                        "this line may be " + (title ? "a header" : "the counts of vertices and edges")
                                + "; put # before it if so, or set `format: edge-list` if it is an edge"))
                : Optional.empty();
    }

    /** The first separator that splits the first line; in {@code 1 2 0,5} the comma is a decimal mark. */
    private static Separator separator(String text) {
        String first = text.lines()
                .map(Text::trim)
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElse("");
        if (first.indexOf(';') >= 0) {
            return Separator.SEMICOLON;
        }
        if (first.indexOf(',') >= 0 && !first.matches("[^,\\s]++\\s++[^,\\s]++\\s++-?\\d++,\\d++")) {
            return Separator.COMMA;
        }
        return first.indexOf('\t') >= 0 && first.indexOf(' ') >= 0 ? Separator.TAB : Separator.BLANK;
    }

    private static Optional<List<String>> endHeaders(List<String> cells) {
        return END_HEADERS.stream()
                .filter(pair -> Table.has(cells, pair.get(0)) && Table.has(cells, pair.get(1)))
                .findFirst();
    }

    /** In a network with vertices called source and target, the line that joins them is an edge like any other. */
    private static boolean isHeader(Table table, Rows all) {
        List<String> words = table.header().subList(0, 2);
        for (Row row = all.next(); row != null; row = all.next()) {
            if (!row.cells().equals(table.header())
                    && ends(row).anyMatch(name -> !name.isEmpty() && words.contains(name))) {
                return false;
            }
        }
        return true;
    }

    private static List<Row> rowsUnder(Table table) {
        List<Integer> columns = new ArrayList<>();
        endHeaders(table.header())
                .orElseThrow()
                .forEach(header -> columns.add(table.column("an end of the edges", header)));
        int[] weights = table.columns(header -> WEIGHT_HEADERS.contains(Table.foldHeader(header)));
        if (weights.length > 1 || (weights.length == 0 && table.columns(header -> !header.isEmpty()).length > 2)) {
            throw new InputException(
                    table.place(),
                    "it is unclear which of " + table.describeColumns()
                            + " holds the edges' costs; call one column `weight`, or keep only the two ends");
        }
        Arrays.stream(weights).forEach(columns::add);
        List<Row> rows = new ArrayList<>();
        table.forEachRow(row -> {
            List<String> cells = columns.stream().map(row.cells()::get).toList();
            if (cells.contains("")) {
                throw new InputException(table.place(row), "an end or the weight of this edge is missing; fill it in");
            }
            // Files that were joined together repeat their header.
            if (!row.cells().equals(table.header())) {
                rows.add(new Row(row.line(), cells));
            }
        });
        return rows;
    }

    private static List<Row> rows(Cursor in, Rows reader) {
        List<Row> rows = new ArrayList<>();
        in.reached(1);
        for (Row row = reader.next(); row != null; row = reader.next()) {
            if (row.isBlank()) {
                continue;
            }
            in.reached(row.line());
            int cells = Table.filled(row.cells());
            int width = rows.isEmpty() ? cells : Table.filled(rows.get(0).cells());
            if (cells < 2 || cells > 3 || cells != width || ends(row).anyMatch(String::isEmpty)) {
                throw in.error("an edge is two vertices and, on every line or on none, a weight; mend this line,"
                        + " or put # before it");
            }
            rows.add(row);
        }
        return rows;
    }

    /** Numbers by value, then other names in the order of their characters. */
    private static List<String> vertices(Source source, List<Row> rows) {
        Map<String, String> spellings = new HashMap<>();
        for (Row row : rows) {
            for (String name : row.cells().subList(0, 2)) {
                if (name.indexOf(Text.UNREADABLE) >= 0) {
                    throw source.notUtf8(row.line());
                }
                if (name.chars().anyMatch(Character::isISOControl)) {
                    throw source.error(
                            row.line(),
                            "the name " + Text.quote(name)
                                    + " holds a tab, a line break or a control character; remove it");
                }
                // Letter case is left alone, since A and a are often two vertices.
                String earlier =
                        spellings.putIfAbsent(Cursor.isCount(name) ? Long.toString(Long.parseLong(name)) : name, name);
                if (earlier != null && !earlier.equals(name)) {
                    throw source.error(
                            row.line(),
                            Text.quote(name) + " and " + Text.quote(earlier) + " may be one vertex; spell them alike");
                }
            }
            Limits.elements(source.file(), "vertices", spellings.size());
        }
        return spellings.values().stream().sorted(Cursor.NUMBERS_FIRST).toList();
    }

    private static Stream<String> ends(Row row) {
        return row.cells().stream().limit(2);
    }
}
