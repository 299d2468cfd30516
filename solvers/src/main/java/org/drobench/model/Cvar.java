package org.drobench.model;

import java.util.stream.IntStream;
import org.drobench.Internal;
import org.drobench.convex.Vectors;

/** The distributions {@code w p + (1 - w) q} with {@code q <= p / (1 - radius)}, for the mean's weight w. */
@Internal
public record Cvar(double meanWeight) implements Reweighting {
    public Cvar {
        if (!(meanWeight >= 0 && meanWeight <= 1)) {
            throw new IllegalArgumentException("the mean's weight is " + meanWeight + ", but must be from 0 to 1");
        }
    }

    @Override
    public String label() {
        return "cvar";
    }

    /** What a scenario of that probability can take beyond the part that it always keeps. */
    public double room(double probability, double radius) {
        return (1 - meanWeight) * probability / (1 - radius);
    }

    @Override
    public double[] worst(double[] probabilities, double[] costs, double radius) {
        double[] worst = new double[costs.length];
        double free = 1 - meanWeight;
        for (int index : Vectors.rising(IntStream.range(0, costs.length), index -> -costs[index])) {
            double filled = Math.min(free, room(probabilities[index], radius));
            worst[index] = meanWeight * probabilities[index] + filled;
            free -= filled;
        }
        return worst;
    }

    @Override
    public void checkRadius(double radius) {
        if (radius >= 1) {
            throw new IllegalArgumentException("the radius of cvar is " + radius
                    + ", but must be below 1: it is the share of the cheapest outcomes that is left out, such as 0.9");
        }
    }

    @Override
    public double largestUsefulRadius(double leastProbability) {
        return 1 - leastProbability;
    }
}
