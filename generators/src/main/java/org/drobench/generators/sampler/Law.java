package org.drobench.generators.sampler;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.model.Distribution;
import org.drobench.model.Sampler;
import org.drobench.model.Scenario;

/** A sampler restricted to the scenario space, which knows how much of its probability that left. */
interface Law extends Sampler {
    /** Stands for a draw that is to be repeated from the start, with a mixture's choice of component. */
    Scenario REJECTED = Scenario.of(Integer.MAX_VALUE);

    /** The logarithm of the share of the unrestricted probability that {@link #draw} stands for, counting the draws that are rejected later. It is minus infinity if nothing can be drawn. */
    double logMass();

    /** False if draws may be {@link #REJECTED}, or may lie outside the space because their distribution is unknown. */
    default boolean alwaysFits() {
        return true;
    }

    /** Whether some draws are known to have quantities or prices. */
    default boolean carriesNumbers() {
        return false;
    }

    /** A sampler of which nothing is known. */
    record Opaque(Sampler sampler) implements Law {
        @Override
        public List<Scenario> draw(UniformRandomProvider random, int count) {
            List<Scenario> draws = sampler.draw(random, count);
            if (draws.size() != count) {
                throw new IllegalStateException("the sampler gave " + draws.size() + " scenarios in place of " + count);
            }
            return draws;
        }

        @Override
        public Optional<Distribution> distribution(int limit) {
            return sampler.distribution(limit);
        }

        @Override
        public double logMass() {
            return 0;
        }

        @Override
        public boolean alwaysFits() {
            return false;
        }
    }
}
