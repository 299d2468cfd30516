package org.drobench.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drobench.Internal;

/**
 * Solves one linear program again and again, from the last basis, as it gains rows and its bounds move.
 *
 * <p>Variables and rows added to the model are picked up at the next call; a variable's cost is read once. A back end's
 * word is not taken for optimality, because CLP gives it for wrong answers on badly scaled programs: an answer that
 * fails {@link Optimality} is solved afresh, by the other back end if need be.
 */
@Internal
public final class LpSession implements GrowingLp {
    private final LinearModel source;

    /** The source with the bounds that have been set since. */
    private final LinearModel model = new LinearModel();

    private final LpBackend backend;
    private final MPSolverParameters warm;
    private NativeModel copy;

    public LpSession(LinearModel source, LpBackend backend) {
        this.source = source;
        this.backend = backend;
        copy = new NativeModel(model, backend.name());
        warm = warmStart();
    }

    /** What makes a back end start from its last basis. The caller deletes them. */
    public static MPSolverParameters warmStart() {
        MPSolverParameters warm = new MPSolverParameters();
        warm.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        warm.setIntegerParam(
                MPSolverParameters.IntegerParam.LP_ALGORITHM, MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
        return warm;
    }

    /**
     * Solves once, with the back end's own presolve and choice of algorithm. Empty if the deadline ended it.
     *
     * @throws IllegalStateException if the program is infeasible or unbounded, or both back ends fail
     */
    public static Optional<LpSolution> solveOnce(LinearModel model, LpBackend backend, Deadline deadline) {
        List<String> failures = new ArrayList<>();
        for (LpBackend attempt : List.of(backend, backend == LpBackend.CLP ? LpBackend.GLOP : LpBackend.CLP)) {
            try (NativeModel copy = new NativeModel(model, attempt.name())) {
                copy.catchUp();
                copy.limit(deadline);
                MPSolver.ResultStatus status = copy.solver.solve();
                Optional<LpSolution> solution = read(model, copy, status);
                if (solution.isPresent() || isOver(deadline)) {
                    return solution;
                }
                failures.add(
                        attempt + " ended as " + (status == MPSolver.ResultStatus.OPTIMAL ? "INACCURATE" : status));
            }
        }
        throw new IllegalStateException("a linear program could not be solved: " + String.join(", ", failures));
    }

    @Override
    public void setVariableBounds(int variable, double lower, double upper) {
        catchUp();
        model.setVariableBounds(variable, lower, upper);
        copy.variables.get(variable).setBounds(lower, upper);
    }

    public void setRowBounds(int row, double lower, double upper) {
        catchUp();
        model.setRowBounds(row, lower, upper);
        copy.rows.get(row).setBounds(lower, upper);
    }

    /** Like {@link #solveOnce}, from the last basis. */
    @Override
    public Optional<LpSolution> solve(Deadline deadline) {
        catchUp();
        copy.limit(deadline);
        Optional<LpSolution> solution = read(model, copy, copy.solver.solve(warm));
        if (solution.isPresent() || isOver(deadline)) {
            return solution;
        }
        copy.close();
        copy = new NativeModel(model, backend.name());
        return solveOnce(model, backend, deadline);
    }

    private void catchUp() {
        model.appendRestOf(source);
        copy.catchUp();
    }

    private static Optional<LpSolution> read(LinearModel model, NativeModel copy, MPSolver.ResultStatus status) {
        Ticks.charge(50_000 + 100 * model.size());
        return status == MPSolver.ResultStatus.OPTIMAL
                ? Optimality.certify(
                        model,
                        copy.values(),
                        copy.rows.stream().mapToDouble(MPConstraint::dualValue).toArray())
                : Optional.empty();
    }

    /** The back ends keep their own clocks, and stop a little early rather than late. */
    private static boolean isOver(Deadline deadline) {
        return deadline.secondsLeft() < 0.1;
    }

    @Override
    public void close() {
        warm.delete();
        copy.close();
    }
}
