package org.drobench.approx;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.drobench.convex.MinimumBounds;
import org.drobench.model.Guarantee;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;
import org.drobench.model.Task;
import org.drobench.model.WorstCase;
import org.drobench.recourse.HeuristicRecourse;
import org.drobench.recourse.RecourseTable;
import org.drobench.search.Relaxation;
import org.drobench.worstcase.BoundedWorstCase;
import org.drobench.worstcase.IntegralSearch;

/**
 * Cuts a point with the worst distribution of its rounding (Linhares and Swamy, Theorem 3.7).
 *
 * <p>The rounding's estimate is within β of its relaxed cost, and at most ρ times the plane's height. The α-rounding
 * then serves it. A heuristic's worst case takes the place of a slow search's if an upper bound on the rounding's cost
 * passes that same test, as it mostly does.
 */
final class RoundedOracle implements PaperOracle {
    private final Problem problem;
    private final Rounding rounding;
    private final IntegralSearch search;
    private final Resources resources;
    private final RecourseTable table;
    private final Map<Purchase, WorstCase> known = new HashMap<>();
    private final Map<Purchase, BoundedWorstCase> guessed = new HashMap<>();
    private double[] bestPoint;
    private Purchase best = Purchase.NOTHING;
    private double leastEstimate = Double.POSITIVE_INFINITY;

    RoundedOracle(Task task, Rounding rounding, IntegralSearch search) {
        problem = task.problem();
        this.rounding = rounding;
        this.search = search;
        bestPoint = new double[problem.actions()];
        resources = task.resources();
        table = new RecourseTable(problem, resources.threads());
    }

    @Override
    public WorstCase weights(double[] point, Relaxation relaxation) {
        Purchase rounded = rounding.round(point).firstStage();
        Optional<BoundedWorstCase> guess = search.shortcut()
                .map(quick -> guessed.computeIfAbsent(
                        rounded,
                        key -> quick.find(
                                new HeuristicRecourse(problem, rounding, key, HeuristicRecourse.Care.QUICK, resources),
                                resources.deadline())))
                .filter(found ->
                        problem.cost(rounded) + found.upper() <= slack() * relaxation.height(found.worstCase()));
        WorstCase worst = guess.map(BoundedWorstCase::worstCase)
                .orElseGet(() -> known.computeIfAbsent(
                        rounded,
                        key -> search.find(
                                key, table.at(key.toPoint(point.length)), Scenario.full(problem.elements()))));
        double estimate =
                problem.cost(rounded) + guess.map(BoundedWorstCase::upper).orElse(worst.value());
        if (estimate < leastEstimate) {
            best = rounded;
            bestPoint = point.clone();
            leastEstimate = estimate;
        }
        return worst;
    }

    @Override
    public Answer answer(MinimumBounds minimum) {
        return new Answer(bestPoint, Rounding.Rounded.servedBy(rounding, best), leastEstimate);
    }

    @Override
    public Guarantee factor() {
        return rounding.alpha().times(rounding.rho()).times(search.beta());
    }

    @Override
    public double slack() {
        return rounding.rho().factor();
    }

    @Override
    public void close() {
        table.close();
    }
}
