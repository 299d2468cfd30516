package org.drobench.lp;

import java.util.Map;
import org.drobench.Internal;

/** A binding to SCIP. Safe to call from several threads. */
public interface MipSolver {
    /** The SCIP inside OR-Tools, which needs no installation. */
    static MipSolver bundled() {
        return new BundledScip();
    }

    /** The binding's name, as result tables show it. */
    String name();

    /**
     * Solves with a gap of zero, until the deadline.
     *
     * @param start values, by variable, of some or all variables of a solution to start from; may be empty
     */
    @Internal
    MipResult solve(LinearModel model, Map<Integer, Double> start, Deadline deadline);
}
