package org.drobench.generators.sampler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.generators.config.Place;
import org.drobench.generators.input.InputException;
import org.drobench.model.Distribution;
import org.drobench.model.Sampler;
import org.drobench.model.Scenario;

/** Conditions a sampler of unknown distribution by drawing again, and gives up where too few draws fit. */
record Rejection(Sampler source, int maxSize, Place place) implements Sampler {
    private static final int PATIENCE = 100_000;
    private static final int RAREST = 1000;

    @Override
    public List<Scenario> draw(UniformRandomProvider random, int count) {
        List<Scenario> kept = new ArrayList<>(count);
        long drawn = 0;
        while (kept.size() < count) {
            if (drawn >= PATIENCE && drawn > (long) RAREST * kept.size()) {
                throw tooRare("only " + kept.size() + " of " + drawn + " draws have");
            }
            int batch = (int) Math.min(PATIENCE, Math.max(count, 3 * drawn));
            source.draw(random, batch).stream()
                    .filter(scenario -> scenario.size() <= maxSize)
                    .limit(count - kept.size())
                    .forEachOrdered(kept::add);
            drawn += batch;
        }
        return kept;
    }

    @Override
    public Optional<Distribution> distribution(int limit) {
        return source.distribution(limit).map(whole -> {
            Map<Scenario, Double> weights = whole.scenarios().stream()
                    .filter(scenario -> scenario.size() <= maxSize)
                    .collect(Collectors.toMap(scenario -> scenario, whole::probabilityOf));
            if (weights.isEmpty()) {
                throw tooRare("no scenario has");
            }
            return Distribution.of(weights);
        });
    }

    private InputException tooRare(String howMany) {
        return place.fault(howMany + " at most " + maxSize
                + " elements; raise max-size, or have the sampler give smaller scenarios");
    }
}
