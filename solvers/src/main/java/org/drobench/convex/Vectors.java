package org.drobench.convex;

import java.util.Arrays;

/** Dense vector arithmetic outside the hot loops. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int axis = 0; axis < left.length; axis++) {
            sum += left[axis] * right[axis];
        }
        return sum;
    }

    /** The point that lies {@code share} of the way from one point to the other. */
    public static double[] between(double[] from, double[] to, double share) {
        double[] point = new double[from.length];
        Arrays.setAll(point, axis -> from[axis] + share * (to[axis] - from[axis]));
        return point;
    }

    /** The variables' values, moved back into the unit box where an LP's tolerance left them outside or just inside. */
    public static double[] inUnitBox(double[] values, int[] variables) {
        return Arrays.stream(variables)
                .mapToDouble(
                        variable -> values[variable] < 1e-11 ? 0 : values[variable] > 1 - 1e-11 ? 1 : values[variable])
                .toArray();
    }
}
