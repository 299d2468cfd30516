package org.drobench.harness.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.drobench.generators.input.InputException;
import org.drobench.harness.compare.BenchComparison;
import org.drobench.harness.compare.ComparisonResult;
import org.drobench.harness.compare.RegressionThresholds;
import org.drobench.harness.compare.RunComparison;
import org.drobench.harness.store.ResultFolder;
import org.drobench.harness.table.BenchTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = {
            "Show what changed between two runs of an experiment, or two benchmark results.",
            "Exits with status 1 on a regression."
        })
final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "BEFORE", description = "a result folder, or benchmark results")
    private Path before = Path.of("");

    @Parameters(index = "1", paramLabel = "AFTER", description = "the same, later")
    private Path after = Path.of("");

    @Option(
            names = "--ratio-tolerance",
            paramLabel = "PERCENT",
            defaultValue = "0",
            description = "the rise of a mean ratio that is no regression (default: ${DEFAULT-VALUE})")
    private double ratioPercent;

    @Option(
            names = "--time-tolerance",
            paramLabel = "PERCENT",
            defaultValue = "25",
            description = "the rise of a mean time that is no regression (default: ${DEFAULT-VALUE})")
    private double timePercent;

    @Option(
            names = "--time-floor",
            paramLabel = "SECONDS",
            defaultValue = "0.05",
            description =
                    "the extra time for each run of an experiment that is no regression (default: ${DEFAULT-VALUE})")
    private double seconds;

    @Override
    public Integer call() {
        RegressionThresholds thresholds = new RegressionThresholds(
                checked("--ratio-tolerance", ratioPercent) / 100,
                checked("--time-tolerance", timePercent) / 100,
                checked("--time-floor", seconds));
        Optional<Path> oldTable = benchmarks(before);
        Optional<Path> newTable = benchmarks(after);
        ComparisonResult result;
        if (oldTable.isPresent() && newTable.isPresent()) {
            result = BenchComparison.of(oldTable.get(), newTable.get(), thresholds);
        } else if (oldTable.isPresent() || newTable.isPresent()) {
            throw new InputException(
                    (oldTable.isPresent() ? after : before).toString(),
                    "holds no benchmark results, unlike "
                            + oldTable.or(() -> newTable).orElseThrow()
                            + "; name two benchmark results, or the folders of two runs of one experiment");
        } else {
            result = RunComparison.of(ResultFolder.open(before), ResultFolder.open(after), thresholds);
        }
        command.commandLine().getOut().print(result.text());
        return result.regressions().isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private static Optional<Path> benchmarks(Path path) {
        return ResultFolder.holdsResults(path) ? Optional.empty() : BenchTable.find(path);
    }

    private static double checked(String option, double value) {
        OptionRanges.requireAtLeast(option, value, 0);
        return value;
    }
}
