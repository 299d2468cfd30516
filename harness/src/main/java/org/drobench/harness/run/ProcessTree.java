package org.drobench.harness.run;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** A worker and the processes that it started: their memory, and their end. */
final class ProcessTree {
    private static final long LOOK_NANOS = 250_000_000;

    private final ProcessHandle root;
    /** Kept from one look to the next, since a child whose parent dies is no longer a descendant. */
    private final Set<ProcessHandle> children = new HashSet<>();

    private long nextLook = System.nanoTime();
    private boolean systemKeepsPeak;
    private long resident;
    private long childrenResident;
    private long peak;

    ProcessTree(ProcessHandle root) {
        this.root = root;
    }

    /** Takes a reading. Returns the most bytes that the processes have held together since {@link #restartPeak}. */
    long measure() {
        boolean look = System.nanoTime() - nextLook >= 0;
        if (look || Memory.isCheap()) {
            Memory.Reading reading = Memory.read(root.pid());
            resident = reading.resident();
            peak = Math.max(peak, systemKeepsPeak ? reading.peak() : 0);
        }
        if (look) {
            nextLook = System.nanoTime() + LOOK_NANOS;
            children.removeIf(child -> !child.isAlive());
            // A child that is being started still shares its parent's pages, so it counts from the second look.
            childrenResident = children.stream()
                    .mapToLong(child -> Memory.read(child.pid()).resident())
                    .sum();
            if (mayHaveChildren()) {
                root.descendants().forEach(children::add);
            }
        }
        peak = Math.max(peak, resident());
        return peak;
    }

    /** Asks Linux about the worker's own threads, since listing descendants reads every process on the machine. */
    private boolean mayHaveChildren() {
        try (DirectoryStream<Path> threads =
                Files.newDirectoryStream(Path.of("/proc", Long.toString(root.pid()), "task"))) {
            for (Path thread : threads) {
                if (Files.readAllBytes(thread.resolve("children")).length > 0) {
                    return true;
                }
            }
            return false;
        } catch (IOException | DirectoryIteratorException notOnThisSystemOrEnded) {
            return true;
        }
    }

    /** The bytes held at the last reading. */
    long resident() {
        return resident + childrenResident;
    }

    boolean hasChildren() {
        return children.stream().anyMatch(ProcessHandle::isAlive)
                || root.children().findAny().isPresent();
    }

    void restartPeak() {
        peak = 0;
        systemKeepsPeak = Memory.resetPeak(root.pid());
    }

    void kill() {
        root.descendants().forEach(children::add);
        root.destroyForcibly();
        children.stream()
                .flatMap(child -> Stream.concat(Stream.of(child), child.descendants()))
                .toList()
                .forEach(ProcessHandle::destroyForcibly);
    }
}
