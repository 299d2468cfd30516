package org.drobench.ambiguity;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.drobench.model.Distribution;
import org.drobench.model.Scenario;
import org.drobench.model.WorstCase;

/**
 * The worst distribution in an L-infinity ball. Each scenario gives up as much as the radius allows, and that free
 * mass fills the dearest scenarios in turn. It never needs more of them than the centre has.
 */
public final class FreeMass {
    private static final double DUST = 1e-15;

    private FreeMass() {}

    /** The probability that a scenario keeps in every distribution of the ball. */
    public static double kept(double probability, double radius) {
        return Math.max(0, probability - radius);
    }

    /** The probability that the adversary may place elsewhere. */
    public static double of(Distribution centre, double radius) {
        return IntStream.range(0, centre.size())
                .mapToDouble(index -> Math.min(centre.probability(index), radius))
                .sum();
    }

    /** The most free mass that a scenario of that probability can take. */
    public static double room(double probability, double radius) {
        return Math.min(probability, radius) + radius;
    }

    /**
     * Fills the scenarios in the order given.
     *
     * @param cost asked only about scenarios of the centre that keep some probability
     * @param dearestFirst distinct scenarios with room for all the free mass, which those of the centre alone have
     */
    public static WorstCase fill(
            Distribution centre, double radius, ToDoubleFunction<Scenario> cost, Iterator<Priced> dearestFirst) {
        List<WorstCase.Move> moves = new ArrayList<>();
        double value = 0;
        Priced target = null;
        double room = 0;
        for (int source = 0; source < centre.size(); source++) {
            Scenario from = centre.scenario(source);
            double kept = kept(centre.probability(source), radius);
            if (kept > 0) {
                moves.add(new WorstCase.Move(from, from, kept));
                value += kept * cost.applyAsDouble(from);
            }
            double free = Math.min(centre.probability(source), radius);
            while (free > DUST * radius && free > 0) {
                if (target == null || room <= DUST * radius) {
                    target = dearestFirst.next();
                    room = room(centre.probabilityOf(target.scenario()), radius);
                }
                double mass = Math.min(free, room);
                moves.add(new WorstCase.Move(from, target.scenario(), mass));
                value += mass * target.cost();
                free -= mass;
                room -= mass;
            }
        }
        return new WorstCase(moves, value);
    }
}
