package org.drobench.generators.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.drobench.generators.format.ObservedOptions.BlankRows;
import org.drobench.generators.format.ObservedOptions.Layout;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Rows;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;
import org.drobench.model.Scenario;

/** One attempt to read observed scenarios, with one layout and one separator. */
final class ObservedReading {
    private final String file;
    private final Names names;
    private final String what;
    private final ObservedOptions options;
    private final Layout layout;
    private final Separator separator;

    private final List<Observed.Row> scenarios = new ArrayList<>();
    private final Map<String, Integer> found = new HashMap<>();
    private final List<Integer> blankLines = new ArrayList<>();
    private int progress;

    ObservedReading(
            String file, Names names, String what, ObservedOptions options, Layout layout, Separator separator) {
        this.file = file;
        this.names = names;
        this.what = what;
        this.options = options;
        this.layout = layout;
        this.separator = separator;
    }

    List<Observed.Row> rows() {
        return Collections.unmodifiableList(scenarios);
    }

    int[] mentioned() {
        return found.values().stream()
                .mapToInt(index -> index)
                .distinct()
                .sorted()
                .toArray();
    }

    /** How many cells made sense. Where every reading fails, the one that came furthest has the most useful error. */
    int progress() {
        return progress;
    }

    void advance(int cells) {
        progress += cells;
    }

    /** The options that choose this reading and not the other. */
    String optionsAgainst(ObservedReading other) {
        return layout != other.layout
                ? "`layout: " + layout.name().toLowerCase(Locale.ROOT) + "`"
                : "`separator: " + separator.key() + "`";
    }

    void readBaskets(Rows rows) {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.isBlank()) {
                blank(row);
                continue;
            }
            IntStream.Builder elements = IntStream.builder();
            for (String cell : row.cells()) {
                if (!cell.isEmpty()) {
                    elements.add(element(row, cell));
                }
            }
            add(row, Scenario.of(elements.build().toArray()));
        }
    }

    /** A row with a key and no element counts as a blank row, so that a log can hold a day with no demand. */
    void readLog(Table table, int keyColumn, int elementColumn) {
        if (keyColumn == elementColumn) {
            throw new InputException(table.place(), "`key-column` and `element-column` are the same; name two columns");
        }
        record Group(String key, int line, List<Integer> elements) {}
        Map<String, Group> groups = new LinkedHashMap<>();
        LogKeys keys = new LogKeys(file);
        table.forEachRow(row -> {
            String key = row.cells().get(keyColumn);
            if (key.isEmpty()) {
                throw error(row, "this row has no key, so its scenario is unknown; fill in the key of every row");
            }
            String cell = row.cells().get(elementColumn);
            if (cell.isEmpty() && meaning(row.line(), "row with no element") == BlankRows.SKIP) {
                return;
            }
            Group group = groups.computeIfAbsent(LogKeys.fold(key), unused -> {
                keys.check(key, row.line());
                return new Group(key, row.line(), new ArrayList<>());
            });
            if (!group.key().equals(key)) {
                throw error(
                        row,
                        "the key " + Text.quote(key) + " nearly equals " + Text.quote(group.key()) + " on line "
                                + group.line() + "; spell them alike if they are one scenario, or else rename one");
            }
            if (!cell.isEmpty()) {
                group.elements().add(element(row, cell));
            }
        });
        for (Group group : groups.values()) {
            int[] elements = group.elements().stream().mapToInt(index -> index).toArray();
            scenarios.add(new Observed.Row(group.line(), Scenario.of(elements)));
        }
    }

    /** Notes a blank row, which counts only if a scenario follows. */
    void blank(Row row) {
        blankLines.add(row.line());
    }

    void add(Row row, Scenario scenario) {
        for (int line : blankLines) {
            if (meaning(line, "blank row") == BlankRows.EMPTY_SCENARIO) {
                scenarios.add(new Observed.Row(line, Scenario.EMPTY));
            }
        }
        blankLines.clear();
        scenarios.add(new Observed.Row(row.line(), scenario));
    }

    boolean knows(String name) {
        return names.knows(name);
    }

    int element(Row row, String name) {
        Integer index = found.get(name);
        if (index == null) {
            index = names.find(name).orElseThrow(() -> error(row, names.whyNot(what, name) + hint(name)));
            found.put(name, index);
        }
        progress++;
        return index;
    }

    InputException error(Row row, String causeAndRemedy) {
        return new InputException(file + ":" + row.line(), causeAndRemedy);
    }

    String file() {
        return file;
    }

    private BlankRows meaning(int line, String row) {
        return options.blankRows()
                .orElseThrow(() -> new InputException(
                        file + ":" + line,
                        "this " + row + " may be a scenario with no demand;"
                                + " set `blank-rows: empty-scenario` or `blank-rows: skip`"));
    }

    private String hint(String name) {
        if (layout != Layout.BASKETS || names.knows(name)) {
            return "";
        }
        List<String> parts = Text.words(name.replaceAll("[,;|]", " "));
        if (parts.size() > 1 && parts.stream().allMatch(names::knows)) {
            return ". If these are several names, use one separator throughout the file";
        }
        return progress > 0
                ? ""
                : ". If this row is a title, set `skip-rows`; if it heads a matrix, set `layout: matrix`;"
                        + " if it heads a log, set `key-column` and `element-column`";
    }
}
