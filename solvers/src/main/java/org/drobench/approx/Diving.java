package org.drobench.approx;

import org.drobench.lp.Deadline;
import org.drobench.lp.Ticks;
import org.drobench.model.Purchase;

/** A depth-first branch and cut on the cutting-plane model, which offers the integral points that it meets. */
final class Diving {
    private static final double INTEGRAL = 1e-6;

    /** Cut rounds at one integral point's node before moving on. */
    private static final int ROUNDS = 8;

    private final CuttingPlanes planes;
    private final Shortlist shortlist;
    private final Deadline deadline;
    private final long end;

    /** Stops when {@link Ticks} reach {@code end}. */
    Diving(CuttingPlanes planes, Shortlist shortlist, Deadline deadline, long end) {
        this.planes = planes;
        this.shortlist = shortlist;
        this.deadline = deadline;
        this.end = end;
    }

    /** Searches below the present bounds on the actions, and leaves them as they were. */
    void explore() {
        for (int round = 0; round < ROUNDS && Ticks.now() < end; round++) {
            Master.Optimum optimum = planes.master.solve(deadline);

            if (optimum.value >= shortlist.leastCost() * (1 - 1e-6)) {
                return;
            }
            double[] point = optimum.point;
            int action = largestFractional(point);
            if (action >= 0) {
                branch(action);
                return;
            }
            shortlist.offer(Purchase.where(point.length, index -> point[index] > 0.5));
            if (!planes.cutAt(point, planes.bracket)) {
                return;
            }
        }
    }

    private void branch(int action) {
        try {
            for (int value : new int[] {1, 0}) {
                planes.master.confine(action, value, value);
                explore();
            }
        } finally {
            planes.master.confine(action, 0, 1);
        }
    }

    private static int largestFractional(double[] point) {
        int largest = -1;
        for (int action = 0; action < point.length; action++) {
            if (point[action] > INTEGRAL
                    && point[action] < 1 - INTEGRAL
                    && (largest < 0 || point[action] > point[largest])) {
                largest = action;
            }
        }
        return largest;
    }
}
