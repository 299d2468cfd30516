package org.drobench.convex;

import java.util.Arrays;

/**
 * Picks a near-best among visited points from noisy slopes alone, as Shmoys and Swamy do: it bisects the segment from
 * the best so far to each new point by the sign of the slope along it.
 */
public final class SegmentSelection implements PlaneOracle {
    private final PlaneOracle oracle;
    private final double precision;
    private double[] best;

    /** Passes the oracle's planes on, and selects among {@code start} and the points asked about. */
    public SegmentSelection(PlaneOracle oracle, double[] start, double precision) {
        this.oracle = oracle;
        this.precision = precision;
        best = start.clone();
    }

    public double[] best() {
        return best;
    }

    @Override
    public double plane(double[] point, double[] slope) {
        double height = oracle.plane(point, slope);
        double[] step = new double[point.length];
        Arrays.setAll(step, axis -> point[axis] - best[axis]);
        if (Vectors.dot(slope, step) <= 0) {
            best = point.clone();
        } else if (fallsAt(best, step)) {
            double near = 0;
            double far = 1;
            double length = Math.sqrt(Vectors.dot(step, step));
            while ((far - near) * length > precision && far - near > Math.ulp(1.0)) {
                double middle = (near + far) / 2;
                if (fallsAt(Vectors.between(best, point, middle), step)) {
                    near = middle;
                } else {
                    far = middle;
                }
            }
            best = Vectors.between(best, point, near);
        }
        return height;
    }

    private boolean fallsAt(double[] point, double[] step) {
        double[] slope = new double[point.length];
        oracle.plane(point, slope);
        return Vectors.dot(slope, step) < 0;
    }
}
