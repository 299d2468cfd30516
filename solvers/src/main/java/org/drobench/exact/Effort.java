package org.drobench.exact;

import org.drobench.lp.Deadline;
import org.drobench.model.Resources;

/**
 * How hard an evaluation tries just now.
 *
 * <p>It works in passes, so that one hard scenario or search cannot take all the time. The first pass uses no SCIP and
 * short searches, and may overrun the deadline a little so that there is always an interval.
 */
final class Effort {
    /** The pass from which SCIP gets all the time that is left. */
    static final int LAST_SCIP_PASS = 2;

    private static final double LEAST_GRACE_SECONDS = 1;
    private static final double GRACE_SHARE = 0.1;
    private static final int FIRST_NODES = 200;
    private static final double NODE_GROWTH = 8;

    final Resources resources;
    private final Deadline halfway;
    private final Deadline grace;
    private final int firstNodes;
    private int pass;
    private boolean searchWasCut;

    Effort(Resources resources) {
        this(resources, graceAfter(resources.deadline().secondsLeft()), FIRST_NODES);
    }

    /** {@code grace} ends the first pass, in which a search may make {@code firstNodes} nodes. */
    Effort(Resources resources, Deadline grace, int firstNodes) {
        this.firstNodes = firstNodes;
        this.resources = resources;
        this.grace = grace;
        halfway = Deadline.afterSeconds(resources.deadline().secondsLeft() / 2);
    }

    private static Deadline graceAfter(double seconds) {
        return Deadline.afterSeconds(seconds + Math.max(LEAST_GRACE_SECONDS, GRACE_SHARE * seconds));
    }

    int pass() {
        return pass;
    }

    /** Starts the next pass, unless time is up or a further one would try nothing new. */
    boolean increase() {
        if (resources.deadline().passed() || (pass >= LAST_SCIP_PASS && !searchWasCut)) {
            return false;
        }
        pass++;
        searchWasCut = false;
        return true;
    }

    /** Whether bounds for every scenario are now worth more than exact values for some. */
    boolean inHaste() {
        return pass == 0 ? halfway.passed() : resources.deadline().passed();
    }

    boolean outOfTime() {
        return (pass == 0 ? grace : resources.deadline()).passed();
    }

    /** Whether a search that has made that many nodes must stop. */
    boolean stopsSearchAt(long nodes) {
        boolean stop = nodes >= firstNodes * Math.pow(NODE_GROWTH, pass) || outOfTime();
        searchWasCut |= stop;
        return stop;
    }

    /** The deadline of one call to SCIP. */
    Deadline forScip() {
        Deadline deadline = resources.deadline();
        return pass < LAST_SCIP_PASS ? deadline.atMost(deadline.secondsLeft() / 2) : deadline;
    }
}
