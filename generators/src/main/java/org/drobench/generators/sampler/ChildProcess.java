package org.drobench.generators.sampler;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drobench.generators.config.Quantity;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Limits;
import org.drobench.lp.Deadline;
import org.drobench.lp.Threads;

/** Runs a program once, within limits on its time and output, and ends it and its descendants whatever happens. */
final class ChildProcess {
    private static final String THREAD_NAME = "command sampler";
    private static final int POLL_MILLIS = 20;
    private static final int GRACE_SECONDS = 2;
    private static final int ERROR_TAIL = 400;
    private static final long MAX_OUTPUT =
            Math.min(Limits.MAX_FILE_BYTES, Runtime.getRuntime().maxMemory() / 16);

    private final Function<String, InputException> fault;

    /** Noted while it runs, since they can no longer be found once their parent has gone. */
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

    /** {@code fault} makes the error from a phrase that says what the program did. */
    ChildProcess(Function<String, InputException> fault) {
        this.fault = fault;
    }

    /** The lines that the program prints, of which more than {@code most} is an error. */
    List<String> lines(List<String> command, Path folder, String input, int most, Quantity time) {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toAbsolutePath().toFile())
                    .start();
        } catch (IOException e) {
            throw fault.apply("could not be started: " + e.getMessage());
        }
        Thread onExit = new Thread(() -> end(process));
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
            Threads.daemon(() -> feed(process.getOutputStream(), input), THREAD_NAME)
                    .start();
            FutureTask<String> errors = inBackground(() -> tail(process.getErrorStream()));
            FutureTask<List<String>> output = inBackground(() -> read(process.getInputStream(), most));
            await(process, output, time);
            end(process);
            if (process.exitValue() != 0) {
                String said = errors.get(GRACE_SECONDS, TimeUnit.SECONDS);
                throw fault.apply(
                        "ended with status " + process.exitValue() + (said.isEmpty() ? "" : ", saying: " + said));
            }
            return output.get(GRACE_SECONDS + most / 1000, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw fault.apply("was interrupted");
        } catch (TimeoutException e) {
            throw fault.apply("left a process behind that holds its output open; wait for it before ending");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof InputException known
                    ? known
                    : fault.apply("could not be read: " + e.getCause());
        } finally {
            end(process);
            forget(onExit);
        }
    }

    private void await(Process process, FutureTask<?> output, Quantity time)
            throws InterruptedException, ExecutionException {
        Deadline deadline = Deadline.afterSeconds(time.amount());
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            process.descendants().forEach(descendants::add);
            if (output.isDone()) {
                output.get();
            }
            if (deadline.passed()) {
                throw fault.apply("did not end within " + time + "; raise the sampler's time if it needs longer");
            }
        }
    }

    private void end(Process process) {
        if (process.isAlive()) {
            process.descendants().forEach(descendants::add);
            // Through the handle, since Process.destroyForcibly would also close the streams.
            process.toHandle().destroyForcibly();
        }
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // Java is shutting down, and the hook is doing its work.
        }
    }

    private static <T> FutureTask<T> inBackground(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Threads.daemon(task, THREAD_NAME).start();
        return task;
    }

    private static void feed(OutputStream pipe, String input) {
        try (pipe) {
            pipe.write(input.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            // The program has closed its input, which it need not read.
        }
    }

    private List<String> read(InputStream pipe, int most) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        long lines = 0;
        for (int read = pipe.read(buffer); read >= 0; read = pipe.read(buffer)) {
            all.write(buffer, 0, read);
            lines += IntStream.range(0, read).filter(at -> buffer[at] == '\n').count();
            if (lines > most) {
                throw fault.apply("printed more lines than its count; send anything but scenarios to standard error");
            }
            if (all.size() > MAX_OUTPUT) {
                throw fault.apply(
                        "printed more than the limit of " + (MAX_OUTPUT >> 20) + " MiB; ask for fewer samples");
            }
        }
        return all.toString(StandardCharsets.UTF_8).lines().toList();
    }

    private static String tail(InputStream pipe) throws IOException {
        String tail = "";
        for (byte[] read = pipe.readNBytes(1 << 13); read.length > 0; read = pipe.readNBytes(1 << 13)) {
            tail += new String(read, StandardCharsets.UTF_8);
            tail = tail.substring(Math.max(0, tail.length() - ERROR_TAIL));
        }
        return tail.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    }
}
