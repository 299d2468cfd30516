package org.drobench.harness.solve;

import java.util.Map;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearModel;
import org.drobench.lp.MipResult;
import org.drobench.lp.MipSolver;
import org.drobench.lp.NoScip;
import org.drobench.model.Resources;
import org.drobench.recourse.RecourseProgram;

/**
 * SCIP for a side figure, such as a comparison's cost. SCIP needs some kilobytes for each variable, outside the heap and
 * before it first looks at its own limit, so a large program is left as the interval that was proven without it.
 */
record SmallPrograms(MipSolver scip) implements MipSolver {
    /** About 150 MB in SCIP. */
    private static final double MOST_SIZE = 1e5;

    static Resources within(Resources resources) {
        return new Resources(resources.threads(), resources.deadline(), new SmallPrograms(resources.mip()));
    }

    public double mostSize() {
        return MOST_SIZE;
    }

    @Override
    public String name() {
        return scip.name();
    }

    @Override
    public String version() {
        return scip.version();
    }

    @Override
    public MipResult solve(LinearModel model, Map<Integer, Double> start, Deadline deadline) {
        return (RecourseProgram.size(model, 0, 0) > MOST_SIZE ? new NoScip() : scip).solve(model, start, deadline);
    }
}
