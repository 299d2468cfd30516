package org.drobench.ambiguity;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drobench.convex.Vectors;
import org.drobench.lp.Ticks;
import org.drobench.model.Scenario;

/**
 * The growing sets of all elements within some distance of a scenario, the first at distance 0 (Linhares and Swamy,
 * Lemma 3.15). Under every metric, a scenario at distance d lies inside the last envelope whose distance is at most d.
 */
public final class Envelopes {
    /** The elements by rising distance. Each envelope is a prefix. */
    private final int[] order;

    private final int[] ends;
    private final double[] distances;

    /** Only the first is listed if nothing can move. */
    Envelopes(double[] reaches, boolean canMove) {
        order = Vectors.rising(IntStream.range(0, reaches.length), element -> reaches[element]);
        distances = DoubleStream.concat(DoubleStream.of(0), canMove ? Arrays.stream(reaches) : DoubleStream.empty())
                .sorted()
                .distinct()
                .toArray();
        ends = new int[distances.length];
        for (int step = 0, end = 0; step < ends.length; step++) {
            while (end < order.length && reaches[order[end]] <= distances[step]) {
                end++;
            }
            ends[step] = end;
        }
    }

    public int size() {
        return ends.length;
    }

    public double distance(int step) {
        return distances[step];
    }

    public Scenario scenario(int step) {
        return Scenario.of(Arrays.copyOf(order, ends[step]));
    }

    /** For each envelope, the total weight of that many of its heaviest elements. */
    public double[] heaviest(double[] weights, int count) {
        Ticks.charge(30L * order.length);
        double[] totals = new double[ends.length];
        Queue<Double> kept = new PriorityQueue<>();
        double total = 0;
        for (int step = 0, place = 0; step < ends.length; step++) {
            for (; place < ends[step]; place++) {
                double weight = weights[order[place]];
                if (kept.size() < count || (count > 0 && weight > kept.element())) {
                    total += weight - (kept.size() < count ? 0 : kept.remove());
                    kept.add(weight);
                }
            }
            totals[step] = total;
        }
        return totals;
    }

    /** The total weight of the elements that an envelope has beyond the one before it. */
    public double added(int step, double[] weights) {
        double total = 0;
        for (int place = ends[step - 1]; place < ends[step]; place++) {
            total += weights[order[place]];
        }
        return total;
    }
}
