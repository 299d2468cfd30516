package org.drobench.oracle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.drobench.ambiguity.FreeMass;
import org.drobench.ambiguity.Priced;
import org.drobench.ambiguity.ScenarioCosts;
import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.ambiguity.Transport;
import org.drobench.lp.Ticks;
import org.drobench.model.Distribution;
import org.drobench.model.Metric;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.WorstCase;
import org.jspecify.annotations.Nullable;

/**
 * A heuristic for spaces too large to list, in any ball and at any point, with an upper bound from subadditivity.
 *
 * <p>It proposes a greedily built dear scenario, and for each scenario of the centre a few that add the elements whose
 * own cost is highest for their distance. The last few worst cases stay candidates.
 */
final class GreedySearch implements Search {
    private static final int REMEMBERED = 6;

    private final Setting setting;
    private final Distribution centre;
    private final Scenario everything;
    private final int maxSize;
    private final @Nullable ScenarioMetric metric;
    private final List<List<ScenarioMetric.Envelope>> chains;
    private final Deque<WorstCase> remembered = new ArrayDeque<>();

    GreedySearch(Setting setting, Distribution centre) {
        this.setting = setting;
        this.centre = centre;
        everything = Scenario.full(setting.problem().elements());
        maxSize = setting.space().maxSize();
        ScenarioMetric distances = setting.ball().metric() == Metric.L_INFINITY ? null : ScenarioMetric.of(setting);
        metric = distances;
        chains = distances == null
                ? List.of()
                : centre.scenarios().stream().map(distances::envelopes).toList();
    }

    @Override
    public Found find(ScenarioCosts costs) {
        costs.prepare(centre.scenarios());
        double[] solos = Solos.of(everything.size(), costs);
        Scenario dear = setting.space().isUnrestricted() ? everything : greedy(costs, solos);
        double ceiling = Math.min(costs.of(everything), Solos.sum(solos, Solos.dearest(solos, everything, maxSize)));
        Found found =
                metric == null ? inBox(costs, solos, dear, ceiling) : transported(metric, costs, solos, dear, ceiling);
        remembered.addFirst(found.worstCase());
        if (remembered.size() > REMEMBERED) {
            remembered.removeLast();
        }
        return found;
    }

    @Override
    public boolean isExact() {
        return false;
    }

    /** Adds the element of largest marginal cost, repricing only those whose last marginal cost could win. */
    private Scenario greedy(ScenarioCosts costs, double[] solos) {
        record Offer(int element, double gain, int size) {}
        PriorityQueue<Offer> offers = new PriorityQueue<>(Comparator.comparingDouble(Offer::gain)
                .thenComparingInt(Offer::size)
                .reversed()
                .thenComparingInt(Offer::element));
        everything.stream().forEach(element -> offers.add(new Offer(element, solos[element], 0)));
        Scenario chosen = Scenario.EMPTY;
        while (chosen.size() < maxSize) {
            Offer offer = offers.remove();
            Scenario larger = chosen.with(offer.element());
            if (offer.size() == chosen.size()) {
                chosen = larger;
            } else {
                offers.add(new Offer(offer.element(), costs.of(larger) - costs.of(chosen), chosen.size()));
            }
        }
        return chosen;
    }

    private Found inBox(ScenarioCosts costs, double[] solos, Scenario dear, double ceiling) {
        double radius = setting.ball().radius();
        double free = FreeMass.of(centre, radius);
        Set<Scenario> pool = new LinkedHashSet<>(centre.scenarios());
        remembered.forEach(earlier -> pool.addAll(earlier.destinations()));
        pool.add(dear);
        // Enough swaps of one element to hold all the free mass twice over.
        int newcomers = (int) Math.ceil(2 * free / radius / Math.max(1, maxSize));
        for (int newcomer : Solos.dearest(solos, everything.filter(element -> !dear.contains(element)), newcomers)
                .toArray()) {
            dear.stream()
                    .forEach(leaver ->
                            pool.add(dear.filter(element -> element != leaver).with(newcomer)));
        }
        costs.prepare(List.copyOf(pool));
        Iterator<Priced> dearestFirst = pool.stream()
                .map(scenario -> new Priced(scenario, costs.of(scenario)))
                .sorted(Priced.DEAREST_FIRST)
                .iterator();
        double kept = IntStream.range(0, centre.size())
                .mapToDouble(
                        index -> FreeMass.kept(centre.probability(index), radius) * costs.of(centre.scenario(index)))
                .sum();
        return new Found(FreeMass.fill(centre, radius, costs::of, dearestFirst), kept + free * ceiling);
    }

    private Found transported(
            ScenarioMetric distances, ScenarioCosts costs, double[] solos, Scenario dear, double ceiling) {
        CandidatePool pool = new CandidatePool(distances, centre);
        remembered.forEach(pool::addAll);
        List<List<Transport.Candidate>> byEnvelope = new ArrayList<>();
        List<List<Transport.Candidate>> byKnapsack = new ArrayList<>();
        for (int source = 0; source < centre.size(); source++) {
            Scenario from = centre.scenario(source);
            pool.add(source, dear);
            List<Transport.Candidate> bounds = new ArrayList<>();
            for (ScenarioMetric.Envelope envelope : chains.get(source)) {
                Ticks.charge(100L * envelope.scenario().size());
                Scenario inside = Solos.dearest(solos, envelope.scenario(), maxSize);
                Scenario added =
                        Solos.dearest(solos, envelope.scenario().filter(element -> !from.contains(element)), maxSize);
                double bound = Math.min(Solos.sum(solos, inside), costs.of(from) + Solos.sum(solos, added));
                bounds.add(new Transport.Candidate(inside, envelope.distance(), Math.min(ceiling, bound)));
            }
            byEnvelope.add(bounds);
            if (!distances.isDiscrete()) {
                byKnapsack.add(knapsack(distances, from, costs.of(from), solos));
            }
        }
        Transport bound = Transport.solve(centre, distances.radius(), byEnvelope);
        pool.addAll(bound.worstCase());
        double upper = bound.worstCase().value();
        if (!distances.isDiscrete()) {
            Transport additive = Transport.solve(centre, distances.radius(), byKnapsack);
            if (distances.isSum()) {
                upper = Math.min(upper, additive.worstCase().value());
            }
            for (int source = 0; source < centre.size(); source++) {
                propose(pool, source, distances.isSum() ? byKnapsack.get(source) : byEnvelope.get(source), solos);
            }
        }
        return new Found(pool.solve(costs).worstCase(), upper);
    }

    /** Adds candidates at positions 0, 1, 2, 4, 8 and so on, each cut down to the allowed size. */
    private void propose(CandidatePool pool, int source, List<Transport.Candidate> chain, double[] solos) {
        for (int step = 0; step < chain.size(); step += Math.max(1, step)) {
            pool.add(source, Solos.dearest(solos, chain.get(step).scenario(), maxSize));
        }
    }

    /**
     * The scenario with ever more elements added, by falling own cost for each unit of distance. Under a sum of
     * distances, the concave hull of these points lies above every scenario, as in a fractional knapsack.
     */
    private List<Transport.Candidate> knapsack(ScenarioMetric distances, Scenario from, double cost, double[] solos) {
        double[] reach = everything.stream()
                .mapToDouble(element -> distances.reach(element, from))
                .toArray();
        List<Transport.Candidate> prefixes = new ArrayList<>(List.of(new Transport.Candidate(from, 0, cost)));
        everything.stream()
                .filter(element -> solos[element] > 0 && !from.contains(element))
                .boxed()
                .sorted(Comparator.comparingDouble(element -> reach[element] / solos[element]))
                .forEachOrdered(element -> {
                    Transport.Candidate last = prefixes.get(prefixes.size() - 1);
                    prefixes.add(new Transport.Candidate(
                            last.scenario().with(element),
                            last.distance() + reach[element],
                            last.cost() + solos[element]));
                });
        return prefixes;
    }
}
