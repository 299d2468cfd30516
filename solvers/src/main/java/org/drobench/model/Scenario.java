package org.drobench.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The elements that must be served, by index. Ordered lexicographically. */
public final class Scenario extends IndexSet implements Comparable<Scenario> {
    public static final Scenario EMPTY = of();

    private Scenario(int[] elements) {
        super(elements);
    }

    /** Order and repeats do not matter. */
    public static Scenario of(int... elements) {
        return new Scenario(elements);
    }

    /** The scenario that demands all of that many elements. */
    public static Scenario full(int elements) {
        return of(IntStream.range(0, elements).toArray());
    }

    public Scenario with(int element) {
        int[] elements = Arrays.copyOf(toArray(), size() + 1);
        elements[size()] = element;
        return of(elements);
    }

    public Scenario filter(IntPredicate keep) {
        return of(stream().filter(keep).toArray());
    }

    @Override
    public int compareTo(Scenario other) {
        return compareMembers(other);
    }
}
