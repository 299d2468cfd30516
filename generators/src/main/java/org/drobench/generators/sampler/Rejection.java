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
import org.drobench.model.ScenarioSpace;

/** Conditions a sampler on the space by drawing again, and gives up where too few draws fit. */
record Rejection(Sampler source, ScenarioSpace space, Place place) implements Sampler {
    /** After this many draws, it gives up if fewer than one in {@link #RAREST} fit. It is also the largest batch. */
    private static final int PATIENCE = 100_000;

    private static final int RAREST = 1000;

    @Override
    public List<Scenario> draw(UniformRandomProvider random, int count) {
        List<Scenario> kept = new ArrayList<>(count);
        long drawn = 0;
        while (kept.size() < count) {
            if (drawn >= PATIENCE && drawn > (long) RAREST * kept.size()) {
                throw tooRare("only " + kept.size() + " of " + drawn + " draws");
            }
            int batch = (int) Math.min(PATIENCE, Math.max(count, 3 * drawn));
            source.draw(random, batch).stream()
                    .filter(this::fits)
                    .limit(count - kept.size())
                    .forEachOrdered(kept::add);
            drawn += batch;
        }
        return kept;
    }

    @Override
    public Optional<Distribution> distribution(int limit) {
        // One more leaves room for the draws that are rejected.
        return source.distribution(Math.max(limit, limit + 1))
                .map(whole -> {
                    Map<Scenario, Double> weights = whole.scenarios().stream()
                            .filter(this::fits)
                            .collect(Collectors.toMap(scenario -> scenario, whole::probabilityOf));
                    if (weights.isEmpty()) {
                        throw tooRare("none of the scenarios");
                    }
                    return Distribution.of(weights);
                })
                .filter(conditioned -> conditioned.size() <= limit);
    }

    /** A draw with an unknown element is kept, so that it is refused where the sample is checked. */
    private boolean fits(Scenario scenario) {
        return space.contains(scenario)
                || (!scenario.equals(Law.REJECTED)
                        && scenario.stream().anyMatch(element -> element >= space.elements()));
    }

    private InputException tooRare(String howMany) {
        return place.fault(howMany
                + (space.limits().isEmpty()
                        ? " have at most " + space.maxSize() + " elements; raise max-size"
                        : " fit within max-size, max-weight and the groups; raise those limits")
                + ", or have the sampler give smaller scenarios");
    }
}
