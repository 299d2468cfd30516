package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A command in a process of its own. Waits are for conditions, and are long enough for any loaded machine. */
final class Started implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    final Process process;
    private final Path out;
    private final Path err;

    /** Keeps the output in files in {@code scratch}. */
    Started(ProcessBuilder builder, Path scratch) throws IOException {
        out = Files.createTempFile(scratch, "out", ".txt");
        err = Files.createTempFile(scratch, "err", ".txt");
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    Invocation finish() throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("the command ends; it printed %s", errors())
                .isTrue();
        return new Invocation(process.exitValue(), Files.readString(out), errors());
    }

    String errors() {
        try {
            return new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for something that the command must bring about before it ends. */
    void await(String what, BooleanSupplier condition) throws InterruptedException {
        eventually(what, () -> !process.isAlive() || condition.getAsBoolean());
        assertThat(condition.getAsBoolean())
                .as("%s; the command printed %s", what, errors())
                .isTrue();
    }

    static void eventually(String what, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - start).as("waiting until " + what).isLessThan(PATIENCE.toNanos());
            Thread.sleep(50);
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
