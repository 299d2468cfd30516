package org.drobench.facility;

import java.util.Arrays;

/**
 * A vertex of {@link OpeningSimplex}: some facilities that open late, and as many rungs that they fill exactly. It is
 * all that a scenario keeps between two solves.
 */
final class OpeningBasis {
    int[] facilities = new int[0];

    /** The client of each rung, as a position in the scenario. No client has two. */
    int[] clients = new int[0];

    int[] rungs = new int[0];
    int size;

    /** Makes room for one more facility and one more rung, and returns their place. */
    int grow() {
        if (size == facilities.length) {
            facilities = Arrays.copyOf(facilities, 2 * size + 4);
            clients = Arrays.copyOf(clients, facilities.length);
            rungs = Arrays.copyOf(rungs, facilities.length);
        }
        return size++;
    }

    void remove(int facilityPlace, int rungPlace) {
        size--;
        facilities[facilityPlace] = facilities[size];
        clients[rungPlace] = clients[size];
        rungs[rungPlace] = rungs[size];
    }
}
