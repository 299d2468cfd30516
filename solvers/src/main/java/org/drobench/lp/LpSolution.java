package org.drobench.lp;

import org.drobench.Internal;

/** An optimal solution of a linear program. */
@Internal
public final class LpSolution {
    private final double objective;
    private final double lowerBound;
    private final double[] values;
    private final double[] duals;

    LpSolution(double objective, double lowerBound, double[] values, double[] duals) {
        this.objective = objective;
        this.lowerBound = lowerBound;
        this.values = values;
        this.duals = duals;
    }

    public double objective() {
        return objective;
    }

    /** What the duals prove: the objective, less what the back end's tolerances left open. */
    public double lowerBound() {
        return lowerBound;
    }

    /** The value of each variable. Not a copy. */
    public double[] values() {
        return values;
    }

    /** The rate at which the objective grows with the row's bound. */
    public double dual(int row) {
        return duals[row];
    }
}
