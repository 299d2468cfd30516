package org.drobench.steiner;

/**
 * A row of the monotone relaxation: for node sets S ⊆ T that hold a terminal and not the root, the late edges around S
 * and the early edges around T carry 1 together.
 */
final class Cut {
    /** The edges around S, as columns of the program. */
    final int[] late;

    /** The edges around T. */
    final int[] early;

    Cut(int[] late, int[] early) {
        this.late = late;
        this.early = early;
    }

    /** What the first stage leaves to the late edges. */
    double demand(double[] point) {
        double demand = 1;
        for (int edge : early) {
            demand -= point[edge];
        }
        return demand;
    }
}
