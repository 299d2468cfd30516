package org.drobench.harness.run;

import org.drobench.harness.result.RunRecord;
import org.drobench.model.Interval;
import org.jspecify.annotations.Nullable;

/** What a worker and its parent say to each other. */
record Message(
        Kind kind,
        String text,
        @Nullable Interval optimum,
        @Nullable RunRecord record) {
    enum Kind {
        /** From the worker: it has started. */
        STARTED,
        /** To the worker: load the experiment whose spec is at the text, in place of any other. */
        LOAD,
        /** From the worker: it has loaded the experiment. */
        READY,
        /** To the worker: do the run whose id is the text. */
        RUN,
        /** To the worker: the same, and print the solver's log. */
        RUN_VERBOSELY,
        /** From the worker: it needs the baseline whose key is the text. */
        BASELINE_WANTED,
        /** To the worker: the baseline's optimum or, without one, the job of solving it. */
        BASELINE,
        /** From the worker: the optimum that it was to solve for, or none if that failed. */
        BASELINE_SOLVED,
        /** From the worker: the run's record. */
        DONE,
        /** From the worker: the text says why it cannot go on. */
        BROKEN,
        /** From the worker: the JVM refused it memory. */
        OUT_OF_MEMORY
    }

    static Message of(Kind kind, String text) {
        return new Message(kind, text, null, null);
    }

    static Message about(Kind kind, @Nullable Interval optimum) {
        return new Message(kind, "", optimum, null);
    }
}
