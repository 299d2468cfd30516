package org.drobench.harness.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.drobench.exact.ExtensiveForm;
import org.drobench.harness.io.AtomicFiles;
import org.drobench.harness.measure.Baselines;
import org.drobench.harness.measure.RunEvaluator;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.run.Interruption;
import org.drobench.harness.run.Progress;
import org.drobench.harness.spec.Inputs;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.ResultFolder;
import org.drobench.model.Distribution;

/** Writes the extensive form behind each baseline, named after the first run that is measured against it. */
final class LpExport {
    private LpExport() {}

    static void write(ResultFolder folder, List<PlannedRun> runs, Interruption interruption, Consumer<String> say) {
        Set<String> seen = new HashSet<>();
        Path target = folder.path().resolve("lp");
        int written = 0;
        for (PlannedRun run : runs) {
            Optional<Outcome> outcome = folder.record(run.label()).map(RunRecord::outcome);
            // With replications, solvers can choose different samples, and each sample has its own baseline.
            if (interruption.requested()
                    || outcome.isEmpty()
                    || !seen.add(run.baselineKey() + outcome.get().sampleHash())) {
                continue;
            }
            Inputs inputs = run.inputs();
            Distribution centre = new RunEvaluator(run, Baselines.inMemory()).centreOf(outcome.get());
            Optional<String> obstacle = ExtensiveForm.whyNotListable(inputs.setting(), centre);
            if (obstacle.isPresent()) {
                say.accept("warning: no extensive form for " + Progress.describe(run.label()) + ": " + obstacle.get());
            } else {
                AtomicFiles.writeText(
                        target.resolve(run.id() + ".lp"),
                        writer -> ExtensiveForm.writeLp(inputs.setting(), centre, writer));
                written++;
            }
        }
        say.accept("Extensive forms written to " + target + ": " + written);
    }
}
