package org.drobench.harness.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Verdict;
import org.drobench.harness.run.Progress;
import org.drobench.harness.store.ResultFolder;
import org.drobench.harness.table.Cells;
import org.drobench.harness.table.Tables;

/** What went wrong among the runs that a command answers for, whether it made them or reused them. */
final class Findings {
    private static final int MOST_LISTED = 10;

    private final ResultFolder folder;
    private final List<RunRecord> records;
    private final int missing;

    Findings(ResultFolder folder, List<RunLabel> share, List<RunRecord> stored) {
        this.folder = folder;
        Set<String> ids = share.stream().map(RunLabel::id).collect(Collectors.toSet());
        records = stored.stream()
                .filter(record -> ids.contains(record.label().id()))
                .toList();
        missing = ids.size() - records.size();
    }

    /** Prints them, the gravest last, and returns the exit status. */
    int tell(PrintWriter err, boolean interrupted) {
        if (missing > 0) {
            err.println((interrupted ? "Interrupted with " : "Ended with ") + runs(missing)
                    + " not done. The same command goes on from here.");
        }
        List<String> failures = records.stream()
                .filter(record -> record.status().failed())
                .map(record -> Progress.describe(record.label()) + ": "
                        + record.status().label() + ": " + record.note() + "; see " + folder.logFile(record.label()))
                .toList();
        list(err, "FAILED: " + runs(failures.size()) + ", which the same command tries again:", failures);
        List<String> violations =
                records.stream().flatMap(record -> violation(record).stream()).toList();
        list(
                err,
                "VIOLATED: a proven bound, in " + runs(violations.size()) + ". The solver or its proof is wrong:",
                violations);
        if (!violations.isEmpty()) {
            return ExitStatus.VIOLATED;
        }
        return missing > 0 || !failures.isEmpty() ? ExitStatus.FAILED : ExitStatus.DONE;
    }

    private Optional<String> violation(RunRecord record) {
        return Optional.ofNullable(record.outcome())
                .filter(outcome -> outcome.verdict() == Verdict.VIOLATED)
                .map(outcome -> Progress.describe(record.label()) + ": claims " + outcome.derivation() + "; see "
                        + folder.runFile(record.label()));
    }

    private static void list(PrintWriter err, String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            err.println(heading);
            lines.stream().limit(MOST_LISTED).forEach(line -> err.println("  " + Cells.printable(line)));
            if (lines.size() > MOST_LISTED) {
                err.println("  and " + (lines.size() - MOST_LISTED) + " more, in " + Tables.RUNS);
            }
        }
    }

    private static String runs(int count) {
        return Cells.counted(count, "run");
    }
}
