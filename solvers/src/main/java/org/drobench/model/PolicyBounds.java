package org.drobench.model;

import java.util.Optional;
import org.drobench.Internal;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;

/**
 * Upper bounds on the integer recourse of all parts of one scenario, after one first stage, where costs are subadditive.
 * Each is the cost of a policy, such as: make one late purchase, and then serve each demanded element on its own. One
 * thread uses it at a time.
 */
@Internal
@FunctionalInterface
public interface PolicyBounds {
    /** A new array with, for each element, at least what it costs alone once that late purchase is paid for. */
    double[] costsAloneAfter(Purchase late);

    /** The share of an action that the first stage holds. A late purchase pays for the rest. */
    default double held(int action) {
        return 0;
    }

    /**
     * A late purchase near the given one, for which the policy is cheap if each element is demanded with that
     * probability. Any answer is correct; a good one tightens the bounds.
     */
    default Purchase adapted(Purchase late, double[] shares) {
        return late;
    }

    /**
     * Adds the rows of a policy that depends on the scenario, if the problem has one. Whenever the variables {@code
     * demanded} are 0 or 1, some solution of the rows makes the result at least the recourse of that scenario.
     *
     * @param demanded each element's variable, or -1 if it is never demanded
     */
    default Optional<LinearExpression> addAdaptivePolicy(LinearModel model, int[] demanded) {
        return Optional.empty();
    }
}
