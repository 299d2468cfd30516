package org.drobench.lagrange;

import java.util.Arrays;

/**
 * The rounding inequality that a scenario needs a whole number of facilities. If its demand fills n − 1 of the largest
 * capacity and leaves a rest r, then {@code Σ min(1, capacity / r) open + unserved / r >= n}. The LP alone would open just
 * the fraction that holds the rest.
 */
final class CapacityCount {
    /** Demand may exceed a capacity by rounding errors, so this share of it is not counted. */
    private static final double SLACK = 1e-9;

    /** A rest below this share of the largest capacity would make the inequality ill-scaled. */
    private static final double LEAST_REST = 1e-4;

    /** n, or 0 if the inequality says nothing. */
    final double needed;

    final double rest;

    /** What each action counts. One without a limit counts as all. */
    final double[] counts;

    CapacityCount(double[] capacities, double demand) {
        double largest =
                Arrays.stream(capacities).filter(Double::isFinite).max().orElse(0);
        double counted = demand * (1 - SLACK);
        double whole = Math.ceil(counted / largest);
        double left = counted - (whole - 1) * largest;
        boolean says = whole <= capacities.length && left > LEAST_REST * largest;
        needed = says ? whole : 0;
        rest = says ? left : 1;
        counts = Arrays.stream(capacities)
                .map(capacity -> !says ? 0 : Double.isFinite(capacity) ? Math.min(1, capacity / left) : whole)
                .toArray();
    }
}
