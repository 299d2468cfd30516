package org.drobench.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drobench.model.Distribution;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.drobench.model.WorstCase;
import org.drobench.recourse.HeuristicRecourse;

/** The first plan of a search, which a user is waiting for: from the dual ascent's first step, or else from a few scenarios. */
final class FirstPlan {
    /** The first plan may take this long, whatever the deadline. */
    private static final double LEAST_SECONDS = 1;

    /** The scenarios that stand for the sample. More would give a better plan, and later. */
    private static final int FEW_SCENARIOS = 12;

    /** What is bought now changes what the scenarios buy late, so they are served again up to this many times. */
    private static final int PASSES = 3;

    private final Task task;
    private final Incumbent incumbent;
    private final Optional<Ascent> ascent;
    private Purchase guess = Purchase.NOTHING;

    FirstPlan(Task task, Incumbent incumbent, Optional<Ascent> ascent) {
        this.task = task;
        this.incumbent = incumbent;
        this.ascent = ascent;
    }

    /** The same with time for a first plan, without which there is no answer. */
    static Resources withTime(Resources resources) {
        double left = resources.deadline().secondsLeft();
        return left >= LEAST_SECONDS
                ? resources
                : new Resources(
                        resources.threads(), resources.deadline().extendedBy(LEAST_SECONDS - left), resources.mip());
    }

    void find(List<Purchase> starts) {
        task.start()
                .map(Solution::firstStage)
                .ifPresent(earlier -> guess = incumbent.allowedPart(earlier, action -> 0));
        ascent.ifPresent(Ascent::step);
        task.start().ifPresent(earlier -> incumbent.offer(guess));
        starts.forEach(incumbent::offer);
        if (incumbent.best().isEmpty()) {
            guessFromFewScenarios();
            incumbent.offer(guess);
        }
    }

    /** The best guess, if no plan could be priced. */
    Purchase unpriced() {
        return ascent.flatMap(Ascent::lastPlan).orElse(guess);
    }

    /** Buys now what the scenarios buy late so often that it is cheaper now. */
    private void guessFromFewScenarios() {
        Distribution few = task.centre().thinned(FEW_SCENARIOS);
        WorstCase weights = new WorstCase(
                IntStream.range(0, few.size())
                        .mapToObj(index ->
                                new WorstCase.Move(few.scenario(index), few.scenario(index), few.probability(index)))
                        .toList(),
                0);
        Purchase before = null;
        for (int pass = 0; pass < PASSES && !guess.equals(before); pass++) {
            before = guess;
            HeuristicRecourse costs = incumbent.recourse(guess);
            costs.prepare(few.scenarios());
            guess = incumbent.withSavings(guess, costs.savings(weights));
        }
    }
}
