package org.drobench.exact;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.drobench.ambiguity.Threads;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Recourse;
import org.drobench.model.Response;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The integer recourse {@code G(x, ·)} after one first stage, by the cheapest means that settles each scenario: the
 * problem's own algorithm, a rounding that meets the LP bound, and only then SCIP.
 */
final class Recourses {
    /** The most elements, over all scenarios, that the cache holds before it is emptied. */
    private static final long CACHED_ELEMENTS = 8_000_000;

    private static final int ENTRY_OVERHEAD = 20;
    private static final long MOST_STEPS_TO_FIND_SERVED = 2_000_000;

    /** A recourse LP heeds no deadline, so a larger one is left to SCIP. */
    private static final int LARGEST_LP_SCENARIO = 2000;

    private static final double FACTOR_MARGIN = 1e-6;

    final Problem problem;
    final Purchase firstStage;
    final Effort effort;
    private final Map<Scenario, Purchase> hints = new HashMap<>();
    private final Map<Scenario, Quote> quotes = new ConcurrentHashMap<>();

    /** Elements that the first stage serves for nothing. By subadditivity they change no scenario's cost. */
    private final BitSet served = new BitSet();

    private long cached;
    private @Nullable Rounding rounding;
    private @Nullable Purchase servingAll;

    /** {@code hints} are late purchases known to serve some scenarios. */
    Recourses(Problem problem, Purchase firstStage, Map<Scenario, Purchase> hints, Effort effort) {
        this.problem = problem;
        this.firstStage = firstStage;
        this.effort = effort;
        if (!firstStage.isEmpty() && (long) firstStage.size() * problem.elements() <= MOST_STEPS_TO_FIND_SERVED) {
            for (int element = 0; element < problem.elements(); element++) {
                served.set(element, problem.serviceCost(firstStage, Scenario.of(element)) == 0);
            }
        }
        hints.forEach((scenario, late) -> this.hints.putIfAbsent(unserved(scenario), late));
    }

    /** The best bounds that the present effort gives. */
    Quote quote(Scenario scenario) {
        return quoteAbove(scenario, Double.NEGATIVE_INFINITY);
    }

    /** The same, but without SCIP if the cost is proven to be at most {@code ofInterest}. */
    Quote quoteAbove(Scenario scenario, double ofInterest) {
        Scenario key = unserved(scenario);
        if (!quotes.containsKey(key)) {
            cached += key.size() + ENTRY_OVERHEAD;
            if (cached > CACHED_ELEMENTS) {
                quotes.clear();
                cached = 0;
            }
        }
        return lookUp(key, ofInterest);
    }

    /** The quotes of many scenarios, found on several threads. */
    List<Quote> quoteAll(List<Scenario> scenarios) {
        List<Scenario> keys = scenarios.stream().map(this::unserved).toList();
        List<Scenario> distinct = keys.stream().distinct().toList();
        Threads.forEach(
                effort.resources.threads(),
                distinct.size(),
                index -> lookUp(distinct.get(index), Double.NEGATIVE_INFINITY));
        return keys.stream().map(key -> Objects.requireNonNull(quotes.get(key))).toList();
    }

    /** What the scenario costs if exactly that is bought late: an upper bound, perhaps infinite. */
    double costWith(Purchase late, Scenario scenario) {
        return problem.respond(firstStage, late, scenario).cost();
    }

    /** A good late purchase for the scenario, found in polynomial time. */
    Purchase rounded(Scenario scenario) {
        return rounding().serve(firstStage, scenario).bought();
    }

    private Scenario unserved(Scenario scenario) {
        return served.isEmpty() ? scenario : scenario.filter(element -> !served.get(element));
    }

    private Quote lookUp(Scenario key, double ofInterest) {
        Quote known = quotes.get(key);
        int wanted = Math.min(effort.pass(), Effort.LAST_SCIP_PASS);
        if (known != null && (known.effort() >= wanted || known.upper() <= ofInterest || effort.outOfTime())) {
            return known;
        }
        Quote better = improve(key, known, ofInterest, wanted);
        quotes.put(key, better);
        return better;
    }

    private Quote improve(Scenario scenario, @Nullable Quote known, double ofInterest, int wanted) {
        if (scenario.isEmpty()) {
            return Quote.exactly(new Response(Purchase.NOTHING, 0));
        }
        if (effort.outOfTime()) {
            return hinted(scenario, guess(scenario));
        }
        Optional<Response> cheapest =
                effort.inHaste() ? Optional.empty() : problem.cheapestResponse(firstStage, scenario);
        if (cheapest.isPresent()) {
            return Quote.exactly(cheapest.get());
        }
        Quote quote = known != null ? known : bounded(scenario);
        if (wanted == 0 || quote.isExact() || quote.upper() <= ofInterest) {
            return quote;
        }
        return RecourseProgram.solve(problem, firstStage, scenario, quote, effort)
                .after(wanted);
    }

    /** Between the α-rounding and the larger of the LP and that rounding divided by α. */
    private Quote bounded(Scenario scenario) {
        Response rounded = problem.respond(firstStage, rounded(scenario), scenario);
        Quote quote = new Quote(0, rounded.cost(), rounded.bought(), 0)
                .atLeast(rounded.cost() / rounding().alpha().factor() * (1 - FACTOR_MARGIN));
        quote = hinted(scenario, quote);
        // A relaxation with a loss can lie above the integer recourse.
        if (quote.isExact() || problem.relaxationLoss().factor() != 1 || scenario.size() > LARGEST_LP_SCENARIO) {
            return quote;
        }
        try (Recourse relaxed = problem.recourse(scenario)) {
            double bound = relaxed.solve(firstStage.toPoint(problem.actions())).value();
            return quote.atLeast(
                    bound >= quote.upper() * (1 - Quote.CLOSED) ? bound : bound * (1 - RecourseProgram.BOUND_MARGIN));
        }
    }

    /** An upper bound that takes no time to speak of. */
    private Quote guess(Scenario scenario) {
        Purchase late = servingAll();
        double alone = scenario.stream().mapToDouble(problem::soloCost).sum();
        return new Quote(0, Math.min(alone, costWith(late, scenario)), late, 0);
    }

    private Quote hinted(Scenario scenario, Quote quote) {
        Purchase hint = hints.get(scenario);
        return hint == null ? quote : quote.atMost(problem.respond(firstStage, hint, scenario));
    }

    private synchronized Purchase servingAll() {
        if (servingAll == null) {
            servingAll = rounded(Scenario.full(problem.elements()));
        }
        return servingAll;
    }

    private synchronized Rounding rounding() {
        if (rounding == null) {
            rounding = problem.rounding(effort.resources.mip());
        }
        return rounding;
    }
}
