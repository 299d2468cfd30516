package org.drobench.generators.format.places;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/** A table with a row for each pair of a site and a client. */
public final class LongDistances {
    public static final String ADVICE = "If each row gives the distance from a site to a client, set `from-column`,"
            + " `to-column` and `distance-column`";

    private LongDistances() {}

    static DistanceTable read(Source source, boolean alone) {
        source.refuse(List.of(FileKeys.LABELS, FileKeys.MATRIX_ROWS), "applies only to a wide table of distances");
        List<String> headers = FileKeys.OF_LONG_TABLE.stream()
                .map(key -> source.find(key)
                        .orElseThrow(() -> source.error("a long table of distances needs `from-column`, `to-column`"
                                + " and `distance-column`; set `" + key.name() + "` too")))
                .toList();
        Table table = source.table(cells -> headers.stream().allMatch(header -> Table.hasJoined(cells, header)))
                .or(() -> source.table(cells -> headers.stream().anyMatch(header -> Table.hasJoined(cells, header))))
                .orElseThrow(() -> source.error("has no header with the columns " + InputSummary.quoted(headers)
                        + "; add one, or correct `from-column`, `to-column` and `distance-column`"));
        int[] from = table.joinedColumns(FileKeys.FROM_COLUMN.name(), headers.get(0));
        int[] to = table.joinedColumns(FileKeys.TO_COLUMN.name(), headers.get(1));
        int distance = table.column(FileKeys.DISTANCE_COLUMN.name(), headers.get(2));
        if (Arrays.equals(from, to)) {
            throw new InputException(table.place(), "`from-column` and `to-column` are the same; name two columns");
        }
        List<Row> rows = new ArrayList<>();
        table.forEachRow(rows::add);
        if (rows.isEmpty()) {
            throw source.error("has no distances; give at least one");
        }
        int[] siteOfRow = new int[rows.size()];
        int[] clientOfRow = new int[rows.size()];
        DistanceTable.Side sites = side(table, rows, from, siteOfRow);
        DistanceTable.Side clients = side(table, rows, to, clientOfRow);

        NumberColumns numbers = source.numbers(List.of(), List.of(), table.separator());
        rows.forEach(row -> numbers.observe(row.line(), row.cells().get(distance), 0));
        double[][] cells = DistanceTable.emptyCells(
                source, sites.names().size(), clients.names().size());
        int repeats = 0;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            double value = DistanceTable.value(row.line(), row.cells().get(distance), numbers);
            double earlier = cells[siteOfRow[index]][clientOfRow[index]];
            if (Double.isNaN(earlier)) {
                cells[siteOfRow[index]][clientOfRow[index]] = value;
            } else if (earlier == value || Double.isNaN(value)) {
                repeats++;
            } else {
                throw source.error(
                        row.line(),
                        "an earlier row has another distance from " + Text.quote(row.joined(from)) + " to "
                                + Text.quote(row.joined(to)) + "; keep one");
            }
        }

        InputSummary summary = source.summary();
        summary.rows(rows.size());
        summary.column(FileKeys.FROM_COLUMN.name(), table.headerOf(from));
        summary.column(FileKeys.TO_COLUMN.name(), table.headerOf(to));
        summary.column(FileKeys.DISTANCE_COLUMN.name(), table.headerOf(distance));
        summary.distanceUnit("in the unit of " + Text.quote(table.headerOf(distance)), table.headerOf(distance));
        summary.merged(repeats, "they repeat a pair");
        List<String> described = Attributes.headers(source);
        summary.unused(
                table
                        .unusedNumbers(Stream.of(IntStream.of(from), IntStream.of(to), IntStream.of(distance))
                                .flatMap(IntStream::boxed)
                                .toList())
                        .stream()
                        .filter(header -> !Table.has(described, header))
                        .toList(),
                alone ? "`opening-cost-column`, `demand-column`" : "");
        return new DistanceTable(sites, clients, cells, true);
    }

    /** Equal for names that differ by letter case, the width of their letters or a stop at the end. */
    private static String likeness(String name) {
        return Names.fold(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceFirst("[.,;:]$", "");
    }

    /** The names in those columns, by first appearance. Each row's index among them goes into {@code indices}. */
    private static DistanceTable.Side side(Table table, List<Row> rows, int[] columns, int[] indices) {
        Map<String, Integer> byFolded = new HashMap<>();
        Map<String, Integer> bySpelling = new HashMap<>();
        List<String> names = new ArrayList<>();
        List<List<Row>> rowsByName = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            String name = row.joined(columns);
            if (name.isEmpty()) {
                throw new InputException(table.place(row), "an end of this pair has no name; fill it in");
            }
            indices[index] = bySpelling.computeIfAbsent(name, spelling -> {
                Integer earlier = byFolded.putIfAbsent(likeness(name), names.size());
                // Sites "a" and "A" may be two, and nothing here could tell.
                if (earlier != null) {
                    throw new InputException(
                            table.place(row),
                            Text.quote(name) + " and " + Text.quote(names.get(earlier))
                                    + " may be one place; spell them alike, or else rename one");
                }
                names.add(name);
                rowsByName.add(new ArrayList<>());
                return Limits.elements(table.place(row), "names", names.size()) - 1;
            });
            rowsByName.get(indices[index]).add(row);
        }
        return new DistanceTable.Side(names, true, table, rowsByName);
    }
}
