package org.drobench.generators.format.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drobench.generators.config.Key;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/** Which column of a table names its places, and the names that they get. */
final class PlaceNames {
    private static final Set<String> NAME = Set.of("name", "id", "code", "place", "site", "city", "label", "location");
    private static final Set<String> NOT_A_NAME = Set.of("cost", "opening cost", "demand", "weight", "population");

    private static final Pattern CODE =
            Pattern.compile(".*(id|code|zip|fips|zone|no|nr|number|name|town|node|station|store)\\.?");

    private final Table table;
    private final List<Integer> spare;
    private final int[] columns;

    /** {@code chosen} is the value of {@code key}, or stands for it. The columns {@code taken} have other roles. */
    PlaceNames(Table table, List<Integer> taken, Key<String> key, Optional<String> chosen) {
        this.table = table;
        spare = Arrays.stream(table.columns(header -> !header.isEmpty()
                        && !CoordinateColumns.isUsualHeader(header)
                        && !NOT_A_NAME.contains(Table.foldHeader(header))))
                .filter(column -> !taken.contains(column))
                .boxed()
                .toList();
        columns =
                chosen.map(headers -> table.joinedColumns(key.name(), headers)).orElseGet(() -> detect(key));
    }

    /** None if the places are numbered. */
    int[] columns() {
        return columns.clone();
    }

    /** The other columns that could hold names. */
    List<Integer> rivals() {
        return spare.stream()
                .filter(column -> Arrays.stream(columns).noneMatch(own -> own == column))
                .toList();
    }

    /**
     * A different name for each row. Where a name is repeated, every place that bears it gets a qualifier in
     * parentheses, so that the bare name cannot be taken for the wrong one.
     */
    List<String> distinct(List<Row> rows, InputSummary summary) {
        if (columns.length == 0) {
            summary.remark("the places are numbered from 1, in the order of the rows");
            return Source.numbered(rows.size());
        }
        Map<String, List<Integer>> bearers = new LinkedHashMap<>();
        for (int place = 0; place < rows.size(); place++) {
            bearers.computeIfAbsent(rows.get(place).joined(columns), key -> new ArrayList<>())
                    .add(place);
        }
        Names.lookalikes(bearers.keySet())
                .ifPresent(
                        pair -> summary.warn(
                                "names such as " + pair
                                        + " were taken for two places; if they are one, set `merge-rows: true`, and if not, rename one"));
        String[] names = new String[rows.size()];
        List<String> qualified = new ArrayList<>();
        bearers.forEach((name, places) -> {
            List<String> qualifiers = places.size() == 1
                    ? List.of()
                    : qualifiers(places.stream().map(rows::get).toList());
            for (int i = 0; i < places.size(); i++) {
                names[places.get(i)] = qualifiers.isEmpty() ? name : name + " (" + qualifiers.get(i) + ")";
            }
            qualifiers.forEach(qualifier -> qualified.add(name + " (" + qualifier + ")"));
        });
        if (!qualified.isEmpty()) {
            summary.remark(InputSummary.counted(qualified.size(), "row")
                    + " share a name with another, and are told apart as in " + Text.quote(qualified.get(0))
                    + "; `merge-rows: true` makes one place of each name");
        }
        return List.of(names);
    }

    /** The cells of the first column of text that tells the rows apart, or else 1, 2, ... */
    private List<String> qualifiers(List<Row> rows) {
        for (int column : spare) {
            List<String> cells =
                    rows.stream().map(row -> row.cells().get(column)).toList();
            if (cells.stream().noneMatch(cell -> cell.isEmpty() || Numbers.isNumber(cell))
                    && cells.stream().map(Names::fold).distinct().count() == rows.size()) {
                return cells;
            }
        }
        return Source.numbered(rows.size());
    }

    /** Labels with letters are names, unless a column is headed as names are, or the next one could be as well. */
    private boolean rowLabelsAreNames() {
        List<String> labels = new ArrayList<>();
        List<String> next = new ArrayList<>();
        table.forEachRow(row -> {
            labels.add(row.cells().get(0));
            next.add(row.cells().get(1));
        });
        boolean nextCouldName = spare.contains(1)
                && (CODE.matcher(Table.foldHeader(table.headerOf(1))).matches()
                        || (!next.stream().allMatch(cell -> Numbers.isMissing(cell) || Numbers.isNumber(cell))
                                && Set.copyOf(next).size() == next.size()));
        return !nextCouldName
                && spare.stream().noneMatch(column -> NAME.contains(Table.foldHeader(table.headerOf(column))))
                && labels.stream().noneMatch(String::isEmpty)
                && !labels.stream().allMatch(Numbers::isNumber);
    }

    private int[] detect(Key<String> key) {
        // pandas and R write their row labels under an empty header.
        int leftmost = table.header().get(0).isEmpty() ? 1 : 0;
        if (spare.isEmpty() || (leftmost == 1 && rowLabelsAreNames())) {
            return IntStream.range(0, leftmost).toArray();
        }
        int column = spare.stream()
                .filter(candidate ->
                        candidate == leftmost || NAME.contains(Table.foldHeader(table.headerOf(candidate))))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        table.place(),
                        "it is unclear which column names the places; set `" + key.name() + "` to one of "
                                + table.describeColumns()));
        return new int[] {column};
    }
}
