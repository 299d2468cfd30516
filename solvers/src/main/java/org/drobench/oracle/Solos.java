package org.drobench.oracle;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.drobench.ambiguity.ScenarioCosts;
import org.drobench.model.Scenario;

/** The cost of each element alone. By subadditivity, their sum over a scenario bounds its cost. */
final class Solos {
    private Solos() {}

    static double[] of(int elements, ScenarioCosts costs) {
        List<Scenario> singles =
                IntStream.range(0, elements).mapToObj(Scenario::of).toList();
        costs.prepare(singles);
        return singles.stream().mapToDouble(costs::of).toArray();
    }

    static double sum(double[] solos, Scenario scenario) {
        double sum = 0;
        for (int position = 0; position < scenario.size(); position++) {
            sum += solos[scenario.get(position)];
        }
        return sum;
    }

    /** The at most {@code count} dearest elements of a scenario. */
    static Scenario dearest(double[] solos, Scenario scenario, int count) {
        return scenario.size() <= count
                ? scenario
                : Scenario.of(scenario.stream()
                        .boxed()
                        .sorted(Comparator.comparingDouble(element -> -solos[element]))
                        .limit(count)
                        .mapToInt(Integer::intValue)
                        .toArray());
    }
}
