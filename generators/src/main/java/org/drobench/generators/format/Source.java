package org.drobench.generators.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.generators.config.InputFile;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Scalars.Constant;
import org.drobench.generators.config.TextKeys;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;
import org.drobench.generators.input.Workbook;
import org.drobench.generators.instance.NativeInstance;
import org.drobench.generators.instance.PlannerKeys;
import org.drobench.model.Action;
import org.drobench.model.Problem;

/** An instance file's decoded text, with the user's keys and the account of how it is read. */
public final class Source {
    private static final int NAMES_SHOWN = 5;

    private final String file;
    private final String text;
    private final Values keys;
    private final Optional<Observed> log;
    private final Optional<String> namesAsLog;
    private final InputSummary summary;
    private final List<InputSummary> summaries;
    private final List<String> dropped = new ArrayList<>();
    private final Optional<Source> instanceFile;
    private Optional<Double> ownInflation = Optional.empty();

    private Source(Path path, Key<String> sheet, Values keys, Optional<Observed> log, Optional<Source> instanceFile) {
        this.keys = keys;
        this.log = log;
        this.instanceFile = instanceFile;
        summaries = instanceFile.map(first -> first.summaries).orElseGet(ArrayList::new);
        file = path.toString();
        summary = new InputSummary(file);
        namesAsLog = log.filter(known -> instanceFile.isEmpty()).flatMap(known -> known.nameColumnIn(path, keys));
        summaries.add(summary);
        if (Workbook.isWorkbook(path)) {
            text = Workbook.read(path, sheet.name(), keys.find(sheet), summary);
        } else {
            Workbook.refuseSheet(path, sheet.name(), keys.find(sheet));
            text = Text.readLeniently(path, keys.find(TextKeys.ENCODING));
        }
        if (Text.trim(text).isEmpty()) {
            throw error("is empty; give a file that holds an instance");
        }
    }

    public static Source open(Path path, Values keys, Optional<Observed> log) {
        return new Source(path, TextKeys.SHEET, keys, log, Optional.empty());
    }

    /** The further file that a key names, if it is set. */
    public Optional<Source> beside(Key<InputFile> key, Key<String> sheet) {
        if (find(key).isEmpty()) {
            refuse(List.of(sheet), "applies only beside `" + key.name() + "`");
        }
        return find(key).map(other -> new Source(other.path(), sheet, keys, log, Optional.of(this)));
    }

    public String file() {
        return file;
    }

    public String text() {
        return text;
    }

    public InputSummary summary() {
        return summary;
    }

    /** Ends a fault that may come from a wrong format. */
    public String readAs() {
        return " when the file is read as " + summary.format();
    }

    public Optional<Observed> log() {
        return log;
    }

    /** If this file is the log too, the log's column of names. */
    public Optional<String> namesAsLog() {
        return namesAsLog;
    }

    public <T> Optional<T> find(Key<T> key) {
        return keys.find(key);
    }

    public <E extends Enum<E>> Optional<E> choice(Key<Constant<E>> key) {
        return find(key).map(Constant::value);
    }

    public boolean isSet(Key<?> key) {
        return keys.isSet(key);
    }

    public boolean anySet(List<? extends Key<?>> some) {
        return some.stream().anyMatch(this::isSet);
    }

    /** A key that changed nothing would leave the user believing that it had. */
    public void refuse(List<? extends Key<?>> idle, String why) {
        for (Key<?> key : idle) {
            if (isSet(key)) {
                throw error("`" + key.name() + "` " + why + "; remove it");
            }
        }
    }

    /** Refuses bytes that are not UTF-8, in a file of which all the text may be used. */
    public void requireReadable() {
        int unreadable = text.indexOf(Text.UNREADABLE);
        if (unreadable >= 0) {
            int line = (int) text.substring(0, unreadable + 1).lines().count();
            throw error(line, "this line is not UTF-8; " + Text.ASK_FOR_ENCODING);
        }
    }

    public NumberColumns numbers(List<Row> rows, List<Integer> columns, Separator separator) {
        return new NumberColumns(file, rows, columns, separator, choice(TextKeys.DECIMAL));
    }

    /** The first table whose header passes the test. */
    public Optional<Table> table(Predicate<List<String>> isHeader) {
        // Blanks come last and apart, or a title such as "Depots by lat and lon" would pass for the header.
        List<Separator> marked = List.of(Separator.COMMA, Separator.SEMICOLON, Separator.TAB, Separator.BAR);
        return Table.find(file, text, 1, marked, isHeader)
                .or(() -> Table.find(file, text, 1, List.of(Separator.BLANK), isHeader));
    }

    public InputException error(String causeAndRemedy) {
        return new InputException(file, causeAndRemedy);
    }

    public InputException error(int line, String causeAndRemedy) {
        return new InputException(file + ":" + line, causeAndRemedy);
    }

    /** For a file that says what holds unless the user sets {@code inflation}. */
    public void defaultInflation(double factor) {
        ownInflation = Optional.of(factor);
    }

    /** Infinite if nothing can be bought late. */
    public double inflation() {
        double inflation = find(NativeInstance.INFLATION)
                .or(() -> ownInflation)
                .orElseThrow(() -> error("has no recourse costs; set `inflation`, the factor by which a cost rises"
                        + " once the scenario is known, or `inflation: never`"));
        if (inflation > Numbers.LARGEST && Double.isFinite(inflation)) {
            throw error("`inflation` is " + inflation + ", but must be from 0 to 1e100");
        }
        return inflation;
    }

    /**
     * For sites without a cost. If only their number is limited, and no inflation says that they can be opened late,
     * the question is which ones to choose, and it needs no prices. Returns whether that is so.
     */
    public boolean makeSitesFree() {
        if (find(PlannerKeys.MAX_BUY).isEmpty()
                || isSet(PlannerKeys.BUDGET)
                || find(NativeInstance.INFLATION).filter(Double::isFinite).isPresent()) {
            return false;
        }
        instanceFile.orElse(this).defaultInflation(Double.POSITIVE_INFINITY);
        summary.remark("with `max-buy` and no opening cost, sites are free and none can be opened late");
        return true;
    }

    public Action action(String name, double cost) {
        return new Action(name, cost, PlannerKeys.inflated(cost, inflation()));
    }

    public double[] penalties(List<String> elements) {
        return PlannerKeys.penalties(keys, elements);
    }

    public boolean dropsUnservable() {
        return isSet(NativeInstance.DROP_UNSERVABLE);
    }

    /**
     * The indices of the names that can be served or have a penalty: all of them, unless the user lets the others be dropped.
     *
     * @param fault what is wrong with the others, as in "is in no set"
     */
    public int[] servable(String what, List<String> names, IntPredicate canServe, String fault) {
        double[] penalties = penalties(names);
        return keep(
                what,
                names,
                canServe.or(index -> Double.isFinite(penalties[index])),
                fault,
                ", so a scenario holding it cannot be served");
    }

    /** The same for names of any kind; {@code harm} follows the fault in an error. */
    public int[] keep(String what, List<String> names, IntPredicate isSound, String fault, String harm) {
        int[] kept = IntStream.range(0, names.size()).filter(isSound).toArray();
        List<String> lost = IntStream.range(0, names.size())
                .filter(index -> Arrays.binarySearch(kept, index) < 0)
                .mapToObj(names::get)
                .toList();
        if (!lost.isEmpty()) {
            String others =
                    lost.stream().limit(NAMES_SHOWN).skip(1).map(Text::quote).collect(Collectors.joining(", "));
            String more = lost.size() > NAMES_SHOWN ? " and " + (lost.size() - NAMES_SHOWN) + " more" : "";
            String cause = what + " " + Text.quote(lost.get(0)) + " " + fault
                    + (others.isEmpty() ? "" : " (likewise " + others + more + ")");
            if (!dropsUnservable()) {
                throw error(cause + harm + "; mend the file or set `drop-unservable: true`");
            }
            summary.droppedNames(lost.size(), cause);
            dropped.addAll(lost);
        }
        if (kept.length == 0) {
            throw error("has no " + what + " to serve; an instance needs at least one");
        }
        return kept;
    }

    /** For a problem that was quick to build. */
    public Instance instance(Problem problem) {
        return Instance.of(planned(problem), List.copyOf(dropped), dropsUnservable(), List.copyOf(summaries));
    }

    /** For a problem that waits to be built. The names in a planner's keys are checked now. */
    public Instance instance(
            List<String> elements, List<String> actions, Optional<NameColumn> origin, Supplier<Problem> builder) {
        penalties(elements);
        find(PlannerKeys.EXISTING).ifPresent(existing -> {
            Names names = Names.of(actions);
            existing.forEach(name -> name.in(names, "action"));
        });
        return new Instance(() -> checked(builder), vocabulary(elements, origin), List.copyOf(summaries), List.of());
    }

    /** With the penalties and limits that the user's keys add. */
    public Problem planned(Problem problem) {
        return PlannerKeys.apply(keys, problem);
    }

    public Vocabulary vocabulary(List<String> elements, Optional<NameColumn> origin) {
        return Vocabulary.of(elements, List.copyOf(dropped), dropsUnservable(), origin);
    }

    /** The problems check their own rules, and name the element at fault. */
    public <T> T checked(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** The names 1, 2, ... of a numbered format. */
    public static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    public static <T> List<T> select(List<T> items, int[] indices) {
        return Arrays.stream(indices).mapToObj(items::get).toList();
    }
}
