package org.drobench.model;

/** Watches a solve. It is called on the solver's own thread whenever a bound improves, so it should return quickly. */
@FunctionalInterface
public interface SolveListener {

    /**
     * Tells of better bounds.
     *
     * @param firstStage the best so far
     * @param optimum a proven lower bound on the optimum, and a proven upper bound on the cost of that first stage,
     *     which is infinite until one is known
     */
    void improved(Purchase firstStage, Interval optimum);
}
