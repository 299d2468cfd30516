package org.drobench.exact;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.convex.Vectors;
import org.drobench.model.Distribution;
import org.drobench.model.Problem;
import org.drobench.model.Property;
import org.drobench.model.Purchase;
import org.drobench.model.Rescaled;
import org.drobench.model.Scenario;

/**
 * The order of magnitude of what plans cost, from which a problem is {@link Rescaled}. Each element is served alone, and
 * is weighted by the most probability that the ball can give it. It takes one pass over the centre, and no solver.
 */
final class QuickCosts {
    /**
     * What a first stage costs.
     *
     * @param cost both stages together
     * @param recourse finite, because it leaves out the elements that are unserved
     * @param proven whether it is an upper bound, and not just a guess
     */
    record Estimate(Purchase firstStage, double cost, double recourse, int unserved, boolean proven) {}

    /** Up to this inflation, waiting is within that factor of the optimum, and nothing else is tried. */
    private static final double MODEST_INFLATION = 64;

    /** Each plan that is tried buys all that costs up to this multiple of the cheapest action that the last left out. */
    private static final double STEP = 16;

    final Ambiguity ambiguity;
    private final Problem problem;
    private final Scenario largest;
    private final double[] chances;
    private final double[] singletonCosts;
    private final double leastShare;

    QuickCosts(Ambiguity ambiguity) {
        this.ambiguity = ambiguity;
        problem = ambiguity.problem();
        largest = ambiguity.support().largest();
        Distribution centre = ambiguity.centre();
        chances = new double[problem.elements()];
        double leastQuantity = 1;
        for (int index = 0; index < centre.size(); index++) {
            Scenario scenario = centre.scenario(index);
            for (int position = 0; position < scenario.size(); position++) {
                chances[scenario.get(position)] += centre.probability(index);
                leastQuantity = Math.min(leastQuantity, scenario.quantityAt(position));
            }
        }
        Scenario seen = Scenario.full(chances.length).filter(element -> chances[element] > 0);
        Arrays.setAll(
                chances,
                element -> seen.contains(element) || canBeAdded(element)
                        ? Math.min(1, chances[element] + ambiguity.mostGain(element, seen))
                        : 0);
        singletonCosts = new double[chances.length];
        Arrays.setAll(singletonCosts, element -> chances[element] == 0 ? 0 : problem.singletonCost(element, largest));
        leastShare = leastQuantity * ambiguity.leastReach();
    }

    private boolean canBeAdded(int element) {
        return !ambiguity.staysInCentre() && ambiguity.support().fits(Scenario.of(element));
    }

    /**
     * Whether a recourse pays each price in full or not at all, so that a cost below {@link Rescaled#ceiling} is true.
     * With capacities, it may pay a lowered price for the last sliver of a demand.
     */
    boolean paysInFull() {
        return problem.algorithms().paysPricesInFull() || problem.properties().contains(Property.SUBADDITIVE);
    }

    /** The same at one scale. If all penalties together are below its ceiling, a lowered price is never worth paying. */
    boolean paysInFull(Rescaled rescaled) {
        return paysInFull() || problem.allPenalties(largest) < rescaled.ceiling();
    }

    Rescaled rescaled(double cost, double room) {
        return Rescaled.of(ambiguity.setting(), cost, room, leastShare);
    }

    Estimate of(Purchase firstStage) {
        double recourse = 0;
        int unserved = 0;
        for (int element = 0; element < chances.length; element++) {
            double alone = singletonCosts[element] == 0 || firstStage.isEmpty()
                    ? singletonCosts[element]
                    : Math.min(singletonCosts[element], problem.serviceCost(firstStage, largest.part(element)));
            if (Double.isInfinite(alone)) {
                unserved++;
            } else {
                recourse += chances[element] * alone;
            }
        }
        boolean proven =
                unserved == 0 && problem.properties().containsAll(Set.of(Property.SUBADDITIVE, Property.MONOTONE));
        return new Estimate(firstStage, problem.cost(firstStage) + recourse, recourse, unserved, proven);
    }

    /** The best of waiting and of buying the cheapest actions, as far as the limits on the first stage allow. */
    Estimate best() {
        Estimate best = of(Purchase.NOTHING);
        if (best.unserved == 0 && problem.inflation() <= MODEST_INFLATION && !largest.hasRecourseCosts()) {
            return best;
        }
        Purchase existing = problem.firstStageLimits().existing();
        int[] order = Vectors.rising(
                IntStream.range(0, problem.actions()).filter(action -> !existing.contains(action)), problem::cost);
        int allowed = mostAllowed(order);
        for (int count = 0; count < allowed; ) {
            double threshold = STEP * problem.cost(order[count]);
            while (count < allowed && problem.cost(order[count]) <= threshold) {
                count++;
            }
            Purchase plan = first(order, count);
            if (best.unserved == 0 && problem.cost(plan) >= best.cost) {
                break;
            }
            Estimate other = of(plan);
            if (other.unserved < best.unserved || (other.unserved == best.unserved && other.cost < best.cost)) {
                best = other;
            }
        }
        return best;
    }

    private int mostAllowed(int[] order) {
        int allowed = 0;
        for (int step = Integer.highestOneBit(order.length); step > 0; step /= 2) {
            if (allowed + step <= order.length && problem.allows(first(order, allowed + step))) {
                allowed += step;
            }
        }
        return allowed;
    }

    private static Purchase first(int[] order, int count) {
        return Purchase.of(Arrays.copyOf(order, count));
    }

    /** All finite prices together, in both stages. */
    double allPrices() {
        return IntStream.range(0, problem.actions())
                .mapToDouble(action -> {
                    double late = problem.recourseCost(action, largest);
                    return problem.cost(action) + (Double.isFinite(late) ? late : 0);
                })
                .sum();
    }
}
