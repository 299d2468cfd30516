package org.drobench.model;

import org.drobench.Internal;

/** The recourse LP {@code g(x, A)} of one scenario. It may keep a basis between calls, so one thread uses it at a time. */
@Internal
public interface Recourse extends AutoCloseable {
    /** The value and a subgradient at a point of the unit box. */
    Plane solve(double[] point);

    /** Frees native memory, if it holds any. */
    @Override
    default void close() {}
}
