package org.drobench.harness.run;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and {@code kill} into a request to stop, and holds back the JVM's exit until this is closed. */
public final class Interruption implements AutoCloseable {
    private static final Duration LONGEST_TIDYING = Duration.ofSeconds(60);

    private final CountDownLatch requested = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(
            () -> {
                requested.countDown();
                await(closed, LONGEST_TIDYING);
            },
            "interruption");

    public Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public boolean requested() {
        return requested.getCount() == 0;
    }

    /** Sleeps that long, or until a stop is requested. Returns whether one is. */
    public boolean await(Duration time) {
        return await(requested, time);
    }

    private static boolean await(CountDownLatch latch, Duration time) {
        try {
            return latch.await(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            latch.countDown();
            Thread.currentThread().interrupt();
            return true;
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            requested.countDown();
        }
    }
}
