package org.drobench.harness.cli;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.drobench.generators.input.InputException;
import org.drobench.harness.run.Interruption;
import org.drobench.harness.run.Pool;
import org.drobench.harness.slurm.Cluster;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.store.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code drobench run}: checks every spec, then runs one after another. */
@Command(
        name = "run",
        description = "Run experiments. Runs that are already stored are reused.",
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:some run failed or hit a limit",
            "2:bad input, nothing run",
            "3:a proven bound was violated"
        })
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "SPEC", description = "A YAML spec, or a result folder to repeat.")
    private List<Path> specs = new ArrayList<>();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() {
        options.check();
        List<ExperimentRun> experiments = checkAll();
        if (options.dryRun) {
            experiments.forEach(ExperimentRun::list);
            return ExitStatus.DONE;
        }
        int worst = ExitStatus.DONE;
        try (Interruption interruption = new Interruption();
                Pool pool = new Pool(interruption, options.verbose)) {
            for (int index = 0; index < experiments.size() && !interruption.requested(); index++) {
                try {
                    worst = Math.max(worst, experiments.get(index).execute(pool));
                } catch (InputException | UncheckedIOException e) {
                    if (index == 0) {
                        throw e;
                    }
                    // Earlier experiments have run, and the status must still tell of a violation among them.
                    command.commandLine().getErr().println(e.getMessage());
                    return Math.max(worst, ExitStatus.FAILED);
                }
            }
        }
        return worst;
    }

    private List<ExperimentRun> checkAll() {
        List<ExperimentRun> experiments = new ArrayList<>();
        Map<String, Path> byName = new HashMap<>();
        for (Path spec : specs) {
            Optional<ResultFolder> source =
                    Files.isDirectory(spec) ? Optional.of(ResultFolder.open(spec)) : Optional.empty();
            Experiment experiment =
                    Experiment.load(source.map(ResultFolder::spec).orElse(spec));
            // Some file systems ignore case.
            Path other = byName.put(experiment.name().toLowerCase(Locale.ROOT), spec);
            if (other != null) {
                throw new InputException(
                        spec.toString(),
                        "has the same name as " + other + ", \"" + experiment.name()
                                + "\", so they would share a result folder; rename one");
            }
            if (options.slurm) {
                Cluster.check(experiment, !options.dryRun);
            }
            ExperimentRun run = new ExperimentRun(
                    experiment,
                    options,
                    command.commandLine().getOut(),
                    command.commandLine().getErr());
            source.ifPresent(run::warnIfUnlike);
            experiments.add(run);
        }
        return experiments;
    }
}
