package org.drobench.harness.spec;

import java.util.OptionalInt;

/**
 * How a solution is evaluated.
 *
 * @param enabled whether it is evaluated against the true distribution too
 * @param samples the draws that stand for the true distribution; without them, it is used only if it can be listed
 * @param batches the parts into which fresh draws are split
 * @param seconds the time for each evaluation, on the sample or on the true distribution
 */
public record EvaluationOptions(boolean enabled, OptionalInt samples, int batches, double seconds) {}
