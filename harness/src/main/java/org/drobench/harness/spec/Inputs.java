package org.drobench.harness.spec;

import org.drobench.model.Ball;
import org.drobench.model.Sampler;
import org.drobench.model.Setting;

/**
 * What a run works on.
 *
 * @param trueSampler what the {@code true_*} columns are measured against: the same object as {@code sampler}, unless
 *     the spec's {@code evaluation} has one of its own
 * @param trueBall around that sampler's distribution: the setting's, unless {@code evaluation} has a radius
 */
public record Inputs(
        Setting setting, Sampler sampler, Sampler trueSampler, Ball trueBall, long drawSeed, long evaluationSeed) {
    /** Whether the truth is the problem that the solver was asked to solve, but for sampling. */
    public boolean truthIsAsPlanned() {
        return trueSampler.equals(sampler) && trueBall.equals(setting.ball());
    }
}
