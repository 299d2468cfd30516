package org.drobench.model;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.drobench.Internal;

/** The actions bought in one stage, by index. */
public final class Purchase extends IndexSet {
    public static final Purchase NOTHING = of();

    private Purchase(int[] actions) {
        super(actions);
    }

    /** Order and repeats do not matter. */
    public static Purchase of(int... actions) {
        return new Purchase(actions);
    }

    /** Those of that many actions that pass the test. */
    public static Purchase where(int actions, IntPredicate bought) {
        return of(IntStream.range(0, actions).filter(bought).toArray());
    }

    public Purchase plus(Purchase other) {
        return of(IntStream.concat(stream(), other.stream()).toArray());
    }

    @Internal
    public Purchase minus(Purchase other) {
        return other.isEmpty()
                ? this
                : of(stream().filter(action -> !other.contains(action)).toArray());
    }

    /** The same as a 0/1 vector over that many actions. */
    public double[] toPoint(int actions) {
        double[] point = new double[actions];
        stream().forEach(action -> point[action] = 1);
        return point;
    }
}
