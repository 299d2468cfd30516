package org.drobench.search;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Actions that are bought or not bought, on top of those of a parent. Immutable. */
final class Fixings {
    static final Fixings NONE = new Fixings(null, new int[0], new int[0]);

    /** Is given each action with its value, 0 or 1. */
    interface Check {
        boolean holds(int action, int value);
    }

    private final @Nullable Fixings parent;
    private final int[] actions;
    private final int[] values;

    private Fixings(@Nullable Fixings parent, int[] actions, int[] values) {
        this.parent = parent;
        this.actions = actions;
        this.values = values;
    }

    Fixings with(int action, int value) {
        return new Fixings(this, new int[] {action}, new int[] {value});
    }

    Fixings with(int[] more, IntUnaryOperator valueOf) {
        return more.length == 0
                ? this
                : new Fixings(this, more, Arrays.stream(more).map(valueOf).toArray());
    }

    /** Goes through them, the latest first, until one fails. */
    boolean all(Check check) {
        for (Fixings level = this; level != null; level = level.parent) {
            for (int place = 0; place < level.actions.length; place++) {
                if (!check.holds(level.actions[place], level.values[place])) {
                    return false;
                }
            }
        }
        return true;
    }
}
