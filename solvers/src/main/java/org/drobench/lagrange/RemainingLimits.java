package org.drobench.lagrange;

import java.util.Arrays;
import org.drobench.model.Purchase;

/** What is left of the limits on the first stage, as actions are bought and given back. */
final class RemainingLimits {
    /** By limit, then by the action's place in the program. */
    final double[][] weights;

    final double[] room;

    RemainingLimits(Program program) {
        weights = program.limits.stream()
                .map(limit -> Arrays.stream(program.actions)
                        .mapToDouble(limit::weight)
                        .toArray())
                .toArray(double[][]::new);
        room = program.limits.stream()
                .mapToDouble(limit -> limit.room(Purchase.NOTHING))
                .toArray();
    }

    boolean any() {
        return room.length > 0;
    }

    boolean fits(int action) {
        for (int limit = 0; limit < room.length; limit++) {
            if (weights[limit][action] > Math.max(0, room[limit])) {
                return false;
            }
        }
        return true;
    }

    boolean buyIfFits(int action) {
        boolean fits = fits(action);
        buy(action, fits ? 1 : 0);
        return fits;
    }

    boolean areKept() {
        for (double left : room) {
            if (left < 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether some limit counts the action. */
    boolean counts(int action) {
        for (double[] ofLimit : weights) {
            if (ofLimit[action] > 0) {
                return true;
            }
        }
        return false;
    }

    /** A share of -1 gives the action back. */
    void buy(int action, double share) {
        for (int limit = 0; limit < room.length; limit++) {
            room[limit] -= share * weights[limit][action];
        }
    }
}
