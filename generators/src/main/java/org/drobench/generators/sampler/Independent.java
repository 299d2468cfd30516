package org.drobench.generators.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.model.Distribution;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;

/**
 * Demands each element with its own probability, given that at most k are demanded.
 *
 * <p>Plain rejection would hang where small scenarios are improbable. So every element's odds are multiplied by the
 * θ ≤ 1 that brings the mean size down to about k, and a draw of size s ≤ k is kept with probability θ^(k-s). That
 * undoes the factor θ^s exactly, whatever θ is, and keeps about one draw in √(2πk) or more.
 */
final class Independent implements Law {
    private final int[] certain;
    private final int[] uncertain;
    private final double[] logOdds;
    private final double[] tilted;
    private final double logTilt;

    /** How many uncertain elements fit beside the certain ones; negative if not even those do. */
    private final int room;

    Independent(double[] probabilities, int maxSize) {
        certain = IntStream.range(0, probabilities.length)
                .filter(e -> probabilities[e] == 1)
                .toArray();
        uncertain = IntStream.range(0, probabilities.length)
                .filter(e -> probabilities[e] > 0 && probabilities[e] < 1)
                .toArray();
        logOdds = IntStream.of(uncertain)
                .mapToDouble(e -> StrictMath.log(probabilities[e]) - StrictMath.log1p(-probabilities[e]))
                .toArray();
        room = Math.min(maxSize - certain.length, uncertain.length);
        logTilt = room == uncertain.length ? 0 : logTilt(logOdds, Math.max(room, 0.25));
        tilted = probabilities(logOdds, logTilt);
    }

    /** By bisection. The odds of a double below 1 are under e^37, so the lower end leaves a mean near 0. */
    private static double logTilt(double[] logOdds, double mean) {
        double low = -64;
        double high = 0;
        double tilt = 0;
        double excess = DoubleStream.of(probabilities(logOdds, tilt)).sum() - mean;
        while (excess > 0.25 || (excess < -0.25 && tilt < 0)) {
            if (excess > 0) {
                high = tilt;
            } else {
                low = tilt;
            }
            tilt = (low + high) / 2;
            excess = DoubleStream.of(probabilities(logOdds, tilt)).sum() - mean;
        }
        return tilt;
    }

    private static double[] probabilities(double[] logOdds, double logTilt) {
        return DoubleStream.of(logOdds)
                .map(odds -> 1 / (1 + StrictMath.exp(-odds - logTilt)))
                .toArray();
    }

    @Override
    public List<Scenario> draw(UniformRandomProvider random, int count) {
        List<Scenario> draws = new ArrayList<>(count);
        int[] members = Arrays.copyOf(certain, certain.length + room + 1);
        while (draws.size() < count) {
            int size = 0;
            for (int at = 0; at < uncertain.length && size <= room; at++) {
                if (random.nextDouble() < tilted[at]) {
                    members[certain.length + size++] = uncertain[at];
                }
            }
            if (size <= room && random.nextDouble() < StrictMath.exp(logTilt * (room - size))) {
                draws.add(Scenario.of(Arrays.copyOf(members, certain.length + size)));
            }
        }
        return draws;
    }

    @Override
    public Optional<Distribution> distribution(int limit) {
        return new ScenarioSpace(uncertain.length, room).list(limit).map(subsets -> {
            double[] logs = subsets.stream()
                    .mapToDouble(subset ->
                            subset.stream().mapToDouble(at -> logOdds[at]).sum())
                    .toArray();
            double largest = DoubleStream.of(logs).max().orElseThrow();
            Map<Scenario, Double> weights = new HashMap<>();
            for (int index = 0; index < logs.length; index++) {
                IntStream chosen = subsets.get(index).stream().map(at -> uncertain[at]);
                weights.put(
                        Scenario.of(
                                IntStream.concat(IntStream.of(certain), chosen).toArray()),
                        StrictMath.exp(logs[index] - largest));
            }
            return Distribution.of(weights);
        });
    }

    /** Sums the sizes under the tilted probabilities, where nothing that matters underflows, and undoes the tilt. */
    @Override
    public double logMass() {
        if (room < 0) {
            return Double.NEGATIVE_INFINITY;
        } else if (room == uncertain.length) {
            return 0;
        }
        double[] ofSize = new double[room + 1];
        ofSize[0] = 1;
        double logScale = -logTilt * room;
        for (int at = 0; at < uncertain.length; at++) {
            for (int size = room; size >= 0; size--) {
                ofSize[size] = ofSize[size] * (1 - tilted[at]) + (size > 0 ? ofSize[size - 1] * tilted[at] : 0);
            }
            logScale += StrictMath.log1p(StrictMath.exp(logOdds[at] + logTilt))
                    - StrictMath.log1p(StrictMath.exp(logOdds[at]));
        }
        double kept = IntStream.rangeClosed(0, room)
                .mapToDouble(size -> ofSize[size] * StrictMath.exp(logTilt * (room - size)))
                .sum();
        return logScale + StrictMath.log(kept);
    }
}
