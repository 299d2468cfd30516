package org.drobench.convex;

/** The least height that a plane oracle has given, and a proven lower bound on a function that is never negative. */
public final class MinimumBounds {
    private double least = Double.POSITIVE_INFINITY;
    private double[] leastPoint = new double[0];
    private double lower;

    public double least() {
        return least;
    }

    /** Not a copy. */
    public double[] leastPoint() {
        return leastPoint;
    }

    public double lower() {
        return Math.min(lower, least);
    }

    public boolean isWithin(double epsilon) {
        return least <= (1 + epsilon) * lower;
    }

    public void observe(double[] point, double height) {
        if (height < least) {
            least = height;
            leastPoint = point.clone();
        }
    }

    /** Records that the function is nowhere below both {@code bound} and the least height. */
    public void raise(double bound) {
        lower = Math.max(lower, bound);
    }
}
