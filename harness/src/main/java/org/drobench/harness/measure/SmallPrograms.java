package org.drobench.harness.measure;

import java.util.Map;
import org.drobench.harness.io.AddressSpace;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearModel;
import org.drobench.lp.MipResult;
import org.drobench.lp.MipSolver;
import org.drobench.lp.NoScip;
import org.drobench.model.Resources;
import org.drobench.recourse.RecourseProgram;

/**
 * SCIP without its large programs, whose figures stay the intervals that were proven without it. SCIP needs some
 * kilobytes for each variable, outside the heap and before it first looks at its own limit.
 */
public record SmallPrograms(MipSolver scip, double mostSize) implements MipSolver {
    private static final double BYTES_BY_SIZE = 2500;
    private static final double BYTES_FOR_A_SIDE_FIGURE = 250e6;

    /** For a figure that is only shown beside the main one, such as a comparison's cost. */
    public static Resources aside(Resources resources) {
        return new Resources(
                resources.threads(), resources.deadline(), within(resources.mip(), BYTES_FOR_A_SIDE_FIGURE));
    }

    /** Under {@code ulimit -v}, an allocation that fails in SCIP would end the process. Each thread may be in SCIP. */
    public static MipSolver inAddressSpace(MipSolver scip, int threads) {
        return AddressSpace.nativeBytes()
                .map(bytes -> within(scip, (double) bytes / threads))
                .orElse(scip);
    }

    private static MipSolver within(MipSolver scip, double bytes) {
        return new SmallPrograms(scip, Math.min(scip.mostSize(), bytes / BYTES_BY_SIZE));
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
        return (RecourseProgram.size(model, 0, 0) > mostSize ? new NoScip() : scip).solve(model, start, deadline);
    }
}
