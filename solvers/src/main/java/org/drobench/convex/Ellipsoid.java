package org.drobench.convex;

import java.util.Arrays;

/**
 * An ellipsoid {@code {centre + scale * B u : |u| <= 1}} that shrinks by cuts.
 *
 * <p>Keeping the factor B, and not {@code B Bᵀ}, keeps it an ellipsoid under rounding errors. A step reads B twice,
 * writes it once and allocates nothing: O(m²) time and memory in m dimensions.
 */
public final class Ellipsoid {
    /** The scale grows with every cut as B shrinks. It is folded into B long before either leaves the doubles' range. */
    private static final double SCALE_LIMIT = 1e30;

    private final int dimension;
    private final double[] centre;
    private final double[][] factor;
    private final double[] direction;
    private double scale;
    private double width;

    /** The ball around the unit box. */
    public Ellipsoid(int dimension) {
        this.dimension = dimension;
        centre = new double[dimension];
        factor = new double[dimension][dimension];
        direction = new double[dimension];
        reset();
    }

    /** Becomes the ball around the unit box again. */
    public void reset() {
        Arrays.fill(centre, 0.5);
        for (int row = 0; row < dimension; row++) {
            Arrays.fill(factor[row], 0);
            factor[row][row] = 1;
        }
        scale = Math.sqrt(dimension) / 2;
    }

    /** Not a copy. */
    public double[] centre() {
        return centre;
    }

    /** Chooses the normal of the next cut, and returns how far {@code normal·x} falls from the centre to the rim. */
    public double aim(double[] normal) {
        Arrays.fill(direction, 0);
        int row = 0;
        for (; row + 3 < dimension; row += 4) {
            addRows(row, normal[row], normal[row + 1], normal[row + 2], normal[row + 3]);
        }
        for (; row < dimension; row++) {
            addMultiple(direction, factor[row], normal[row]);
        }
        double length = Math.sqrt(Vectors.dot(direction, direction));
        if (length > 0) {
            double inverse = 1 / length;
            for (int column = 0; column < dimension; column++) {
                direction[column] *= inverse;
            }
        }
        width = scale * length;
        return width;
    }

    /**
     * Becomes the smallest ellipsoid around its part where {@code normal·(x - centre) <= -depth}.
     *
     * @param depth at least 0, and less than the width that {@link #aim} returned
     */
    public void cut(double depth) {
        // With a = depth/width: centre -= (1 + m a)/(m + 1) B u, and B = s B + (t - s)(B u)uᵀ.
        double a = depth / width;
        double m = dimension;
        double t = m * (1 - a) / (m + 1);
        double s = dimension == 1 ? t : m * Math.sqrt((1 - a * a) / (m * m - 1));
        double shift = scale * (1 + m * a) / (m + 1);
        double shear = t / s - 1;
        int row = 0;
        for (; row + 3 < dimension; row += 4) {
            shearRows(row, shift, shear);
        }
        for (; row < dimension; row++) {
            shearRow(row, Vectors.dot(factor[row], direction), shift, shear);
        }
        scale *= s;
        if (scale > SCALE_LIMIT) {
            for (double[] line : factor) {
                for (int column = 0; column < dimension; column++) {
                    line[column] *= scale;
                }
            }
            scale = 1;
        }
    }

    /** Four rows at once, because the JIT may not reorder one floating-point sum by itself. */
    private void shearRows(int row, double shift, double shear) {
        double[] unit = direction;
        double[] one = factor[row];
        double[] two = factor[row + 1];
        double[] three = factor[row + 2];
        double[] four = factor[row + 3];
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int column = 0; column < unit.length; column++) {
            first += one[column] * unit[column];
            second += two[column] * unit[column];
            third += three[column] * unit[column];
            fourth += four[column] * unit[column];
        }
        shearRow(row, first, shift, shear);
        shearRow(row + 1, second, shift, shear);
        shearRow(row + 2, third, shift, shear);
        shearRow(row + 3, fourth, shift, shear);
    }

    private void shearRow(int row, double along, double shift, double shear) {
        centre[row] -= shift * along;
        addMultiple(factor[row], direction, shear * along);
    }

    private void addRows(int row, double first, double second, double third, double fourth) {
        if (first == 0 && second == 0 && third == 0 && fourth == 0) {
            return;
        }
        double[] sum = direction;
        double[] one = factor[row];
        double[] two = factor[row + 1];
        double[] three = factor[row + 2];
        double[] four = factor[row + 3];
        for (int column = 0; column < sum.length; column++) {
            sum[column] += first * one[column] + second * two[column];
        }
        for (int column = 0; column < sum.length; column++) {
            sum[column] += third * three[column] + fourth * four[column];
        }
    }

    private static void addMultiple(double[] target, double[] source, double weight) {
        for (int column = 0; column < target.length; column++) {
            target[column] += weight * source[column];
        }
    }
}
