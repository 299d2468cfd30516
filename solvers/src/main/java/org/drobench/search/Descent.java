package org.drobench.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drobench.convex.Vectors;
import org.drobench.lp.Deadline;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.jspecify.annotations.Nullable;

/**
 * Improves one first stage by adding, dropping and swapping actions, until no such move helps. The relaxation's slopes say
 * which additions to try. It can be stopped after any move, and go on later.
 */
final class Descent {
    /** The most promising actions that are tried as additions, and in place of each action. Each try prices a plan. */
    private static final int ADDITIONS = 12;

    private static final int REPLACEMENTS = 4;

    private final Incumbent incumbent;
    private final Relaxation relaxation;
    private final Problem problem;
    private final Deque<Runnable> moves = new ArrayDeque<>();
    private PricedPlan current;

    /** The plan at which the last pass of additions and drops began, and the last pass of swaps. */
    private @Nullable PricedPlan beforePass;

    private @Nullable PricedPlan beforeSwaps;

    Descent(PricedPlan start, Incumbent incumbent, Relaxation relaxation, Problem problem) {
        this.incumbent = incumbent;
        this.relaxation = relaxation;
        this.problem = problem;
        current = start;
    }

    Purchase firstStage() {
        return current.firstStage();
    }

    boolean isFinished() {
        return moves.isEmpty() && current.equals(beforeSwaps);
    }

    void run(Deadline turn) {
        do {
            if (moves.isEmpty()) {
                planPass();
            }
            Optional.ofNullable(moves.poll()).ifPresent(Runnable::run);
        } while (!isFinished() && !turn.passed() && !incumbent.isClosed());
    }

    /** Swaps cost the most, so they wait until nothing else helps. */
    private void planPass() {
        if (current.equals(beforePass)) {
            beforeSwaps = current;
            firstStage().stream().forEach(action -> moves.add(() -> planAdditions(Purchase.of(action), REPLACEMENTS)));
        } else {
            beforePass = current;
            moves.add(() -> planAdditions(Purchase.NOTHING, ADDITIONS));
            firstStage().stream()
                    .forEach(action -> moves.add(() -> tryPlan(firstStage().minus(Purchase.of(action)))));
        }
    }

    /** Makes the most promising additions the next moves, each in place of the dropped actions. */
    private void planAdditions(Purchase dropped, int tries) {
        int actions = problem.actions();
        double height =
                relaxation.at(firstStage().minus(dropped).toPoint(actions)).height(current.worstCase());
        double[] slope = relaxation.slope(current.worstCase());
        Purchase held = firstStage().plus(problem.firstStageLimits().existing());
        // By convexity, an addition costs at least the height plus its slope.
        int[] promising = Vectors.rising(
                IntStream.range(0, actions)
                        .filter(action -> !held.contains(action))
                        .filter(action -> actions <= ADDITIONS || height + slope[action] < current.cost()),
                action -> slope[action]);
        for (int next = Math.min(promising.length, actions <= ADDITIONS ? actions : tries) - 1; next >= 0; next--) {
            Purchase added = Purchase.of(promising[next]);
            moves.addFirst(() -> tryPlan(firstStage().minus(dropped).plus(added)));
        }
    }

    private void tryPlan(Purchase plan) {
        current = incumbent.ifCheaper(plan, current).orElse(current);
    }
}
