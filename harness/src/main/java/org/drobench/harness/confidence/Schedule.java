package org.drobench.harness.confidence;

import java.util.Optional;
import org.drobench.harness.result.Round;
import org.drobench.harness.result.TrueGap;

/**
 * What a round of a growing sample gets. It follows from the earlier rounds alone, and the rounds' probabilities of a
 * miss add up to at most 5%. So all their limits hold together with 95% confidence, whichever of them is reported.
 *
 * @param fresh the draws on which its plan is tested
 * @param miss the probability with which its limit may be too low
 * @param unspent what that leaves for later rounds
 * @param expected the limit that it is likely to reach
 * @param timeShare its share of the time that is left
 */
record Schedule(int fresh, double miss, double unspent, double expected, double timeShare) {
    /** Beyond this, the draws themselves would take too much memory. */
    static final int MOST_FRESH = 1_000_000;

    private static final int FIRST_BATCH = 50;
    private static final double FIRST_EXPECTED = 0.1;

    private static final double LEAST_GROWTH = 2;
    private static final double MOST_GROWTH = 4;
    /** A last round that time allows fewer draws than this share of the one before would not beat it. */
    private static final double LEAST_WORTHWHILE = 0.7;

    /** The limit falls about as this power of the draws: its bias and its allowance fall faster, its noise slower. */
    private static final double DECAY = 0.8;
    /** A round aims this far below the target, since one that just misses it is wasted. */
    private static final double AIM = 0.85;

    /** Shares of the unspent probability: for a round that is unlikely to meet the target, for a likely one, for the last. */
    private static final double IF_UNLIKELY = 0.05;

    private static final double IF_LIKELY = 0.6;
    private static final double IF_LAST = 0.95;

    /** Shares of the time. A round that would need more than the second is the last, and gets the third. */
    private static final double TIME_OF_FIRST = 0.1;

    private static final double TIME_OF_LATER = 0.4;
    private static final double TIME_OF_LAST = 0.92;

    static Schedule first(int batches) {
        double miss = IF_UNLIKELY * GapStatistic.MISS;
        return new Schedule(FIRST_BATCH * batches, miss, GapStatistic.MISS - miss, FIRST_EXPECTED, TIME_OF_FIRST);
    }

    /** Empty if there is neither time nor room for a round that could do better than this one, which found {@code gap}. */
    Optional<Schedule> next(Round done, Optional<TrueGap> gap, double target, double secondsLeft) {
        double reached = gap.map(found -> GapStatistic.limit(found.batches(), found.mostCost(), IF_LIKELY * unspent))
                .orElse(Double.POSITIVE_INFINITY);
        double wanted = Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, Math.pow(reached / (AIM * target), 1 / DECAY)));
        double affordable = secondsLeft / done.seconds();
        double room = (double) MOST_FRESH / fresh;
        boolean last = wanted > TIME_OF_LATER * affordable || wanted >= room;
        double growth = Math.min(wanted, Math.min(room, TIME_OF_LAST * TIME_OF_LAST * affordable));
        if (fresh == MOST_FRESH || growth < (timeShare == TIME_OF_LAST ? LEAST_GROWTH : LEAST_WORTHWHILE)) {
            return Optional.empty();
        }
        double likely = Math.min(FIRST_EXPECTED, reached / Math.pow(growth, DECAY));
        double spent = unspent * (last ? IF_LAST : likely <= target / AIM ? IF_LIKELY : IF_UNLIKELY);
        return Optional.of(new Schedule(
                (int) Math.round(fresh * growth), spent, unspent - spent, likely, last ? TIME_OF_LAST : TIME_OF_LATER));
    }
}
