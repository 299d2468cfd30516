package org.drobench.harness.slurm;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.drobench.generators.input.InputException;
import org.drobench.harness.run.Interruption;
import org.drobench.harness.run.Pool;
import org.drobench.harness.run.Progress;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.FolderWriter;
import org.drobench.harness.store.Provenance;

/** What one task of the array does on its node: its share of the runs, one at a time, under the usual limits. */
final class ArrayTask {
    private ArrayTask() {}

    /** The arguments are the result folder, the spec, the file of tasks, the two {@link TaskOptions}, and the task's number. */
    public static void main(String[] arguments) throws IOException {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        String line = Files.readAllLines(Path.of(arguments[2])).get(Integer.parseInt(arguments[5]));
        try {
            run(
                    Path.of(arguments[0]),
                    Path.of(arguments[1]),
                    Set.of(line.split(" ", -1)),
                    new TaskOptions(Boolean.parseBoolean(arguments[3]), Boolean.parseBoolean(arguments[4])),
                    out);
        } catch (InputException | UncheckedIOException e) {
            out.println(e.getMessage());
            System.exit(1);
        }
    }

    private static void run(Path folder, Path spec, Set<String> ids, TaskOptions options, PrintWriter out) {
        Experiment experiment = Experiment.load(spec);
        try (Interruption interruption = new Interruption();
                FolderWriter writer = FolderWriter.join(folder, Provenance.current(""), options.fresh())) {
            // Slurm starts a task again after preempting it, and then some of its runs are already stored.
            List<PlannedRun> runs = experiment.runs().stream()
                    .filter(run -> ids.contains(run.id())
                            && writer.folder().record(run.label()).isEmpty())
                    .toList();
            try (Progress progress = new Progress(out, runs.size());
                    Pool pool = new Pool(interruption, options.verbose())) {
                pool.run(experiment, spec, runs, 1, writer, progress::finished);
            }
        }
    }
}
