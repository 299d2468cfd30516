package org.drobench.model;

import org.drobench.Internal;

/**
 * What one component of the search did in a solve. It repeats exactly, unless a time limit ended the solve.
 *
 * @param calls its turns
 * @param work in {@link org.drobench.lp.Ticks}
 * @param plans how often it found a cheaper plan, or proved a lower cost for one
 * @param bounds how often it raised the lower bound
 */
@Internal
public record ComponentStatistics(long calls, long work, long plans, long bounds) {}
