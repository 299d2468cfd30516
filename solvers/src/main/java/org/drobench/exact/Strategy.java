package org.drobench.exact;

import org.drobench.Internal;
import org.drobench.search.ComponentKind;

/** Each {@link Method}, and the ways that only specs offer. Programs may switch over {@code Method}, so it cannot grow. */
@Internal
public enum Strategy {
    AUTO,
    EXTENSIVE_FORM,
    SCENARIO_GENERATION,

    /** A branch and cut on the first stage, with the scenarios solved apart. SCIP gets no turn. */
    BRANCH_AND_CUT;

    /** Whether it finds good plans by itself, so that a start from another solver would only take time. */
    boolean hasOwnHeuristics() {
        return this == AUTO || this == BRANCH_AND_CUT;
    }

    boolean uses(ComponentKind component) {
        return component == ComponentKind.SCIP ? this != BRANCH_AND_CUT : hasOwnHeuristics();
    }
}
