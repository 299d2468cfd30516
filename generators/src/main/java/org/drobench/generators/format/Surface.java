package org.drobench.generators.format;

import org.drobench.generators.config.Form;
import org.drobench.generators.format.Locations.Point;

/** What coordinates lie on. Distances are measured between vectors of three numbers, which stand for points. */
public enum Surface {
    /** A vector is x, y and 0. */
    PLANE,
    /** x is the longitude and y the latitude, a vector has length 1, and distances are great circles in kilometres. */
    GLOBE;

    /** The mean radius of the WGS 84 ellipsoid, in kilometres. */
    private static final double EARTH_RADIUS = 6371.0088;

    public static Surface of(boolean onGlobe) {
        return onGlobe ? GLOBE : PLANE;
    }

    public double[] vector(Point point) {
        if (this == PLANE) {
            return new double[] {point.x(), point.y(), 0};
        }
        double north = Math.toRadians(point.y());
        double east = Math.toRadians(point.x());
        double ring = StrictMath.cos(north);
        return new double[] {ring * StrictMath.cos(east), ring * StrictMath.sin(east), StrictMath.sin(north)};
    }

    public Point point(double[] vector) {
        return this == GLOBE
                ? new Point(
                        Math.toDegrees(StrictMath.atan2(vector[1], vector[0])),
                        Math.toDegrees(StrictMath.atan2(vector[2], length(vector[0], vector[1], 0))))
                : new Point(vector[0], vector[1]);
    }

    /** The angle between unit vectors p and q is 2 atan(|p - q| / |p + q|), which is accurate near and far. */
    public double distance(double[] p, double[] q) {
        return this == GLOBE
                ? 2 * EARTH_RADIUS * StrictMath.atan2(chord(p, q), length(p[0] + q[0], p[1] + q[1], p[2] + q[2]))
                : chord(p, q);
    }

    /** The straight distance between vectors. It puts pairs in the same order as {@link #distance}, and is quicker. */
    public static double chord(double[] p, double[] q) {
        return length(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
    }

    /** Empty if it is not known. */
    public String unit() {
        return this == GLOBE ? "km" : "";
    }

    /** A distance, for a message. */
    public String describe(double distance) {
        return Form.rounded(distance, 3) + (this == GLOBE ? " km" : "");
    }

    public static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
