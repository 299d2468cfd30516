package org.drobench.approx;

import org.drobench.model.Guarantee;
import org.drobench.model.Interval;
import org.drobench.model.Problem;
import org.drobench.model.Rounding;
import org.drobench.model.Solution;
import org.drobench.model.Task;

/** The guarantees that the solvers build from a problem's parts. */
final class Bounds {
    /** What solving on a sample loses (Linhares and Swamy, Theorem 3.5), up to 1 + O(ε). */
    private static final Guarantee SAMPLING = Guarantee.of("", 4);

    /** What the L-infinity proxy loses (Theorem 4.1). */
    static final Guarantee PROXY = Guarantee.of("", 2);

    static final Guarantee CUT_SHORT = Guarantee.none("the run ended before its guarantee was certified");

    private Bounds() {}

    /** The factor on the centre, from an algorithm's factor against the relaxation. */
    static Guarantee onCentre(Problem problem, Guarantee algorithm) {
        return problem.relaxationLoss().times(algorithm);
    }

    static Guarantee tolerance(Task task) {
        return Guarantee.of("(1+ε)", 1 + task.epsilon());
    }

    /** The paper's factor against the true distribution, for a Wasserstein or total-variation ball. */
    static Guarantee ofPaper(Problem problem, Guarantee algorithm, boolean collapsed) {
        return algorithm.isProven() ? problem.paperBound(SAMPLING.times(algorithm), collapsed) : algorithm;
    }

    /** The paper's factor for the L-infinity ball with unrestricted scenarios. */
    static Guarantee ofProxy(Problem problem, Rounding rounding) {
        return problem.paperBound(PROXY.times(rounding.rho()), false);
    }

    /** Records a lower bound on the relaxation, and what it proves about the optimum. */
    static Solution withRelaxation(Solution solution, Problem problem, double lower, double seconds) {
        return solution.withRelaxation(lower, seconds)
                .withOptimum(new Interval(lower / problem.relaxationLoss().factor(), Double.POSITIVE_INFINITY));
    }

    /** The solution of a rounding, with the count of its fallbacks on SCIP if it had any. */
    static Solution solution(Rounding rounding, Rounding.Rounded rounded, double estimate) {
        Solution solution = new Solution(rounded.firstStage(), estimate).withPolicy(rounded.policy());
        return rounding.fallbacks() > 0
                ? solution.withFact("rounding_fallbacks", (double) rounding.fallbacks())
                : solution;
    }
}
