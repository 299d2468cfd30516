package org.drobench.generators.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Rows;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;
import org.drobench.model.Problem;

/** Lines of {@code u v [weight]}, with blanks, commas, semicolons or tabs between the cells, and any names. */
final class EdgeList implements Draft {
    private static final Set<String> HEADERS = Set.of(
            "source target", "from to", "src dst", "node1 node2", "node 1 node 2", "vertex1 vertex2", "tail head");

    private final Source source;
    private final List<Row> rows;
    private final Graph graph;

    private EdgeList(Source source, List<Row> rows, Graph graph) {
        this.source = source;
        this.rows = rows;
        this.graph = graph;
    }

    static Draft read(Cursor in) {
        Source source = in.source();
        String text = source.text().replaceAll("(?dm)^[ \\t]*+[#%].*", "");
        Separator separator = separator(text);
        List<Row> rows = rows(in, new Rows(source.file(), text, 1, separator));
        boolean weighted = Table.filled(rows.get(0).cells()) == 3;
        NumberColumns numbers = new NumberColumns(
                source.file(),
                rows,
                weighted ? List.of(2) : List.of(),
                separator,
                source.options().decimal());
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
    public Problem build(String kind) {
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

    private static List<Row> rows(Cursor in, Rows reader) {
        List<Row> rows = new ArrayList<>();
        int width = 0;
        for (Row row = reader.next(); row != null; row = reader.next()) {
            if (row.isBlank()) {
                continue;
            }
            in.reached(row.line());
            int cells = Table.filled(row.cells());
            if (cells < 2
                    || cells > 3
                    || (width > 0 && cells != width)
                    || ends(row).anyMatch(String::isEmpty)) {
                throw in.error("an edge is two vertices and, on every line or on none, a weight; mend this line,"
                        + " or put # before it");
            }
            if (width > 0
                    || !HEADERS.contains(Table.foldHeader(
                            row.cells().get(0) + " " + row.cells().get(1)))) {
                rows.add(row);
            }
            width = cells;
        }
        if (rows.isEmpty()) {
            throw in.error("there is no edge; an instance needs at least one");
        }
        return rows;
    }

    /** Numbers by value, then other names in the order of their characters. */
    private static List<String> vertices(Source source, List<Row> rows) {
        Map<String, String> spellings = new HashMap<>();
        for (Row row : rows) {
            for (String name : row.cells().subList(0, 2)) {
                if (name.indexOf(Text.UNREADABLE) >= 0) {
                    throw source.error(row.line(), "this line is not UTF-8; " + Text.ASK_FOR_ENCODING);
                }
                // Letter case is left alone, since A and a are often two vertices.
                String earlier = spellings.putIfAbsent(
                        Cursor.isCount(name) ? number(name).toString() : name, name);
                if (earlier != null && !earlier.equals(name)) {
                    throw source.error(
                            row.line(),
                            Text.quote(name) + " and " + Text.quote(earlier) + " may be one vertex; spell them alike");
                }
            }
            Limits.elements(source.file(), "vertices", spellings.size());
        }
        return spellings.values().stream()
                .sorted(Comparator.comparing(EdgeList::number).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static Long number(String name) {
        return Cursor.isCount(name) ? Long.parseLong(name) : Long.MAX_VALUE;
    }

    private static Stream<String> ends(Row row) {
        return row.cells().stream().limit(2);
    }
}
