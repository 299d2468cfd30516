package org.drobench.approx;

import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.lp.Deadline;
import org.drobench.lp.DeadlinePassed;
import org.drobench.lp.Ticks;
import org.drobench.model.Rounding;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.drobench.search.BranchAndCut;
import org.drobench.search.CuttingPlanes;
import org.jspecify.annotations.Nullable;

/** One solve by {@link FastSolver}: how its work is shared out. {@link Certificate} then chooses the answer. */
final class FastRun implements AutoCloseable {
    /** The work of the improvement at effort 1, in {@link Ticks}. */
    private static final double WORK = 1.5e9;

    /** The least work, in passes over the centre, so that a large sample is improved as well. */
    private static final int PASSES = 8;

    /** The root's bound may take this many times that work; less where it goes on from the paper's relaxation. */
    private static final double ROOT_WORK = 4;

    private static final double ROOT_WORK_GOING_ON = 0.3;

    /** Where the problem's ascent does all the work, it may take this many times that work. */
    private static final double ASCENT_WORK = 30;

    /** Above this many scenarios the stronger relaxation costs as much as all else, and is tried only above that gap. */
    private static final int LARGE_SAMPLE = 500;

    private static final double LARGE_SAMPLE_GAP = 0.02;

    /** Kicks in a row that may fail at effort 1. */
    private static final int KICKS = 12;

    /** The cutting planes may stop short of ε after both this much work and this many rounds. */
    private static final double PLANES_WORK = 6e10;

    private static final int PLANES_ROUNDS = 30;

    /** The share of a time limit after which the paper's relaxation gives way; less if a stronger one is waiting. */
    private static final double PLANES_SHARE = 0.7;

    private static final double PLANES_SHARE_BESIDE_STRONGER = 0.3;

    /** The share of the time that is left after which the root gives way to the improvement. */
    private static final double ROOT_SHARE = 0.7;

    /** The share of the time that is left for a local search ahead of a stronger relaxation, which may take all the rest. */
    private static final double SHARE_BEFORE_STRONGER = 0.25;

    /** The tree's share of the time and work that the root and the first descent leave. */
    private static final double TREE_SHARE = 0.5;

    private final Task task;
    private final Deadline deadline;
    private final Ambiguity ambiguity;
    private final double effort;
    private final double secondsAllowed;
    private final Rounding rounding;
    private final BranchAndCut search;
    private @Nullable CuttingPlanes planes;
    private double workOfStart;
    private boolean outOfTime;

    FastRun(Task task, double effort) {
        this.task = task;
        this.effort = effort;
        deadline = task.resources().deadline();
        secondsAllowed = deadline.secondsLeft();
        ambiguity = Ambiguity.of(task.setting(), task.centre());
        rounding = task.problem().algorithms().rounding(task.resources().mip());
        search = new BranchAndCut(task, ambiguity, rounding, false);
    }

    Solution solve() {
        Deadline patience = Deadline.NONE.afterWork(Math.max(1, effort) * PLANES_WORK);
        return solve(rounds -> patience.passed() && rounds >= PLANES_ROUNDS);
    }

    /** Stops the paper's relaxation after the rounds that are enough, unless the guarantee needs more. */
    Solution solve(LongPredicate enoughRounds) {
        if (effort > 0) {
            long before = Ticks.now();
            search.start(List.of());
            workOfStart = (double) (Ticks.now() - before);
        }
        rounding.proveFactors(deadline.share(Factors.PROOF_SHARE));
        boolean meaningful = Factors.relaxationLoss(ambiguity).isProven();
        if (effort > 0 && !(meaningful && search.suitsCuttingPlanes())) {
            improve();
            rounding.proveFactors(deadline);
            return noted(new Certificate(task, ambiguity, rounding, search, Optional.empty(), secondsAllowed).choose())
                    .withWork(search.rounds(), search.rounds());
        }
        CuttingPlanes paper = CuttingPlanes.ofRelaxation(ambiguity, task.resources());
        planes = paper;
        Solution solution = attempt(paper, enoughRounds);
        if (!paper.minimum.isWithin(task.epsilon()) && enoughRounds.test(paper.rounds()) && !outOfTime) {
            solution = solution.bound().equals(Factors.CUT_SHORT)
                    ? attempt(paper, rounds -> false)
                    : solution.withNote("the effort ran out before the relaxation was within epsilon");
        }
        return noted(solution);
    }

    private Solution attempt(CuttingPlanes paper, LongPredicate enoughRounds) {
        boolean waiting = effort > 0 && search.hasOwnRelaxation();
        Deadline turn = deadline.share(waiting ? PLANES_SHARE_BESIDE_STRONGER : PLANES_SHARE);
        double loss = Factors.relaxationLoss(ambiguity).factor();
        paper.until(waiting ? turn : deadline);
        try {
            paper.converge(task.epsilon(), () -> {
                search.incumbent.raise(paper.minimum.lower() / loss);
                return turn.passed() || enoughRounds.test(paper.rounds());
            });
        } catch (DeadlinePassed e) {
            // What the rounds so far have proven stands.
        }
        outOfTime |= turn.passed() && !paper.minimum.isWithin(task.epsilon());
        search.incumbent.raise(paper.minimum.lower() / loss);

        // The branch and cut may go on with the same planes, after which their bound is no longer the relaxation's.
        double seconds = paper.trace.seconds();
        Certificate.Relaxed relaxed = Certificate.Relaxed.of(paper, rounding);
        List<Solution.Progress> trace = paper.trace.endingAt(paper.rounds(), paper.minimum);
        long rounds = paper.rounds();
        if (effort > 0) {
            search.offer(relaxed.rounded().firstStage());
            improve();
        }
        Certificate certificate =
                new Certificate(task, ambiguity, rounding, search, Optional.of(relaxed), secondsAllowed);
        return certificate
                .choose()
                .withRelaxation(certificate.relaxationBound(), seconds)
                .withFractionalFirstStage(relaxed.point())
                .withWork(rounds, paper.oracleCalls())
                .withTrace(trace);
    }

    private void improve() {
        double work = effort * Math.max(WORK, PASSES * search.incumbent.workOfOnePlan());
        if (!search.suitsCuttingPlanes()) {
            search.solveRoot(Optional.empty(), deadline.afterWork(ASCENT_WORK * work));
        } else if (planes != null
                && task.problem().algorithms().relaxationLoss().factor() == 1) {
            improveFrom(planes, work);
        } else {
            solveRoot(Optional.empty(), ROOT_WORK * work);
            searchUntil(deadline.afterWork(work));
        }
    }

    /** Where the paper's relaxation is a lower bound, the search can go on from its cutting planes. */
    private void improveFrom(CuttingPlanes paper, double work) {
        // The first plan was part of the improvement.
        Deadline limit = deadline.afterWork(Math.max(work / 2, work - workOfStart));
        search.guideBy(paper);
        // A stronger relaxation starts afresh with work of its own, which a narrow gap is not worth.
        if (search.gap() > gapWorthAFreshStart() && search.hasOwnRelaxation()) {
            search.improve(KICKS * effort, deadline.share(SHARE_BEFORE_STRONGER).afterWork(work / 2));
            solveRoot(Optional.empty(), ROOT_WORK * work);
            searchUntil(deadline.afterWork(work / 2));
        } else {
            solveRoot(Optional.of(paper), ROOT_WORK_GOING_ON * work);
            searchUntil(limit);
        }
    }

    private void solveRoot(Optional<CuttingPlanes> paper, double work) {
        search.solveRoot(paper, deadline.share(ROOT_SHARE).afterWork(work));
    }

    /** One descent, then the tree and the kicks share what is left. */
    private void searchUntil(Deadline limit) {
        search.improve(0, limit);
        Deadline turn = limit.share(TREE_SHARE).afterWork(TREE_SHARE * limit.workLeft());
        search.branch(turn::passed);
        search.improve(KICKS * effort, limit);
    }

    private double gapWorthAFreshStart() {
        return Math.max(task.epsilon(), task.centre().size() > LARGE_SAMPLE ? LARGE_SAMPLE_GAP : 0);
    }

    private Solution noted(Solution solution) {
        Solution told = search.failure()
                .map(reason -> solution.withNote("the search ended early, because " + reason))
                .orElse(solution);
        if (deadline.passed() && !search.isClosed()) {
            return told.withNote("the time limit ended the search");
        }
        return outOfTime ? told.withNote("the time limit came before the relaxation was within epsilon") : told;
    }

    @Override
    public void close() {
        search.close();
        if (planes != null) {
            planes.close();
        }
    }
}
