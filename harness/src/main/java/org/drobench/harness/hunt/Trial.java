package org.drobench.harness.hunt;

import java.util.Comparator;

/**
 * How the solver did on a search point.
 *
 * @param ratio its cost over that of the search point's best known first stage, so never above the exact ratio
 * @param overBound its cost over the lesser of its relaxation and its lower bound on the optimum, or {@code ratio} if it has none
 * @param claims whether it claimed a bound
 */
record Trial(Start start, SearchPoint point, double ratio, double overBound, boolean claims, Defect defect) {
    /** Most instances have the ratio 1. Among them, a wide gap leads toward those with a fractional relaxation. */
    private static final double GAP_WEIGHT = 0.2;

    /** The better find is the greater: one with a defect, then one with a bound to compare with, then the higher ratio. */
    static final Comparator<Trial> AS_A_FIND =
            Comparator.comparing(Trial::defect).thenComparing(Trial::claims).thenComparingDouble(Trial::ratio);

    enum Defect {
        NONE,
        FAILURE,
        VIOLATION
    }

    double score() {
        return StrictMath.log(ratio) + GAP_WEIGHT * StrictMath.log(Math.min(overBound / ratio, 2));
    }

    /** A solver that claimed a bound must go on doing so, or the find would say nothing about that bound. */
    boolean mayFollow(Trial earlier) {
        return defect != Defect.FAILURE && (claims || !earlier.claims);
    }
}
