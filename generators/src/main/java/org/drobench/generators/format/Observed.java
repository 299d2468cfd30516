package org.drobench.generators.format;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.drobench.generators.format.ObservedOptions.Layout;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Rows;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;

/**
 * A file of observed scenarios, waiting for the names that it speaks of.
 *
 * <p>Whether {@code whole milk} is one name or two depends on the instance. So each separator and layout that the
 * options leave open is tried against the instance's names, and the readings that succeed must agree.
 */
public final class Observed {
    private final String file;
    private final String text;
    private final int firstLine;
    private final List<Separator> separators;
    private final ObservedOptions options;

    /** A scenario, and the line on which it first appears. */
    public record Row(int line, Scenario scenario) {}

    Observed(String file, String text, int firstLine, List<Separator> separators, ObservedOptions options) {
        this.file = file;
        this.text = text;
        this.firstLine = firstLine;
        this.separators = separators;
        this.options = options;
    }

    /** The scenarios in the file's order, with their lines and their repeats; at least one. */
    public List<Row> rows(Problem problem) {
        return read(Names.ofElements(problem), "element").rows();
    }

    /** The names that the file holds anywhere, a matrix's header included, by rising index. */
    int[] mentioned(List<String> names, String what) {
        return read(Names.of(names), what).mentioned();
    }

    private ObservedReading read(Names names, String what) {
        ObservedReading reading = options.elementColumn().isPresent() ? log(names, what) : detect(names, what);
        if (reading.rows().isEmpty()) {
            throw new InputException(file, "holds no scenario; give at least one");
        }
        return reading;
    }

    private ObservedReading log(Names names, String what) {
        String key = options.keyColumn().orElseThrow();
        String element = options.elementColumn().orElseThrow();
        Table table = table(cells -> Table.has(cells, key) && Table.has(cells, element))
                .or(() -> table(cells -> cells.size() > 1 && (Table.has(cells, key) || Table.has(cells, element))))
                .orElseThrow(() -> new InputException(
                        file,
                        "has no header with the columns " + Text.quote(key) + " and " + Text.quote(element)
                                + "; add one, or correct `key-column` and `element-column`"));
        ObservedReading reading = new ObservedReading(file, names, what, options, Layout.LOG, table.separator());
        reading.readLog(table, table.column("key-column", key), table.column("element-column", element));
        return reading;
    }

    private Optional<Table> table(Predicate<List<String>> isHeader) {
        return Table.find(file, text, firstLine, separators, isHeader);
    }

    private ObservedReading detect(Names names, String what) {
        List<Layout> layouts = options.layout()
                .or(() -> options.keyColumn().map(column -> Layout.MATRIX))
                .map(List::of)
                .orElse(List.of(Layout.BASKETS, Layout.MATRIX));
        ObservedReading success = null;
        InputException failure = null;
        int furthest = -1;
        for (Separator separator : separators) {
            for (Layout layout : layouts) {
                ObservedReading reading = new ObservedReading(file, names, what, options, layout, separator);
                try {
                    Rows rows = new Rows(file, text, firstLine, separator);
                    if (layout == Layout.BASKETS) {
                        reading.readBaskets(rows);
                    } else if (!new ObservedMatrix(reading, options.keyColumn()).read(rows, layouts.size() == 1)) {
                        continue;
                    }
                } catch (InputException e) {
                    if (reading.progress() > furthest) {
                        furthest = reading.progress();
                        failure = e;
                    }
                    continue;
                }
                if (success == null) {
                    success = reading;
                } else if (!success.rows().equals(reading.rows())) {
                    throw new InputException(
                            file,
                            "gives different scenarios with " + success.optionsAgainst(reading) + " and with "
                                    + reading.optionsAgainst(success) + "; set the one that is meant");
                }
            }
        }
        if (success == null) {
            throw Objects.requireNonNull(failure);
        }
        return success;
    }
}
