package org.drobench.facility;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.simple.RandomSource;
import org.drobench.lagrange.Choices;

/**
 * The facilities that one client can use in a scenario, nearest first.
 *
 * <p>A client never travels for more than its penalty, or than it costs to open a facility for it alone, so the ladder
 * ends at the lower of these, its singleton cost. The ladders of a client in different scenarios share their arrays.
 */
final class Ladder {
    /** The facility on each rung. Entries from {@link #rungs} on are not part of the ladder. */
    final int[] facilities;

    final int rungs;

    /** The facility that serves the client alone most cheaply; -1 if none does, or if its penalty is less. */
    final int singletonFacility;

    /** Infinite if only a facility of the first stage can serve the client. */
    final double singletonCost;

    /** A number between 1 and 2 that has no simple relation to any other client's. */
    final double tieBreak;

    private final double[] travels;
    private final double quantity;
    private final double top;

    private Ladder(
            int[] facilities,
            double[] travels,
            double tieBreak,
            double quantity,
            int singletonFacility,
            double singletonCost) {
        this.facilities = facilities;
        this.travels = travels;
        this.tieBreak = tieBreak;
        this.quantity = quantity;
        this.singletonFacility = singletonFacility;
        this.singletonCost = singletonCost;
        int count = travels.length;
        while (count > 0 && quantity * travels[count - 1] > singletonCost) {
            count--;
        }
        rungs = count;
        top = singletonCost < Double.POSITIVE_INFINITY ? singletonCost : count == 0 ? 0 : quantity * travels[count - 1];
    }

    /** The facilities that cost at most {@code farthest} to travel to, with nothing to open and no penalty. */
    static Ladder within(FacilityLocation problem, int client, double farthest) {
        Choices near = problem.services().choices(client, Math.nextUp(farthest), 0);
        int count = 0;
        while (count < near.actions.length && near.travels[count] <= farthest) {
            count++;
        }
        return new Ladder(
                near.actions,
                count == near.travels.length ? near.travels : Arrays.copyOf(near.travels, count),
                1 + RandomSource.SPLIT_MIX_64.create((long) client).nextDouble(),
                1,
                -1,
                Double.POSITIVE_INFINITY);
    }

    /** The rungs that are worth using for that quantity, at those late prices and with that penalty in all. */
    Ladder in(double amount, double[] latePrices, double penalty) {
        int best = -1;
        double singleton = Double.POSITIVE_INFINITY;
        for (int rung = 0; rung < travels.length && amount * travels[rung] <= singleton; rung++) {
            double price = latePrices[facilities[rung]] + amount * travels[rung];
            if (price < singleton || (price == singleton && facilities[rung] < best)) {
                singleton = price;
                best = facilities[rung];
            }
        }
        return new Ladder(
                facilities, travels, tieBreak, amount, penalty < singleton ? -1 : best, Math.min(penalty, singleton));
    }

    /** What the client pays on a rung. */
    double travel(int rung) {
        return quantity * travels[rung];
    }

    /** The same, and past the last rung the singleton cost. If that is infinite, the last rung's travel stands for it. */
    double level(int rung) {
        return rung < rungs ? quantity * travels[rung] : top;
    }

    /** How much more the client pays on the next rung. */
    double step(int rung) {
        return level(rung + 1) - travel(rung);
    }

    /** The share of the client that fractional openings leave unserved; negative if they have room to spare. */
    double shortfall(IntToDoubleFunction opening) {
        double shortfall = 1;
        for (int rung = 0; rung < rungs; rung++) {
            shortfall -= opening.applyAsDouble(facilities[rung]);
        }
        return shortfall;
    }
}
