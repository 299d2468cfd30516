package org.drobench.generators.format.places;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.drobench.generators.config.Key;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.FaultyCells;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/** The columns of a table that describe its sites, or its clients: costs, capacities, what exists, and demands. */
final class Attributes {
    private static final Set<String> YES = Set.of("1", "1.0", "yes", "y", "true", "x", "existing", "open");
    private static final Set<String> NO = Set.of("", "0", "0.0", "no", "n", "false", "-", "candidate", "new");

    private final Source source;
    private final Table table;
    private final Map<Key<String>, Integer> columns = new LinkedHashMap<>();

    /** Takes those of the keys that are set. */
    Attributes(Source source, Table table, List<Key<String>> keys) {
        this.source = source;
        this.table = table;
        for (Key<String> key : keys) {
            source.find(key).ifPresent(header -> columns.put(key, table.column(key.name(), header)));
        }
        refuseBoth(FileKeys.OPENING_COST, FileKeys.COST_COLUMN);
        refuseBoth(FileKeys.CAPACITY, FileKeys.CAPACITY_COLUMN);
    }

    /** The headers that the user's keys give for any of these columns. */
    static List<String> headers(Source source) {
        return PlaceTable.Role.SITES_AND_CLIENTS.attributes().stream()
                .flatMap(key -> source.find(key).stream())
                .toList();
    }

    List<Integer> all() {
        return List.copyOf(columns.values());
    }

    List<Integer> numeric() {
        return columns.entrySet().stream()
                .filter(column -> !column.getKey().equals(FileKeys.EXISTING_COLUMN))
                .map(Map.Entry::getValue)
                .toList();
    }

    void describe() {
        columns.forEach((key, column) -> source.summary().column(key.name(), table.headerOf(column)));
    }

    /** The sites among the names, whose places are their indices. One with no opening cost is no candidate. */
    List<Sites.Site> sites(List<String> names, List<List<Row>> rows, NumberColumns numbers) {
        OptionalDouble constant = columns.containsKey(FileKeys.COST_COLUMN)
                ? OptionalDouble.empty()
                : OptionalDouble.of(Sites.constantCost(
                        source,
                        ", or `opening-cost-column`"
                                + (table.header().size() > 1 ? " to one of " + table.describeColumns() : "")));
        double capacity = Sites.constantCapacity(source);
        List<Sites.Site> sites = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (int place = 0; place < names.size(); place++) {
            List<Row> own = rows.get(place);
            boolean existing = exists(own);
            OptionalDouble cost =
                    constant.isPresent() ? constant : amount(own, FileKeys.COST_COLUMN, "the opening cost", numbers);
            if (cost.isPresent() || existing) {
                sites.add(new Sites.Site(
                        names.get(place),
                        place,
                        cost.orElse(0),
                        amount(own, FileKeys.CAPACITY_COLUMN, "the capacity", numbers)
                                .orElse(capacity),
                        existing));
            } else {
                others.add(names.get(place));
            }
        }
        if (!others.isEmpty()) {
            source.summary().remark("no opening cost, so no candidate: " + InputSummary.quoted(others));
        }
        List<String> unlimited = sites.stream()
                .filter(site -> columns.containsKey(FileKeys.CAPACITY_COLUMN) && site.capacity() == Sites.UNLIMITED)
                .map(Sites.Site::name)
                .toList();
        if (!unlimited.isEmpty()) {
            source.summary().remark("no capacity, so no limit: " + InputSummary.quoted(unlimited));
        }
        return sites;
    }

    /** A client for each name, whose place is its index. */
    List<Sites.Client> clients(List<String> names, List<List<Row>> rows, NumberColumns numbers) {
        List<Sites.Client> clients = new ArrayList<>();
        for (int place = 0; place < names.size(); place++) {
            OptionalDouble demand = amount(rows.get(place), FileKeys.DEMAND_COLUMN, "the demand", numbers);
            if (demand.isEmpty() && columns.containsKey(FileKeys.DEMAND_COLUMN)) {
                throw new InputException(
                        rows.get(place).stream().findFirst().map(table::place).orElse(source.file()),
                        "the demand of " + Text.quote(names.get(place)) + " is missing; write a number, or 0 for none");
            }
            clients.add(new Sites.Client(names.get(place), place, demand.orElse(1)));
        }
        return clients;
    }

    /** The rows of one place that have a value must agree on it. */
    private OptionalDouble amount(List<Row> rows, Key<String> key, String what, NumberColumns numbers) {
        Integer column = columns.get(key);
        if (column == null) {
            return OptionalDouble.empty();
        }
        Row first = null;
        OptionalDouble found = OptionalDouble.empty();
        for (Row row : rows) {
            String cell = row.cells().get(column);
            if (Numbers.isMissing(cell)) {
                // A table of text has #N/A where a lookup failed.
                FaultyCells.fault(cell, "on line " + row.line() + ", " + what).ifPresent(source.summary()::doubt);
                continue;
            }
            double value = numbers.amount(row.line(), cell, column, what);
            if (first == null) {
                first = row;
                found = OptionalDouble.of(value);
            } else if (value != found.getAsDouble()) {
                throw source.error(
                        row.line(),
                        what + " is " + Text.quote(cell) + ", but "
                                + Text.quote(first.cells().get(column)) + " on line "
                                + first.line() + ", which is the same place; give it one value"
                                + (key.equals(FileKeys.DEMAND_COLUMN)
                                        ? ". For a log's amounts, set `quantity-column`"
                                        : ""));
            }
        }
        return found;
    }

    private boolean exists(List<Row> rows) {
        Integer column = columns.get(FileKeys.EXISTING_COLUMN);
        if (column == null) {
            return false;
        }
        boolean marked = false;
        for (Row row : rows) {
            String mark = Names.fold(
                    FaultyCells.checked(row.cells().get(column), "the mark", text -> source.error(row.line(), text)));
            if (!YES.contains(mark) && !NO.contains(mark)) {
                throw source.error(
                        row.line(),
                        "the cell under " + Text.quote(table.headerOf(column)) + " is "
                                + Text.quote(row.cells().get(column)) + "; write yes or no, or 1 or 0");
            }
            marked |= YES.contains(mark);
        }
        return marked;
    }

    private void refuseBoth(Key<?> constant, Key<String> column) {
        if (source.isSet(constant) && columns.containsKey(column)) {
            throw new InputException(
                    table.place(), "`" + constant.name() + "` and `" + column.name() + "` are both set; keep one");
        }
    }
}
