package org.drobench.harness.result;

import org.jspecify.annotations.Nullable;

/**
 * One round of a growing sample.
 *
 * @param samples the draws on which its plan was chosen, which are all that came before
 * @param fresh the further draws on which that plan was tested
 * @param limit the plan's {@link TrueGap#limit}; null if it has none
 * @param miss the round's part of the 5% with which some round's limit may be too low
 */
public record Round(int samples, int fresh, @Nullable Double limit, double miss, double seconds) {
    /** All draws up to the end of the round. */
    public long draws() {
        return (long) samples + fresh;
    }
}
