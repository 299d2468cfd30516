package org.drobench.lp;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Map;
import java.util.TreeMap;

/** The SCIP that OR-Tools ships. Each solve gets a new solver, because a reused one can crash. */
final class BundledScip implements MipSolver {
    @Override
    public String name() {
        return "or-tools";
    }

    @Override
    public MipResult solve(LinearModel model, Map<Integer, Double> start, Deadline deadline) {
        try (NativeModel copy = new NativeModel(model, "SCIP")) {
            copy.catchUp();
            copy.limit(deadline);
            if (!copy.solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE")) {
                throw new IllegalStateException("SCIP refused its parameters");
            }
            if (!start.isEmpty()) {
                Map<Integer, Double> hint = new TreeMap<>(start);
                copy.solver.setHint(
                        hint.keySet().stream().map(copy.variables::get).toArray(MPVariable[]::new),
                        hint.values().stream().mapToDouble(Double::doubleValue).toArray());
            }
            MPSolverParameters parameters = new MPSolverParameters();
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            MPSolver.ResultStatus status = copy.solver.solve(parameters);
            parameters.delete();
            return switch (status) {
                case OPTIMAL, FEASIBLE ->
                    new MipResult(
                            status == MPSolver.ResultStatus.OPTIMAL,
                            copy.solver.objective().bestBound(),
                            copy.solver.objective().value(),
                            copy.values());
                case NOT_SOLVED -> new MipResult(false, -LinearModel.INFINITY, LinearModel.INFINITY, null);
                case INFEASIBLE -> new MipResult(true, LinearModel.INFINITY, LinearModel.INFINITY, null);
                default -> throw new IllegalStateException("SCIP ended as " + status);
            };
        }
    }
}
