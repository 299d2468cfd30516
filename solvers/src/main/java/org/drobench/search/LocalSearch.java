package org.drobench.search;

import org.drobench.lp.Deadline;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.jspecify.annotations.Nullable;

/** Takes each new best plan to a local optimum. */
final class LocalSearch implements Component {
    private final CuttingPlanes planes;
    private final Incumbent incumbent;
    private final Problem problem;
    private @Nullable Descent descent;

    /** The best plan when the last turn ended. */
    private @Nullable Purchase known;

    LocalSearch(CuttingPlanes planes, Incumbent incumbent, Problem problem) {
        this.planes = planes;
        this.incumbent = incumbent;
        this.problem = problem;
    }

    @Override
    public ComponentKind kind() {
        return ComponentKind.LOCAL_SEARCH;
    }

    @Override
    public boolean isReady() {
        return descent == null || !descent.isFinished() || !best().firstStage().equals(known);
    }

    @Override
    public void run(Deadline turn) {
        if (descent == null || !best().firstStage().equals(known)) {
            descent = new Descent(best(), incumbent, planes.relaxation, problem);
        }
        descent.run(turn);
        known = best().firstStage();
    }

    private PricedPlan best() {
        return incumbent.best().orElseThrow();
    }
}
