package org.drobench.harness.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drobench.generators.input.InputException;
import org.drobench.harness.io.FileFailures;
import org.drobench.harness.store.ResultFolder;
import org.drobench.harness.table.BenchTable;

/**
 * What the arguments of {@code report} hold.
 *
 * @param benchmarks the rows of every {@code bench.csv} that was named
 */
public record Sources(List<Shards> experiments, List<BenchTable.Row> benchmarks) {

    /** A path is a result folder, benchmark results, or a folder that holds some of those. */
    public static Sources open(List<Path> paths) {
        List<ResultFolder> folders = new ArrayList<>();
        Set<Path> tables = new LinkedHashSet<>();
        for (Path path : paths) {
            if (ResultFolder.holdsResults(path)) {
                folders.add(ResultFolder.open(path));
                continue;
            }
            List<Path> children = resultsIn(path);
            Optional<Path> table = BenchTable.find(path);
            table.ifPresent(file -> tables.add(file.toAbsolutePath().normalize()));
            // With nothing to be found, opening the path itself gives the error.
            (children.isEmpty() && table.isEmpty() ? List.of(path) : children)
                    .forEach(child -> folders.add(ResultFolder.open(child)));
        }
        if (folders.isEmpty()) {
            throw new InputException(
                    paths.get(0).toString(), "holds only benchmarks; name an experiment's result folder too");
        }
        return new Sources(
                        Shards.group(folders),
                        tables.stream()
                                .flatMap(file -> BenchTable.read(file).stream())
                                .toList())
                .withDistinctBenchmarks(tables);
    }

    private Sources withDistinctBenchmarks(Set<Path> tables) {
        if (benchmarks.stream().map(BenchTable.Row::key).distinct().count() < benchmarks.size()) {
            throw new InputException(
                    tables.stream().map(Path::toString).collect(Collectors.joining(" and ")),
                    "measure the same benchmark; name one of them, or use `drobench compare` on them");
        }
        return this;
    }

    /** The result folders directly inside a folder. */
    public static List<Path> resultsIn(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(path)) {
            return children.filter(ResultFolder::holdsResults).sorted().toList();
        } catch (IOException e) {
            throw FileFailures.reading(path, e);
        }
    }

    /** Readies a folder for a report on several experiments, unless that would replace someone else's files. */
    public void prepare(Path out) {
        if (ResultFolder.holdsResults(out) || Files.isRegularFile(out)) {
            throw new InputException(
                    out.toString(),
                    (Files.isRegularFile(out) ? "is a file" : "holds one experiment's results")
                            + "; give --out a folder of its own");
        }
        Report.foreignFile(out).ifPresent(file -> {
            throw new InputException(
                    file.toString(),
                    "is not from an earlier report, and would be replaced; move it, or choose another --out");
        });
        Path table = out.resolve("bench").resolve(BenchTable.FILE);
        if (benchmarks.isEmpty()
                || (Files.exists(table) && BenchTable.read(table).equals(benchmarks))) {
            return;
        }
        if (Files.exists(table) && !Files.exists(out.resolve(Report.PAGE))) {
            throw new InputException(
                    table.toString(),
                    "holds other benchmark results, and would be replaced; move it, or choose another --out");
        }
        BenchTable.write(table, benchmarks);
    }
}
