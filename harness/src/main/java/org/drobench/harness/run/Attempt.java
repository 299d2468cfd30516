package org.drobench.harness.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.harness.run.Message.Kind;
import org.drobench.harness.run.RunClock.Phase;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.spec.RunLimits;

/** One run on one worker, watched from outside until it ends or passes a limit. */
final class Attempt {
    /** {@code workerIsSound} is false if the worker has ended or must be killed. */
    record Result(RunRecord record, String log, boolean workerIsSound) {}

    /** A longer gap between two looks means that the parent was suspended, and the worker with it. */
    private static final double LONGEST_GAP_SECONDS = 2;

    private static final double MEGABYTE = 1 << 20;
    /** A process that a signal ends has this exit status, plus the signal's number. */
    private static final int SIGNALLED = 128;

    private final PlannedRun run;
    private final Path spec;
    private final WorkerProcess worker;
    private final RunLimits limits;
    private final SharedBaselines baselines;
    private final boolean verbose;
    private final RunClock clock;

    private String baselineKey = "";
    private long peakBytes;

    Attempt(
            PlannedRun run,
            Path spec,
            WorkerProcess worker,
            RunLimits limits,
            SharedBaselines baselines,
            boolean verbose) {
        this.verbose = verbose;
        this.run = run;
        this.spec = spec;
        this.worker = worker;
        this.limits = limits;
        this.baselines = baselines;
        clock = new RunClock(limits.seconds(), run.baseline().seconds());
    }

    /** Empty if it was told to stop first. */
    Optional<Result> watch(BooleanSupplier stop) {
        try {
            if (worker.hasLoaded(spec)) {
                begin();
            } else if (worker.hasStarted()) {
                worker.load(spec);
            }
            long last = System.nanoTime();
            while (!stop.getAsBoolean()) {
                Optional<Message> message = worker.poll();
                long now = System.nanoTime();
                clock.charge(Math.min(LONGEST_GAP_SECONDS, (now - last) / 1e9));
                last = now;
                Optional<Result> result = step(message);
                if (result.isPresent()) {
                    return result;
                }
            }
            return Optional.empty();
        } catch (IOException workerGone) {
            return Optional.of(died());
        } finally {
            if (clock.phase() == Phase.SOLVING_BASELINE) {
                baselines.release(baselineKey, null);
            }
        }
    }

    private void begin() throws IOException {
        worker.tree().restartPeak();
        worker.send(Message.of(verbose ? Kind.RUN_VERBOSELY : Kind.RUN, run.id()));
        clock.enter(Phase.RUNNING);
    }

    private Optional<Result> step(Optional<Message> message) throws IOException {
        peakBytes = worker.tree().measure();
        if (peakBytes > limits.memoryBytes()) {
            return Optional.of(failed(Status.OUT_OF_MEMORY, "used more than " + memoryLimit() + clock.during()));
        }
        Optional<Result> result = message.isPresent() ? handle(message.get()) : Optional.empty();
        if (clock.phase() == Phase.AWAITING_BASELINE) {
            askForBaseline();
        }
        return result.or(() -> clock.overrun().map(cause -> failed(Status.TIMEOUT, cause)));
    }

    private Optional<Result> handle(Message message) throws IOException {
        switch (message.kind()) {
            case STARTED -> worker.load(spec);
            case READY -> begin();
            case BASELINE_WANTED -> {
                baselineKey = message.text();
                clock.enter(Phase.AWAITING_BASELINE);
            }
            case BASELINE_SOLVED -> {
                clock.enter(Phase.RUNNING);
                baselines.release(baselineKey, message.optimum());
            }
            case DONE -> {
                return Optional.of(result(Objects.requireNonNull(message.record()), worker.takeLog(), true));
            }
            case OUT_OF_MEMORY -> {
                return Optional.of(failed(Status.OUT_OF_MEMORY, message.text() + ", under " + memoryLimit()));
            }
            default -> {
                return Optional.of(failed(Status.ERROR, message.text()));
            }
        }
        return Optional.empty();
    }

    private void askForBaseline() throws IOException {
        Optional<Message> answer = baselines.answer(baselineKey);
        if (answer.isPresent()) {
            clock.enter(answer.get().optimum() == null ? Phase.SOLVING_BASELINE : Phase.RUNNING);
            worker.send(answer.get());
        }
    }

    private Result died() {
        OptionalInt status = worker.exitStatus();
        String log = worker.takeLog();
        if (log.contains("Terminating due to java.lang.OutOfMemoryError")) {
            return failed(Status.OUT_OF_MEMORY, "the Java heap was full under " + memoryLimit() + clock.during(), log);
        }
        String how;
        if (log.contains("A fatal error has been detected by the Java Runtime")) {
            how = "crashed in native code";
        } else if (status.isEmpty()) {
            how = "stopped answering";
        } else if (status.getAsInt() > SIGNALLED && status.getAsInt() <= SIGNALLED + 64) {
            how = "was killed by signal " + (status.getAsInt() - SIGNALLED);
        } else {
            how = "exited with status " + status.getAsInt();
        }
        return failed(Status.ERROR, "the worker " + how + clock.during(), log);
    }

    private Result failed(Status status, String cause) {
        return failed(status, cause, worker.takeLog());
    }

    private Result failed(Status status, String cause, String log) {
        return result(RunRecord.without(run.label(), status, cause, ""), log, false);
    }

    private Result result(RunRecord found, String log, boolean workerIsSound) {
        Double peak = peakBytes == 0 ? null : Math.round(10 * peakBytes / MEGABYTE) / 10.0;
        RunRecord record =
                new RunRecord(run.label(), found.status(), found.note(), found.backend(), peak, found.outcome());
        String ending =
                record.status().failed() ? "drobench: " + record.status().label() + ": " + record.note() + "\n" : "";
        return new Result(record, log + (log.isEmpty() || log.endsWith("\n") ? "" : "\n") + ending, workerIsSound);
    }

    private String memoryLimit() {
        return "limits.memory, " + Math.round(limits.memoryBytes() / MEGABYTE) + " MB";
    }
}
