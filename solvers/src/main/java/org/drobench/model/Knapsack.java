package org.drobench.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.drobench.Internal;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.jspecify.annotations.Nullable;

/** A limit on the total weight of a set: of a scenario's elements, or of the actions that a first stage buys. */
@Internal
public final class Knapsack {
    /** Weights that add up to the capacity as decimals may exceed it by this share as doubles. */
    private static final double ROUNDING = 1e-12;

    private final double[] weights;
    private final double capacity;

    public Knapsack(double[] weights, double capacity) {
        if (!(capacity >= 0)) {
            throw new IllegalArgumentException("the limit is " + capacity + ", but must be at least 0");
        }
        for (int item = 0; item < weights.length; item++) {
            if (!(weights[item] >= 0 && Double.isFinite(weights[item]))) {
                throw new IllegalArgumentException(
                        "weight " + item + " is " + weights[item] + ", but must be finite and at least 0");
            }
        }
        this.weights = weights.clone();
        this.capacity = capacity;
    }

    /** At most that many of the members, out of {@code items} in all. */
    public static Knapsack counting(int items, IntPredicate member, int most) {
        return new Knapsack(
                IntStream.range(0, items)
                        .mapToDouble(item -> member.test(item) ? 1 : 0)
                        .toArray(),
                most);
    }

    public double weight(int item) {
        return weights[item];
    }

    public double capacity() {
        return capacity;
    }

    /** The weight that could still be added to the set; negative if it is too heavy. */
    public double room(IndexSet set) {
        double room = capacity * (1 + ROUNDING);
        for (int position = 0; position < set.size(); position++) {
            room -= weights[set.get(position)];
        }
        return room;
    }

    public boolean holds(IndexSet set) {
        return room(set) >= 0;
    }

    /** Whether some set is too heavy. */
    boolean binds() {
        return !holds(Scenario.full(weights.length));
    }

    /**
     * Adds the limit on variables between 0 and 1, scaled to a capacity of 1. An item that is too heavy alone gets a
     * row that sets it to 0.
     *
     * @param variables the variable of each item, or -1 for an item that is left out
     */
    public void addTo(LinearModel model, int[] variables) {
        double room = room(Scenario.EMPTY);
        LinearExpression fitting = new LinearExpression();
        LinearExpression tooHeavy = new LinearExpression();
        for (int item = 0; item < weights.length; item++) {
            if (variables[item] >= 0 && weights[item] > room) {
                tooHeavy.add(variables[item], -1);
            } else if (variables[item] >= 0 && weights[item] > 0) {
                fitting.add(variables[item], -weights[item] / room);
            }
        }
        if (fitting.size() > 0) {
            model.addRow(-1, fitting, LinearModel.INFINITY);
        }
        if (tooHeavy.size() > 0) {
            model.addRow(0, tooHeavy, LinearModel.INFINITY);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Knapsack that && capacity == that.capacity && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(weights);
    }

    @Override
    public String toString() {
        return "a weight of at most " + capacity + " under " + Arrays.toString(weights);
    }
}
