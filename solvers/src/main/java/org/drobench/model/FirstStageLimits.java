package org.drobench.model;

import org.drobench.Internal;

/**
 * What a planner owns already, and how much more may be bought now.
 *
 * @param existing actions that serve every scenario at no cost. No first stage lists them, and no limit counts them
 * @param budget the most that the first stage may cost; infinite for no limit
 * @param maxBuy the most actions in the first stage; {@code Integer.MAX_VALUE} for no limit
 */
public record FirstStageLimits(Purchase existing, double budget, int maxBuy) {
    public static final FirstStageLimits NONE =
            new FirstStageLimits(Purchase.NOTHING, Double.POSITIVE_INFINITY, Integer.MAX_VALUE);

    public FirstStageLimits {
        if (!(budget >= 0) || maxBuy < 0) {
            throw new IllegalArgumentException("the budget is " + budget + " and at most " + maxBuy
                    + " may be bought, but neither can be negative");
        }
    }

    /** The actions that do not exist already. */
    @Internal
    public Purchase withoutExisting(Purchase actions) {
        return actions.minus(existing);
    }
}
