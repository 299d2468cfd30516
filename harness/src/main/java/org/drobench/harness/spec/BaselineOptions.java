package org.drobench.harness.spec;

import org.drobench.lp.MipSolver;

/**
 * How the optimum is found. Where it is not enabled, the other components hold their defaults.
 *
 * @param backend {@code auto}, {@code jscipopt} or {@code or-tools}
 */
public record BaselineOptions(boolean enabled, String backend, double seconds) {
    /** Throws {@link IllegalStateException} if it is not installed. */
    public MipSolver binding() {
        return switch (backend) {
            case "jscipopt" -> MipSolver.jscipopt();
            case "or-tools" -> MipSolver.bundled();
            default -> MipSolver.auto();
        };
    }
}
