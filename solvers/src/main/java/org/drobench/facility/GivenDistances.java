package org.drobench.facility;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An instance's matrix of distances as it was given, with what holds of it in every currency. All copies share it. */
final class GivenDistances {
    /** What one pass over the matrix tells about each client. */
    private static final class Extents {
        final double[] farthest;
        final boolean[] barred;
        final boolean complete;

        Extents(double[][] matrix) {
            farthest = new double[matrix[0].length];
            barred = new boolean[farthest.length];
            boolean any = false;
            for (double[] row : matrix) {
                any |= takeIn(row);
            }
            complete = !any;
        }

        /** Returns whether some distance is infinite. */
        private boolean takeIn(double[] row) {
            boolean any = false;
            for (int client = 0; client < row.length; client++) {
                if (row[client] == Double.POSITIVE_INFINITY) {
                    barred[client] = true;
                    any = true;
                } else if (row[client] > farthest[client]) {
                    farthest[client] = row[client];
                }
            }
            return any;
        }
    }

    final ClientDistances ground;
    final NearestSites nearest;

    /** By facility, then by client. */
    private final double[][] matrix;

    /** Threads that race to find them find equal ones. */
    private volatile @Nullable Extents extents;

    private GivenDistances(double[][] matrix, ClientDistances ground, boolean symmetric) {
        this.matrix = matrix;
        this.ground = ground;
        nearest = new NearestSites(matrix, symmetric);
    }

    /** Two clients are as far apart as their shortest connection through one facility. */
    static GivenDistances of(double[][] distances) {
        double[][] copy = copyOf(distances);
        return new GivenDistances(copy, ClientDistances.through(copy), false);
    }

    /** Where the clients are also the facilities, one copy serves as both matrices. */
    static GivenDistances of(double[][] distances, double[][] clientDistances) {
        double[][] among = copyOf(clientDistances);
        boolean same = Arrays.equals(distances, clientDistances, Arrays::compare);
        return new GivenDistances(same ? among : copyOf(distances), ClientDistances.of(among), same);
    }

    private static double[][] copyOf(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    int facilities() {
        return matrix.length;
    }

    int clients() {
        return matrix[0].length;
    }

    /** By client. Not to be changed. */
    double[] from(int facility) {
        return matrix[facility];
    }

    boolean canServe(int facility, int client) {
        return matrix[facility][client] < Double.POSITIVE_INFINITY;
    }

    /** Whether no facility can serve the client. */
    boolean isOutOfReach(int client) {
        for (int facility = 0; facility < matrix.length; facility++) {
            if (canServe(facility, client)) {
                return false;
            }
        }
        return true;
    }

    /** Whether every facility can serve the client. */
    boolean allServe(int client) {
        return !extents().barred[client];
    }

    /** Whether every facility can serve every client. */
    boolean isComplete() {
        return extents().complete;
    }

    /** The client's largest finite distance, or 0 if it has none. */
    double farthest(int client) {
        return extents().farthest[client];
    }

    private Extents extents() {
        Extents known = extents;
        if (known == null) {
            known = new Extents(matrix);
            extents = known;
        }
        return known;
    }
}
