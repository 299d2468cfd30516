package org.drobench.approx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drobench.ambiguity.ScenarioCosts;
import org.drobench.ambiguity.Threads;
import org.drobench.model.Purchase;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;
import org.drobench.model.Task;
import org.drobench.oracle.Found;
import org.drobench.oracle.OutOfTime;
import org.drobench.oracle.Search;
import org.jspecify.annotations.Nullable;

/**
 * Integral first stages with their costs under integer recourse, and the work spent on pricing them.
 *
 * <p>A scenario is served by the problem's exact combinatorial method where that answers, and by the α-rounding
 * otherwise. So a cost here is exact or too high if the search is exact, and an estimate if it is a heuristic.
 */
final class Shortlist {
    /** What one scenario counts for in work, beyond its elements. */
    private static final int OVERHEAD = 10;

    /** A first stage, its cost, and the worst case that gave it. */
    record Entry(Purchase firstStage, double cost, Found found) {}

    private final class Costs implements ScenarioCosts {
        private final Purchase firstStage;
        private final Map<Scenario, Double> known = new HashMap<>();

        Costs(Purchase firstStage) {
            this.firstStage = firstStage;
        }

        @Override
        public double of(Scenario scenario) {
            return known.computeIfAbsent(scenario, key -> {
                work += OVERHEAD + scenario.size();
                return serve(scenario);
            });
        }

        @Override
        public void prepare(List<Scenario> scenarios) {
            List<Scenario> missing = scenarios.stream()
                    .filter(scenario -> !known.containsKey(scenario))
                    .distinct()
                    .toList();
            double[] costs = new double[missing.size()];
            Threads.forEach(
                    task.resources().threads(), costs.length, index -> costs[index] = serve(missing.get(index)));
            for (int index = 0; index < costs.length; index++) {
                known.put(missing.get(index), costs[index]);
                work += OVERHEAD + missing.get(index).size();
            }
        }

        private double serve(Scenario scenario) {
            if (task.resources().deadline().passed()) {
                throw new OutOfTime();
            }
            return task.problem()
                    .cheapestResponse(firstStage, scenario)
                    .orElseGet(() -> rounding.serve(firstStage, scenario))
                    .cost();
        }
    }

    private final Task task;
    private final Rounding rounding;
    private final Search search;
    private final Map<Purchase, Double> atLeast = new HashMap<>();
    private @Nullable Entry best;
    private long work;

    Shortlist(Task task, Rounding rounding) {
        this.task = task;
        this.rounding = rounding;
        search = Search.quick(task.setting(), task.centre());
    }

    Optional<Entry> best() {
        return Optional.ofNullable(best);
    }

    double leastCost() {
        return best == null ? Double.POSITIVE_INFINITY : best.cost;
    }

    long work() {
        return work;
    }

    /** Counts work done elsewhere. */
    void charge(long units) {
        work += units;
    }

    /** Prices a first stage unless it cannot beat the best. */
    void offer(Purchase firstStage) {
        if (best == null) {
            price(firstStage);
        } else {
            ifCheaper(firstStage, best);
        }
    }

    /** The first stage's entry if it beats the rival's. Most fail already under the rival's worst distribution. */
    Optional<Entry> ifCheaper(Purchase firstStage, Entry rival) {
        double target = rival.cost * (1 - 1e-9);
        double firstStageCost = task.problem().cost(firstStage);
        work += OVERHEAD;
        if (atLeast.getOrDefault(firstStage, firstStageCost) >= target) {
            return Optional.empty();
        }
        Costs costs = new Costs(firstStage);
        costs.prepare(rival.found.worstCase().destinations());
        double underRival =
                firstStageCost + rival.found.worstCase().valuedBy(costs::of).value();
        atLeast.put(firstStage, underRival);
        return underRival >= target
                ? Optional.empty()
                : Optional.of(price(costs)).filter(entry -> entry.cost < target);
    }

    Entry price(Purchase firstStage) {
        return price(new Costs(firstStage));
    }

    private Entry price(Costs costs) {
        Found found = search.find(costs);
        Entry entry = new Entry(
                costs.firstStage,
                task.problem().cost(costs.firstStage) + found.worstCase().value(),
                found);
        atLeast.put(entry.firstStage, entry.cost);
        if (entry.cost < leastCost() * (1 - 1e-9)) {
            best = entry;
        }
        return entry;
    }
}
