package org.drobench.exact;

/** How {@link ExactSolver} finds the optimum. */
public enum Method {
    /** The branch and cut and SCIP in turns, each for as long as it gains. */
    AUTO,

    /** One integer program over every scenario that a worst case can need. */
    EXTENSIVE_FORM,

    /** Integer programs over the scenarios that the worst cases met so far have used. */
    SCENARIO_GENERATION
}
