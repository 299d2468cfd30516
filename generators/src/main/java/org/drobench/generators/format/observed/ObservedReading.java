package org.drobench.generators.format.observed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.drobench.generators.config.Values;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.Vocabulary;
import org.drobench.generators.format.observed.ObservedKeys.BlankRows;
import org.drobench.generators.format.observed.ObservedKeys.Layout;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Lines;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Rows;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Text;
import org.drobench.model.Scenario;
import org.jspecify.annotations.Nullable;

/** One attempt to read baskets or a matrix, with one layout and one separator. */
final class ObservedReading {
    private final Values keys;
    private final ObservedText text;
    private final Vocabulary vocabulary;
    private final Layout layout;
    private final Separator separator;
    private final InputSummary summary;
    private final Demand demand;

    private final List<Observed.Row> scenarios = new ArrayList<>();
    private final List<Integer> blankLines = new ArrayList<>();
    private long skipped;
    private int progress;
    private boolean counts;
    private @Nullable InputException fault;

    ObservedReading(
            Values keys,
            ObservedText text,
            Vocabulary vocabulary,
            Layout layout,
            Separator separator,
            InputSummary summary) {
        this.keys = keys;
        this.text = text;
        this.vocabulary = vocabulary;
        this.layout = layout;
        this.separator = separator;
        this.summary = summary;
        demand = new Demand(
                new Lines(text.file()), vocabulary, layout == Layout.MATRIX && !keys.get(ObservedKeys.PRESENCE_ONLY));
    }

    static InputException unclearBlank(String file, int line, String row) {
        return new InputException(
                file,
                line,
                "this " + row + " may be a scenario with no demand;"
                        + " set `blank-rows: empty-scenario` or `blank-rows: skip`");
    }

    /** Reads the file. False if the layout was not {@code declared}, and the file does not look like it. */
    boolean attempt(boolean declared) {
        try {
            Rows rows = new Rows(text.file(), text.text(), text.firstLine(), separator);
            if (layout == Layout.MATRIX) {
                return new ObservedMatrix(this, keys, separator).read(rows, declared);
            }
            readBaskets(rows, declared);
        } catch (InputException e) {
            fault = e;
        }
        return true;
    }

    boolean succeeded() {
        return fault == null && demand.unknown().isEmpty();
    }

    InputException failure() {
        return demand.unknown().isEmpty()
                ? Objects.requireNonNull(fault)
                : demand.unknownError(hint(demand.unknown().names().get(0)));
    }

    /** Whether it succeeds only by taking numbers for counts, or by passing over names. */
    boolean isLenient() {
        return counts || demand.passedOverNames();
    }

    boolean agreesWith(ObservedReading other) {
        return scenarios.size() == other.scenarios.size()
                && IntStream.range(0, scenarios.size())
                        .allMatch(index -> scenarios
                                .get(index)
                                .scenario()
                                .equals(other.scenarios.get(index).scenario()));
    }

    Observed.Scenarios scenarios() {
        if (scenarios.isEmpty()) {
            throw ObservedText.noScenario(text.file());
        }
        summary.format(layout.key());
        summary.rows(scenarios.size() + skipped);
        summary.dropped(skipped, "they are blank");
        demand.describeCells(summary);
        return new Observed.Scenarios(
                Collections.unmodifiableList(scenarios),
                Collections.nCopies(scenarios.size(), text.file()),
                demand.mentioned(),
                summary);
    }

    /** How many cells made sense before the first fault. The reading that came furthest has the most useful error. */
    int progress() {
        return progress;
    }

    void advance(int cells) {
        progress += demand.unknown().isEmpty() ? cells : 0;
    }

    /** The options that choose this reading and not the other. */
    String optionsAgainst(ObservedReading other) {
        return layout != other.layout ? "`layout: " + layout.key() + "`" : "`separator: " + separator.key() + "`";
    }

    private void readBaskets(Rows rows, boolean declared) {
        for (Row row = rows.next(); row != null && !demand.unknown().isFull(); row = rows.next()) {
            if (row.isBlank()) {
                blank(row);
                continue;
            }
            for (String cell : row.cells()) {
                if (!declared && names().fitsWithoutDecimals(cell)) {
                    throw error(
                            row,
                            Text.quote(cell)
                                    + " may be a name or a quantity; set `layout: baskets` or `layout: matrix`");
                } else if (!cell.isEmpty()) {
                    demand.add(element(row, cell), 1);
                }
            }
            add(row, "", 1);
        }
    }

    /** Notes a blank row, which counts only if a scenario follows. */
    void blank(Row row) {
        blankLines.add(row.line());
    }

    /** Ends a scenario, with all that was added to the {@link #demand}. */
    void add(Row row, String label, double weight) {
        for (int line : blankLines) {
            BlankRows meaning = keys.find(ObservedKeys.BLANK_ROWS)
                    .orElseThrow(() -> unclearBlank(text.file(), line, "blank row"))
                    .value();
            if (meaning == BlankRows.SKIP) {
                skipped++;
            } else if (keys.find(ObservedKeys.WEIGHT_COLUMN).isPresent()) {
                throw new InputException(
                        text.file(), line, "this blank row has no weight; give it one, or set `blank-rows: skip`");
            } else {
                scenarios.add(new Observed.Row(line, Scenario.EMPTY));
            }
        }
        blankLines.clear();
        scenarios.add(new Observed.Row(row.line(), label, demand.take(), weight));
    }

    Demand demand() {
        return demand;
    }

    InputSummary summary() {
        return summary;
    }

    void takeCounts() {
        counts = true;
    }

    Names names() {
        return vocabulary.names();
    }

    /** Whether the name fits an element, and is not just one that stands for no demand. */
    boolean knowsElement(String name) {
        return names().knows(name) && names().find(name).orElse(0) < vocabulary.elements();
    }

    int element(Row row, String name) {
        int index = demand.find(name, row.line());
        advance(1);
        return index;
    }

    InputException error(Row row, String causeAndRemedy) {
        return new InputException(text.file(), row.line(), causeAndRemedy);
    }

    String file() {
        return text.file();
    }

    private String hint(String name) {
        if (names().knows(name)) {
            return "";
        } else if (layout == Layout.MATRIX) {
            return counts ? ". If this column is no element, name it as `key-column` or `weight-column`" : "";
        }
        List<String> parts = Text.words(name.replaceAll("[,;|]", " "));
        if (parts.size() > 1 && parts.stream().allMatch(names()::knows)) {
            return ". If these are several names, use one separator throughout the file";
        }
        return progress > 0
                ? ""
                : ". If this row is a title, set `skip-rows`; if it heads a matrix, set `layout: matrix`;"
                        + " if it heads a log, set `key-column` and `element-column`";
    }
}
