package org.drobench.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.lp.CheckedMip;
import org.drobench.lp.Deadline;
import org.drobench.lp.Ticks;
import org.drobench.model.Guarantee;
import org.drobench.model.Interval;
import org.drobench.model.Purchase;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.drobench.recourse.RecourseProgram;
import org.drobench.search.BranchAndCut;
import org.drobench.search.PricedPlan;

/**
 * One exact solve by {@link BranchAndCut}, on rescaled prices. Where that stalls and the extensive form is of a size that
 * SCIP can handle, SCIP takes over from the best plan.
 */
final class Decomposition {
    /** The least work, in {@link Ticks}, of the local search and of the first stretch of the tree. */
    private static final double LEAST_WORK = 2e9;

    /** The local search gets this share of that work, or of the root's if that is more. */
    private static final double FOR_LOCAL_SEARCH = 0.25;

    /** With a smaller gap at the root, the tree ends sooner than a local search would. */
    private static final double NEARLY_CLOSED = 1e-4;

    /** The shares of the time that is left for the first stretch of the tree, and for pricing the best plan exactly. */
    private static final double FOR_FIRST_STRETCH = 0.15;

    private static final double FOR_PROOF = 0.1;

    /** The tree has stalled if its first stretch closes less than this share of the root's gap. */
    private static final double PROGRESS = 0.25;

    /** It has stalled too after this many leaves whose recourse was dearer than its LP. */
    private static final int LOOSE_LEAVES = 30;

    /** The largest extensive forms, in the unit of {@link RecourseProgram#size}, that SCIP is given in those two cases. */
    private static final double SIZE_IF_SLOW = 3e4;

    private static final double SIZE_IF_LOOSE = 5e5;

    private final Task task;
    private final Ambiguity ambiguity;
    private final BranchAndCut search;
    private boolean rootRanOutOfTime;

    private Decomposition(Task task, Ambiguity ambiguity, BranchAndCut search) {
        this.task = task;
        this.ambiguity = ambiguity;
        this.search = search;
    }

    /** {@code scip} solves from given starts; without it, the tree is searched to its end. */
    static Solution solve(
            Task task, Ambiguity ambiguity, List<Purchase> starts, Optional<Function<List<Purchase>, Solution>> scip) {
        try (BranchAndCut search = new BranchAndCut(
                task,
                ambiguity,
                task.problem().algorithms().rounding(task.resources().mip()),
                true)) {
            return new Decomposition(task, ambiguity, search).run(starts, scip);
        }
    }

    private Solution run(List<Purchase> starts, Optional<Function<List<Purchase>, Solution>> scip) {
        Deadline deadline = task.resources().deadline();
        search.start(starts);
        long start = Ticks.now();
        Deadline rootEnd = deadline.share(search.suitsCuttingPlanes() ? 1 : 1 - FOR_PROOF);
        search.solveRoot(Optional.empty(), rootEnd);
        rootRanOutOfTime = rootEnd.passed();
        double work = Math.max(LEAST_WORK, (double) (Ticks.now() - start));
        if (search.gap() > NEARLY_CLOSED) {
            search.improve(0, deadline.afterWork(FOR_LOCAL_SEARCH * work));
        }
        search.proveBest(search.canBranch() ? deadline.share(FOR_PROOF) : deadline.share(0.5));

        double rootGap = search.gap();
        Deadline stretch = deadline.share(FOR_FIRST_STRETCH).afterWork(2 * work);
        search.branch(() -> stretch.passed() || search.looseLeaves() > LOOSE_LEAVES);
        boolean slow = search.gap() > (1 - PROGRESS) * rootGap;
        double size = search.isClosed() || scip.isEmpty() || deadline.passed()
                ? Double.POSITIVE_INFINITY
                : RecourseProgram.estimatedSize(
                        task.problem(), ambiguity.centre().scenarios());
        if (!(slow && size <= SIZE_IF_SLOW)) {
            search.branch(() -> search.looseLeaves() > LOOSE_LEAVES && size <= SIZE_IF_LOOSE);
        }
        if (search.isClosed() || deadline.passed() || scip.isEmpty() || size > RecourseProgram.MOST_SIZE) {
            return solution();
        }
        Solution other = scip.get()
                .apply(search.incumbent.safest().map(PricedPlan::firstStage).stream()
                        .toList());
        return other.optimum().isExact()
                        && !CheckedMip.contradicts(
                                other.costAtMost(),
                                search.incumbent
                                        .safest()
                                        .map(plan -> plan.proven().upper())
                                        .orElse(Double.POSITIVE_INFINITY))
                ? other
                : combined(other);
    }

    /** The better plan and the better bound of the two searches. */
    private Solution combined(Solution other) {
        Solution own = solution();
        Solution cheaper = other.costAtMost() < own.costAtMost() ? other : own;
        double theirs = CheckedMip.contradicts(other.optimum().lower(), cheaper.costAtMost())
                ? 0
                : other.optimum().lower();
        double lower = Math.max(own.optimum().lower(), theirs);
        return bounded(
                cheaper,
                lower,
                other.bound().isProven() ? obstacle() : other.bound().derivation());
    }

    private Solution solution() {
        Optional<PricedPlan> plan = search.incumbent.safest();
        double cost = plan.map(known -> known.proven().upper()).orElse(Double.POSITIVE_INFINITY);
        Solution solution = new Solution(plan.map(PricedPlan::firstStage).orElseGet(search::unpricedPlan), cost)
                .withCostAtMost(cost)
                .withWork(search.rounds(), search.incumbent.evaluations())
                .withFact("nodes", (double) search.nodes());
        return bounded(solution, search.incumbent.lower(), obstacle());
    }

    private static Solution bounded(Solution solution, double lower, String obstacle) {
        double cost = solution.costAtMost();
        return lower >= cost * (1 - BranchAndCut.GAP)
                ? solution.withOptimum(Interval.exactly(cost)).withBound(Guarantee.EXACT)
                : solution.withOptimum(new Interval(lower, cost)).withBound(Guarantee.none(obstacle));
    }

    private String obstacle() {
        if (rootRanOutOfTime || task.resources().deadline().passed()) {
            return OptimumSearch.TIME_LIMIT;
        }
        return search.failure()
                .orElse(
                        search.suitsCuttingPlanes()
                                ? "the search finished, but the cost of some first stages could only be bounded"
                                : "the instance is too large for branching, and dual ascent alone left a gap");
    }
}
