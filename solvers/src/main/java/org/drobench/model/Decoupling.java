package org.drobench.model;

import org.drobench.Internal;

/** Splits the elements between the stages, for a problem whose adversary cannot face a fractional first stage. */
@Internal
@FunctionalInterface
public interface Decoupling {
    /** The elements that twice the point serves fully. Each of the others has at least half its demand left. */
    Scenario servedBy(double[] point);
}
