package org.drobench.harness.spec;

import org.drobench.model.Sampler;
import org.drobench.model.Setting;

/**
 * What a run works on.
 *
 * @param trueSampler what the {@code true_*} columns are measured against: the same object as {@code sampler}, unless
 *     the spec's {@code evaluation} has one of its own
 */
public record Inputs(Setting setting, Sampler sampler, Sampler trueSampler, long drawSeed, long evaluationSeed) {}
