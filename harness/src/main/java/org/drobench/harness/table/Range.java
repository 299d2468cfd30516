package org.drobench.harness.table;

import org.drobench.harness.result.Outcome;

/** A figure known to lie between two ends. The upper end is infinite when nothing bounds it. */
public record Range(double low, double high) {
    public static Range of(double value) {
        return new Range(value, value);
    }

    public static Range ratio(Outcome.Comparison comparison) {
        Double low = comparison.ratioLow();
        Double high = comparison.ratio();
        return new Range(low == null ? 1 : low, high == null ? Double.POSITIVE_INFINITY : high);
    }

    public static Range cost(Outcome.Comparison comparison) {
        return new Range(comparison.costLow(), comparison.cost());
    }

    public static Range optimum(Outcome.Comparison comparison) {
        return new Range(comparison.optimum(), comparison.optimumHigh());
    }

    /** The solver's time, at least a microsecond so that it has a logarithm. */
    public static Range seconds(Outcome outcome) {
        return of(Math.max(1e-6, outcome.effort().seconds()));
    }

    public boolean isPoint() {
        return low == high;
    }

    /** Every quotient that two non-negative ranges allow; 0/0 is 1. */
    public Range over(Range divisor) {
        return new Range(low == divisor.high ? 1 : low / divisor.high, high == divisor.low ? 1 : high / divisor.low);
    }

    /** The range of the larger of two figures. */
    public Range max(Range other) {
        return new Range(Math.max(low, other.low), Math.max(high, other.high));
    }

    /** The least range that holds both. */
    public Range span(Range other) {
        return new Range(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** As a ratio: {@code 1.250}, or {@code 1.250..1.400} if the ends differ in the digits shown. */
    public String asRatio() {
        return join(Cells.ratio(low), Cells.ratio(high));
    }

    /** The same with so many significant digits. */
    public String rounded(int digits) {
        return join(Cells.rounded(low, digits), Cells.rounded(high, digits));
    }

    private static String join(String low, String high) {
        return low.equals(high) ? low : low + ".." + high;
    }
}
