package org.drobench.model;

import org.drobench.Internal;

/** How a {@link Problem} is solved. Safe to call from several threads. */
@Internal
public interface Algorithms extends Formulation, Relaxations, Combinatorial, Approximation {}
