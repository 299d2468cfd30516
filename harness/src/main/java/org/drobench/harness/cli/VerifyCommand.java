package org.drobench.harness.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.drobench.harness.report.Sources;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Verdict;
import org.drobench.harness.run.Progress;
import org.drobench.harness.store.ResultFolder;
import org.drobench.harness.table.Cells;
import org.drobench.harness.verify.Fault;
import org.drobench.harness.verify.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code drobench verify}: rechecks result folders, and names each run that does not check out. */
@Command(
        name = "verify",
        description = {
            "Recheck stored solutions, costs and verdicts from the stored inputs.",
            "A stored spec's command sampler and plug-ins are run, with your rights."
        },
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:everything checks out",
            "1:something does not",
            "2:bad input",
            "3:a run checks out, and violates a proven bound"
        })
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "A result folder, or a folder that holds several.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--optima",
            description =
                    "Also solve each baseline again. Without it, optima are only compared with each other and with the costs.")
    private boolean optima;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Threads. Default: all cores.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    private final Progress.Pace pace = new Progress.Pace();

    @Override
    public Integer call() {
        OptionRanges.requireAtLeast("--jobs", jobs, 1);
        List<ResultFolder> folders = new ArrayList<>();
        for (Path path : paths) {
            List<Path> inside = ResultFolder.holdsResults(path) ? List.of() : Sources.resultsIn(path);
            (inside.isEmpty() ? List.of(path) : inside).forEach(each -> folders.add(ResultFolder.open(each)));
        }
        int status = ExitStatus.DONE;
        for (ResultFolder folder : folders) {
            status = Math.max(
                    status, tell(folder, new Verification(folder, optima, jobs, done -> progress(folder, done))));
        }
        return status;
    }

    private void progress(ResultFolder folder, int done) {
        if (pace.takeTurn()) {
            command.commandLine()
                    .getErr()
                    .println(Cells.printable(folder.path() + ": " + done + "/"
                            + folder.manifest().runs().size() + " runs"));
        }
    }

    private int tell(ResultFolder folder, Verification verification) {
        List<String> lines = new ArrayList<>();
        List<Fault> faults = verification.faults();
        List<RunRecord> sound = verification.sound();
        long solved = sound.stream().filter(record -> record.outcome() != null).count();
        lines.add(folder.path() + ": "
                + (faults.isEmpty() ? "verified" : "FAILED with " + Cells.counted(faults.size(), "fault"))
                + "; " + Cells.counted(solved, "solution") + " checked out"
                + (solved < sound.size() ? ", and " + Cells.counted(sound.size() - solved, "run") + " had none" : ""));
        faults.forEach(fault -> lines.add("  " + fault.subject() + ": " + fault.what()));
        List<String> violations = sound.stream()
                .filter(record -> record.outcome() != null && record.outcome().verdict() == Verdict.VIOLATED)
                .map(record -> "  VIOLATED: a proven bound, by " + Progress.describe(record.label()))
                .toList();
        lines.addAll(violations);
        verification.warnings().forEach(warning -> lines.add("  warning: " + warning));
        lines.stream().map(Cells::printable).forEach(command.commandLine().getOut()::println);
        if (!violations.isEmpty()) {
            return ExitStatus.VIOLATED;
        }
        return faults.isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
    }
}
