package org.drobench.harness.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.spec.RunLimits;
import org.drobench.harness.store.FolderWriter;
import org.drobench.harness.store.Provenance;
import org.jspecify.annotations.Nullable;

/** Does runs on this machine, and stores each as it ends. */
public final class Pool {
    /** A worker that still holds more after a run is replaced, or the next run would be charged for it. */
    private static final long LARGEST_IDLE_BYTES = 512L << 20;

    private final FolderWriter writer;
    private final Path spec;
    private final RunLimits limits;
    private final Interruption interruption;
    private final SharedBaselines baselines;
    private volatile boolean broken;

    /** Workers load {@code spec}, which must be a snapshot, so that editing the original does not reach them. */
    public Pool(FolderWriter writer, Path spec, RunLimits limits, Interruption interruption) {
        this.writer = writer;
        this.spec = spec;
        this.limits = limits;
        this.interruption = interruption;
        baselines = new SharedBaselines(writer.baselines());
    }

    /** As many workers as fit this machine's cores, and its memory if each used its whole limit. */
    public static int defaultJobs(RunLimits limits, int threads) {
        long byMemory = Provenance.memoryBytes() / 10 * 9 / limits.memoryBytes();
        return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors() / threads, byMemory));
    }

    /** Returns when every run is stored, or soon after an interruption. No worker outlives the call. */
    public void run(List<PlannedRun> runs, int jobs, Consumer<RunRecord> stored) {
        int workers = Math.min(jobs, runs.size());
        RunQueue queue = new RunQueue(runs, workers);
        CompletableFuture<?>[] slots = IntStream.range(0, workers)
                .mapToObj(slot -> CompletableFuture.runAsync(
                        () -> new Slot(stored).serve(() -> queue.next(slot)),
                        work -> new Thread(work, "worker " + slot).start()))
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(slots).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private boolean stopping() {
        return broken || interruption.requested();
    }

    /** One place in the pool, which holds one worker after another. */
    private final class Slot {
        private final Consumer<RunRecord> stored;
        private @Nullable WorkerProcess worker;

        Slot(Consumer<RunRecord> stored) {
            this.stored = stored;
        }

        void serve(Supplier<Optional<PlannedRun>> queue) {
            try {
                for (Optional<PlannedRun> run = queue.get(); run.isPresent() && !stopping(); run = queue.get()) {
                    attempt(run.get());
                }
            } catch (RuntimeException | Error e) {
                broken = true;
                throw e;
            } finally {
                retire();
            }
        }

        private void attempt(PlannedRun run) {
            if (worker != null && !worker.isAlive()) {
                retire();
            }
            boolean ready = worker != null;
            WorkerProcess process = worker == null ? WorkerProcess.start(spec, limits.memoryBytes()) : worker;
            worker = process;
            new Attempt(run, process, limits, baselines)
                    .watch(ready, Pool.this::stopping)
                    .ifPresent(result -> {
                        if (!result.workerIsSound()
                                || process.tree().resident() > Math.min(LARGEST_IDLE_BYTES, limits.memoryBytes() / 2)) {
                            retire();
                        }
                        // Ctrl-C reaches the worker and its children too, perhaps before this process has noticed it.
                        Duration notice = Duration.ofMillis(result.workerIsSound() ? 20 : 500);
                        if (result.record().status() != Status.ERROR || !interruption.await(notice)) {
                            writer.store(result.record(), result.log());
                            stored.accept(result.record());
                        }
                    });
        }

        private void retire() {
            if (worker != null) {
                worker.close();
                worker = null;
            }
        }
    }
}
