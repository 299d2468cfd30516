package org.drobench.facility;

import java.util.Optional;
import org.drobench.lagrange.QuickRecourse;
import org.drobench.lp.Deadline;
import org.drobench.lp.DeadlinePassed;
import org.drobench.model.Purchase;
import org.drobench.model.RecourseBounds;
import org.drobench.model.Response;

/**
 * The cheapest integer recourse with capacities, by depth-first branch and bound on {@link CapacitatedRecourse}. Each
 * node rounds its openings up, so the first node already serves the scenario if anything can.
 */
final class CapacitatedSearch {
    /** Work of about half a second. The caller then turns to SCIP, which heeds a deadline. */
    static final double THOROUGH = 5e8;

    private static final double TOLERANCE = 5e-10;
    private static final double WHOLE = 1e-8;

    private final CapacitatedScenario demand;
    private final Purchase bought;
    private final CapacitatedRecourse recourse;
    private final double[] latePrices;
    private final Deadline deadline;

    /** At the cost that the relaxation gives it. */
    private Response best = new Response(Purchase.NOTHING, Double.POSITIVE_INFINITY);

    private CapacitatedSearch(CapacitatedScenario demand, Purchase bought, double work) {
        this.demand = demand;
        this.bought = bought;
        recourse = new CapacitatedRecourse(demand);
        latePrices = demand.problem.prices().late(demand.scenario);
        deadline = Deadline.NONE.afterWork(work);
    }

    /** The best recourse that so many ticks find, with a lower bound. It is exact if the search came to its end. */
    static RecourseBounds run(CapacitatedScenario demand, Purchase bought, double work) {
        FacilityLocation problem = demand.problem;
        CapacitatedSearch search =
                new CapacitatedSearch(demand, problem.prices().withExisting(bought), work);
        if (demand.scenario.size() > QuickRecourse.SMALL) {
            search.offer(CapacitatedGreedy.run(demand, bought).late());
        }
        double lower = search.bound(search.bought.toPoint(problem.actions()), search.latePrices, 0, 0);
        if (Double.isInfinite(search.best.cost())) {
            search.offer(Purchase.where(
                    problem.actions(),
                    facility -> Double.isFinite(search.latePrices[facility]) && !search.bought.contains(facility)));
        }
        Response found = problem.respond(bought, search.best.bought(), demand.scenario);
        if (!demand.allowsShortage() || found.cost() <= search.best.cost() * (1 + TOLERANCE)) {
            return new RecourseBounds(0, found.cost(), found.bought())
                    .atLeast(lower >= search.best.cost() ? found.cost() : lower);
        }
        // The answer has a shortage, which costs more than the search counted. It may be better to have none.
        RecourseBounds served = run(demand.withoutShortage(), bought, work);
        double surcharge = problem.penalties().most();
        return new RecourseBounds(0, found.cost(), found.bought())
                .atMost(problem.respond(bought, served.late(), demand.scenario))
                .atLeast(Math.min(served.lower(), lower + surcharge));
    }

    /** A lower bound on a subtree, whose forced openings cost {@code spent}. It is infinite once it cannot improve. */
    private double bound(double[] point, double[] prices, double spent, double inherited) {
        Optional<CapacitatedRecourse.Optimum> solved;
        try {
            solved = recourse.optimum(point, prices, best.cost() * (1 - TOLERANCE) - spent, deadline);
        } catch (DeadlinePassed outOfWork) {
            return inherited;
        }
        if (solved.isEmpty()) {
            return inherited;
        }
        CapacitatedRecourse.Optimum optimum = solved.get();
        double lower = spent + optimum.value;
        if (isSettled(lower)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] opening = optimum.opening;
        Purchase up = lateAbove(opening, WHOLE);
        offer(up);
        if (!isSettled(lower) && !lateAbove(opening, 0.5).equals(up)) {
            offer(lateAbove(opening, 0.5));
        }
        if (isSettled(lower)) {
            return Double.POSITIVE_INFINITY;
        }
        int branch = -1;
        double[] rest = prices.clone();
        for (int facility = 0; facility < point.length; facility++) {
            if (opening[facility] == 0 && isSettled(lower + prices[facility] - optimum.bound.gains[facility])) {
                rest[facility] = Double.POSITIVE_INFINITY;
            } else if (opening[facility] > 0
                    && point[facility] == 0
                    && prices[facility] > 0
                    && (branch < 0 || fraction(opening[facility]) > fraction(opening[branch]))) {
                branch = facility;
            }
        }
        if (branch < 0) {
            return lower;
        }
        double[] opened = point.clone();
        opened[branch] = 1;
        double withIt = bound(opened, rest, spent + prices[branch], lower);
        rest[branch] = Double.POSITIVE_INFINITY;
        return Math.min(withIt, bound(point, rest, spent, lower));
    }

    private static double fraction(double opening) {
        return Math.min(opening, 1 - opening);
    }

    private boolean isSettled(double lower) {
        return lower >= best.cost() * (1 - TOLERANCE);
    }

    private Purchase lateAbove(double[] opening, double least) {
        return Purchase.where(opening.length, facility -> opening[facility] > least && !bought.contains(facility));
    }

    private void offer(Purchase late) {
        double cost =
                late.stream().mapToDouble(facility -> latePrices[facility]).sum()
                        + demand.relaxedCost(demand.flow(bought.plus(late)));
        if (cost < best.cost()) {
            best = new Response(late, cost);
        }
    }
}
