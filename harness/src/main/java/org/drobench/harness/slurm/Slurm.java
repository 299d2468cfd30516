package org.drobench.harness.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drobench.generators.input.InputException;

/** Slurm's commands, for the jobs of one result folder. They are found again by name, so no list of them is kept. */
final class Slurm {
    private static final Pattern MAX_ARRAY_SIZE = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d+)");
    private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");

    private record Answer(boolean ok, String text) {}

    private final String name;

    Slurm(String jobName) {
        name = jobName;
    }

    /** The most tasks that an array numbered from 0 can have. */
    static int maxArraySize() {
        Answer config = call(List.of("scontrol", "show", "config"));
        Matcher size = MAX_ARRAY_SIZE.matcher(config.text());
        if (!config.ok() || !size.find()) {
            throw new InputException("--slurm", "the cluster does not answer: " + config.text());
        }
        int most = Integer.parseInt(size.group(1));
        if (most == 0) {
            throw new InputException(
                    "--slurm", "this cluster allows no job arrays; submit jobs that use --shard instead");
        }
        return most;
    }

    /** Returns the job's id. */
    String submit(List<String> options, Path script) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--job-name=" + name));
        command.addAll(options);
        command.add(script.toString());
        Answer answer = call(command);
        Matcher id = JOB_ID.matcher(answer.text());
        if (!answer.ok() || !id.find()) {
            throw new InputException("--slurm", "the job was refused; check the spec's slurm block. " + answer.text());
        }
        return id.group(1);
    }

    /** A line for each job that has not ended, with its state and reason; empty if the cluster does not answer. */
    Optional<List<String>> unfinished() {
        Answer answer = call(
                List.of("squeue", "--all", "--noheader", "--name=" + name, "--user=" + user(), "--format=job %T %r"));
        return answer.ok()
                ? Optional.of(answer.text()
                        .lines()
                        .filter(line -> line.startsWith("job "))
                        .map(line -> line.substring(4))
                        .toList())
                : Optional.empty();
    }

    /** Returns what is wrong, if the jobs could not be cancelled. */
    Optional<String> cancel() {
        List<String> command = List.of("scancel", "--name=" + name, "--user=" + user());
        Answer answer = call(command);
        return answer.ok()
                ? Optional.empty()
                : Optional.of(
                        "The jobs could not be cancelled (" + answer.text() + "); try: " + String.join(" ", command));
    }

    private static String user() {
        return System.getProperty("user.name");
    }

    private static Answer call(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // A user's own defaults for these two could hide some of the jobs.
        builder.environment().keySet().removeIf(key -> key.startsWith("SQUEUE_") || key.startsWith("SCANCEL_"));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            try (InputStream output = process.getInputStream()) {
                String text = new String(output.readAllBytes(), StandardCharsets.UTF_8).strip();
                return new Answer(process.onExit().join().exitValue() == 0, text);
            }
        } catch (IOException e) {
            throw new InputException(
                    "--slurm", command.get(0) + " cannot be run; use a cluster's login node, or leave the option out");
        }
    }
}
