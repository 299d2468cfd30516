package org.drobench.oracle;

import java.util.Optional;
import org.drobench.ambiguity.DearScenarios;
import org.drobench.ambiguity.FreeMass;
import org.drobench.ambiguity.ScenarioCosts;
import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Metric;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;

/**
 * Searches one ball, for costs that grow with the scenario and are subadditive in it. Given upper bounds on such costs,
 * {@link Found#upper} still bounds their worst case.
 */
@FunctionalInterface
public interface Search {
    /** The most scenarios that are searched by pricing every one. */
    int LISTING_LIMIT = 600;

    Found find(ScenarioCosts costs);

    /** Whether what it finds is the worst case itself. */
    default boolean isExact() {
        return true;
    }

    /** A search that finds the worst case itself, where one exists that needs no integer program. */
    static Optional<Search> exact(Setting setting, Distribution centre) {
        if (ScenarioMetric.isCollapsible(setting)) {
            return Optional.of(new EnvelopeSearch(ScenarioMetric.of(setting), centre));
        }
        double radius = setting.ball().radius();
        if (radius == 0 && !setting.ball().metric().needsGroundDistance()) {
            return exact(Setting.of(setting.problem(), Ball.POINT), centre);
        }
        if (setting.ball().metric() == Metric.L_INFINITY && setting.space().isUnrestricted()) {
            Scenario everything = Scenario.full(setting.problem().elements());
            return Optional.of(costs -> {
                costs.prepare(centre.scenarios());
                return Found.exactly(
                        FreeMass.fill(centre, radius, costs::of, new DearScenarios(everything, costs::of)));
            });
        }
        return setting.space().list(LISTING_LIMIT).map(all -> new ListedSearch(setting, centre, all));
    }

    /** The exact search where there is one, and otherwise a heuristic with a proven upper bound. */
    static Search quick(Setting setting, Distribution centre) {
        return exact(setting, centre).orElseGet(() -> new GreedySearch(setting, centre));
    }
}
