package org.drobench.lp;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The SCIP that OR-Tools ships. Each solve gets a new solver, because a reused one can crash. */
final class BundledScip implements MipSolver {
    private static final String PARAMETERS = ScipRules.PARAMETERS.stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue().toString().toUpperCase(Locale.ROOT))
            .collect(Collectors.joining("\n"));

    @Override
    public String name() {
        return "or-tools";
    }

    @Override
    public String version() {
        try (NativeModel empty = new NativeModel(new LinearModel(), "SCIP")) {
            return empty.solver.solverVersion().replaceFirst(" \\[.*", "");
        }
    }

    @Override
    public MipResult solve(LinearModel model, Map<Integer, Double> start, Deadline deadline) {
        ScipRules.check(model);
        if (deadline.passed()) {
            return ScipRules.NOTHING_PROVED;
        }
        return ScipRules.charged(run(model, start, deadline), model, deadline);
    }

    private static MipResult run(LinearModel model, Map<Integer, Double> start, Deadline deadline) {
        try (NativeModel copy = new NativeModel(model, "SCIP")) {
            copy.catchUp();
            copy.limit(deadline.secondsLeft());
            if (!copy.solver.setSolverSpecificParametersAsString(
                    PARAMETERS + "\nlimits/totalnodes = " + ScipRules.mostNodes(model, deadline))) {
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
            MPSolver.ResultStatus status = Interrupter.watching(
                    deadline.withoutWork(), copy.solver::interruptSolve, () -> copy.solver.solve(parameters));
            parameters.delete();
            return switch (status) {
                case OPTIMAL, FEASIBLE ->
                    ScipRules.found(
                            status == MPSolver.ResultStatus.OPTIMAL,
                            copy.solver.objective().bestBound(),
                            copy.solver.objective().value(),
                            copy.values());
                // Without a solution OR-Tools gives no bound, and calls the memory limit abnormal.
                case NOT_SOLVED, ABNORMAL -> ScipRules.NOTHING_PROVED;
                case INFEASIBLE -> ScipRules.INFEASIBLE;
                default -> throw new SolverFailure("SCIP ended as " + status);
            };
        }
    }
}
