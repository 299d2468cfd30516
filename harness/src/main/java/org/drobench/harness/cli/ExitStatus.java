package org.drobench.harness.cli;

/** What the command tells the shell. */
final class ExitStatus {
    static final int DONE = 0;
    /** Some run failed or hit a hard limit, or the results could not be written. */
    static final int FAILED = 1;
    /** Nothing was run. */
    static final int BAD_INPUT = 2;
    /** A ratio is above its proven bound. */
    static final int VIOLATED = 3;

    private ExitStatus() {}
}
