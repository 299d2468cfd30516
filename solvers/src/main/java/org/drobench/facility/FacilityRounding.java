package org.drobench.facility;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.drobench.lp.MipSolver;
import org.drobench.model.Guarantee;
import org.drobench.model.Purchase;
import org.drobench.model.Response;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;

/**
 * The roundings of facility location.
 *
 * <p>The α-rounding takes the best of {@link GreedyOpening} and of {@link ClusterRounding} at several scales. Li's
 * factor 1.488 is for a random scale, so each answer is compared with the recourse LP, and SCIP steps in if it misses.
 *
 * <p>The local rounding opens the cheapest facility in each of some disjoint balls around clients, and has the factor
 * {@code α + 4}. Both work on the closure of the distances, and lose its stretch.
 */
final class FacilityRounding implements Rounding {
    private static final double ALPHA = 1.488;
    private static final double RHO = ALPHA + 4;
    private static final double TOLERANCE = 1e-9;
    private static final double[] FIRST_SCALES = {1.48, 1.68, 2};
    private static final double[] FURTHER_SCALES =
            IntStream.rangeClosed(1, 60).mapToDouble(step -> 1 + step / 50.0).toArray();

    private final FacilityLocation problem;
    private final MipSolver fallback;
    private final double target;
    private final AtomicLong fallbacks = new AtomicLong();

    FacilityRounding(FacilityLocation problem, MipSolver fallback) {
        this(problem, fallback, ALPHA);
    }

    /** Certifies another factor than α. No known instance reaches the fallback with α itself. */
    FacilityRounding(FacilityLocation problem, MipSolver fallback, double target) {
        this.problem = problem;
        this.fallback = fallback;
        this.target = target;
    }

    @Override
    public Response serve(Purchase bought, Scenario scenario) {
        if (scenario.isEmpty()) {
            return new Response(Purchase.NOTHING, 0);
        }
        double[] point = bought.toPoint(problem.actions());
        FacilityRecourse recourse = new FacilityRecourse(problem, scenario);
        double[] late = recourse.openings(point);
        double relaxed = recourse.solve(point).value() * (1 + TOLERANCE);
        Purchase nearest = Purchase.where(late.length, facility -> late[facility] > 0.5 && !bought.contains(facility));
        Response best = problem.respond(bought, nearest, scenario);
        if (best.cost() <= relaxed) {
            return best;
        }
        Closure closure = problem.closure();
        best = cheaper(best, bought, GreedyOpening.open(problem, bought, scenario, closure::distance), scenario);
        if (closure.stretch() > 1) {
            best = cheaper(best, bought, GreedyOpening.open(problem, bought, scenario, problem::distance), scenario);
        }
        for (double scale : FIRST_SCALES) {
            best = cheaper(best, bought, ClusterRounding.open(problem, bought, scenario, late, scale), scenario);
        }
        if (Double.isInfinite(closure.stretch())) {
            return best;
        }
        double limit = target * closure.stretch() * relaxed;
        for (int next = 0; next < FURTHER_SCALES.length && best.cost() > limit; next++) {
            Purchase opened = ClusterRounding.open(problem, bought, scenario, late, FURTHER_SCALES[next]);
            best = cheaper(best, bought, opened, scenario);
        }
        if (best.cost() > limit) {
            fallbacks.incrementAndGet();
            best = cheaper(
                    best, bought, AssignmentBlock.integerOpenings(problem, bought, scenario, fallback), scenario);
        }
        return best;
    }

    private Response cheaper(Response best, Purchase bought, Purchase late, Scenario scenario) {
        Response other = problem.respond(bought, late, scenario);
        return other.cost() < best.cost() ? other : best;
    }

    @Override
    public Rounded round(double[] point) {
        double[] held = point.clone();
        Closure closure = problem.closure();
        int[] support = IntStream.range(0, held.length)
                .filter(facility -> held[facility] > 0)
                .toArray();
        int[][] balls = IntStream.range(0, problem.elements())
                .mapToObj(client -> ball(held, support, client))
                .toArray(int[][]::new);
        int[] byRadius = Ladder.rising(
                IntStream.range(0, balls.length).filter(client -> balls[client].length > 0),
                client -> closure.distance(balls[client][balls[client].length - 1], client));
        boolean[] taken = new boolean[held.length];
        IntStream.Builder opened = IntStream.builder();
        for (int client : byRadius) {
            if (Arrays.stream(balls[client]).noneMatch(facility -> taken[facility])) {
                Arrays.stream(balls[client]).forEach(facility -> taken[facility] = true);
                opened.add(Ladder.rising(Arrays.stream(balls[client]), problem::cost)[0]);
            }
        }
        Purchase firstStage = Purchase.of(opened.build().toArray());
        return new Rounded(firstStage, scenario -> serveAfter(held, firstStage, scenario));
    }

    /** The client's nearest facilities up to an opening of 1/ρ, or none if there is not that much. */
    private int[] ball(double[] point, int[] support, int client) {
        Closure closure = problem.closure();
        int[] order = Ladder.rising(Arrays.stream(support), facility -> closure.distance(facility, client));
        double opening = 0;
        for (int rank = 0; rank < order.length; rank++) {
            opening += point[order[rank]];
            if (opening >= 1 / RHO) {
                return Arrays.copyOf(order, rank + 1);
            }
        }
        return new int[0];
    }

    private Response serveAfter(double[] point, Purchase firstStage, Scenario scenario) {
        Response whole = serve(firstStage, scenario);
        Scenario rest = leftToSecondStage(point, scenario);
        return rest.size() == scenario.size()
                ? whole
                : cheaper(whole, firstStage, serve(firstStage, rest).bought(), scenario);
    }

    /** The clients whose assignment in the recourse LP takes less than 4/ρ from the first stage. */
    Scenario leftToSecondStage(double[] point, Scenario scenario) {
        double[] late = new FacilityRecourse(problem, scenario).openings(point);
        return scenario.filter(client -> {
            double missing = 1;
            double early = 0;
            for (int facility : problem.ladder(client).facilities) {
                early += Math.min(missing, point[facility]);
                missing = Math.max(0, missing - point[facility] - late[facility]);
            }
            return early < 4 / RHO;
        });
    }

    @Override
    public Guarantee alpha() {
        return problem.closure().stretched("α", ALPHA);
    }

    @Override
    public Guarantee rho() {
        return problem.closure().stretched("ρ", RHO);
    }

    @Override
    public long fallbacks() {
        return fallbacks.get();
    }
}
