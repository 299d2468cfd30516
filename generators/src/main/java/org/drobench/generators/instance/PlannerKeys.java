package org.drobench.generators.instance;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.drobench.cover.CoverProblem;
import org.drobench.facility.FacilityLocation;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.PerName;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Types;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Numbers;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.PriceList;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.steiner.SteinerTree;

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
    public static final List<Key<?>> OF_FACILITIES = List.of(PENALTY, CAPACITY, EXISTING, BUDGET, MAX_BUY);

    private PlannerKeys() {}

    /** The problem with what the keys say. They add to what it has already, such as a table's existing facilities. */
    public static Problem apply(Values keys, Problem problem) {
        if (OF_FACILITIES.stream().allMatch(key -> keys.find(key).isEmpty())) {
            return problem;
        }
        if (problem instanceof FacilityLocation facilities) {
            FacilityLocation limited = keys.find(CAPACITY)
                    .map(all -> withCapacity(facilities, all))
                    .orElse(facilities)
                    .withLimits(limits(keys, problem));
            return keys.find(PENALTY).isEmpty()
                    ? limited
                    : limited.withPenalties(penalties(keys, problem.elements(), () -> Names.ofElements(problem)));
        }
        refuse(keys, CAPACITY, problem);
        if (problem instanceof CoverProblem cover) {
            CoverProblem limited = cover.withLimits(limits(keys, problem));
            return keys.find(PENALTY).isEmpty()
                    ? limited
                    : limited.withPenalties(penalties(keys, problem.elements(), () -> Names.ofElements(problem)));
        }
        refuse(keys, PENALTY, problem);
        if (problem instanceof SteinerTree tree) {
            return tree.withLimits(limits(keys, problem));
        }
        OF_TREES.forEach(key -> refuse(keys, key, problem));
        return problem;
    }

    /** For the facilities that have no capacity of their own. */
    public static FacilityLocation withCapacity(FacilityLocation problem, double capacity) {
        return problem.withCapacities(IntStream.range(0, problem.actions())
                .mapToDouble(
                        facility -> Double.isFinite(problem.capacity(facility)) ? problem.capacity(facility) : capacity)
                .toArray());
    }

    private static void refuse(Values keys, Key<?> key, Problem problem) {
        if (keys.find(key).isPresent()) {
            throw keys.fault(key, problem.kind() + " has no use for it; remove it");
        }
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
                    Names names = Names.ofActions(problem);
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

    /** The actions as they were given, whether or not they exist; empty for a problem that is none of drobench's five. */
    public static Optional<PriceList> prices(Problem problem) {
        if (problem instanceof FacilityLocation facilities) {
            return Optional.of(facilities.prices());
        } else if (problem instanceof CoverProblem cover) {
            return Optional.of(cover.prices());
        }
        return problem instanceof SteinerTree tree ? Optional.of(tree.prices()) : Optional.empty();
    }

    /** The late price of an action. With an inflation of never, even a free one has none. */
    public static double inflated(double cost, double inflation) {
        return Double.isInfinite(inflation) ? inflation : inflation * cost;
    }
}
