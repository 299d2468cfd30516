package org.drobench.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.convex.Vectors;
import org.drobench.lp.Deadline;
import org.drobench.lp.Ticks;
import org.drobench.model.Interval;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Rounding;
import org.drobench.model.SolveListener;
import org.drobench.model.Task;
import org.drobench.model.WorstCase;
import org.drobench.recourse.HeuristicRecourse;
import org.drobench.recourse.HeuristicRecourse.Care;
import org.drobench.recourse.IntegerRecourse;
import org.drobench.worstcase.BoundedWorstCase;
import org.drobench.worstcase.IntegerWorstCase;
import org.drobench.worstcase.WorstCaseSearch;
import org.jspecify.annotations.Nullable;

/**
 * The best first stages so far and the best lower bound, of which it tells the task's listener. It prices the first
 * stages that it is offered, by {@link HeuristicRecourse} or exactly.
 */
public final class Incumbent {
    /** A plan must be cheaper by this share to count as better. */
    private static final double IMPROVEMENT = 1e-9;

    private final Ambiguity ambiguity;
    private final Problem problem;
    private final Rounding rounding;
    private final Resources resources;
    private final SolveListener listener;
    private final WorstCaseSearch search;

    /** For first stages seen, a cost that their heuristic price is not below. */
    private final Map<Purchase, Double> atLeast = new HashMap<>();

    private @Nullable PricedPlan best;
    private @Nullable PricedPlan safest;
    private double lower;
    private boolean hurried = true;
    private long evaluations;
    private long workOfOnePlan;

    Incumbent(Task task, Ambiguity ambiguity, Rounding rounding) {
        this.ambiguity = ambiguity;
        this.rounding = rounding;
        problem = task.problem();
        resources = task.resources();
        listener = task.listener();
        search = WorstCaseSearch.quick(ambiguity);
    }

    /** The plan of least {@linkplain PricedPlan#cost cost}. */
    public Optional<PricedPlan> best() {
        return Optional.ofNullable(best);
    }

    /** The plan of least proven cost. */
    public Optional<PricedPlan> safest() {
        return Optional.ofNullable(safest);
    }

    double leastCost() {
        return best == null ? Double.POSITIVE_INFINITY : best.cost();
    }

    double leastProvenCost() {
        return safest == null ? Double.POSITIVE_INFINITY : safest.proven().upper();
    }

    /** A proven lower bound on the optimum. Within {@link BranchAndCut#GAP} of a plan's cost, it is that cost. */
    public double lower() {
        return lower >= leastProvenCost() * (1 - BranchAndCut.GAP) ? leastProvenCost() : lower;
    }

    /** Whether the ball's search finds the true worst case. */
    public boolean isSearchExact() {
        return search.isExact();
    }

    /** The {@link Ticks} that pricing a first stage last took. */
    public double workOfOnePlan() {
        return (double) workOfOnePlan;
    }

    /** How many first stages have been priced in full. */
    public long evaluations() {
        return evaluations;
    }

    /** Takes in a proven lower bound on the optimum. */
    public void raise(double bound) {
        if (bound > lower) {
            lower = bound;
            tell();
        }
    }

    /** From now on, scenarios are served by the problem's exact method where it has one. At first its quickest serves. */
    void takeTime() {
        if (hurried) {
            hurried = false;
            atLeast.clear();
            best().filter(plan -> !plan.proven().isExact()).ifPresent(plan -> price(plan.firstStage()));
        }
    }

    /** Prices a first stage, or as much of it as the limits allow, unless it cannot beat the best. */
    public void offer(Purchase firstStage) {
        offer(firstStage, action -> -problem.cost(action));
    }

    /** The same, keeping the actions of highest priority if not all are allowed. */
    void offer(Purchase firstStage, IntToDoubleFunction priority) {
        Purchase allowed = allowedPart(firstStage, priority);
        if (best == null) {
            offerWithSavings(recourse(allowed));
            // With more care it may come out cheaper.
            atLeast.remove(allowed);
        } else {
            ifCheaper(allowed, best);
        }
    }

    private void offerWithSavings(HeuristicRecourse costs) {
        PricedPlan plan = price(costs);
        if (!plan.proven().isExact() || plan.cost() > lower()) {
            ifCheaper(costs, plan);
        }
    }

    /** The actions, but for existing ones, that fit the limits when taken by falling priority. */
    Purchase allowedPart(Purchase wanted, IntToDoubleFunction priority) {
        Purchase unowned = problem.firstStageLimits().withoutExisting(wanted);
        return problem.allows(unowned)
                ? unowned
                : problem.allowedInOrder(Vectors.rising(unowned.stream(), action -> -priority.applyAsDouble(action)));
    }

    /**
     * A plan that beats the rival: the first stage, or it and the actions that its recourse buys so often that they are
     * cheaper now. Most fail already under the rival's worst distribution.
     */
    Optional<PricedPlan> ifCheaper(Purchase firstStage, PricedPlan rival) {
        Ticks.charge(500 + 20L * problem.actions());
        return atLeast.getOrDefault(firstStage, problem.cost(firstStage)) >= rival.cost() * (1 - IMPROVEMENT)
                        || !problem.allows(firstStage)
                ? Optional.empty()
                : ifCheaper(recourse(firstStage), rival);
    }

    private Optional<PricedPlan> ifCheaper(HeuristicRecourse costs, PricedPlan rival) {
        Purchase firstStage = costs.firstStage();
        double target = rival.cost() * (1 - IMPROVEMENT);
        double firstStageCost = problem.cost(firstStage);
        WorstCase weights = rival.worstCase();
        costs.prepare(weights.destinations());
        double underRival = firstStageCost + weights.valuedBy(costs::of).value();
        atLeast.put(firstStage, underRival);

        double[] savings = costs.savings(weights);
        Purchase larger = allowedPart(
                firstStage.plus(Purchase.where(savings.length, action -> savings[action] > 0)),
                action -> firstStage.contains(action) ? Double.POSITIVE_INFINITY : savings[action]);
        double saved = larger.stream()
                .filter(action -> !firstStage.contains(action))
                .mapToDouble(action -> savings[action])
                .sum();
        Optional<PricedPlan> cheaper =
                underRival - saved < target && saved > 0 ? ifCheaper(larger, rival) : Optional.empty();
        return cheaper.isPresent() || underRival >= target
                ? cheaper
                : Optional.of(price(costs)).filter(plan -> plan.cost() < target);
    }

    /** Prices an allowed first stage in full, by heuristic recourse. */
    PricedPlan price(Purchase firstStage) {
        return price(recourse(firstStage));
    }

    private HeuristicRecourse recourse(Purchase firstStage) {
        // The first plan is worth a second beyond the deadline, as there is no answer without it.
        Resources allowed = best == null
                ? new Resources(resources.threads(), BranchAndCut.firstAnswer(resources.deadline()), resources.mip())
                : resources;
        Care care = !hurried ? Care.FULL : best == null ? Care.LEAST : Care.QUICK;
        return new HeuristicRecourse(problem, rounding, firstStage, care, allowed);
    }

    private PricedPlan price(HeuristicRecourse costs) {
        BoundedWorstCase found = search.find(costs);
        workOfOnePlan = costs.work();
        double firstStageCost = problem.cost(costs.firstStage());
        Interval bounds = found.plus(firstStageCost, 1);
        return keep(new PricedPlan(
                costs.firstStage(),
                bounds.lower(),
                costs.wasCheapest() ? bounds : new Interval(firstStageCost, bounds.upper()),
                found.worstCase()));
    }

    /** Finds an allowed first stage's true cost, or stops once that is proven above the least known, or at the deadline. */
    PricedPlan prove(Purchase firstStage, Deadline deadline) {
        double firstStageCost = problem.cost(firstStage);
        IntegerRecourse recourse = new IntegerRecourse(
                problem, firstStage, Map.of(), new Resources(resources.threads(), deadline, resources.mip()), deadline);
        BoundedWorstCase found = IntegerWorstCase.find(ambiguity, recourse, leastProvenCost() - firstStageCost);
        Interval proven = found.plus(firstStageCost, 1);
        if (best != null && best.firstStage().equals(firstStage) && proven.lower() > best.cost()) {
            best = safest;
        }
        return keep(new PricedPlan(firstStage, proven.upper(), proven, found.worstCase()));
    }

    private PricedPlan keep(PricedPlan plan) {
        evaluations++;
        atLeast.put(plan.firstStage(), plan.cost());
        if (best == null || plan.cost() < best.cost() * (1 - IMPROVEMENT) || isSettled(plan, best)) {
            best = plan;
        }
        if (safest == null
                || plan.proven().upper() < leastProvenCost() * (1 - IMPROVEMENT)
                || isSettled(plan, safest)) {
            safest = plan;
            tell();
        }
        return plan;
    }

    private static boolean isSettled(PricedPlan plan, PricedPlan earlier) {
        return plan.proven().isExact() && plan.firstStage().equals(earlier.firstStage());
    }

    private void tell() {
        if (safest != null) {
            listener.improved(safest.firstStage(), new Interval(lower(), leastProvenCost()));
        }
    }
}
