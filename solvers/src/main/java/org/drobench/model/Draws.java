package org.drobench.model;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.drobench.Internal;

/**
 * All that a solver sees of a sampler: batches of scenarios, counted.
 *
 * <p>A batch depends only on the seed, its number and its size, so solvers given the same seed see the same draws.
 */
public final class Draws {
    private final Sampler sampler;
    private final long seed;
    private int batches;
    private long drawn;

    public Draws(Sampler sampler, long seed) {
        this.sampler = sampler;
        this.seed = seed;
    }

    /** The empirical distribution of the next batch. */
    public Distribution next(int count) {
        return batch(reserve(1), count);
    }

    /** Sets aside that many batch numbers, and returns the first. */
    @Internal
    public int reserve(int count) {
        batches += count;
        return batches - count;
    }

    /** Draws the batch with a reserved number. */
    @Internal
    public Distribution batch(int number, int count) {
        drawn += count;
        return batch(sampler, seed, number, count);
    }

    /** Rebuilds the batch with that number, counted from 0. */
    public static Distribution batch(Sampler sampler, long seed, int number, int count) {
        UniformRandomProvider mixer = RandomSource.SPLIT_MIX_64.create(seed);
        List<Scenario> sample = sampler.draw(RandomSource.XO_SHI_RO_256_PP.create(mixer.nextLong() + number), count);
        if (sample.size() != count) {
            throw new IllegalStateException("the sampler gave " + sample.size() + " scenarios in place of " + count);
        }
        return Distribution.empirical(sample);
    }

    /** How many scenarios have been drawn. */
    public long drawn() {
        return drawn;
    }
}
