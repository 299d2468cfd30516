package org.drobench.model;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/** A source of random scenarios. The same generator state gives the same draws. */
public interface Sampler {
    /** Exactly {@code count} independent scenarios. */
    List<Scenario> draw(UniformRandomProvider random, int count);

    /** The distribution behind the draws, if it is known and has at most {@code limit} scenarios. For evaluation only. */
    default Optional<Distribution> distribution(int limit) {
        return Optional.empty();
    }
}
