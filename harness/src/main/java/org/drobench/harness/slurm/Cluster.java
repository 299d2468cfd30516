package org.drobench.harness.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drobench.generators.input.InputException;
import org.drobench.harness.io.FileFailures;
import org.drobench.harness.io.Folders;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.run.Interruption;
import org.drobench.harness.run.Progress;
import org.drobench.harness.run.RunGroups;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.Hashes;
import org.drobench.harness.store.ResultFolder;

/** Does runs through Slurm, and follows them by watching the result folder. */
public final class Cluster {
    private static final int DEFAULT_TASKS = 1000;
    private static final long FIRST_PAUSE_MILLIS = 500;
    private static final long LONGEST_PAUSE_MILLIS = 20_000;
    private static final int MOST_SILENCES = 60;

    /** How Slurm refuses an array for its size: by a limit of the user, account or QOS, of arrays, or of all jobs. */
    private static final Pattern TOO_MANY = Pattern.compile("SubmitJob|Invalid job array|temporarily unavailable");

    private final ResultFolder folder;
    private final Interruption interruption;

    public Cluster(ResultFolder folder, Interruption interruption) {
        this.folder = folder;
        this.interruption = interruption;
    }

    /**
     * Throws {@link InputException} if the spec gives {@code sbatch} an option that cannot be honoured, or if the cluster
     * is asked and takes no job arrays.
     */
    public static void check(Experiment experiment, boolean askCluster) {
        SbatchOptions options = new SbatchOptions(experiment);
        if (askCluster) {
            mostTasks(experiment, options);
        }
    }

    private static int mostTasks(Experiment experiment, SbatchOptions options) {
        return options.clusters().stream()
                .mapToInt(cluster -> new Slurm(cluster).mostTasks())
                .reduce(experiment.slurm().tasks().orElse(DEFAULT_TASKS), Math::min);
    }

    /**
     * Sees out the jobs of an earlier command that was killed or lost its terminal, so that no run is submitted twice.
     * Returns whether there may have been any.
     */
    public boolean settle(Experiment experiment, boolean cancel, Consumer<String> say) {
        List<Batch> batches = Batch.in(folder);
        if (batches.isEmpty()) {
            return false;
        }
        Jobs jobs = new Jobs(batches);
        new SbatchOptions(experiment).clusters().forEach(jobs::look);
        if (jobs.unfinished().filter(List::isEmpty).isEmpty()) {
            say.accept((cancel ? "Cancelling" : "Waiting for") + " the Slurm jobs of an earlier command.");
            if (cancel) {
                jobs.cancel().ifPresent(say);
            }
            if (!follow(jobs, say, () -> {}) && !interruption.requested()) {
                throw new InputException(
                        "--slurm",
                        "nothing was submitted, since an earlier job may still run; if it has ended, delete the files "
                                + Batch.RECEIPT_FILE + " under " + folder.path().resolve(Batch.BATCHES));
            }
        }
        return true;
    }

    /** Returns when the array has ended or is cancelled. None of the runs may be stored yet. */
    public void run(Experiment experiment, List<PlannedRun> runs, int threads, TaskOptions flags, Progress progress) {
        SbatchOptions options = new SbatchOptions(experiment);
        Batch batch = submit(options, runs, mostTasks(experiment, options), threads, flags, progress::say);
        Jobs jobs = new Jobs(List.of(batch));
        // Ctrl-C ends sbatch too, perhaps after a cluster has taken the job and before the receipt is written.
        batch.receipt().ifPresentOrElse(jobs::add, () -> options.clusters().forEach(jobs::look));
        List<RunLabel> waiting = runs.stream().map(PlannedRun::label).collect(Collectors.toCollection(ArrayList::new));
        if (follow(jobs, progress::say, () -> collect(waiting, progress)) && !waiting.isEmpty()) {
            progress.say("The job ended before all its runs did. Slurm's reasons are in "
                    + options.given("--error")
                            .or(() -> options.given("--output"))
                            .orElse(batch.folder().toString()));
        }
    }

    /**
     * Deals the runs to fewer and fewer tasks until Slurm takes them. That meets every kind of limit on submitted jobs,
     * with the user's other jobs counted, where reading the limits would need rights that many sites withhold.
     */
    private Batch submit(
            SbatchOptions options,
            List<PlannedRun> runs,
            int mostTasks,
            int threads,
            TaskOptions flags,
            Consumer<String> say) {
        int wanted = RunGroups.deal(runs, mostTasks).size();
        for (int tasks = wanted; ; tasks = tasks * 3 / 4) {
            Batch batch = Batch.write(folder, RunGroups.deal(runs, tasks), flags);
            Optional<String> refusal = Slurm.submit(
                    options.of(jobName(), tasks, threads, batch.folder()), batch.script(), batch.receiptFile());
            if (refusal.isEmpty()) {
                if (tasks < wanted) {
                    say.accept(
                            "Slurm's limit on submitted jobs leaves no room for " + wanted
                                    + " tasks, so each takes more runs. Set slurm.tasks to choose their number, and give slurm.time room for them.");
                }
                say.accept("Submitted Slurm job"
                        + batch.receipt().map(Cluster::describe).orElse("") + ", an array of " + tasks + ".");
                return batch;
            }
            boolean tooMany = TOO_MANY.matcher(refusal.get()).find();
            if (tooMany ? interruption.requested() : interruption.await(Duration.ofMillis(FIRST_PAUSE_MILLIS))) {
                return batch;
            }
            if (!tooMany) {
                // The batch stays: after a timeout, say, the cluster may have the job all the same.
                throw new InputException(
                        "--slurm", "the job was refused; " + remedy(refusal.get(), options) + ". " + refusal.get());
            }
            Folders.removeScratch(batch.folder());
            if (tasks == 1) {
                throw new InputException(
                        "--slurm",
                        "Slurm's limit on submitted jobs leaves no room for even one task, so no value of slurm.tasks helps;"
                                + " wait for your other jobs, or choose another slurm.qos or slurm.account. "
                                + refusal.get());
            }
        }
    }

    private static String describe(Batch.Receipt job) {
        return " " + job.id() + (job.cluster().isEmpty() ? "" : " on " + job.cluster());
    }

    private static String remedy(String refusal, SbatchOptions options) {
        return options.sendsMemory() && refusal.toLowerCase(Locale.ROOT).contains("mem")
                ? "lower slurm.memory, or if the site takes no --mem, set it to none or put --mem-per-cpu in slurm.options"
                : "check the spec's slurm block, and lower slurm.tasks if the site limits the number of jobs";
    }

    private String jobName() {
        try {
            return "drobench-" + Hashes.of(folder.path().toRealPath().toString());
        } catch (IOException e) {
            throw FileFailures.reading(folder.path(), e);
        }
    }

    /** Returns whether the jobs were seen to end. An interruption cancels them. */
    private boolean follow(Jobs jobs, Consumer<String> say, Runnable collect) {
        String lastReason = "";
        int silences = 0;
        for (long pause = FIRST_PAUSE_MILLIS;
                !interruption.await(Duration.ofMillis(pause));
                pause = Math.min(LONGEST_PAUSE_MILLIS, pause + pause / 10)) {
            Optional<List<Slurm.Job>> queued = jobs.unfinished();
            collect.run();
            silences = queued.isEmpty() ? silences + 1 : 0;
            if (silences > MOST_SILENCES) {
                say.accept("Slurm has stopped answering. Its jobs may go on; the same command takes them up again.");
                return false;
            }
            if (queued.isPresent()) {
                if (queued.get().isEmpty()) {
                    return true;
                }
                String reason = whyPending(queued.get());
                if (!reason.isEmpty() && !reason.equals(lastReason)) {
                    say.accept("Waiting in Slurm's queue: " + reason);
                    lastReason = reason;
                }
            }
        }
        say.accept(jobs.cancel().orElse("Cancelled the Slurm jobs."));
        return false;
    }

    /** Slurm's reasons if no task is running, and otherwise nothing. */
    private static String whyPending(List<Slurm.Job> jobs) {
        return jobs.stream().allMatch(job -> job.state().equals("PENDING"))
                ? jobs.stream()
                        .map(Slurm.Job::reason)
                        .filter(reason -> !reason.equals("None"))
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(", "))
                : "";
    }

    /** Lists the folder once, which a network file system serves far quicker than a look for each run. */
    private void collect(List<RunLabel> waiting, Progress progress) {
        Set<Path> present = folder.runFiles();
        waiting.removeIf(label -> {
            Optional<RunRecord> record =
                    present.contains(folder.runFile(label)) ? folder.record(label) : Optional.empty();
            record.ifPresent(progress::finished);
            return record.isPresent();
        });
    }
}
