package org.drobench.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

/** The worst case in any ball over a small space, by pricing every scenario. */
final class ListedSearch implements Search {
    private record Reach(int scenario, double distance) {}

    private final Distribution centre;
    private final List<Scenario> all;
    private final double radius;

    /** For each scenario of the centre, all scenarios by rising distance. Empty for the L-infinity ball. */
    private final List<List<Reach>> reaches = new ArrayList<>();

    ListedSearch(Setting setting, Distribution centre, List<Scenario> all) {
        this.centre = centre;
        this.all = all;
        if (setting.ball().metric() == Metric.L_INFINITY) {
            radius = setting.ball().radius();
            return;
        }
        ScenarioMetric metric = ScenarioMetric.of(setting);
        radius = metric.radius();
        for (Scenario from : centre.scenarios()) {
            reaches.add(IntStream.range(0, all.size())
                    .mapToObj(to -> new Reach(to, metric.distance(from, all.get(to))))
                    .sorted(Comparator.comparingDouble(Reach::distance))
                    .toList());
        }
    }

    @Override
    public Found find(ScenarioCosts costs) {
        costs.prepare(all);
        List<Priced> priced = all.stream()
                .map(scenario -> new Priced(scenario, costs.of(scenario)))
                .toList();
        if (reaches.isEmpty()) {
            return Found.exactly(FreeMass.fill(
                    centre,
                    radius,
                    costs::of,
                    priced.stream().sorted(Priced.DEAREST_FIRST).iterator()));
        }
        Ticks.charge(4L * reaches.size() * all.size());
        List<List<Transport.Candidate>> candidates = new ArrayList<>();
        for (List<Reach> byDistance : reaches) {
            List<Transport.Candidate> rising = new ArrayList<>();
            double dearest = Double.NEGATIVE_INFINITY;
            for (Reach reach : byDistance) {
                Priced to = priced.get(reach.scenario);
                if (to.cost() > dearest) {
                    dearest = to.cost();
                    rising.add(new Transport.Candidate(to.scenario(), reach.distance, dearest));
                }
            }
            candidates.add(rising);
        }
        return Found.exactly(Transport.solve(centre, radius, candidates).worstCase());
    }
}
