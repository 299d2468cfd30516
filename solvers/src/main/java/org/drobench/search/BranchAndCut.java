package org.drobench.search;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.lp.Deadline;
import org.drobench.lp.DeadlinePassed;
import org.drobench.lp.SolverFailure;
import org.drobench.model.Coordinates;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;
import org.drobench.model.Task;
import org.jspecify.annotations.Nullable;

/**
 * A branch and cut on the first stage, decomposed by scenario, for any ball. {@code fast} runs it under a budget of work,
 * and {@code exact} to the end.
 *
 * <p>Its steps are called in order: a {@linkplain #start first plan and bound}, the {@linkplain #solveRoot root}, then
 * {@linkplain #improve local search} and {@linkplain #branch branching} in any turns. Each takes a limit that it looks at
 * between its rounds, and ends at the task's deadline in any case. The {@link Incumbent} always holds the answer so far.
 */
public final class BranchAndCut implements AutoCloseable {
    /** A plan is optimal once the lower bound is within this share of its cost. The LPs hold to about a fifth of it. */
    public static final double GAP = 5e-9;

    /** The first plan may take this long, whatever the deadline. */
    private static final double FIRST_ANSWER_SECONDS = 1;

    /** The root is solved until its own gap is this share of the gap to the best plan. */
    private static final double ROOT_SHARE = 0.02;

    /** The root's point is rounded each time that its gap has shrunk this much, down to the least. */
    private static final double ROOT_SHRINK = 8;

    private static final double FIRST_ROOT_GAP = 0.04;
    private static final double LEAST_ROOT_GAP = 1e-5;
    private static final double[] THRESHOLDS = {0.5, 0.3, 0.7, 0.1, 0.9};

    public final Incumbent incumbent;

    private final Task task;
    private final Ambiguity ambiguity;
    private final Problem problem;
    private final boolean proving;
    private final Optional<Ascents> ascents;

    private @Nullable CuttingPlanes planes;
    private @Nullable CuttingPlanes guide;
    private @Nullable Purchase secondStart;
    private @Nullable Tree tree;
    private @Nullable String failure;
    private Optional<Coordinates> own = Optional.empty();
    private boolean askedForOwn;
    private boolean ownsPlanes;

    /** With {@code proving}, only proven costs prune the tree, and its leaves are priced exactly. */
    public BranchAndCut(Task task, Ambiguity ambiguity, Rounding rounding, boolean proving) {
        this.task = task;
        this.ambiguity = ambiguity;
        this.proving = proving;
        problem = task.problem();
        incumbent = new Incumbent(task, ambiguity, rounding);
        ascents = problem.algorithms().dualAscent().map(ascent -> new Ascents(ascent, task, incumbent));
    }

    /** The deadline for the first plan, without which there is no answer. */
    static Deadline firstAnswer(Deadline deadline) {
        return deadline.secondsLeft() >= FIRST_ANSWER_SECONDS
                ? deadline
                : deadline.extendedBy(FIRST_ANSWER_SECONDS - deadline.secondsLeft());
    }

    /** Finds a first plan, among the given ones and by a plain heuristic, and a bound if the problem has a quick one. */
    public void start(List<Purchase> starts) {
        attempt(() -> {
            ascents.ifPresent(Ascents::step);
            starts.forEach(incumbent::offer);
            if (incumbent.best().isEmpty()) {
                incumbent.offer(Purchase.NOTHING);
            }
        });
    }

    /** The plan to answer with if none could be priced. */
    public Purchase unpricedPlan() {
        return ascents.flatMap(Ascents::lastPlan).orElse(Purchase.NOTHING);
    }

    /** Whether the instance is small enough for LPs. If not, the problem's own ascent does all the work. */
    public boolean suitsCuttingPlanes() {
        return ascents.map(Ascents::suitsCuttingPlanes).orElse(true);
    }

    /** Whether the problem bounds with a relaxation other than the paper's. */
    public boolean hasOwnRelaxation() {
        return ownRelaxation().isPresent();
    }

    private Optional<Coordinates> ownRelaxation() {
        if (!askedForOwn) {
            own = buildOwnRelaxation();
            askedForOwn = true;
        }
        return own;
    }

    private Optional<Coordinates> buildOwnRelaxation() {
        Scenario largest = ambiguity.support().largest();
        List<Scenario> reached = Stream.concat(
                        ambiguity.centre().scenarios().stream(),
                        ambiguity.staysInCentre() ? Stream.empty() : Stream.of(largest))
                .distinct()
                .toList();
        return problem.algorithms()
                .oneStageCoordinates(reached)
                .or(() -> problem.algorithms().boundingCoordinates(largest));
    }

    /** Offers a rounding of the paper's relaxation, whose LPs are the quickest and so guide the local search from now on. */
    public void guideBy(CuttingPlanes paper) {
        guide = paper;
        attempt(() -> round(paper.bestPoint(), 1));
    }

    /** Offers a first stage, from which the local search then starts as well. */
    public void offer(Purchase firstStage) {
        secondStart = incumbent.allowedPart(firstStage, action -> -problem.cost(action));
        attempt(() -> {
            takeTime();
            incumbent.offer(firstStage);
        });
    }

    private void takeTime() {
        if (suitsCuttingPlanes()) {
            incumbent.takeTime();
        }
    }

    private void round(double[] point, int thresholds) {
        takeTime();
        for (int index = 0; index < thresholds && !isClosed(); index++) {
            double threshold = THRESHOLDS[index];
            incumbent.offer(
                    Purchase.where(point.length, action -> point[action] >= threshold), action -> point[action]);
        }
    }

    /**
     * Raises the lower bound without branching.
     *
     * @param paper cutting planes on the paper's relaxation to go on with, if that is below the integer cost
     */
    public void solveRoot(Optional<CuttingPlanes> paper, Deadline limit) {
        attempt(() -> {
            if (incumbent.best().isEmpty() || isClosed()) {
                return;
            }
            boolean ascentFirst =
                    planes == null && ascents.map(Ascents::goesFirst).orElse(false);
            if (ascentFirst || !suitsCuttingPlanes()) {
                ascents.orElseThrow().climb(() -> limit.passed() || isClosed());
                if (!(suitsCuttingPlanes() || (proving && ascentFirst)) || limit.passed() || isClosed()) {
                    return;
                }
            }
            incumbent.takeTime();
            CuttingPlanes root = planes != null ? planes : createRoot(paper);
            for (double gap = FIRST_ROOT_GAP;
                    gap >= LEAST_ROOT_GAP && !isRootSolved(root) && !limit.passed();
                    gap /= ROOT_SHRINK) {
                long rounds = root.rounds();
                root.converge(gap, () -> {
                    raiseBy(root);
                    return limit.passed() || isRootSolved(root);
                });
                raiseBy(root);
                if (root.rounds() > rounds) {
                    round(root.bestPoint(), 1);
                }
            }
        });
    }

    /** The root's bound holds for the first stages that no fixing has left out. */
    private void raiseBy(CuttingPlanes root) {
        incumbent.raise(
                Math.min(root.minimum.lower(), Objects.requireNonNull(tree).closedLower()));
    }

    private CuttingPlanes createRoot(Optional<CuttingPlanes> paper) {
        Resources resources = task.resources();
        Purchase best = incumbent.best().orElseThrow().firstStage();
        ownsPlanes = paper.isEmpty();
        CuttingPlanes root =
                paper.orElseGet(() -> CuttingPlanes.ofBound(ambiguity, boundingCoordinates(), best, resources));
        root.until(resources.deadline());
        Tree nodes = new Tree(root, incumbent, problem, proving, resources.deadline());
        planes = root;
        tree = nodes;
        // Planes that have converged know more than a step of the ascent would.
        ascents.filter(ascent -> ownsPlanes).ifPresent(ascent -> ascent.seed(root.master, nodes));
        return root;
    }

    private Coordinates boundingCoordinates() {
        Optional<Coordinates> stronger = ownRelaxation();
        if (stronger.isEmpty() && problem.algorithms().relaxationLoss().factor() != 1) {
            throw new SolverFailure("the problem has no relaxation that is below its integer recourse");
        }
        return stronger.orElseGet(problem.algorithms()::coordinates);
    }

    private boolean isRootSolved(CuttingPlanes root) {
        double lower = root.minimum.lower();
        return isClosed() || root.bestHeight() - lower <= ROOT_SHARE * (incumbent.leastCost() - lower);
    }

    /** Looks for a cheaper plan near the best one, and then, that many times in vain, near a perturbed one. */
    public void improve(double kicks, Deadline limit) {
        attempt(() -> {
            CuttingPlanes near = guide != null ? guide : planes;
            if (near != null && !isClosed()) {
                round((planes != null ? planes : near).bestPoint(), THRESHOLDS.length);
                LocalSearch search =
                        new LocalSearch(incumbent, near.relaxation, problem, () -> limit.passed() || isClosed());
                Purchase other = secondStart;
                secondStart = null;
                if (other != null
                        && !isClosed()
                        && !other.equals(incumbent.best().orElseThrow().firstStage())) {
                    search.descend(incumbent.price(other));
                }
                search.descend(incumbent.best().orElseThrow());
                search.kick(near.bestPoint(), kicks);
            }
        });
    }

    /** Explores the tree until it is finished or told to stop. */
    public void branch(BooleanSupplier stop) {
        attempt(() -> {
            if (tree != null && failure == null) {
                tree.explore(() -> isClosed() || stop.getAsBoolean());
            }
        });
    }

    /** Finds the true cost of the best plan, as far as the limit allows. */
    public void proveBest(Deadline limit) {
        attempt(() -> incumbent
                .best()
                .filter(plan -> !plan.proven().isExact())
                .ifPresent(plan -> incumbent.prove(plan.firstStage(), limit)));
    }

    /** Whether no plan is cheaper than the best one, or than the cost that it is proven to have if that is the aim. */
    public boolean isClosed() {
        return incumbent.lower() >= (proving ? incumbent.leastProvenCost() : incumbent.leastCost()) * (1 - GAP);
    }

    /** The share of the best plan's cost that the lower bound lacks. */
    public double gap() {
        return isClosed() ? 0 : 1 - incumbent.lower() / incumbent.leastCost();
    }

    /** Whether {@link #branch} has anything left to do. */
    public boolean canBranch() {
        return tree != null && !tree.isFinished() && failure == null && !isClosed();
    }

    /** What stopped the LPs, if they failed. The bounds from before still hold. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    public long nodes() {
        return tree == null ? 0 : tree.nodes();
    }

    /** How many leaves cost more than their relaxation showed. Branching on the first stage cannot close such gaps. */
    public long looseLeaves() {
        return tree == null ? 0 : tree.looseLeaves();
    }

    public long rounds() {
        return planes == null ? 0 : planes.oracleCalls();
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (DeadlinePassed e) {
            // The incumbent holds all that was found in time.
        } catch (SolverFailure e) {
            failure = e.reason();
        }
    }

    @Override
    public void close() {
        if (planes != null && ownsPlanes) {
            planes.close();
        }
    }
}
