package org.drobench.model;

import org.drobench.Internal;

/** Finds a scenario of bounded size whose recourse LP is dear. Safe to call from several threads. */
@Internal
public interface Adversary {
    /** At most {@code maxSize} of the allowed elements, with {@code g(bought, ·)} within β of the dearest such set. */
    Scenario dearest(Purchase bought, Scenario allowed, int maxSize);

    Guarantee beta();
}
