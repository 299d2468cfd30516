package org.drobench.harness.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.drobench.generators.input.InputException;
import org.drobench.harness.bench.Benchmarks;
import org.drobench.harness.table.BenchTable;
import org.drobench.harness.table.Cells;
import org.drobench.harness.table.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "bench", description = "Run the JMH benchmarks of the hot loops.")
final class BenchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "PATTERN",
            description = "A regular expression for part of the names, in any case.")
    private Pattern pattern = Pattern.compile("");

    @Option(names = "--results", paramLabel = "DIR", description = "Write DIR/bench/bench.csv (default: results).")
    private Path results = Path.of("results");

    @Option(
            names = "--quick",
            description = "Run each benchmark only briefly, to show that it works. The times mean nothing.")
    private boolean quick;

    @Override
    public Integer call() {
        Pattern anyCase = Pattern.compile(pattern.pattern(), Pattern.CASE_INSENSITIVE);
        List<String> names =
                Benchmarks.names().stream().filter(anyCase.asPredicate()).toList();
        if (names.isEmpty()) {
            throw new InputException(
                    "bench",
                    "no benchmark matches \"" + pattern + "\"; there are " + String.join(", ", Benchmarks.names()));
        }
        Path file = results.resolve("bench").resolve(quick ? "quick.csv" : BenchTable.FILE);
        // Reading also refuses a file that is not ours. The rows of other benchmarks are kept.
        List<BenchTable.Row> rows = new ArrayList<>(Files.exists(file) ? BenchTable.read(file) : List.of());
        TextTable table = new TextTable(2, "benchmark", "parameters", "us/op", "error", "bytes/op");
        for (String name : names) {
            command.commandLine().getErr().println("[" + (names.indexOf(name) + 1) + "/" + names.size() + "] " + name);
            List<BenchTable.Row> measured = Benchmarks.run(name, quick);
            rows.removeIf(row -> row.benchmark().equals(name));
            rows.addAll(measured);
            rows.sort(Comparator.comparing(BenchTable.Row::benchmark));
            BenchTable.write(file, rows);
            measured.forEach(row ->
                    table.add(name, row.parameters(), cell(row.score()), cell(row.error()), cell(row.bytesPerOp())));
        }
        command.commandLine().getOut().println(table + "\nTable: " + file);
        return ExitStatus.DONE;
    }

    private static String cell(@Nullable Double value) {
        return value == null || value.isNaN() ? "" : Cells.rounded(value, 3);
    }
}
