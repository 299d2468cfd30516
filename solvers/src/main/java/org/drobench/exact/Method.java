package org.drobench.exact;

/** How {@link ExactSolver} finds the optimum. */
public enum Method {
    /** The extensive form where its list of scenarios is short, and scenario generation otherwise. */
    AUTO,

    /** One integer program over every scenario that a worst case can need. */
    EXTENSIVE_FORM,

    /** Integer programs over the scenarios that the worst cases met so far have used. */
    SCENARIO_GENERATION
}
