package org.drobench.harness.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drobench.harness.io.AtomicFiles;
import org.drobench.harness.io.Folders;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.Installation;
import org.drobench.harness.store.ResultFolder;

/** One job array: a folder with its script, the runs of each task, Slurm's receipt, and the tasks' output. */
record Batch(Path folder) {
    /** For the JVM that watches the worker. */
    static final long WATCHER_BYTES = 1L << 30;

    static final String BATCHES = "slurm";
    static final String RECEIPT_FILE = "job-id";
    private static final String SCRIPT = "job.sh";
    private static final String TASKS = "tasks.txt";
    private static final Pattern RECEIPT = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");

    /** What a task needs of the environment, even where {@code --export} passes on none. */
    private static final List<String> VARIABLES =
            List.of("LANG", "LC_ALL", "LC_CTYPE", "JSCIPOPT_HOME", "XDG_CACHE_HOME");

    /** {@code cluster} is empty for the one that Slurm's commands choose by themselves. */
    record Receipt(String id, String cluster) {}

    /** Those of earlier commands. */
    static List<Batch> in(ResultFolder results) {
        return Folders.list(results.path().resolve(BATCHES)).stream()
                .map(Batch::new)
                .toList();
    }

    static Batch write(ResultFolder results, List<List<PlannedRun>> tasks, TaskOptions options) {
        Path root = results.path().toAbsolutePath();
        String name = Instant.now().toString().replaceAll("\\.\\d+|[-:]", "") + "-"
                + UUID.randomUUID().toString().substring(0, 8);
        Path folder = root.resolve(BATCHES).resolve(name);
        AtomicFiles.writeText(folder.resolve(TASKS), writer -> {
            for (List<PlannedRun> task : tasks) {
                writer.write(task.stream().map(PlannedRun::id).collect(Collectors.joining(" ", "", "\n")));
            }
        });
        List<String> command = new ArrayList<>(Installation.javaCommand(
                List.of("-XX:+UseSerialGC", "-Xms32m", "-Xmx" + WATCHER_BYTES / 4 * 3), ArrayTask.class.getName()));
        command.addAll(List.of(
                root.toString(),
                results.spec().toAbsolutePath().toString(),
                folder.resolve(TASKS).toString(),
                Boolean.toString(options.fresh()),
                Boolean.toString(options.verbose())));
        AtomicFiles.writeString(folder.resolve(SCRIPT), script(command));
        return new Batch(folder);
    }

    /** A script that runs the command with the task's number as one more argument. */
    private static String script(List<String> command) {
        StringBuilder script = new StringBuilder("#!/bin/sh\n");
        for (String name : VARIABLES) {
            String value = System.getenv(name);
            if (value != null) {
                script.append("[ -n \"${" + name + "+set}\" ] || export " + name + "=" + quoted(value) + "\n");
            }
        }
        return script
                + command.stream()
                        .map(Batch::quoted)
                        .collect(Collectors.joining(" \\\n  ", "exec ", " \\\n  \"$SLURM_ARRAY_TASK_ID\"\n"));
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    String name() {
        return String.valueOf(folder.getFileName());
    }

    Path script() {
        return folder.resolve(SCRIPT);
    }

    /** It is there from the submission until the job is seen to have ended. */
    Path receiptFile() {
        return folder.resolve(RECEIPT_FILE);
    }

    Optional<Receipt> receipt() {
        try {
            return RECEIPT.matcher(new String(Files.readAllBytes(receiptFile()), StandardCharsets.UTF_8))
                    .results()
                    .map(line -> new Receipt(line.group(1), Objects.requireNonNullElse(line.group(2), "")))
                    .findFirst();
        } catch (IOException noneOrEnded) {
            return Optional.empty();
        }
    }

    void ended() {
        receiptFile().toFile().delete();
    }
}
