package org.drobench.facility;

import java.util.List;

/**
 * A subproblem of the search for late openings. The arrays are never changed.
 *
 * @param point 1 for each facility that is open, from the first stage or by a branch
 * @param prices late; infinite for a facility that a branch keeps shut
 * @param spent on those that branches have opened
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in hot loops.
record Openings(double[] point, double[] prices, double spent) {
    /** With the facility open, and with it shut. */
    List<Openings> split(int facility) {
        double[] opened = point.clone();
        opened[facility] = 1;
        double[] shut = prices.clone();
        shut[facility] = Double.POSITIVE_INFINITY;
        return List.of(new Openings(opened, prices, spent + prices[facility]), new Openings(point, shut, spent));
    }
}
