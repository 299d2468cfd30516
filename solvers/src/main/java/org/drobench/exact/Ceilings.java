package org.drobench.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Response;
import org.drobench.model.Scenario;

/**
 * Linear upper bounds on the recourse of every scenario, one for each late purchase seen.
 *
 * <p>After buying {@code z}, each element can be served on its own. By subadditivity {@code G(x, B) <= c'·z + Σ G(x + z,
 * {e})} over the elements of {@code B}, with equality at a scenario for which {@code z} is optimal.
 */
final class Ceilings {
    private static final int RECENT = 24;
    private static final int CACHED_WEIGHTS = 4_000_000;

    /** Exact weights are given up if that many of them were all no better than the cheap ones. */
    private static final int TRIALS = 200;

    /** The bound from one late purchase. Its weights are found when first asked for. */
    final class Ceiling {
        final double base;
        private final Purchase held;
        private final double[] weights;

        private Ceiling(Purchase late) {
            base = late.stream().mapToDouble(problem::recourseCost).sum();
            held = recourses.firstStage.plus(late);
            weights = new double[problem.elements()];
            Arrays.fill(weights, Double.NaN);
        }

        double weight(int element) {
            if (Double.isNaN(weights[element])) {
                weights[element] = findWeight(element);
            }
            return weights[element];
        }

        private double findWeight(int element) {
            Scenario alone = Scenario.of(element);
            if (held.size() == recourses.firstStage.size()) {
                return recourses.quote(alone).upper();
            }
            double solo = solos.weight(element);
            double cheap = solo == 0 ? 0 : Math.min(solo, problem.serviceCost(held, alone));
            if (cheap == 0 || (!exactWeightsHelp && trials >= TRIALS)) {
                return cheap;
            }
            trials++;
            double exact =
                    problem.cheapestResponse(held, alone).map(Response::cost).orElse(cheap);
            exactWeightsHelp |= exact < cheap * (1 - Quote.CLOSED);
            return Math.min(cheap, exact);
        }
    }

    /** The bound from buying nothing: the sum of what the elements cost alone. */
    final Ceiling solos;

    private final Recourses recourses;
    private final Problem problem;
    private final Map<Purchase, Ceiling> known = new HashMap<>();
    private final List<Ceiling> recent = new ArrayList<>();
    private int trials;
    private boolean exactWeightsHelp;

    Ceilings(Recourses recourses) {
        this.recourses = recourses;
        problem = recourses.problem;
        solos = new Ceiling(Purchase.NOTHING);
    }

    Ceiling of(Purchase late) {
        if ((long) known.size() * problem.elements() > CACHED_WEIGHTS) {
            known.clear();
        }
        Ceiling ceiling = late.isEmpty() ? solos : known.computeIfAbsent(late, Ceiling::new);
        promote(ceiling);
        return ceiling;
    }

    /** Those last made or found useful, the latest first. */
    List<Ceiling> recent() {
        return recent;
    }

    void promote(Ceiling ceiling) {
        if (!recent.remove(ceiling) && recent.size() == RECENT) {
            recent.remove(RECENT - 1);
        }
        recent.add(0, ceiling);
    }
}
