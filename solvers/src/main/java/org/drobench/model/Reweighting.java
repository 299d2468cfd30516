package org.drobench.model;

/**
 * A kind of ball that changes the probabilities of the centre's scenarios, and adds no others. Implement it for a ball
 * of your own: {@link #worst} is all that the solvers need. It must be safe to call from several threads.
 */
public non-sealed interface Reweighting extends BallKind {
    /** {@code Σ q ln(q/p) <= radius}. */
    static Reweighting kullbackLeibler() {
        return Divergence.KULLBACK_LEIBLER;
    }

    /** {@code Σ (q - p)²/p <= radius}. */
    static Reweighting chiSquared() {
        return Divergence.CHI_SQUARED;
    }

    /**
     * The conditional value at risk, which is the mean of the dearest share {@code 1 - radius} of the centre, mixed with
     * the plain mean.
     *
     * @param meanWeight the plain mean's part, from 0 to 1
     */
    static Reweighting cvar(double meanWeight) {
        return new Cvar(meanWeight);
    }

    /**
     * The probabilities, within the ball, under which the costs have the largest mean. The ball must hold its centre,
     * must not depend on the costs, and must hold every ball of a smaller radius.
     *
     * @param probabilities the centre's; all above 0
     * @param costs one for each probability; finite and at least 0
     */
    double[] worst(double[] probabilities, double[] costs, double radius);

    /** Refuses, with an IllegalArgumentException, a radius that means nothing for this ball. */
    default void checkRadius(double radius) {}

    /** The largest radius worth trying when one is chosen from data, for a centre whose rarest scenario is that likely. */
    default double largestUsefulRadius(double leastProbability) {
        return 1;
    }
}
