package org.drobench.harness.report;

import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.table.Runs;

/** Why a solver is in an experiment, which decides the tables and plots that it belongs in. */
enum SolverRole {
    /** One of the algorithms that the paper's table is about. */
    APPROXIMATION,
    EXACT,
    /** A plan to compare with, which does not try to solve the robust problem. */
    COMPARISON,
    /** A program or a plug-in. */
    USERS;

    static SolverRole of(RunLabel label) {
        return switch (label.solverType()) {
            case "ellipsoid", "compact-lp", "fast" -> APPROXIMATION;
            case "exact" -> EXACT;
            case "stochastic", "robust", "wait", "fixed" -> COMPARISON;
            default -> USERS;
        };
    }

    /** Whether the run gave its answer: it is ok, and is not an exact solve that stopped with a gap. */
    static boolean finished(RunRecord run) {
        return run.outcome() != null
                && (of(run.label()) != EXACT || Runs.bound(run).isPresent());
    }
}
