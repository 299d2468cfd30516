package org.drobench.facility;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.drobench.lagrange.Choices;
import org.drobench.lp.BranchAndBound;
import org.drobench.lp.Deadline;
import org.drobench.lp.DeadlinePassed;
import org.drobench.lp.Ticks;
import org.drobench.model.Purchase;
import org.drobench.model.Response;
import org.drobench.model.Scenario;

/**
 * The cheapest integer recourse, by depth-first branch and bound on {@link OpeningSimplex}. The LP of most scenarios is
 * integral already, so it takes one solve.
 *
 * <p>A client may pay its singleton cost even where a branch forbids its singleton facility. That keeps every node feasible, and
 * changes no optimum, because opening that facility costs no more.
 */
final class OpeningSearch implements BranchAndBound<Openings> {
    /** Nodes times ladder rungs: about a tenth of a second. The caller then turns to SCIP, which heeds a deadline. */
    private static final double MOST_WORK = 5e5;

    /** The most {@link Ticks} of a search. */
    private static final double MOST_TICKS = 5e8;

    /** A scenario with more pairs of a client and a facility is not searched. */
    static final long MOST_PAIRS = 1_000_000;

    private final FacilityLocation problem;
    private final Purchase bought;
    private final Scenario scenario;
    private final Ladder[] ladders;
    private int mostFractional;
    private Response best = new Response(Purchase.NOTHING, Double.POSITIVE_INFINITY);
    private final Deadline limit = Deadline.NONE.afterWork(MOST_TICKS);
    private int nodesLeft;

    private OpeningSearch(FacilityLocation problem, Purchase bought, Scenario scenario) {
        this.problem = problem;
        this.bought = bought;
        this.scenario = scenario;

        ladders = problem.ladders().in(scenario);
        double rungs =
                Arrays.stream(ladders).mapToDouble(ladder -> ladder.rungs).sum();
        nodesLeft = 1 + (int) (MOST_WORK / (rungs + problem.actions()));
    }

    /** Empty if the search is too long. */
    static Optional<Response> cheapest(FacilityLocation problem, Purchase bought, Scenario scenario) {
        Purchase held = problem.prices().withExisting(bought);
        boolean large = (long) scenario.size() * problem.actions() > MOST_PAIRS;
        // Ladders for numbers or for many clients take longer to build than this takes to check.
        Optional<Response> idle =
                scenario.hasNumbers() || large ? ifNothingPays(problem, held, scenario) : Optional.empty();
        if (idle.isPresent() || large) {
            return idle;
        }
        OpeningSearch search = new OpeningSearch(problem, held, scenario);
        Openings root =
                new Openings(held.toPoint(problem.actions()), problem.prices().late(scenario), 0);
        try {
            return !OpeningSimplex.isFeasible(search.ladders, root.point())
                            || search.search(root, () -> search.nodesLeft-- <= 0) == search.best()
                    ? Optional.of(search.best)
                    : Optional.empty();
        } catch (DeadlinePassed tooLong) {
            return Optional.empty();
        }
    }

    /** Opening nothing, if no facility would save the clients more than its price. Several save at most their sum. */
    static Optional<Response> ifNothingPays(FacilityLocation problem, Purchase bought, Scenario scenario) {
        double[] late = problem.prices().late(scenario);
        boolean[] open = new boolean[late.length];
        problem.prices().withExisting(bought).stream().forEach(facility -> open[facility] = true);
        double[] savings = new double[late.length];
        double cost = 0;
        long steps = late.length;
        for (int position = 0; position < scenario.size(); position++) {
            int client = scenario.get(position);
            double quantity = scenario.quantityAt(position);
            double paid = problem.unservedCost(client, quantity);
            Choices near = problem.services().choices(client, 0, 1);
            int nearer = 0;
            for (; nearer < near.actions.length && quantity * near.travels[nearer] < paid; nearer++) {
                if (open[near.actions[nearer]]) {
                    paid = quantity * near.travels[nearer];
                    break;
                }
                near = nearer + 1 < near.actions.length
                        ? near
                        : problem.services().choices(client, 0, nearer + 2);
            }
            cost += paid;
            steps += 10 + nearer;
            for (int rank = 0; rank < nearer; rank++) {
                savings[near.actions[rank]] += paid - quantity * near.travels[rank];
                if (savings[near.actions[rank]] > late[near.actions[rank]]) {
                    Ticks.charge(3 * steps);
                    return Optional.empty();
                }
            }
        }
        Ticks.charge(3 * steps);
        return Optional.of(new Response(Purchase.NOTHING, cost));
    }

    @Override
    public OptionalDouble bound(Openings node) {
        double[] point = node.point();
        OpeningSimplex simplex = new OpeningSimplex(ladders, node.prices(), point, new OpeningBasis());
        if (!simplex.optimise(limit)) {
            return OptionalDouble.empty();
        }
        double[] openings = simplex.openings();
        Purchase late = Purchase.where(
                point.length, facility -> point[facility] + openings[facility] >= 0.5 && !bought.contains(facility));
        Response response = problem.respond(bought, late, scenario);
        best = response.cost() < best.cost() ? response : best;
        mostFractional = simplex.mostFractional();
        return OptionalDouble.of(node.spent() + simplex.value());
    }

    @Override
    public double best() {
        return best.cost();
    }

    @Override
    public List<Openings> split(Openings node) {
        return mostFractional < 0 ? List.of() : node.split(mostFractional);
    }
}
