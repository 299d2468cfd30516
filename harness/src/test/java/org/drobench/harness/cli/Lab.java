package org.drobench.harness.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.drobench.harness.io.AtomicFiles;
import org.drobench.harness.store.Installation;
import org.drobench.harness.store.ResultFolder;
import org.drobench.plugin.Plugin;

/** A user's folder, in which {@code drobench} runs as a real process with {@link Trouble} as a plug-in. */
final class Lab {
    /** One set covers the one element that is always demanded: buying it costs 1, and waiting costs 10. */
    static final String TINY = """
            instances:
              - problem: set-cover
                elements: [a]
                sets: [{name: S, cost: 1, recourse-cost: 10, covers: [a]}]
            sampler: {type: table, scenarios: [{elements: [a], probability: 1}]}
            ambiguity: {metric: total-variation, radius: 0.1}
            samples: all
            """;

    final Path root;
    /** The temporary folder of the commands. */
    final Path temporary;

    Lab(Path root) throws IOException {
        this.root = root;
        temporary = Files.createDirectory(root.resolve("t"));
        write("plug-in/META-INF/services/" + Plugin.class.getName(), Trouble.class.getName());
    }

    Path write(String name, String text) {
        AtomicFiles.writeString(root.resolve(name), text);
        return root.resolve(name);
    }

    /** Writes {@code spec.yaml}, for an experiment named {@code e}. */
    void spec(String text) {
        write("spec.yaml", "name: e\n" + text);
    }

    Started start(String... arguments) throws IOException {
        return startUnder(List.of(), arguments);
    }

    /** {@code wrapper} is a command that runs the rest of its arguments. */
    Started startUnder(List<String> wrapper, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(drobench());
        command.addAll(List.of(arguments));
        return new Started(new ProcessBuilder(command).directory(root.toFile()), root);
    }

    /** The command, without arguments. */
    List<String> drobench() {
        QuickJvms.prepare();
        List<String> command = new ArrayList<>(Installation.javaCommand(
                List.of("-XX:+UseSerialGC", "-Djava.io.tmpdir=" + temporary), Main.class.getName()));
        int classPath = command.lastIndexOf("-cp") + 1;
        command.set(classPath, command.get(classPath) + File.pathSeparator + root.resolve("plug-in"));
        return command;
    }

    Invocation run(String... arguments) throws IOException, InterruptedException {
        try (Started command = start(arguments)) {
            return command.finish();
        }
    }

    /** Makes {@code stall} solvers wait, until {@link #release}. */
    void hold() {
        write(Trouble.HOLD, "");
    }

    void release() throws IOException {
        Files.delete(root.resolve(Trouble.HOLD));
        Files.deleteIfExists(root.resolve(Trouble.STALLED));
    }

    /** Waits for a solver to stall, and returns its worker and the child that it started. */
    List<ProcessHandle> awaitStall(Started command) throws IOException, InterruptedException {
        Path stalled = root.resolve(Trouble.STALLED);
        command.await("a solver stalls", () -> Files.exists(stalled));
        return Files.readAllLines(stalled).stream()
                .map(pid -> ProcessHandle.of(Long.parseLong(pid)).orElseThrow())
                .toList();
    }

    /** An orphan that nothing has reaped yet counts as ended: it has no command any more. */
    static void awaitEnd(List<ProcessHandle> processes) throws InterruptedException {
        Started.eventually(
                processes + " have ended",
                () -> processes.stream()
                        .allMatch(process ->
                                !process.isAlive() || process.info().command().isEmpty()));
    }

    ResultFolder results() {
        return ResultFolder.open(root.resolve("results/e"));
    }

    /** The rows of a folder's {@code runs.csv} under its header, without times and memory. */
    static List<List<String>> table(Path folder) throws IOException {
        try (CSVParser parser = CSVParser.parse(Files.readString(folder.resolve("runs.csv")), CSVFormat.RFC4180)) {
            List<CSVRecord> rows = parser.getRecords();
            int[] kept = IntStream.range(0, rows.get(0).size())
                    .filter(column -> !rows.get(0).get(column).matches(".*(seconds|_mb)"))
                    .toArray();
            return rows.stream()
                    .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                    .toList();
        }
    }
}
