package org.drobench.worstcase;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.drobench.ambiguity.Envelopes;
import org.drobench.ambiguity.Goal;
import org.drobench.ambiguity.ScenarioFinder;
import org.drobench.ambiguity.Toll;
import org.drobench.lp.Deadline;
import org.drobench.lp.Ticks;
import org.drobench.model.Scenario;
import org.drobench.recourse.ScenarioCosts;
import org.drobench.space.Support;
import org.drobench.worstcase.LinearBounds.Bound;

/**
 * Offers a goal every scenario that is worth more than its cutoff, by a {@link ScenarioTree}, under the costs of one first
 * stage.
 *
 * <p>Where only the farthest element counts in the toll, it searches the {@link Envelopes} one by one, each at a fixed
 * toll and the most promising first. The LP of one bounds the costs in all the others, and those bounds hold at any price
 * of distance, so later searches start from them.
 */
final class BranchingFinder implements ScenarioFinder {
    /** The bounds on envelopes that it keeps, over all scenarios of the centre. */
    private static final int MOST_KEPT = 4_000_000;

    /** For each envelope of one scenario: a bound on the cost of its parts, and the limit on nodes that cut its search. */
    private static final class Known {
        private final double[] costs;
        private final double[] cutAt;

        Known(int envelopes) {
            costs = new double[envelopes];
            cutAt = new double[envelopes];
            Arrays.fill(costs, Double.POSITIVE_INFINITY);
        }
    }

    private final Support support;
    private final ScenarioCosts costs;
    private final LinearBounds linear;
    private final Map<Scenario, Known> known = new HashMap<>();
    private double mostNodes = Double.POSITIVE_INFINITY;
    private Deadline deadline = Deadline.NONE;
    private boolean cut;

    BranchingFinder(Support support, ScenarioCosts costs, LinearBounds linear) {
        this.support = support;
        this.costs = costs;
        this.linear = linear;
    }

    /** Sets the limits of the searches to come, that on nodes for each tree, and returns this finder. */
    BranchingFinder within(double nodes, Deadline end) {
        mostNodes = nodes;
        deadline = end;
        cut = false;
        return this;
    }

    /** Whether a search has ended at those limits. */
    boolean wasCut() {
        return cut;
    }

    @Override
    public double search(Toll toll, Goal goal, double mostCost) {
        double unsearched = toll.envelopes()
                .map(envelopes -> byEnvelopes(envelopes, toll, goal, mostCost))
                .orElseGet(() -> byOneTree(toll, goal, mostCost));
        cut |= !goal.rulesOut(unsearched);
        return unsearched;
    }

    private double byOneTree(Toll toll, Goal goal, double mostCost) {
        Scenario largest = support.largest();
        if (support.isUnrestricted() && toll.metric().isEmpty()) {
            return new DescendingFinder(largest, costs, deadline).search(toll, goal, mostCost);
        }
        double unsearched = deadline.passed()
                ? mostCost
                : new ScenarioTree(support, costs, linear, toll, goal, deadline)
                        .search(largest.filter(toll::reaches), 0, mostCost, mostNodes);
        return toll.metric().isEmpty() && !goal.rulesOut(unsearched)
                ? Math.min(unsearched, costs.costWith(costs.goodPurchase(largest), largest))
                : unsearched;
    }

    private double byEnvelopes(Envelopes envelopes, Toll toll, Goal goal, double mostCost) {
        if ((long) known.size() * support.largest().size() > MOST_KEPT) {
            known.clear();
        }
        Known own = known.computeIfAbsent(toll.from(), from -> new Known(envelopes.size()));
        IntToDoubleFunction paid = step -> toll.price() * envelopes.distance(step);
        // A search's bound includes the toll for what is dropped, and then holds at this price alone.
        double[] worths = new double[envelopes.size()];
        Arrays.setAll(worths, step -> Math.min(mostCost, own.costs[step]) - paid.applyAsDouble(step));
        boolean[] searched = new boolean[worths.length];
        Optional<Bound> bound = linear.hold ? Optional.of(linear.singletons) : Optional.empty();
        ScenarioTree tree = null;
        while (true) {
            bound.ifPresent(each ->
                    lower(own.costs, each.base, envelopes.heaviest(each.weights, support.slots(Scenario.EMPTY))));
            Ticks.charge(10L * worths.length);
            int best = -1;
            for (int step = worths.length - 1; step >= 0; step--) {
                worths[step] = Math.min(worths[step], own.costs[step] - paid.applyAsDouble(step));
                best = !searched[step] && own.cutAt[step] < mostNodes && (best < 0 || worths[step] > worths[best])
                        ? step
                        : best;
            }
            if (best < 0 || goal.rulesOut(worths[best]) || deadline.passed()) {
                return Arrays.stream(worths).max().orElseThrow();
            }
            tree = tree == null ? new ScenarioTree(support, costs, linear, toll, goal, deadline) : tree;
            Scenario allowed = support.largest().part(envelopes.scenario(best).toArray());
            double left = tree.search(allowed, paid.applyAsDouble(best), worths[best], mostNodes);
            searched[best] = true;
            own.cutAt[best] = goal.rulesOut(left) ? 0 : mostNodes;
            worths[best] = Math.min(worths[best], Math.max(left, goal.cutoff()));
            for (int step = 0; step <= best && !toll.isBothWays(); step++) {
                own.costs[step] = Math.min(own.costs[step], worths[best] + paid.applyAsDouble(best));
            }
            bound = tree.rootMixture();
        }
    }

    private static void lower(double[] bounds, double base, double[] added) {
        Arrays.setAll(bounds, step -> Math.min(bounds[step], base + added[step]));
    }
}
