package org.drobench.generators.input;

/** A fault in a user's file or option. The message names the place, the cause and the remedy, and is shown as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** {@code place} is a file, {@code file:line}, or an option. */
    public InputException(String place, String causeAndRemedy) {
        super(place + ": " + causeAndRemedy);
    }

    /** {@code line} is counted from 1. */
    public InputException(String file, long line, String causeAndRemedy) {
        this(file + ":" + line, causeAndRemedy);
    }
}
