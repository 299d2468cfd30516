package org.drobench.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drobench.ambiguity.ScenarioCosts;
import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.ambiguity.Transport;
import org.drobench.model.Distribution;
import org.drobench.model.Scenario;
import org.drobench.model.WorstCase;

/** For each scenario of the centre, the scenarios that its probability may move to. */
final class CandidatePool {
    private final Distribution centre;
    private final ScenarioMetric metric;
    private final List<Map<Scenario, Double>> distances = new ArrayList<>();

    /** Starts with each scenario's own place. */
    CandidatePool(ScenarioMetric metric, Distribution centre) {
        this.centre = centre;
        this.metric = metric;
        centre.scenarios().forEach(from -> distances.add(new LinkedHashMap<>(Map.of(from, 0.0))));
    }

    /** Returns whether the candidate is new. */
    boolean add(int source, Scenario to) {
        return !distances.get(source).containsKey(to)
                && distances.get(source).put(to, metric.distance(centre.scenario(source), to)) == null;
    }

    void addAll(WorstCase worstCase) {
        worstCase.moves().forEach(move -> add(Collections.binarySearch(centre.scenarios(), move.from()), move.to()));
    }

    Transport solve(ScenarioCosts costs) {
        costs.prepare(
                distances.stream().flatMap(known -> known.keySet().stream()).toList());
        return Transport.solve(
                centre,
                metric.radius(),
                distances.stream()
                        .map(known -> known.entrySet().stream()
                                .map(entry -> new Transport.Candidate(
                                        entry.getKey(), entry.getValue(), costs.of(entry.getKey())))
                                .toList())
                        .toList());
    }
}
