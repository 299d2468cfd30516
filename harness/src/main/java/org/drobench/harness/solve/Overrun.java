package org.drobench.harness.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.drobench.harness.spec.Question;
import org.drobench.model.Problem;

/** Gives up on work that ignores its deadline: a solver looks at the clock only between steps, and one can be vast. */
public final class Overrun {
    private static final double GRACE_SECONDS = 30;
    private static final long MANY_DISTANCES = 250_000;

    private Overrun() {}

    /** How long an answer is waited for. */
    public static Duration limit(Question question) {
        return Duration.ofMillis((long) (1000 * (2 * question.seconds() + GRACE_SECONDS)));
    }

    /** The end of a message that says how to shrink a large facility-location instance; otherwise empty. */
    public static String smallerModel(Question question) {
        Problem problem = question.problem();
        return problem.kind().equals("facility-location")
                        && (long) problem.elements() * problem.actions() > MANY_DISTANCES
                ? "; --clients observed and --facilities observed together keep only the places in the log"
                : "";
    }

    /** Empty if the limit passes first. The work then goes on until the process ends, which it does not hold up. */
    public static <T> Optional<T> within(Duration limit, Callable<T> work) throws InterruptedException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "solve");
        thread.setDaemon(true);
        thread.start();
        try {
            return Optional.of(task.get(limit.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }
}
