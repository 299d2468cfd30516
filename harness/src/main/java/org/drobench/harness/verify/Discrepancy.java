package org.drobench.harness.verify;

import java.util.Objects;
import org.drobench.harness.result.Labelled;
import org.jspecify.annotations.Nullable;

/** The first thing in a stored run that does not check out. */
final class Discrepancy extends RuntimeException {
    private static final long serialVersionUID = 1;

    Discrepancy(String message) {
        super(message);
    }

    static void unlessEqual(String key, @Nullable Object stored, @Nullable Object expected) {
        if (!Objects.equals(stored, expected)) {
            throw new Discrepancy(key + " is " + shown(stored) + ", but should be " + shown(expected));
        }
    }

    private static String shown(@Nullable Object value) {
        return value instanceof Labelled constant ? constant.label() : Objects.toString(value, "empty");
    }
}
