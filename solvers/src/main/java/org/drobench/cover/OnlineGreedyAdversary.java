package org.drobench.cover;

import java.util.Arrays;
import org.drobench.model.Adversary;
import org.drobench.model.Guarantee;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;

/**
 * Builds a dear scenario by giving an online fractional cover, each time, the element that it pays most for.
 *
 * <p>An action of load {@code t} times its price is held to the extent {@code φ(t)}: {@code t} when no element has more
 * than two actions, and {@code ((1+f)^t - 1)/f} when the most is f. β is e/(e-1) times the online cover's competitive
 * ratio, 2 or 2 ln(1+f); docs/algorithms.md has the proof. Takes O(k z) root findings for z incidences.
 */
final class OnlineGreedyAdversary implements Adversary {
    private final SecondStage secondStage;
    private final int frequency;
    private final double growth;

    OnlineGreedyAdversary(SecondStage secondStage) {
        this.secondStage = secondStage;
        frequency = secondStage.incidence.frequency();
        growth = Math.log1p(frequency);
    }

    @Override
    public Scenario dearest(Purchase bought, Scenario allowed, int maxSize) {
        Market late = secondStage.in(allowed);
        // A bought or free action is held fully, so its elements never cost anything.
        int[] open = late.incidence
                .uncovered(bought, allowed)
                .filter(element -> late.singletonPrice(element) > 0)
                .toArray();
        int[][] offered = new int[late.cheapest.length][];
        for (int element : open) {
            offered[element] = Arrays.stream(late.incidence.actionsOf[element])
                    .filter(late::offers)
                    .toArray();
            if (offered[element].length == 0 && maxSize > 0) {
                return allowed.part(element);
            }
        }
        double[] loads = new double[late.prices.length];
        Scenario chosen = Scenario.EMPTY;
        while (chosen.size() < maxSize) {
            int best = -1;
            double bestRise = 0;
            double bestAmount = 0;
            for (int element : open) {
                int[] actions = offered[element];
                double amount = chosen.contains(element) ? 0 : amountToServe(actions, late.prices, loads);
                double rise = 0;
                for (int action : actions) {
                    double price = late.prices[action];
                    rise += price * (extent((loads[action] + amount) / price) - extent(loads[action] / price));
                }
                if (rise > bestRise) {
                    best = element;
                    bestRise = rise;
                    bestAmount = amount;
                }
            }
            if (best < 0) {
                break;
            }
            for (int action : offered[best]) {
                loads[action] += bestAmount;
            }
            chosen = chosen.with(best);
        }
        return allowed.part(chosen.toArray());
    }

    @Override
    public Guarantee beta() {
        return Guarantee.of("β", (isLinear() ? 2 : 2 * growth) * Math.E / (Math.E - 1));
    }

    private boolean isLinear() {
        return frequency <= 2;
    }

    private double extent(double load) {
        return isLinear() ? load : Math.expm1(growth * load) / frequency;
    }

    /** Newton's method from above, where the convexity of φ makes it fall steadily to the root. */
    private double amountToServe(int[] actions, double[] prices, double[] loads) {
        double amount = Double.POSITIVE_INFINITY;
        for (int action : actions) {
            amount = Math.min(amount, prices[action] - loads[action]);
        }
        while (amount > 0) {
            double excess = -1;
            double slope = 0;
            for (int action : actions) {
                double extent = extent((loads[action] + amount) / prices[action]);
                excess += extent;
                slope += (isLinear() ? 1 : growth * (extent + 1.0 / frequency)) / prices[action];
            }
            if (excess < 1e-12) {
                return amount;
            }
            amount -= excess / slope;
        }
        return 0;
    }
}
