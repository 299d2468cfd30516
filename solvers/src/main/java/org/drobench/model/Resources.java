package org.drobench.model;

import org.drobench.Internal;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;

/** What a computation may use. Its result never depends on the number of threads. */
public record Resources(int threads, Deadline deadline, MipSolver mip) {
    public Resources {
        if (threads < 1) {
            throw new IllegalArgumentException("at least one thread is needed, but " + threads + " were given");
        }
    }

    /** One thread, no time limit, and the bundled SCIP. */
    public static Resources standard() {
        return new Resources(1, Deadline.NONE, MipSolver.bundled());
    }

    /** The same, ending in that many seconds at the latest. */
    public Resources atMost(double seconds) {
        return until(deadline.atMost(seconds));
    }

    /** The same with another deadline, which may be later. */
    @Internal
    public Resources until(Deadline other) {
        return new Resources(threads, other, mip);
    }
}
