package org.drobench.generators.format.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.config.Key;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Locations;
import org.drobench.generators.format.NameColumn;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.FaultyCells;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/** One table of places, read: their names, their positions if it has any, and what it says of them. */
final class PlaceTable {
    /** What the places are. */
    enum Role {
        SITES_AND_CLIENTS,
        CLIENTS,
        SITES,
        TERMINALS,
        /** Of a network's nodes, or of the places in a further log. */
        POSITIONS;

        /** Whether the table is not the instance file. */
        boolean isBeside() {
            return this == SITES || this == POSITIONS;
        }

        List<Key<String>> attributes() {
            if (this == TERMINALS || this == POSITIONS) {
                return List.of();
            }
            List<Key<String>> keys = new ArrayList<>(this == CLIENTS ? List.of() : FileKeys.OF_SITES);
            if (this != SITES) {
                keys.add(FileKeys.DEMAND_COLUMN);
            }
            return keys;
        }
    }

    /** A table before its rows are read. It has no coordinates if distances come from elsewhere. */
    record Header(Source source, Table table, Optional<CoordinateColumns> coordinates) {}

    private final Source source;
    private final Table table;
    private final Attributes attributes;
    private final NumberColumns numbers;
    private final Optional<Positions> positions;
    private final List<String> names;
    private final List<List<Row>> rows;
    private final NameColumn nameColumn;

    PlaceTable(Header header, Role role) {
        source = header.source();
        table = header.table();
        attributes = new Attributes(source, table, role.attributes());
        List<Integer> axes = header.coordinates().map(CoordinateColumns::both).orElse(List.of());
        List<Integer> used = new ArrayList<>(axes);
        used.addAll(attributes.all());
        Key<String> key = role == Role.SITES ? FileKeys.SITES_NAME_COLUMN : FileKeys.NAME_COLUMN;
        Optional<String> chosen = (role == Role.POSITIONS
                        ? source.namesAsLog().or(this::headerOfNodes)
                        : source.find(key))
                .or(() -> source.find(FileKeys.NAME_COLUMN).filter(name -> Table.hasJoined(table.header(), name)))
                .or(source::namesAsLog);
        PlaceNames naming = new PlaceNames(table, used, key, chosen);
        int[] nameColumns = naming.columns();
        if (nameColumns.length > 0) {
            source.summary().column(FileKeys.NAME_COLUMN.name(), table.headerOf(nameColumns));
        }
        header.coordinates().ifPresent(columns -> columns.describe(table, source.summary()));
        attributes.describe();

        List<Row> named = namedRows(nameColumns, key);
        boolean merging = nameColumns.length > 0
                && ((!role.isBeside() && source.isSet(FileKeys.MERGE_ROWS))
                        || source.namesAsLog().isPresent());
        List<List<Row>> all = merging
                ? merged(named, nameColumns)
                : named.stream().map(List::of).toList();
        Limits.elements(source.file(), "places", all.size());
        List<String> allNames = merging
                ? all.stream().map(place -> place.get(0).joined(nameColumns)).toList()
                : naming.distinct(named, source.summary());
        IntPredicate located = place -> header.coordinates().stream()
                .allMatch(columns -> all.get(place).stream().anyMatch(columns::locates));
        int[] kept = source.assembly()
                .keep(role == Role.SITES ? "site" : "place", allNames, located, "has no coordinates", "");
        names = Source.select(allNames, kept);
        rows = Source.select(all, kept);
        int keptRows = rows.stream().mapToInt(List::size).sum();
        source.summary().dropped(named.size() - keptRows, "their places have no coordinates");
        source.summary()
                .merged(
                        keptRows - rows.size(),
                        "rows of one name are one place" + (axes.isEmpty() ? "" : ", at their mean position"));

        numbers = source.numbers(
                rows.stream().flatMap(List::stream).toList(),
                Stream.concat(axes.stream(), attributes.numeric().stream()).toList(),
                table.separator());
        positions = header.coordinates().map(columns -> Positions.read(source, table, columns, names, rows, numbers));
        Arrays.stream(nameColumns).forEach(used::add);
        nameColumn = nameColumn(nameColumns, chosen.isPresent() ? List.of() : naming.rivals(), used);
        if (source.namesAsLog().isEmpty()) {
            describeUnused(used, role);
        }
    }

    Source source() {
        return source;
    }

    /** A place is known by its index among these. */
    List<String> names() {
        return names;
    }

    Positions positions() {
        return positions.orElseThrow();
    }

    /** Its places as both sites and clients. */
    Locations locations() {
        if (positions.isEmpty()) {
            return MapColumns.read(table, names, rows);
        }
        Map<String, Locations.Point> points =
                IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, positions()::at));
        return new Locations(positions().onGlobe(), points, points);
    }

    NameColumn nameColumn() {
        return nameColumn;
    }

    List<Sites.Site> sites() {
        return attributes.sites(names, rows, numbers);
    }

    List<Sites.Client> clients() {
        return attributes.clients(names, rows, numbers);
    }

    private Optional<String> headerOfNodes() {
        return Stream.of("node id", "node", "id")
                .filter(header -> Table.has(table.header(), header))
                .findFirst();
    }

    private List<Row> namedRows(int[] columns, Key<String> key) {
        List<Row> named = new ArrayList<>();
        List<Row> nameless = new ArrayList<>();
        table.forEachRow(row -> {
            Arrays.stream(columns)
                    .forEach(column -> FaultyCells.checked(
                            row.cells().get(column), "the name", text -> source.error(row.line(), text)));
            (columns.length > 0 && row.joined(columns).isEmpty() ? nameless : named).add(row);
        });
        // In a log, a row without a name is for the log's own keys to explain.
        if (!nameless.isEmpty()
                && !source.dropsUnservable()
                && source.namesAsLog().isEmpty()) {
            throw source.error(
                    nameless.get(0).line(),
                    "this place has no name; give it one, set `" + key.name()
                            + "` to another column, or leave such rows out with `drop-unservable: true`");
        }
        source.summary().rows((long) named.size() + nameless.size());
        source.summary().dropped(nameless.size(), "they have no name");
        return named;
    }

    private List<List<Row>> merged(List<Row> rows, int[] nameColumns) {
        Map<String, String> likenesses = new LinkedHashMap<>();
        Map<String, List<Row>> places = new LinkedHashMap<>();
        rows.forEach(row -> places.computeIfAbsent(
                        likenesses.computeIfAbsent(row.joined(nameColumns), Names::likeness), name -> new ArrayList<>())
                .add(row));
        Names.lookalikes(likenesses.keySet())
                .ifPresent(pair -> source.summary().remark("names such as " + pair + " are one place"));
        return List.copyOf(places.values());
    }

    private NameColumn nameColumn(int[] columns, List<Integer> rivals, List<Integer> used) {
        Map<String, Row> firstRows = new HashMap<>();
        for (int place = 0; place < names.size() && !rivals.isEmpty(); place++) {
            firstRows.put(names.get(place), rows.get(place).get(0));
        }
        return new NameColumn(
                table.header(),
                table.headerOf(columns),
                rivals,
                firstRows,
                source.namesAsLog().isPresent()
                        ? used.stream().map(table.header()::get).toList()
                        : List.of());
    }

    private void describeUnused(List<Integer> used, Role role) {
        List<String> spare = IntStream.range(0, table.header().size())
                .filter(column -> !used.contains(column))
                .mapToObj(table.header()::get)
                .toList();
        List<Key<String>> open =
                role.attributes().stream().filter(key -> !source.isSet(key)).toList();
        source.summary()
                .unused(
                        table.unusedNumbers(used),
                        open.stream().map(key -> "`" + key.name() + "`").collect(Collectors.joining(", ")));
        for (Key<String> key : open) {
            String usual = key.name().replace("-column", "");
            if (!key.equals(FileKeys.COST_COLUMN) && Table.has(spare, usual)) {
                source.summary()
                        .warn("the column " + Text.quote(usual) + " was not used; set `" + key.name() + "` to it");
            }
        }
    }
}
