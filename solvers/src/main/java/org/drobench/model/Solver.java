package org.drobench.model;

import java.util.Optional;

/** Chooses a first stage. Unless a deadline cuts it short, the same task gives the same solution. */
public interface Solver {
    /** Why the solver cannot serve the setting, or empty if it can. */
    default Optional<String> whyNotApplicable(Setting setting) {
        return Optional.empty();
    }

    Solution solve(Task task);

    /** Refuses a setting that the solver cannot serve. */
    default void requireApplicable(Setting setting) {
        whyNotApplicable(setting).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
    }
}
