package org.drobench.lp;

/** The moment at which work should stop and hand back what it has. */
public final class Deadline {
    /** Never passes. */
    public static final Deadline NONE = new Deadline(0, Double.POSITIVE_INFINITY);

    private final long startNanos;
    private final double seconds;

    private Deadline(long startNanos, double seconds) {
        this.startNanos = startNanos;
        this.seconds = seconds;
    }

    /** A deadline that many seconds from now. */
    public static Deadline afterSeconds(double seconds) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("a time limit must be at least 0 seconds, but is " + seconds);
        }
        return new Deadline(System.nanoTime(), seconds);
    }

    /** The earlier of this deadline and one that many seconds from now. */
    public Deadline atMost(double limitSeconds) {
        return limitSeconds < secondsLeft() ? afterSeconds(limitSeconds) : this;
    }

    /** Never negative; infinite for {@link #NONE}. */
    public double secondsLeft() {
        return Math.max(0, seconds - (System.nanoTime() - startNanos) / 1e9);
    }

    public boolean passed() {
        return secondsLeft() == 0;
    }
}
