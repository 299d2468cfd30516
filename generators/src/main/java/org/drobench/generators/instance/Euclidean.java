package org.drobench.generators.instance;

import java.util.stream.Stream;

/** Distances between points {x, y} of the plane, the same on every machine. */
public final class Euclidean {
    private Euclidean() {}

    public static double distance(double[] from, double[] to) {
        return StrictMath.hypot(from[0] - to[0], from[1] - to[1]);
    }

    public static double[][] distances(double[][] rows, double[][] columns) {
        return Stream.of(rows)
                .map(from ->
                        Stream.of(columns).mapToDouble(to -> distance(from, to)).toArray())
                .toArray(double[][]::new);
    }
}
