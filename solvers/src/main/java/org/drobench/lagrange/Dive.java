package org.drobench.lagrange;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.convex.Vectors;
import org.drobench.lp.Deadline;
import org.drobench.lp.Ticks;

/** Rounds a {@link Volume}'s first stage step by step: it fixes the actions that are bought most, and lets the rest adapt. */
final class Dive {
    /** The steps after each round of fixing, and the least factor that they start with. */
    private static final int STEPS = 40;

    private static final double STEP_FACTOR = 0.05;

    /** A round fixes the actions bought above this, and beyond them that share of what is fractional. */
    private static final double NEARLY_WHOLE = 0.9;

    private static final double PACE = 0.1;

    private Dive() {}

    /**
     * The actions in the order in which they were fixed. It rounds the rest at once if the deadline passes, or if the
     * bound shows that it cannot end below the cutoff.
     *
     * @param start actions to fix first
     * @param noise how far chance may move an action up the order, as a share of the action
     */
    static int[] from(
            Volume root, int[] start, double cutoff, double noise, UniformRandomProvider random, Deadline deadline) {
        Lagrangian lagrangian = new Lagrangian(root.lagrangian.program);
        Volume volume = root.on(lagrangian);
        double[] point = volume.point;
        IntStream.Builder fixed = IntStream.builder();
        for (int[] next = start; ; ) {
            for (int action : next) {
                if (lagrangian.fix(action)) {
                    fixed.add(action);
                }
            }
            if (next.length > 0) {
                lagrangian.lowerCeilings(volume.multipliers());
                volume.restart(STEP_FACTOR);
                volume.run(Arrays.equals(next, start) ? 3 * STEPS : STEPS, cutoff, deadline);
            }
            int[] order = Vectors.rising(
                    IntStream.range(0, point.length)
                            .filter(action -> point[action] > Volume.LEAST_BOUGHT
                                    && !lagrangian.isFixed(action)
                                    && lagrangian.limits.fits(action)),
                    action -> -point[action] * (1 + noise * random.nextDouble()));
            Ticks.charge(5L * point.length + 100L * order.length);
            double left =
                    Arrays.stream(order).mapToDouble(action -> point[action]).sum();
            if (left < 0.5 || volume.bound() >= cutoff || deadline.passed()) {
                Arrays.stream(order)
                        .limit(Math.round(left))
                        .filter(lagrangian::fix)
                        .forEach(fixed);
                return fixed.build().toArray();
            }
            long whole = Arrays.stream(order)
                    .filter(action -> point[action] > NEARLY_WHOLE)
                    .count();
            next = Arrays.copyOf(order, (int) Math.max(1, whole + PACE * (left - (double) whole)));
        }
    }
}
