package org.drobench.exact;

import org.drobench.model.Purchase;
import org.drobench.model.Response;

/**
 * Proven bounds on one scenario's integer recourse.
 *
 * @param late a purchase that serves the scenario
 * @param effort how many of the ever dearer ways to tighten the bounds have been tried
 */
record Quote(double lower, double upper, Purchase late, int effort) {
    /** Bounds this close differ by the rounding of floating-point sums alone. */
    static final double CLOSED = 1e-10;

    static Quote exactly(Response response) {
        return new Quote(response.cost(), response.cost(), response.bought(), Integer.MAX_VALUE);
    }

    /** The same with another lower bound taken in. It becomes exact if the bounds meet. */
    Quote atLeast(double bound) {
        return bound >= upper * (1 - CLOSED)
                ? exactly(new Response(late, upper))
                : new Quote(Math.max(lower, bound), upper, late, effort);
    }

    /** The same with another way to serve the scenario taken in. */
    Quote atMost(Response response) {
        return response.cost() < upper ? new Quote(0, response.cost(), response.bought(), effort).atLeast(lower) : this;
    }

    Quote after(int tried) {
        return new Quote(lower, upper, late, Math.max(effort, tried));
    }

    boolean isExact() {
        return lower == upper;
    }
}
