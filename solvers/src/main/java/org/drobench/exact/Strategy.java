package org.drobench.exact;

import org.drobench.Internal;

/** Each {@link Method}, and the ways that only specs offer. Programs may switch over {@code Method}, so it cannot grow. */
@Internal
public enum Strategy {
    AUTO,
    EXTENSIVE_FORM,
    SCENARIO_GENERATION,

    /** A branch and cut on the first stage, with the scenarios solved apart. SCIP never takes over. */
    BRANCH_AND_CUT
}
