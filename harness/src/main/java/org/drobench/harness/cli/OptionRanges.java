package org.drobench.harness.cli;

import org.drobench.generators.input.InputException;

/** Refuses a number that an option cannot take. */
final class OptionRanges {
    private OptionRanges() {}

    static void requireAtLeast(String option, Number value, int least) {
        require(value.doubleValue() >= least, option, value, "at least " + least);
    }

    static void requirePositive(String option, Number value) {
        require(value.doubleValue() > 0, option, value, "above 0");
    }

    private static void require(boolean fits, String option, Number value, String range) {
        if (!fits) {
            throw new InputException(option, "is " + value + ", but must be " + range);
        }
    }
}
