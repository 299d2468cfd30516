package org.drobench.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.drobench.ambiguity.FreeMass;
import org.drobench.ambiguity.Priced;
import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.ambiguity.Transport;
import org.drobench.ambiguity.Transport.Candidate;
import org.drobench.model.Distribution;
import org.drobench.model.Metric;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.WorstCase;

/** The worst expected cost of a policy. That cost need not grow with the scenario, so every scenario is served. */
final class PolicyCosts {
    private static final int MOST_SCENARIOS = 4096;

    private PolicyCosts() {}

    static OptionalDouble worst(
            Setting setting, Distribution centre, ToDoubleFunction<Scenario> cost, Resources resources) {
        boolean centreOnly =
                setting.ball().radius() == 0 && !setting.ball().metric().needsGroundDistance();
        Optional<List<Scenario>> scenarios =
                centreOnly ? Optional.of(centre.scenarios()) : setting.space().list(MOST_SCENARIOS);
        if (scenarios.isEmpty()) {
            return OptionalDouble.empty();
        }
        Map<Scenario, Double> costs = new HashMap<>();
        List<Priced> dearestFirst = new ArrayList<>();
        for (Scenario scenario : scenarios.get()) {
            if (resources.deadline().passed()) {
                return OptionalDouble.empty();
            }
            double price = cost.applyAsDouble(scenario);
            if (Double.isInfinite(price)) {
                return OptionalDouble.of(price);
            }
            costs.put(scenario, price);
            dearestFirst.add(new Priced(scenario, price));
        }
        dearestFirst.sort(Priced.DEAREST_FIRST);
        if (setting.ball().metric() == Metric.L_INFINITY) {
            WorstCase worstCase = FreeMass.fill(
                    centre,
                    Math.min(1, setting.ball().radius()),
                    scenario -> Objects.requireNonNull(costs.get(scenario)),
                    dearestFirst.iterator());
            return OptionalDouble.of(worstCase.value());
        }
        ScenarioMetric metric = ScenarioMetric.of(setting);
        List<List<Candidate>> candidates = centre.scenarios().stream()
                .map(from -> undominated(metric, from, dearestFirst))
                .toList();
        return OptionalDouble.of(
                Transport.solve(centre, metric.radius(), candidates).worstCase().value());
    }

    /** The scenarios that are nearer than all dearer ones. */
    private static List<Candidate> undominated(ScenarioMetric metric, Scenario from, List<Priced> dearestFirst) {
        List<Candidate> kept = new ArrayList<>();
        double nearest = Double.POSITIVE_INFINITY;
        for (int index = 0; nearest > 0; index++) {
            Priced to = dearestFirst.get(index);
            double distance = metric.distance(from, to.scenario());
            if (distance < nearest) {
                nearest = distance;
                kept.add(new Candidate(to.scenario(), distance, to.cost()));
            }
        }
        return kept;
    }
}
