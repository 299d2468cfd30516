package org.drobench.lp;

import org.drobench.Internal;

/** Watches Java's heap, so that a search can stop growing and answer before it is full. */
@Internal
public final class Heap {
    /** Above this share in use, garbage is collected to see how much is alive. */
    private static final double CROWDED = 0.9;

    /** With this share alive the heap counts as full. The rest is for the step under way and for the answer. */
    private static final double FULL = 0.72;

    /** Asking the runtime takes a lock, so it is asked once in this many nanoseconds. */
    private static final long PERIOD = 1_000_000;

    private volatile long lastLook = System.nanoTime();
    private volatile boolean full;

    /** The same deadline, which also passes once the heap is nearly full. */
    public Deadline guard(Deadline deadline) {
        return deadline.orWhen(this::look);
    }

    /** Whether a deadline of {@link #guard} has passed for want of memory. */
    public boolean wasFull() {
        return full;
    }

    /** Records that memory has run out all the same, as one huge array can make it. */
    public void overflowed() {
        full = true;
    }

    private boolean look() {
        long now = System.nanoTime();
        if (!full && now - lastLook > PERIOD) {
            lastLook = now;
            if (shareInUse() > CROWDED) {
                System.gc();
                full = shareInUse() > FULL;
            }
        }
        return full;
    }

    private static double shareInUse() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
    }
}
