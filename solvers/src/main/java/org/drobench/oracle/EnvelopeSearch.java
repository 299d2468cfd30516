package org.drobench.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.drobench.ambiguity.ScenarioCosts;
import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.ambiguity.Transport;
import org.drobench.lp.Ticks;
import org.drobench.model.Distribution;
import org.drobench.model.Scenario;
import org.drobench.model.WorstCase;

/**
 * The worst case over each centre scenario's envelopes, which is exact in a collapsible setting.
 *
 * <p>An envelope is priced only if it could matter. Until then it counts at an upper bound: the cost of a larger one,
 * or that of a smaller one plus its further elements' own costs. When the worst case under those bounds uses priced
 * envelopes alone, it is the true one.
 */
final class EnvelopeSearch implements Search {
    private final Distribution centre;
    private final double radius;
    private final List<List<ScenarioMetric.Envelope>> chains;

    /** Whether any chain has envelopes between its ends. */
    private final boolean lazy;

    private final List<Scenario> ends = new ArrayList<>();

    EnvelopeSearch(ScenarioMetric metric, Distribution centre) {
        this.centre = centre;
        radius = metric.radius();
        chains = centre.scenarios().stream().map(metric::envelopes).toList();
        lazy = chains.stream().anyMatch(chain -> chain.size() > 2);
        chains.forEach(chain -> ends.add(chain.get(0).scenario()));
        chains.stream()
                .map(chain -> chain.get(chain.size() - 1).scenario())
                .distinct()
                .forEach(ends::add);
    }

    @Override
    public Found find(ScenarioCosts costs) {
        costs.prepare(ends);
        Set<Scenario> priced = new HashSet<>();
        double[] sums = lazy ? soloCosts(costs) : new double[0];
        List<List<Transport.Candidate>> candidates = new ArrayList<>(chains.size());
        if (lazy) {
            priced.addAll(ends);
        }
        chains.forEach(chain -> candidates.add(bounded(chain, costs, priced, sums)));
        while (true) {
            WorstCase worst = Transport.solve(centre, radius, candidates).worstCase();
            if (!lazy) {
                return Found.exactly(worst);
            }
            List<WorstCase.Move> open = worst.moves().stream()
                    .filter(move -> !isPricedIn(candidates, move, priced, costs))
                    .toList();
            if (open.isEmpty()) {
                return Found.exactly(worst);
            }
            List<Scenario> needed = open.stream().map(WorstCase.Move::to).toList();
            costs.prepare(needed);
            priced.addAll(needed);
            for (WorstCase.Move move : open) {
                int source = Collections.binarySearch(centre.scenarios(), move.from());
                candidates.set(source, bounded(chains.get(source), costs, priced, sums));
            }
        }
    }

    /** Whether the move's candidate counts at its real cost. Another chain may have priced it since. */
    private boolean isPricedIn(
            List<List<Transport.Candidate>> candidates,
            WorstCase.Move move,
            Set<Scenario> priced,
            ScenarioCosts costs) {
        return priced.contains(move.to())
                && candidates.get(Collections.binarySearch(centre.scenarios(), move.from())).stream()
                        .anyMatch(candidate ->
                                candidate.scenario().equals(move.to()) && candidate.cost() == costs.of(move.to()));
    }

    private double[] soloCosts(ScenarioCosts costs) {
        List<ScenarioMetric.Envelope> chain = chains.get(0);
        return Solos.of(chain.get(chain.size() - 1).scenario().size(), costs);
    }

    private static List<Transport.Candidate> bounded(
            List<ScenarioMetric.Envelope> chain, ScenarioCosts costs, Set<Scenario> priced, double[] solos) {
        Transport.Candidate[] candidates = new Transport.Candidate[chain.size()];
        double[] bounds = new double[chain.size()];
        boolean[] known = new boolean[chain.size()];
        Ticks.charge((long) chain.size() * solos.length);
        double lastSum = 0;
        for (int step = 0; step < bounds.length; step++) {
            Scenario scenario = chain.get(step).scenario();
            known[step] = step == 0 || step == bounds.length - 1 || priced.contains(scenario);
            double sum = bounds.length > 2 ? Solos.sum(solos, scenario) : 0;
            bounds[step] = known[step] ? costs.of(scenario) : bounds[step - 1] + sum - lastSum;
            lastSum = sum;
        }
        for (int step = bounds.length - 1; step >= 0; step--) {
            if (!known[step]) {
                bounds[step] = Math.min(bounds[step], bounds[step + 1]);
            }
            candidates[step] = new Transport.Candidate(
                    chain.get(step).scenario(), chain.get(step).distance(), bounds[step]);
        }
        return Arrays.asList(candidates);
    }
}
