package org.drobench.generators.family;

import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.generators.config.Values;
import org.drobench.model.Problem;

/** Builds an instance from its keys. The same keys and generator state give the same instance. */
@FunctionalInterface
public interface Generator {
    Problem generate(Values keys, UniformRandomProvider random);
}
