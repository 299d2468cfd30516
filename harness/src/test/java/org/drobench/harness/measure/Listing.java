package org.drobench.harness.measure;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.model.Distribution;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;

/** Costs under a total-variation ball, from every purchase and every scenario. It shares no code with the solvers. */
public record Listing(Setting setting, Distribution centre) {
    public double optimum() {
        return purchases().mapToDouble(this::cost).min().orElseThrow();
    }

    /** The radius moves from the cheapest scenarios to the dearest. */
    public double cost(Purchase firstStage) {
        Map<Scenario, Double> recourse = new HashMap<>();
        List<Scenario> space = setting.space().list(1000).orElseThrow();
        // Buying again what is already held gains nothing.
        List<Purchase> additions = purchases()
                .filter(late -> late.stream().noneMatch(firstStage::contains))
                .toList();
        space.forEach(scenario -> recourse.put(
                scenario,
                additions.stream()
                        .mapToDouble(late -> setting.problem()
                                .respond(firstStage, late, scenario)
                                .cost())
                        .min()
                        .orElseThrow()));
        double dearest = Collections.max(recourse.values());
        double left = setting.ball().radius();
        double total = setting.problem().cost(firstStage);
        for (Map.Entry<Scenario, Double> entry : recourse.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .toList()) {
            double probability = centre.probabilityOf(entry.getKey());
            double moved = Math.min(left, probability);
            left -= moved;
            total += moved * dearest + (probability - moved) * entry.getValue();
        }
        return total;
    }

    private Stream<Purchase> purchases() {
        int actions = setting.problem().actions();
        return IntStream.range(0, 1 << actions)
                .mapToObj(mask -> Purchase.where(actions, action -> (mask >> action & 1) == 1));
    }
}
