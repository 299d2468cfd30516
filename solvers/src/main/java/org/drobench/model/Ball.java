package org.drobench.model;

/** The distributions within a radius of a centre. */
public record Ball(Metric metric, double radius) {
    /** Trusts the centre fully. */
    public static final Ball POINT = new Ball(Metric.TOTAL_VARIATION, 0);

    /** Holds every distribution. */
    public static final Ball EVERYTHING = new Ball(Metric.TOTAL_VARIATION, 1);

    public Ball {
        if (!(radius >= 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("the radius is " + radius + ", but must be finite and at least 0");
        }
    }
}
