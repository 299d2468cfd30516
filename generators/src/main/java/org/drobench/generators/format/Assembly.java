package org.drobench.generators.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Text;
import org.drobench.generators.instance.NativeInstance;
import org.drobench.generators.instance.PlannerKeys;
import org.drobench.model.Action;
import org.drobench.model.Problem;

/** Makes an instance of what a reader found, under the user's keys: late prices, penalties, limits and what is left out. */
public final class Assembly {
    private static final int NAMES_SHOWN = 5;

    private final Source source;
    private final Values keys;
    private final List<InputSummary> summaries;
    private final Optional<Assembly> first;
    private final List<String> dropped = new ArrayList<>();
    private Optional<Double> ownInflation = Optional.empty();

    /** For a further file, such as a table of sites, {@code first} is the instance file's. */
    Assembly(Source source, Values keys, InputSummary summary, Optional<Assembly> first) {
        this.source = source;
        this.keys = keys;
        this.first = first;
        summaries = first.map(assembly -> assembly.summaries).orElseGet(ArrayList::new);
        summaries.add(summary);
    }

    /** For a file that says what holds unless the user sets {@code inflation}. */
    public void defaultInflation(double factor) {
        ownInflation = Optional.of(factor);
    }

    /** Infinite if nothing can be bought late. */
    public double inflation() {
        double inflation = source.find(NativeInstance.INFLATION)
                .or(() -> ownInflation)
                .orElseThrow(
                        () -> source.error("has no recourse costs; set `inflation`, the factor by which a cost rises"
                                + " once the scenario is known, or `inflation: never`"));
        if (inflation > Numbers.LARGEST && Double.isFinite(inflation)) {
            throw source.error("`inflation` is " + inflation + ", but must be from 0 to 1e100");
        }
        return inflation;
    }

    /**
     * For sites without a cost. If only their number is limited, and no inflation says that they can be opened late,
     * the question is which ones to choose, and it needs no prices. Returns whether that is so.
     */
    public boolean makeSitesFree() {
        if (source.find(PlannerKeys.MAX_BUY).isEmpty()
                || source.isSet(PlannerKeys.BUDGET)
                || source.find(NativeInstance.INFLATION)
                        .filter(Double::isFinite)
                        .isPresent()) {
            return false;
        }
        first.orElse(this).defaultInflation(Double.POSITIVE_INFINITY);
        source.summary().remark("with `max-buy` and no opening cost, sites are free and none can be opened late");
        return true;
    }

    public Action action(String name, double cost) {
        return new Action(name, cost, PlannerKeys.inflated(cost, inflation()));
    }

    public double[] penalties(List<String> elements) {
        return PlannerKeys.penalties(keys, elements);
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
            if (!source.dropsUnservable()) {
                throw source.error(cause + harm + "; mend the file or set `drop-unservable: true`");
            }
            source.summary().droppedNames(lost.size(), cause);
            dropped.addAll(lost);
        }
        if (kept.length == 0) {
            throw source.error("has no " + what + " to serve; an instance needs at least one");
        }
        return kept;
    }

    /** For a problem that was quick to build. */
    public Instance instance(Problem problem) {
        return Instance.of(planned(problem), List.copyOf(dropped), source.dropsUnservable(), List.copyOf(summaries));
    }

    /** For a problem that waits to be built. The names in a planner's keys are checked now. */
    public Instance instance(
            List<String> elements, List<String> actions, Optional<NameColumn> origin, Supplier<Problem> builder) {
        penalties(elements);
        source.find(PlannerKeys.EXISTING).ifPresent(existing -> {
            Names names = Names.of(actions);
            existing.forEach(name -> name.in(names, "action"));
        });
        return new Instance(
                () -> checked(builder),
                vocabulary(elements, origin),
                List.copyOf(summaries),
                List.of(),
                Locations.NONE);
    }

    /** Of the last file that has distances, since those of a further file replace the first one's. */
    public String distanceUnit() {
        return summaries.stream()
                .map(InputSummary::unitName)
                .filter(name -> !name.isEmpty())
                .reduce("", (first, last) -> last);
    }

    /** With the penalties and limits that the user's keys add. */
    public Problem planned(Problem problem) {
        return PlannerKeys.apply(keys, problem);
    }

    public Vocabulary vocabulary(List<String> elements, Optional<NameColumn> origin) {
        return Vocabulary.of(elements, List.copyOf(dropped), source.dropsUnservable(), origin);
    }

    /** The problems check their own rules, and name the element at fault. */
    public <T> T checked(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw source.error(String.valueOf(e.getMessage()));
        }
    }
}
