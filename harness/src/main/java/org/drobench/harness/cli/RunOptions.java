package org.drobench.harness.cli;

import java.nio.file.Path;
import java.util.List;
import org.drobench.generators.input.InputException;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.Claim;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run}, which hold for all its specs. */
final class RunOptions {
    @Option(
            names = "--results",
            paramLabel = "DIR",
            description = "Store each experiment in DIR/<name>. Default: results.")
    Path results = Path.of("results");

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Runs at a time. Default: as many as the cores and memory allow.")
    @Nullable
    Integer jobs;

    @Option(names = "--dry-run", description = "Check the specs and list the runs. Writes nothing.")
    boolean dryRun;

    @Option(names = "--fresh", description = "Redo the stored runs and baselines too.")
    boolean fresh;

    @Option(
            names = "--keep-other-builds",
            description = "Reuse the runs of other builds of drobench too. Each row names its build.")
    boolean keepOtherBuilds;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            converter = Shard.Converter.class,
            description = "Do only part I of N, counted from 1.")
    @Nullable
    Shard shard;

    @Option(names = "--slurm", description = "Submit the runs as a Slurm job array, and wait for it.")
    boolean slurm;

    @Option(names = "--export-lp", description = "Also write the extensive form of each baseline to DIR/<name>/lp.")
    boolean exportLp;

    @Option(names = "--verbose", description = "Write the solver log of each new run to DIR/<name>/logs/<run_id>.log.")
    boolean verbose;

    void check() {
        if (jobs != null) {
            OptionRanges.requireAtLeast("--jobs", jobs, 1);
        }
        if (fresh && keepOtherBuilds) {
            throw new InputException(
                    "--keep-other-builds", "does not apply with --fresh, which reuses nothing; give only one of them");
        }
        if (slurm && jobs != null) {
            throw new InputException(
                    "--jobs", "does not apply with --slurm; set max-concurrent in the spec's slurm block");
        }
        if (slurm && shard != null) {
            throw new InputException(
                    "--shard", "does not apply with --slurm, which divides the runs itself; give only one of them");
        }
    }

    Claim claim() {
        if (slurm) {
            return new Claim.Scheduler();
        }
        return shard == null ? new Claim.Whole() : new Claim.Shard(shard.index());
    }

    /** The runs that this command answers for. */
    List<PlannedRun> share(List<PlannedRun> runs) {
        return shard == null ? runs : shard.select(runs);
    }
}
