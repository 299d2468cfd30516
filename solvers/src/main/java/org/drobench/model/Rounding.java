package org.drobench.model;

import org.drobench.Internal;
import org.drobench.lp.Deadline;

/** A problem's two roundings. Deterministic, and safe to call from several threads. */
@Internal
public interface Rounding {
    /** An integral first stage, and the policy that the proof of its factor uses. */
    record Rounded(Purchase firstStage, Policy policy) {
        /** A first stage whose scenarios the α-rounding serves. */
        public static Rounded servedBy(Rounding rounding, Purchase firstStage) {
            return new Rounded(firstStage, scenario -> rounding.serve(firstStage, scenario));
        }
    }

    /** The α-rounding: serves a scenario for at most {@code α g(bought, scenario)}, and at most α times the cheapest. */
    Response serve(Purchase bought, Scenario scenario);

    Guarantee alpha();

    /**
     * The local rounding, which sees no scenario: the first stage costs at most {@code ρ c·point}, and the policy
     * serves each scenario {@code A} for at most {@code ρ g(point, A)}.
     */
    Rounded round(double[] point);

    Guarantee rho();

    /**
     * Does any long computation on which the problem's factors rest, if it can be done by the deadline. Without it they may
     * be unproven. A solver calls it before it rounds what it claims a factor for, while no other thread uses the problem.
     */
    default void proveFactors(Deadline deadline) {}

    /** How often the polynomial algorithm missed α and SCIP had to step in. */
    default long fallbacks() {
        return 0;
    }
}
