package org.drobench.worstcase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.drobench.ambiguity.Goal;
import org.drobench.ambiguity.ScenarioFinder;
import org.drobench.ambiguity.Toll;
import org.drobench.lp.Deadline;
import org.drobench.lp.Ticks;
import org.drobench.model.RecourseBounds;
import org.drobench.model.Scenario;
import org.drobench.recourse.ScenarioCosts;
import org.drobench.space.Support;
import org.drobench.worstcase.LinearBounds.Bound;

/**
 * A local search for scenarios of high worth, which adds, drops or swaps one element at a time. It serves one search.
 *
 * <p>Each scenario that it prices gives one of the {@link LinearBounds}. It always prices the neighbour that those rate
 * highest, and leaves a scenario once they rule out all its neighbours. So it prices few that are of no use.
 */
final class SwapFinder implements ScenarioFinder {
    /** It may price this many more scenarios for each but the first that the goal wants. */
    private static final int TRIALS_PER_WANTED = 4;

    /** Neighbours are rated by this many of the latest bounds. */
    private static final int RATING_BOUNDS = 24;

    private static final int NONE = -1;

    private final Support support;
    private final ScenarioCosts costs;
    private final LinearBounds linear;
    private final int trials;
    private final Deadline deadline;
    private final Set<Scenario> priced = new HashSet<>();
    private final List<Bound> bounds = new ArrayList<>();

    /** The scenarios whose neighbours are still to be tried, each with its worth. */
    private final Queue<Priced> starts = new PriorityQueue<>(Comparator.comparingDouble(start -> -start.cost()));

    /** It prices the best scenario known and two greedy ones, and then neighbours, up to that many scenarios in all. */
    SwapFinder(Support support, ScenarioCosts costs, LinearBounds linear, int trials, Deadline deadline) {
        this.trials = trials;
        this.support = support;
        this.costs = costs;
        this.linear = linear;
        this.deadline = deadline;
    }

    @Override
    public double search(Toll toll, Goal goal, double mostCost) {
        Completion greedy = Completion.best(support, linear.singletons, toll);
        double most = linear.hold ? greedy.worth() : mostCost;
        if (goal.rulesOut(most) || deadline.passed()) {
            return most;
        }
        bounds.add(linear.singletons);
        price(support.largest().part(goal.best().toArray()), toll, goal);
        price(greedy.scenario(), toll, goal);
        Bound own = linear.of(costs.boundsAbove(starts.element().scenario(), Double.POSITIVE_INFINITY)
                .late());
        if (linear.hold && own != linear.singletons) {
            Completion better = Completion.best(support, own, toll);
            most = Math.min(most, better.worth());
            price(better.scenario(), toll, goal);
        }
        int mostPriced = trials + TRIALS_PER_WANTED * (goal.wanted() - 1);
        while (priced.size() < mostPriced && !starts.isEmpty() && !goal.rulesOut(most) && !deadline.passed()) {
            Optional<Scenario> neighbour = bestNeighbour(starts.element().scenario(), toll, goal);
            neighbour.ifPresentOrElse(scenario -> price(scenario, toll, goal), starts::remove);
            starts.removeIf(start -> start.cost() < goal.cutoff() * (1 - Goal.TIE));
        }
        return most;
    }

    private void price(Scenario scenario, Toll toll, Goal goal) {
        if (!priced.add(scenario)) {
            return;
        }
        double paid = toll.of(scenario);
        RecourseBounds cost = costs.boundsAbove(scenario, goal.cutoff() + paid);
        goal.offer(scenario, cost, paid);
        starts.add(new Priced(scenario, cost.upper() - paid));
        Bound own = linear.tightAt(scenario, cost.late());
        bounds.remove(own);
        bounds.add(0, own);
        if (bounds.size() > RATING_BOUNDS) {
            bounds.remove(RATING_BOUNDS);
        }
    }

    /** The neighbour that is rated highest, among those that are new and not ruled out. */
    private Optional<Scenario> bestNeighbour(Scenario scenario, Toll toll, Goal goal) {
        int[] members = scenario.toArray();
        Bound[] rating = bounds.stream()
                .sorted(Comparator.comparingDouble(bound -> bound.at(scenario)))
                .toArray(Bound[]::new);
        double[] whole =
                Arrays.stream(rating).mapToDouble(bound -> bound.at(scenario)).toArray();
        double highest = goal.cutoff() + Goal.TIE * Math.abs(goal.cutoff());
        int[] newcomers = newcomers(scenario, rating, toll, highest);
        Ticks.charge(2000 + (members.length + 5L) * (300 + 6L * newcomers.length + 10L * rating.length));
        Scenario best = null;
        for (int place = support.slots(scenario) > 0 ? NONE : 0; place < members.length; place++) {
            int leaver = place == NONE ? NONE : members[place];
            Scenario kept = scenario.filter(element -> element != leaver);
            double outward = toll.outward(kept);
            for (int newcomer : newcomers) {
                double leastToll = newcomer == NONE ? outward : toll.combine(outward, toll.of(newcomer));
                double cost = Double.POSITIVE_INFINITY;
                for (int index = 0; index < rating.length && cost - leastToll > highest; index++) {
                    double[] weights = rating[index].weights;
                    cost = Math.min(
                            cost,
                            whole[index]
                                    - (leaver == NONE ? 0 : weights[leaver])
                                    + (newcomer == NONE ? 0 : weights[newcomer]));
                }
                if (cost - leastToll > highest) {
                    Scenario neighbour = newcomer == NONE ? kept : support.grown(kept, newcomer);
                    double worth = cost - toll.of(neighbour);
                    if (worth > highest && support.fits(neighbour) && !priced.contains(neighbour)) {
                        highest = worth;
                        best = neighbour;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** {@link #NONE}, and the elements with which a neighbour may be worth more than that, whichever member leaves. */
    private int[] newcomers(Scenario scenario, Bound[] rating, Toll toll, double worth) {
        double farthest = scenario.stream().mapToDouble(toll::of).max().orElse(0);
        double paid = toll.addsUp() ? toll.outward(scenario) - farthest : 0;
        double[] room = new double[rating.length];
        Arrays.setAll(room, index -> {
            double lightest = scenario.stream()
                    .mapToDouble(member -> rating[index].weights[member])
                    .min()
                    .orElse(0);
            return rating[index].at(scenario) - (support.slots(scenario) > 0 ? 0 : lightest) - paid - worth;
        });
        Ticks.charge(15L * support.largest().size() + 20L * scenario.size() * rating.length);
        IntStream.Builder newcomers = IntStream.builder().add(NONE);
        for (int element = 0; element < support.largest().size(); element++) {
            int index = 0;
            while (index < rating.length && room[index] + rating[index].weights[element] > toll.of(element)) {
                index++;
            }
            if (index == rating.length && toll.reaches(element) && !scenario.contains(element)) {
                newcomers.add(element);
            }
        }
        return newcomers.build().toArray();
    }
}
