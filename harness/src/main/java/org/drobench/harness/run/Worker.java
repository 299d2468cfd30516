package org.drobench.harness.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.drobench.generators.input.InputException;
import org.drobench.harness.io.Folders;
import org.drobench.harness.measure.Baselines;
import org.drobench.harness.measure.Measurement;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.run.Message.Kind;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.BuildIdentity;
import org.drobench.model.Interval;

/**
 * The process that solves. It does one run at a time for its parent, and writes nothing to the result folder.
 *
 * <p>However the parent ends, the system closes the socket between them. The worker then ends too, with its children.
 */
final class Worker implements Baselines {
    static final String SOCKET = "socket";

    private final Wire wire;
    private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();

    private Worker(Wire wire) {
        this.wire = wire;
    }

    /** The arguments are the worker's scratch folder and the build that the parent runs. */
    public static void main(String[] arguments) {
        Path scratch = Path.of(arguments[0]);
        Worker worker;
        try {
            worker = new Worker(new Wire(SocketChannel.open(UnixDomainSocketAddress.of(scratch.resolve(SOCKET)))));
        } catch (IOException parentGone) {
            end(scratch);
            return;
        }
        new Thread(() -> worker.listen(scratch), "parent").start();
        try {
            worker.serve(arguments[1]);
        } catch (OutOfMemoryError e) {
            worker.send(Message.of(Kind.OUT_OF_MEMORY, e.toString()));
        } catch (RuntimeException | Error e) {
            e.printStackTrace();
            worker.send(Message.of(
                    Kind.BROKEN,
                    e instanceof InputException || e instanceof UncheckedIOException
                            ? String.valueOf(e.getMessage())
                            : e.toString()));
        }
    }

    private void listen(Path scratch) {
        try {
            while (true) {
                wire.receive().ifPresent(inbox::add);
            }
        } catch (IOException parentGone) {
            inbox.clear();
        } finally {
            end(scratch);
        }
    }

    private static void end(Path scratch) {
        try {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            Folders.removeScratch(scratch);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private void serve(String build) {
        if (!BuildIdentity.current().id().equals(build)) {
            throw new InputException(
                    "drobench", "its files or plug-ins changed while it was running; run the command again");
        }
        send(Message.of(Kind.STARTED, ""));
        Message load = next();
        while (true) {
            load = serveExperiment(Path.of(load.text()));
        }
    }

    /** Returns the message that asks for the next experiment. */
    private Message serveExperiment(Path spec) {
        Map<String, PlannedRun> runs = new HashMap<>();
        Experiment.load(spec).runs().forEach(run -> runs.put(run.id(), run));
        send(Message.of(Kind.READY, ""));
        while (true) {
            Message message = next();
            if (message.kind() == Kind.LOAD) {
                return message;
            }
            PlannedRun run = runs.get(message.text());
            if (run == null) {
                throw new InputException(
                        spec.toString(),
                        "no longer plans this run, so the spec or an input changed as it started; run the command again");
            }
            RunRecord record = Measurement.run(
                    run,
                    this,
                    message.kind() == Kind.RUN_VERBOSELY ? Optional.of(System.err::println) : Optional.empty());
            System.out.flush();
            send(new Message(Kind.DONE, "", null, record));
        }
    }

    @Override
    public Interval computeIfAbsent(String key, Supplier<Interval> solve) {
        send(Message.of(Kind.BASELINE_WANTED, key));
        Interval optimum = next().optimum();
        if (optimum == null) {
            try {
                optimum = solve.get();
            } finally {
                send(Message.about(Kind.BASELINE_SOLVED, optimum));
            }
        }
        return optimum;
    }

    private void send(Message message) {
        try {
            wire.send(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Message next() {
        try {
            return inbox.take();
        } catch (InterruptedException e) {
            throw new IllegalStateException("the worker's thread was interrupted", e);
        }
    }
}
