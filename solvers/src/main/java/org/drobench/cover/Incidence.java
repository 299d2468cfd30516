package org.drobench.cover;

import java.util.Arrays;
import org.drobench.lp.Ticks;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;

/** Which actions cover which elements, read in either direction. */
final class Incidence {
    /** For each action, in rising order. */
    final int[][] elementsOf;

    /** For each element, in rising order. */
    final int[][] actionsOf;

    private Incidence(int[][] elementsOf, int[][] actionsOf) {
        this.elementsOf = elementsOf;
        this.actionsOf = actionsOf;
    }

    static Incidence byAction(int[][] elementsOf, int elements) {
        int[][] actionsOf = transpose(elementsOf, elements);
        return new Incidence(transpose(actionsOf, elementsOf.length), actionsOf);
    }

    static Incidence byElement(int[][] actionsOf, int actions) {
        return byAction(transpose(actionsOf, actions), actionsOf.length);
    }

    int largestAction() {
        return longest(elementsOf);
    }

    /** The most actions that cover one element. */
    int frequency() {
        return longest(actionsOf);
    }

    /** The scenario's elements that the purchase leaves uncovered. */
    Scenario uncovered(Purchase purchase, Scenario scenario) {
        if (purchase.isEmpty()) {
            return scenario;
        }
        Ticks.charge(actionsOf.length / 8 + 15L * purchase.size());
        boolean[] covered = new boolean[actionsOf.length];
        for (int position = 0; position < purchase.size(); position++) {
            for (int element : elementsOf[purchase.get(position)]) {
                covered[element] = true;
            }
        }
        return scenario.filter(element -> !covered[element]);
    }

    /** How far a fractional purchase covers each element. */
    double[] coverage(double[] point) {
        double[] coverage = new double[actionsOf.length];
        for (int action = 0; action < point.length; action++) {
            if (point[action] != 0) {
                for (int element : elementsOf[action]) {
                    coverage[element] += point[action];
                }
            }
        }
        return coverage;
    }

    /** Swaps rows and columns, dropping repeats. */
    static int[][] transpose(int[][] lists, int size) {
        int[] counts = new int[size];
        for (int[] list : lists) {
            for (int index : list) {
                if (index < 0 || index >= size) {
                    throw new IllegalArgumentException("the index " + index + " is not between 0 and " + (size - 1));
                }
                counts[index]++;
            }
        }
        int[][] result = new int[size][];
        for (int index = 0; index < size; index++) {
            result[index] = new int[counts[index]];
            counts[index] = 0;
        }
        for (int owner = 0; owner < lists.length; owner++) {
            for (int index : lists[owner]) {
                if (counts[index] == 0 || result[index][counts[index] - 1] != owner) {
                    result[index][counts[index]++] = owner;
                }
            }
        }
        for (int index = 0; index < size; index++) {
            if (counts[index] < result[index].length) {
                result[index] = Arrays.copyOf(result[index], counts[index]);
            }
        }
        return result;
    }

    private static int longest(int[][] lists) {
        return Arrays.stream(lists).mapToInt(list -> list.length).max().orElse(0);
    }
}
