package org.drobench.lp;

import org.drobench.Internal;

/** The comparisons that the searches share, so that they agree on what is whole and on what is optimal. */
@Internal
public final class Tolerances {
    /** A plan is optimal once the lower bound is within this share of its cost. The LPs hold to about a fifth of it. */
    public static final double OPTIMALITY = 5e-9;

    /** How far from a whole number a value may be and count as one. Less only adds branches; more could hide a big-M. */
    private static final double INTEGRALITY = 1e-9;

    private Tolerances() {}

    public static boolean isFractional(double value) {
        return Math.abs(value - Math.rint(value)) > INTEGRALITY;
    }
}
