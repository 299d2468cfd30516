package org.drobench.harness.confidence;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TDistribution;
import org.drobench.harness.result.TrueGap;

/**
 * The confidence limit that batches of costs and optima give (after Mak, Morton and Wood, 1999).
 *
 * <p>If the plan costs ρ times the true optimum, {@code cost - ρ optimum} has a mean of at least 0 over the batches. The
 * limit is the largest ρ that Student's one-sided test leaves standing, less 1. This is Fieller's limit on a ratio, so the
 * error of the optimum counts in the divisor too. Both terms come from the same draws, which cancels most of the noise.
 *
 * <p>A scenario too rare to have been drawn leaves no trace in that test. Those of probability {@code ln(1/miss)/N} are all
 * missed by N draws with probability {@code miss}, so that much is added to the costs at the most that a draw can cost.
 */
public final class GapStatistic {
    /** The probability with which a reported limit may be too low. */
    public static final double MISS = 0.05;

    private static final int HALVINGS = 100;

    private GapStatistic() {}

    /** From two batches or more. Infinite if they leave open that the optimum is 0. */
    public static double limit(List<TrueGap.Batch> batches, double mostCost, double miss) {
        if (mostCost == 0) {
            return 0;
        }
        int count = batches.size();
        double spread = TDistribution.of(count - 1).inverseSurvivalProbability(miss) / Math.sqrt(count);
        double unseen = -Math.log(miss)
                * mostCost
                / batches.stream().mapToDouble(TrueGap.Batch::draws).sum();
        double leastOptimum =
                -upper(batches.stream().mapToDouble(batch -> -batch.optimum()).toArray(), spread);
        DoubleUnaryOperator excess = ratio -> unseen
                + upper(
                        batches.stream()
                                .mapToDouble(batch -> batch.cost() - ratio * batch.optimum())
                                .toArray(),
                        spread);
        // The excess falls by at least the least optimum for each unit of the ratio.
        double low = 1;
        double high = 1 + Math.max(0, excess.applyAsDouble(1)) / leastOptimum;
        if (!(leastOptimum > 0 && Double.isFinite(high))) {
            return Double.POSITIVE_INFINITY;
        }
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (low + high) / 2;
            if (excess.applyAsDouble(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high - 1;
    }

    /** The mean plus that many standard deviations. */
    private static double upper(double[] values, double deviations) {
        double mean = 0;
        for (double value : values) {
            mean += value / values.length;
        }
        double norm = 0;
        for (double value : values) {
            norm = Math.hypot(norm, value - mean);
        }
        return mean + deviations * norm / Math.sqrt(values.length - 1.0);
    }
}
