package org.drobench.generators.config;

import org.drobench.generators.input.InputException;

/** A line of a user's file, counted from 1; or, with the line 0, an option of a command. */
public record Place(String file, int line) {
    public InputException fault(String causeAndRemedy) {
        return new InputException(toString(), causeAndRemedy);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line;
    }
}
