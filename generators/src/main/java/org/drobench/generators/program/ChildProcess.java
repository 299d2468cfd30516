package org.drobench.generators.program;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Limits;
import org.drobench.lp.Deadline;
import org.drobench.lp.Threads;
import org.jspecify.annotations.Nullable;

/** Runs a program once, within limits on its time and output, and ends it and its descendants whatever happens. */
public final class ChildProcess {
    private static final String THREAD_NAME = "child process";
    private static final int POLL_MILLIS = 20;
    /** Looking for descendants reads every process on the machine, so after this many polls it is done once in as many. */
    private static final int POLLS_PER_LOOK = 10;

    private static final int GRACE_SECONDS = 2;
    private static final int ERROR_TAIL = 400;
    private static final long MAX_OUTPUT =
            Math.min(Limits.MAX_FILE_BYTES, Runtime.getRuntime().maxMemory() / 16);
    /** The variable of the environment that all of a watched program's descendants inherit. */
    private static final String MARK = "DROBENCH_PROCESS";

    private final Function<String, InputException> fault;
    private final String floodRemedy;
    /** Noted while it runs, since they can no longer be found once their parent has gone. */
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

    private @Nullable PrintStream log;
    private @Nullable String mark;

    /** {@code fault} makes the error from a phrase that says what the program did. */
    public ChildProcess(Function<String, InputException> fault, String floodRemedy) {
        this.fault = fault;
        this.floodRemedy = floodRemedy;
    }

    /**
     * For a program that is measured. Its standard error goes to the log as it comes, Python does not hold back its
     * output, and on Linux even the processes that it has detached are ended.
     */
    public ChildProcess watchedClosely(PrintStream errors) {
        log = errors;
        mark = UUID.randomUUID().toString();
        return this;
    }

    /**
     * Throws {@link InputException} unless the program ends well or is stopped.
     *
     * @param lines is given each line of its output as it comes, on another thread. What that throws ends the program
     * @return false if the deadline stopped it
     */
    public boolean run(List<String> command, Path folder, String input, Deadline deadline, Consumer<String> lines) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile());
        if (mark != null) {
            builder.environment().putAll(Map.of(MARK, mark, "PYTHONUNBUFFERED", "1"));
        }
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw fault.apply("could not be started: " + e.getMessage());
        }
        Thread onExit = new Thread(() -> end(process));
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
            Threads.daemon(() -> feed(process.getOutputStream(), input), THREAD_NAME)
                    .start();
            FutureTask<String> errors = inBackground(() -> tail(process.getErrorStream()));
            FutureTask<?> output = inBackground(() -> {
                read(process.getInputStream(), lines);
                return true;
            });
            boolean ended = await(process, List.of(output, errors), deadline);
            end(process);
            if (ended && process.exitValue() != 0) {
                String said = errors.get(GRACE_SECONDS, TimeUnit.SECONDS);
                // Its last lines are still passed on, though its status is the fault to report.
                awaitQuietly(output);
                throw fault.apply(
                        "ended with status " + process.exitValue() + (said.isEmpty() ? "" : ", saying: " + said));
            }

            output.get(GRACE_SECONDS, TimeUnit.SECONDS);
            return ended;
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

    private boolean await(Process process, List<FutureTask<?>> readers, Deadline deadline)
            throws InterruptedException, ExecutionException {
        for (long poll = 0; !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS); poll++) {
            if (poll < POLLS_PER_LOOK || poll % POLLS_PER_LOOK == 0) {
                process.descendants().forEach(descendants::add);
            }
            for (FutureTask<?> reader : readers) {
                if (reader.isDone()) {
                    reader.get();
                }
            }
            if (deadline.passed()) {
                return false;
            }
        }
        return true;
    }

    private static void awaitQuietly(FutureTask<?> reader) throws InterruptedException {
        try {
            reader.get(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException secondFault) {
            reader.cancel(false);
        }
    }

    private void end(Process process) {
        if (process.isAlive()) {
            process.descendants().forEach(descendants::add);
            // Through the handle, since Process.destroyForcibly would also close the streams.
            process.toHandle().destroyForcibly();
        }
        descendants.forEach(ProcessHandle::destroyForcibly);
        // One that is found may have started another before it ended.
        while (mark != null && descendants.addAll(marked(MARK + "=" + mark))) {
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** The processes with that entry in their environment. None where there is no {@code /proc}. */
    private static List<ProcessHandle> marked(String entry) {
        List<ProcessHandle> found = new ArrayList<>();
        for (String name : Objects.requireNonNullElse(new File("/proc").list(), new String[0])) {
            if (Character.isDigit(name.charAt(0)) && environment(name).contains(entry)) {
                ProcessHandle.of(Long.parseLong(name)).ifPresent(found::add);
            }
        }
        return found;
    }

    private static String environment(String pid) {
        try {
            return Files.readString(Path.of("/proc", pid, "environ"), StandardCharsets.ISO_8859_1);
        } catch (IOException endedOrAnotherUsers) {
            return "";
        }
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

    /** UTF-8, unless it starts with the mark of UTF-16, as what PowerShell passes on may. */
    private void read(InputStream pipe, Consumer<String> lines) throws IOException {
        InputStream in = new BufferedInputStream(limited(pipe));
        in.mark(1);
        // Neither byte of that mark occurs in UTF-8.
        Charset charset = in.read() >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        in.reset();
        new BufferedReader(new InputStreamReader(in, charset)).lines().forEachOrdered(lines);
    }

    private String tail(InputStream pipe) throws IOException {
        InputStream source = log == null ? pipe : limited(pipe);
        String tail = "";
        byte[] buffer = new byte[1 << 13];
        for (int read = source.read(buffer); read >= 0; read = source.read(buffer)) {
            if (log != null) {
                log.write(buffer, 0, read);
            }
            tail += new String(buffer, 0, read, StandardCharsets.UTF_8);
            tail = tail.substring(Math.max(0, tail.length() - ERROR_TAIL));
        }
        return tail.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    }

    private InputStream limited(InputStream pipe) {
        return new FilterInputStream(pipe) {
            private long total;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                total += read;
                if (total > MAX_OUTPUT) {
                    throw fault.apply("printed more than the limit of " + (MAX_OUTPUT >> 20) + " MiB; " + floodRemedy);
                }
                return read;
            }
        };
    }
}
