package org.drobench.harness.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.drobench.harness.io.AddressSpace;
import org.drobench.harness.io.FileFailures;
import org.drobench.harness.io.Folders;
import org.drobench.harness.store.BuildIdentity;
import org.drobench.harness.store.Installation;
import org.jspecify.annotations.Nullable;

/** The parent's hold on one {@link Worker}, for the use of one thread. */
final class WorkerProcess implements AutoCloseable {
    private static final long TICK_MILLIS = 50;
    private static final long FIRST_HEAP_BYTES = 128L << 20;
    private static final String CRASH_REPORT = "crash.log";

    private final Path scratch;
    private final long memoryBytes;
    private final Selector selector;
    private final ServerSocketChannel server;
    private final Process process;
    private final ProcessTree tree;
    private final WorkerLog log;
    private @Nullable SocketChannel channel;
    private @Nullable Wire wire;
    private @Nullable Path loaded;

    private WorkerProcess(Path scratch, long memoryBytes) throws IOException {
        this.scratch = scratch;
        this.memoryBytes = memoryBytes;
        log = new WorkerLog(scratch.resolve("output.log"));
        selector = Selector.open();
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        server.bind(UnixDomainSocketAddress.of(scratch.resolve(Worker.SOCKET)));
        server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
        List<String> command =
                new ArrayList<>(Installation.javaCommand(options(scratch, memoryBytes), Worker.class.getName()));
        command.addAll(List.of(scratch.toString(), BuildIdentity.current().id()));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.file().toFile()))
                .start();
        process.getOutputStream().close();
        tree = new ProcessTree(process.toHandle());
    }

    static WorkerProcess start(long memoryBytes) {
        Path scratch = null;
        try {
            scratch = Files.createTempDirectory("drobench").toAbsolutePath();
            return new WorkerProcess(scratch, memoryBytes);
        } catch (IOException e) {
            if (scratch != null) {
                Folders.removeScratch(scratch);
            }
            throw new UncheckedIOException(
                    "a worker cannot be started in " + System.getProperty("java.io.tmpdir") + " ("
                            + FileFailures.reason(e)
                            + "); if that folder is at fault, choose another with DROBENCH_JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                    e);
        }
    }

    private static List<String> options(Path scratch, long memoryBytes) {
        long heapKibibytes = Math.max(16 << 10, AddressSpace.heapBytes(memoryBytes / 10 * 9) / 1024);
        return List.of(
                "-Xmx" + heapKibibytes + "k",
                "-Xms" + Math.min(heapKibibytes / 4, FIRST_HEAP_BYTES / 1024) + "k",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + scratch.resolve(CRASH_REPORT),
                "-Djava.io.tmpdir=" + scratch);
    }

    ProcessTree tree() {
        return tree;
    }

    /** The limit that its heap was sized for. */
    long memoryBytes() {
        return memoryBytes;
    }

    boolean hasStarted() {
        return loaded != null;
    }

    boolean hasLoaded(Path spec) {
        return spec.equals(loaded);
    }

    /** The worker answers when it is ready. */
    void load(Path spec) throws IOException {
        loaded = spec;
        tree.restartPeak();
        send(Message.of(Message.Kind.LOAD, spec.toAbsolutePath().toString()));
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Waits a moment for a message. Throws if the worker has gone. */
    Optional<Message> poll() throws IOException {
        log.trim();
        selector.select(TICK_MILLIS);
        selector.selectedKeys().clear();
        boolean alive = process.isAlive();
        if (wire == null) {
            accept();
        }
        Optional<Message> message = wire == null ? Optional.empty() : wire.receive();
        if (message.isEmpty() && !alive) {
            throw new IOException("the worker has ended");
        }
        return message;
    }

    private void accept() throws IOException {
        SocketChannel accepted = server.accept();
        if (accepted != null) {
            channel = accepted;
            wire = new Wire(accepted);
            accepted.configureBlocking(false).register(selector, SelectionKey.OP_READ);
            server.close();
        }
    }

    /** Only for a worker that has sent a message. */
    void send(Message message) throws IOException {
        Objects.requireNonNull(wire).send(message);
    }

    /** What the worker printed since the last call, and the JVM's report if it crashed. */
    String takeLog() {
        return log.take() + new WorkerLog(scratch.resolve(CRASH_REPORT)).take();
    }

    /** The exit status of a worker that has closed its socket; empty if it does not end. */
    OptionalInt exitStatus() {
        try {
            return process.waitFor(10, TimeUnit.SECONDS) ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return OptionalInt.empty();
        }
    }

    @Override
    public void close() {
        tree.kill();
        exitStatus();
        Folders.removeScratch(scratch);
        try {
            selector.close();
            server.close();
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("a worker's socket cannot be closed", e);
        }
    }
}
