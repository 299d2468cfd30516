package org.drobench.search;

import org.drobench.lp.Deadline;
import org.drobench.lp.Ticks;

/** A way to find cheaper plans or a higher bound. The {@link Search} gives it turns, by what its earlier turns gained for their work. */
public interface Component {
    ComponentKind kind();

    /** Whether a turn now could find anything. */
    boolean isReady();

    /**
     * Works until the turn has passed, looking at it between steps, and reports what it finds to the {@link Incumbent}.
     *
     * @throws SolverFailure if it can do no more in this search
     */
    void run(Deadline turn);

    /** The {@link Ticks} below which a turn is of no use. Infinite if it should wait until nothing else is ready. */
    default double leastWork() {
        return 0;
    }

    /** Whether a turn that is cut short must start again from the beginning. */
    default boolean restarts() {
        return false;
    }

    /** The share of its own way that its last turn went, if it must go some way before the incumbent gains anything. */
    default double progress() {
        return 0;
    }
}
