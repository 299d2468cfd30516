package org.drobench.lagrange;

import java.util.Optional;
import org.drobench.lp.Deadline;
import org.drobench.lp.Ticks;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.RecourseBounds;
import org.drobench.model.Response;
import org.drobench.model.Scenario;

/** Bounds on one large scenario's recourse without capacities, by a short run of the volume algorithm and a swap search. */
public final class QuickRecourse {
    /** A scenario with no more elements to serve is quicker solved exactly. */
    public static final int SMALL = 100;

    /** The most work for the bound, and for the purchase, in {@link Ticks}. */
    private static final double WORK = 2e8;

    /** The first descent may overrun the limit by this long, as the purchase is poor without it. */
    private static final double GRACE_SECONDS = 0.1;

    private static final int STEPS = 100;
    private static final int ROUNDS = 4;

    /** It stops once the bound is within this share of the purchase's cost. */
    private static final double GAP = 2e-3;

    private QuickRecourse() {}

    /** Empty if some element can be served neither late nor for a penalty. Except in a cover, the lower bound is at most the LP's value. */
    public static Optional<RecourseBounds> of(
            Problem problem, Services services, Purchase firstStage, Scenario scenario, Deadline limit) {
        double[] prices = services.prices().late(scenario).clone();
        firstStage.stream().forEach(action -> prices[action] = 0);
        Program program = Program.oneStage(services, prices, scenario);
        if (!program.isFinite()) {
            return Optional.empty();
        }
        double work = Math.min(WORK, limit.workLeft() / 2);
        ProgramSearch search = new ProgramSearch(program, null, limit.afterWork(work / 2));
        for (int round = 0; round < ROUNDS && (round == 0 || isWorthMore(search, limit)); round++) {
            search.raiseBound(STEPS, Double.POSITIVE_INFINITY, limit.afterWork(work / ROUNDS));
            if (round == 0 || round == ROUNDS - 1) {
                search.round((round == 0 ? limit.extendedBy(GRACE_SECONDS) : limit).afterWork(WORK / 2));
            }
        }
        if (isWorthMore(search, limit)) {
            search.kick(2, limit.afterWork(work / 2));
        }
        Purchase late = search.best().minus(firstStage);
        Response response = problem.respond(firstStage, late, scenario);
        return Optional.of(new RecourseBounds(0, response.cost(), late).atLeast(search.lower()));
    }

    private static boolean isWorthMore(ProgramSearch search, Deadline limit) {
        return search.lower() < (1 - GAP) * search.upper() && !limit.passed();
    }
}
