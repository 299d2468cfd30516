package org.drobench.approx;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.drobench.lp.Ticks;
import org.drobench.model.Purchase;
import org.drobench.model.WorstCase;

/**
 * Improves a first stage by adding, dropping and swapping actions, with seeded kicks out of local optima. The
 * relaxation's slopes say which additions to try.
 */
final class LocalSearch {
    private static final int ADDITIONS = 12;
    private static final int REPLACEMENTS = 4;
    private static final int KICKS = 12;

    private final Shortlist shortlist;
    private final Relaxation relaxation;
    private final double floor;
    private final long end;
    private final int actions;
    private final UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);

    /** Stops when {@link Ticks} reach {@code end}, or on reaching {@code floor}, a lower bound on every cost. */
    LocalSearch(Shortlist shortlist, Relaxation relaxation, double floor, long end) {
        this.shortlist = shortlist;
        this.relaxation = relaxation;
        this.floor = floor;
        this.end = end;
        actions = relaxation.prices.length;
    }

    /** {@code fractional} is the relaxation's best point, towards whose support the kicks lean. */
    void kick(double[] fractional, double effort) {
        for (int failures = 0; failures < KICKS * effort && isOpen(); failures++) {
            double before = shortlist.leastCost();
            descend(shortlist.price(kicked(shortlist.best().orElseThrow().firstStage(), fractional)));
            if (shortlist.leastCost() < before) {
                failures = -1;
            }
        }
    }

    private boolean isOpen() {
        return Ticks.now() < end && shortlist.leastCost() > floor * (1 + 1e-7);
    }

    /** Redraws about half of the actions from the fractional point, and flips a couple more. */
    private Purchase kicked(Purchase from, double[] fractional) {
        return Purchase.where(actions, action -> {
            boolean bought = random.nextBoolean() ? from.contains(action) : random.nextDouble() < fractional[action];
            return bought != (random.nextInt(actions) < 2);
        });
    }

    void descend(Shortlist.Entry start) {
        Shortlist.Entry current = start;
        for (Shortlist.Entry before = null; !current.equals(before) && isOpen(); ) {
            before = current;
            current = withAddition(current.firstStage(), current, ADDITIONS);
            for (int action : current.firstStage().toArray()) {
                Purchase without = without(current.firstStage(), action);
                current = isOpen() ? shortlist.ifCheaper(without, current).orElse(current) : current;
            }
            if (current.equals(before)) {
                for (int action : current.firstStage().toArray()) {
                    current = withAddition(without(current.firstStage(), action), current, REPLACEMENTS);
                }
            }
        }
    }

    private Purchase without(Purchase purchase, int dropped) {
        return Purchase.of(purchase.stream().filter(action -> action != dropped).toArray());
    }

    /** Tries the most promising additions to a base, keeping each that beats the current entry. */
    private Shortlist.Entry withAddition(Purchase base, Shortlist.Entry entry, int tries) {
        if (!isOpen()) {
            return entry;
        }
        WorstCase worst = entry.found().worstCase();
        double height = relaxation.at(base.toPoint(actions)).height(worst);
        double[] slope = relaxation.slope(worst);

        // By convexity, an addition costs at least the height plus its slope, where the relaxation is a lower bound.
        List<Integer> promising = IntStream.range(0, actions)
                .filter(action -> !entry.firstStage().contains(action))
                .filter(action -> actions <= ADDITIONS || height + slope[action] < entry.cost())
                .boxed()
                .sorted(Comparator.comparingDouble(action -> slope[action]))
                .limit(actions <= ADDITIONS ? actions : tries)
                .toList();
        Shortlist.Entry current = entry;
        Purchase grown = base;
        for (int action : promising) {
            Optional<Shortlist.Entry> better =
                    isOpen() ? shortlist.ifCheaper(grown.plus(Purchase.of(action)), current) : Optional.empty();
            if (better.isPresent()) {
                current = better.get();
                grown = current.firstStage();
            }
        }
        return current;
    }
}
