package org.drobench.exact;

/** How {@link ExactSolver} finds the optimum. */
public enum Method {
    /** The branch and cut, from which SCIP takes over if it stalls on a problem that is small enough. */
    AUTO,

    /** One integer program over every scenario that a worst case can need. */
    EXTENSIVE_FORM,

    /** Integer programs over the scenarios that the worst cases met so far have used. */
    SCENARIO_GENERATION
}
