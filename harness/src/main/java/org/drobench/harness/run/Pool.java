package org.drobench.harness.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.spec.RunLimits;
import org.drobench.harness.store.FolderWriter;
import org.drobench.harness.store.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * Does runs on this machine, and stores each as it ends. Workers pass from one experiment to the next, so that a command
 * starts and warms them up only once.
 */
public final class Pool implements AutoCloseable {
    /** A worker that still holds more after a run is replaced, or the next run would be charged for it. */
    private static final long LARGEST_IDLE_BYTES = 512L << 20;

    private final Interruption interruption;
    private final boolean verbose;
    private final Queue<WorkerProcess> idle = new ConcurrentLinkedQueue<>();
    private volatile boolean broken;

    /** {@code verbose} puts each solver's log into its run's. */
    public Pool(Interruption interruption, boolean verbose) {
        this.verbose = verbose;
        this.interruption = interruption;
    }

    public Interruption interruption() {
        return interruption;
    }

    /** As many workers as fit this machine's cores, and its memory if each used its whole limit. */
    public static int defaultJobs(RunLimits limits, int threads) {
        long byMemory = Provenance.memoryBytes() / 10 * 9 / limits.memoryBytes();
        return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors() / threads, byMemory));
    }

    /**
     * Returns when every run is stored, or soon after an interruption.
     *
     * @param spec what the workers load: the experiment's snapshot, so that editing the original does not reach them
     */
    public void run(
            Experiment experiment,
            Path spec,
            List<PlannedRun> runs,
            int jobs,
            FolderWriter writer,
            Consumer<RunRecord> stored) {
        RunLimits limits = experiment.limits();
        // A worker's heap is fixed when it starts.
        if (idle.stream().anyMatch(worker -> worker.memoryBytes() != limits.memoryBytes())) {
            close();
        }
        Work work = new Work(spec, limits, new SharedBaselines(writer.baselines()), writer, stored);
        int workers = Math.min(jobs, runs.size());
        RunQueue queue = new RunQueue(runs, workers);
        CompletableFuture<?>[] slots = IntStream.range(0, workers)
                .mapToObj(slot -> CompletableFuture.runAsync(
                        () -> new Slot(work).serve(() -> queue.next(slot)),
                        task -> new Thread(task, "worker " + slot).start()))
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(slots).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        // A plug-in's jar cannot be unloaded, and its native code could not be loaded again.
        if (experiment.hasPluginJars()) {
            close();
        }
    }

    /** Ends the workers. A later experiment would start new ones. */
    @Override
    public void close() {
        for (WorkerProcess worker = idle.poll(); worker != null; worker = idle.poll()) {
            worker.close();
        }
    }

    private boolean stopping() {
        return broken || interruption.requested();
    }

    /** What the slots of one experiment share. */
    private record Work(
            Path spec, RunLimits limits, SharedBaselines baselines, FolderWriter writer, Consumer<RunRecord> stored) {}

    /** One place in the pool, which holds one worker after another. */
    private final class Slot {
        private final Work work;
        private @Nullable WorkerProcess worker = idle.poll();

        Slot(Work work) {
            this.work = work;
        }

        void serve(Supplier<Optional<PlannedRun>> queue) {
            try {
                for (Optional<PlannedRun> run = queue.get(); run.isPresent() && !stopping(); run = queue.get()) {
                    attempt(run.get());
                }
                // A program that a run left running ends with its experiment.
                if (worker != null && !stopping() && !worker.tree().hasChildren()) {
                    idle.add(worker);
                    worker = null;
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
            RunLimits limits = work.limits();
            WorkerProcess process = worker == null ? WorkerProcess.start(limits.memoryBytes()) : worker;
            worker = process;
            new Attempt(run, work.spec(), process, limits, work.baselines(), verbose)
                    .watch(Pool.this::stopping)
                    .ifPresent(result -> {
                        if (!result.workerIsSound()
                                || process.tree().resident() > Math.min(LARGEST_IDLE_BYTES, limits.memoryBytes() / 2)) {
                            retire();
                        }
                        // Ctrl-C reaches the worker and its children too, perhaps before this process has noticed it.
                        Duration notice = Duration.ofMillis(result.workerIsSound() ? 20 : 500);
                        if (result.record().status() != Status.ERROR || !interruption.await(notice)) {
                            work.writer().store(result.record(), result.log());
                            work.stored().accept(result.record());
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
