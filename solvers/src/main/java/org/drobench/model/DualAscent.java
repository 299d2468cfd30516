package org.drobench.model;

import java.util.List;
import java.util.Map;
import org.drobench.Internal;

/**
 * A problem's own method for plans and lower bounds, which needs no LP and so serves at any size. It works on one
 * distribution at a time; the optimum under any distribution of a ball is a lower bound on the ball's.
 *
 * <p>It keeps its multipliers from step to step. One thread calls it at a time.
 */
@Internal
public interface DualAscent {
    /**
     * What a step found.
     *
     * @param lower no allowed first stage costs less under the weights, with integer recourse
     * @param plans first stages worth pricing, the most promising first
     * @param planes for some scenarios, a plane at the first stage that buys nothing, with slopes over the actions. It
     *     lies below the scenario's integer recourse at every integral first stage
     * @param useless actions that no first stage buys if it costs less than the target under the weights
     * @param exhausted whether further steps under the same weights would gain little
     */
    record Step(double lower, List<Purchase> plans, Map<Scenario, Plane> planes, Purchase useless, boolean exhausted) {}

    /**
     * Works on. The first step takes about as long as a few passes over the scenarios, and later ones at most a second
     * or so. A step that the deadline cuts short returns what it has.
     *
     * @param best the best first stage so far
     * @param target what that costs under its own worst case; infinite if unknown
     */
    Step step(Distribution weights, Purchase best, double target, Resources resources);

    /** Whether the instance is small enough for LPs. If not, they wait until nothing else can be done. */
    boolean suitsCuttingPlanes();
}
