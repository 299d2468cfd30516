package org.drobench.exact;

import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.model.Scenario;
import org.jspecify.annotations.Nullable;

/** What the adversary pays to move a unit of probability from one scenario, at a given price of distance. */
final class Toll {
    private final @Nullable ScenarioMetric metric;
    private final Scenario from;
    private final double[] reach;
    private final double price;
    private final boolean bothWays;

    /**
     * A toll under a Wasserstein metric.
     *
     * @param reach each element's distance from {@code from}
     * @param bothWays whether leaving out elements of {@code from} costs as well
     */
    Toll(@Nullable ScenarioMetric metric, Scenario from, double[] reach, double price, boolean bothWays) {
        this.metric = metric;
        this.from = from;
        this.reach = reach;
        this.price = price;
        this.bothWays = bothWays;
    }

    static Toll none(int elements) {
        return new Toll(null, Scenario.EMPTY, new double[elements], 0, false);
    }

    boolean addsUp() {
        return metric != null && metric.isSum();
    }

    /** For adding that element. */
    double of(int element) {
        return price * reach[element];
    }

    double of(Scenario to) {
        return metric == null ? 0 : price * metric.distance(from, to);
    }

    /** For adding all of those elements. */
    double outward(Scenario chosen) {
        double total = 0;
        for (int position = 0; position < chosen.size(); position++) {
            total = combine(total, of(chosen.get(position)));
        }
        return total;
    }

    /** The least toll for what is left out, over the scenarios made of the chosen elements and some open ones. */
    double leastBack(Scenario chosen, int[] open) {
        if (metric == null || !bothWays) {
            return 0;
        }
        double total = 0;
        for (int position = 0; position < from.size(); position++) {
            int element = from.get(position);
            double nearest = metric.reach(element, chosen);
            for (int other : open) {
                nearest = Math.min(nearest, metric.between(element, other));
            }
            total = combine(total, price * nearest);
        }
        return total;
    }

    private double combine(double total, double more) {
        return addsUp() ? total + more : Math.max(total, more);
    }
}
