package org.drobench.generators.instance;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.PerName;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Types;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Numbers;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;

/**
 * What a planner can say about an instance, wherever it comes from. None of these keys changes a random choice, so
 * instances and draws stay paired along them.
 */
public final class PlannerKeys {
    static final int LARGEST_MAX_BUY = 1_000_000_000;
    public static final Key<PerName<Double>> PENALTY = Key.optional(
                    "penalty",
                    Types.perName(Scalars.NOT_NEGATIVE),
                    "the price of leaving a unit of demand unserved; without one it must be served")
            .unseeded();
    public static final Key<Double> CAPACITY = Key.optional(
                    "capacity", Scalars.NOT_NEGATIVE, "the most demand that a facility serves in a scenario")
            .unseeded();
    public static final Key<Double> TRAVEL_COST = Key.optional(
                    "travel-cost",
                    Scalars.NOT_NEGATIVE,
                    "the price of one unit of demand over one unit of distance; by default 1")
            .unseeded();
    public static final Key<List<Name>> EXISTING = Key.optional(
                    "existing", Types.NAMES, "what is owned already, at no cost and outside budget and max-buy")
            .unseeded();
    public static final Key<Double> BUDGET = Key.optional(
                    "budget", Scalars.NOT_NEGATIVE, "the most that the first stage may cost")
            .unseeded();
    public static final Key<Integer> MAX_BUY = Key.optional(
                    "max-buy", Scalars.whole(0, LARGEST_MAX_BUY), "the most actions in the first stage")
            .unseeded();

    public static final List<Key<?>> OF_TREES = List.of(EXISTING, BUDGET, MAX_BUY);
    public static final List<Key<?>> OF_COVERS = List.of(PENALTY, EXISTING, BUDGET, MAX_BUY);
    public static final List<Key<?>> OF_FACILITIES = List.of(PENALTY, CAPACITY, EXISTING, BUDGET, MAX_BUY, TRAVEL_COST);

    private PlannerKeys() {}

    /** The problem with what the keys say. They add to what it has already, such as a table's existing facilities. */
    public static Problem apply(Values keys, Problem problem) {
        Problem planned = change(keys, List.of(CAPACITY), problem, view -> view.withCapacity(keys.get(CAPACITY)));
        planned = change(keys, List.of(TRAVEL_COST), planned, view -> view.withTravelCost(travelCost(keys)));
        planned = change(keys, OF_TREES, planned, view -> view.withLimits(limits(keys, problem)));
        return change(
                keys,
                List.of(PENALTY),
                planned,
                view -> view.withPenalties(penalties(keys, problem.elements(), view::elements)));
    }

    /** Makes the change if one of those keys is given, and refuses that key if the problem has no such change. */
    private static Problem change(
            Values keys, List<Key<?>> causes, Problem problem, Function<ProblemView, Optional<Problem>> change) {
        return causes.stream()
                .filter(key -> keys.find(key).isPresent())
                .findFirst()
                .map(key -> change.apply(Problems.view(problem))
                        .orElseThrow(() -> keys.fault(key, problem.kind() + " has no use for it; remove it")))
                .orElse(problem);
    }

    private static double travelCost(Values keys) {
        if (keys.get(TRAVEL_COST) > Numbers.LARGEST) {
            throw keys.fault(TRAVEL_COST, "it must be from 0 to 1e100");
        }
        return keys.get(TRAVEL_COST);
    }

    /** For each element; infinite for one that must be served. */
    public static double[] penalties(Values keys, List<String> elements) {
        return penalties(keys, elements.size(), () -> Names.of(elements));
    }

    private static double[] penalties(Values keys, int elements, Supplier<Names> names) {
        Optional<PerName<Double>> given = keys.find(PENALTY);
        double[] penalties =
                Numbers.filled(elements, given.flatMap(PerName::all).orElse(Double.POSITIVE_INFINITY));
        given.ifPresent(each -> Name.indexed(each.byName(), names.get(), "element")
                .forEach((element, penalty) -> penalties[element] = penalty));
        return penalties;
    }

    private static FirstStageLimits limits(Values keys, Problem problem) {
        FirstStageLimits own = problem.firstStageLimits();
        Purchase existing = keys.find(EXISTING)
                .map(listed -> {
                    Names names = Problems.view(problem).actions();
                    return Purchase.of(listed.stream()
                            .mapToInt(name -> name.in(names, "action"))
                            .toArray());
                })
                .orElse(Purchase.NOTHING);
        return new FirstStageLimits(
                own.existing().plus(existing),
                keys.find(BUDGET).orElse(own.budget()),
                keys.find(MAX_BUY).orElse(own.maxBuy()));
    }

    /** The late price of an action. With an inflation of never, even a free one has none. */
    public static double inflated(double cost, double inflation) {
        return Double.isInfinite(inflation) ? inflation : inflation * cost;
    }
}
