package org.drobench.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.Optional;
import org.drobench.Internal;

/**
 * Solves one linear program again and again, from the last basis, as it gains rows and its bounds move.
 *
 * <p>Variables and rows added to the model are picked up at the next call; a variable's cost is read once.
 */
@Internal
public final class LpSession implements AutoCloseable {
    private final NativeModel copy;
    private final MPSolverParameters warm;

    public LpSession(LinearModel model, LpBackend backend) {
        copy = new NativeModel(model, backend.name());
        warm = new MPSolverParameters();
        warm.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        warm.setIntegerParam(
                MPSolverParameters.IntegerParam.LP_ALGORITHM, MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
    }

    /** Solves once, with the back end's own presolve and choice of algorithm. Empty if the deadline ended it. */
    public static Optional<LpSolution> solveOnce(LinearModel model, LpBackend backend, Deadline deadline) {
        try (NativeModel copy = new NativeModel(model, backend.name())) {
            copy.catchUp();
            copy.limit(deadline);
            return read(copy, copy.solver.solve(), deadline);
        }
    }

    public void setVariableBounds(int variable, double lower, double upper) {
        copy.catchUp();
        copy.variables.get(variable).setBounds(lower, upper);
    }

    public void setRowBounds(int row, double lower, double upper) {
        copy.catchUp();
        copy.rows.get(row).setBounds(lower, upper);
    }

    /**
     * Solves to optimality. Empty if the deadline ended it.
     *
     * @throws IllegalStateException if the program is infeasible or unbounded, or the back end fails
     */
    public Optional<LpSolution> solve(Deadline deadline) {
        copy.catchUp();
        copy.limit(deadline);
        return read(copy, copy.solver.solve(warm), deadline);
    }

    private static Optional<LpSolution> read(NativeModel copy, MPSolver.ResultStatus status, Deadline deadline) {
        if (status == MPSolver.ResultStatus.OPTIMAL) {
            double[] duals =
                    copy.rows.stream().mapToDouble(MPConstraint::dualValue).toArray();
            return Optional.of(new LpSolution(copy.solver.objective().value(), copy.values(), duals));
        }
        // The back ends keep their own clocks, and stop a little early rather than late.
        if (deadline.secondsLeft() < 0.1) {
            return Optional.empty();
        }
        throw new IllegalStateException("a linear program that has an optimum ended as " + status);
    }

    @Override
    public void close() {
        warm.delete();
        copy.close();
    }
}
