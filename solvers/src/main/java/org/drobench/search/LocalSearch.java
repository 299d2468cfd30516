package org.drobench.search;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.drobench.convex.Vectors;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;

/**
 * Improves a first stage by adding, dropping and swapping actions, with seeded kicks out of local optima. The
 * relaxation's slopes say which additions to try.
 */
final class LocalSearch {
    private static final int ADDITIONS = 12;
    private static final int REPLACEMENTS = 4;

    private final Incumbent incumbent;
    private final Relaxation relaxation;
    private final Purchase existing;
    private final BooleanSupplier stop;
    private final int actions;
    private final UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);

    LocalSearch(Incumbent incumbent, Relaxation relaxation, Problem problem, BooleanSupplier stop) {
        this.incumbent = incumbent;
        this.relaxation = relaxation;
        this.stop = stop;
        existing = problem.firstStageLimits().existing();
        actions = problem.actions();
    }

    /** Until that many kicks in a row have failed. They lean towards the support of a fractional point. */
    void kick(double[] fractional, double kicks) {
        for (int failures = 0; failures < kicks && isOpen(); failures++) {
            double before = incumbent.leastCost();
            descend(incumbent.price(kicked(incumbent.best().orElseThrow().firstStage(), fractional)));
            if (incumbent.leastCost() < before) {
                failures = -1;
            }
        }
    }

    private boolean isOpen() {
        return !stop.getAsBoolean();
    }

    /** Redraws about half of the actions from the fractional point, and flips a couple more. */
    private Purchase kicked(Purchase from, double[] fractional) {
        Purchase drawn = Purchase.where(actions, action -> {
            boolean bought = random.nextBoolean() ? from.contains(action) : random.nextDouble() < fractional[action];
            return bought != (random.nextInt(actions) < 2);
        });
        return incumbent.allowedPart(drawn, action -> random.nextDouble());
    }

    void descend(PricedPlan start) {
        PricedPlan current = start;
        for (PricedPlan before = null; !current.equals(before) && isOpen(); ) {
            before = current;
            current = withAddition(current.firstStage(), current, ADDITIONS);
            for (int action : current.firstStage().toArray()) {
                Purchase without = current.firstStage().minus(Purchase.of(action));
                current = isOpen() ? incumbent.ifCheaper(without, current).orElse(current) : current;
            }
            if (current.equals(before)) {
                for (int action : current.firstStage().toArray()) {
                    current = withAddition(current.firstStage().minus(Purchase.of(action)), current, REPLACEMENTS);
                }
            }
        }
    }

    /** Tries the most promising additions to a base, keeping each that beats the current plan. */
    private PricedPlan withAddition(Purchase base, PricedPlan plan, int tries) {
        if (!isOpen()) {
            return plan;
        }
        double height = relaxation.at(base.toPoint(actions)).height(plan.worstCase());
        double[] slope = relaxation.slope(plan.worstCase());
        // By convexity, an addition costs at least the height plus its slope.
        int[] promising = Vectors.rising(
                IntStream.range(0, actions)
                        .filter(action -> !plan.firstStage().contains(action) && !existing.contains(action))
                        .filter(action -> actions <= ADDITIONS || height + slope[action] < plan.cost()),
                action -> slope[action]);
        PricedPlan current = plan;
        Purchase grown = base;
        for (int next = 0; next < promising.length && (next < tries || actions <= ADDITIONS) && isOpen(); next++) {
            Optional<PricedPlan> better = incumbent.ifCheaper(grown.plus(Purchase.of(promising[next])), current);
            if (better.isPresent()) {
                current = better.get();
                grown = current.firstStage();
            }
        }
        return current;
    }
}
