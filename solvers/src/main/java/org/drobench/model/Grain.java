package org.drobench.model;

import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import org.drobench.Internal;

/**
 * A step of which every plan's cost is a multiple, so that a lower bound can be rounded up to the next.
 *
 * @param step 0 if there is none
 */
@Internal
public record Grain(double step) {
    public static final Grain NONE = new Grain(0);

    /** An amount may miss a multiple by this share, as rescaled prices keep about 13 digits. */
    private static final double ERROR = 1e-12;

    /** A bound is lowered by this share before it is rounded up, which is above the LPs' tolerances. */
    private static final double MARGIN = 1e-7;

    /** With more steps in a cost, that margin would swallow most of a step. */
    private static final double MOST_STEPS = 1e6;

    /** The largest step of which all those amounts are multiples, unless it is too fine for a cost of that size. */
    public static Grain of(DoubleStream amounts, double cost) {
        double step = 0;
        for (PrimitiveIterator.OfDouble each =
                        amounts.filter(amount -> amount > 0).iterator();
                each.hasNext(); ) {
            double amount = each.nextDouble();
            step = step == 0 ? amount : common(step, amount, cost / MOST_STEPS);
            if (!(step > cost / MOST_STEPS)) {
                return NONE;
            }
        }
        return new Grain(step);
    }

    /** The largest part of the step that measures the amount too, from the denominators of their ratio's continued fraction. */
    private static double common(double step, double amount, double finest) {
        double ratio = amount / step;
        double rest = ratio;
        for (double parts = 1, before = 0; step / parts > finest; ) {
            if (Math.abs(ratio * parts - Math.rint(ratio * parts)) <= ERROR * ratio * parts) {
                return step / parts;
            }
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * parts + before;
            before = parts;
            parts = next;
        }
        return 0;
    }

    /** The least multiple that is not below the bound, or the bound if that is more. */
    public double roundUp(double bound) {
        return step == 0
                ? bound
                : Math.max(bound, Math.ceil(bound * (1 - MARGIN) / step - MARGIN) * step * (1 - 2 * ERROR));
    }

    /** A bound that rounds up to that cost or beyond, and is not far above the least such. */
    public double leastBoundFor(double cost) {
        return step == 0
                ? cost
                : Math.min(cost, (Math.ceil(cost * (1 - 4 * ERROR) / step) - 1 + 2 * MARGIN) * step * (1 + 2 * MARGIN));
    }
}
