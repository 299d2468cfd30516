package org.drobench.facility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The facilities that one client can ever use, nearest first.
 *
 * <p>A client never travels for more than it costs to open a facility for it alone, so the ladder ends at that price.
 */
final class Ladder {
    /** The facility on each rung. Never empty. */
    final int[] facilities;

    /** What the client pays on each rung, and after the last rung its solo cost. */
    final double[] levels;

    /** The facility that serves the client alone most cheaply. */
    final int soloFacility;

    /** A number between 1 and 2 that has no simple relation to any other client's. */
    final double tieBreak;

    Ladder(int client, double[] latePrices, IntToDoubleFunction travel) {
        tieBreak = 1 + RandomSource.SPLIT_MIX_64.create((long) client).nextDouble();
        int best = 0;
        double solo = Double.POSITIVE_INFINITY;
        for (int facility = 0; facility < latePrices.length; facility++) {
            double price = latePrices[facility] + travel.applyAsDouble(facility);
            if (price < solo) {
                solo = price;
                best = facility;
            }
        }
        double top = solo;
        soloFacility = best;
        facilities = rising(
                IntStream.range(0, latePrices.length).filter(facility -> travel.applyAsDouble(facility) <= top),
                travel);
        levels = DoubleStream.concat(Arrays.stream(facilities).mapToDouble(travel), DoubleStream.of(solo))
                .toArray();
    }

    /** The indices by rising key; equal keys keep their order. */
    static int[] rising(IntStream indices, IntToDoubleFunction key) {
        return indices.boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** How much more the client pays on the next rung. */
    double step(int rung) {
        return levels[rung + 1] - levels[rung];
    }

    double soloCost() {
        return levels[facilities.length];
    }
}
