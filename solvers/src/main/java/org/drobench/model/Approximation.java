package org.drobench.model;

import java.util.Optional;
import org.drobench.Internal;
import org.drobench.lp.MipSolver;

/** The parts from which Linhares and Swamy build a problem's approximation factors. */
@Internal
public interface Approximation {
    /** The roundings; {@code fallback} serves where a polynomial algorithm misses its factor. */
    Rounding rounding(MipSolver fallback);

    /** The polynomial adversary, if the hypotheses of one hold. */
    Optional<Adversary> adversary();

    /** Present if bounded scenarios call for the decoupled variant of the ellipsoid method. */
    default Optional<Decoupling> decoupling() {
        return Optional.empty();
    }

    /** The factor by which the relaxation can exceed the optimum. */
    default Guarantee relaxationLoss() {
        return Guarantee.EXACT;
    }

    /**
     * The paper's factor against the true distribution, given the one that its general theorems build from this
     * problem's parts. A problem that the paper treats apart answers for itself.
     *
     * @param collapsible whether the worst case of the setting has a short exact list of candidates
     */
    default Guarantee paperBound(Guarantee general, boolean collapsible) {
        return general;
    }
}
