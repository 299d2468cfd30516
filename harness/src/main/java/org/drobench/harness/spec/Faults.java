package org.drobench.harness.spec;

import java.util.function.UnaryOperator;
import org.drobench.generators.input.InputException;

/** Adapts a reader's message to the spec or the command in which it arose. */
final class Faults {
    private Faults() {}

    /** The same place, with another text for the cause and the remedy. */
    static InputException reworded(InputException fault, UnaryOperator<String> change) {
        String[] parts = String.valueOf(fault.getMessage()).split(": ", 2);
        return new InputException(parts[0], change.apply(parts[1]));
    }
}
