package org.drobench.harness.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.drobench.generators.input.InputException;
import org.drobench.harness.io.AtomicFiles;
import org.drobench.harness.io.FileFailures;
import org.drobench.harness.io.Folders;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;

/** A result folder, held for writing. Its threads may store different runs at once. */
public final class FolderWriter implements AutoCloseable {
    private final FolderLock lock;
    private final ResultFolder folder;
    private final Provenance provenance;
    private final StoredBaselines baselines;

    private FolderWriter(FolderLock lock, ResultFolder folder, Provenance provenance, boolean fresh) {
        this.lock = lock;
        this.folder = folder;
        this.provenance = provenance;
        baselines = new StoredBaselines(folder.path().resolve(ResultFolder.BASELINES), provenance.build(), fresh);
    }

    /**
     * The results that the path holds, if any. Throws {@link InputException} if writing there could destroy something
     * else: only an absent or empty folder, or one of drobench's own, may be written to.
     */
    public static Optional<ResultFolder> inspect(Path path) {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        if (!Files.isDirectory(path)) {
            throw new InputException(
                    path.toString(), "is a file, so it cannot hold results; choose another folder with --results");
        }
        Optional<Manifest> manifest = ResultFolder.readManifest(path);
        if (manifest.isEmpty() && !isEmpty(path) && !Files.exists(path.resolve(FolderLock.FILE))) {
            throw new InputException(
                    path.toString(),
                    "holds files that drobench did not write; choose another folder with --results, or rename the experiment");
        }
        return manifest.map(found -> new ResultFolder(path, found));
    }

    private static boolean isEmpty(Path path) {
        try (Stream<Path> files = Files.list(path)) {
            return files.findAny().isEmpty();
        } catch (IOException e) {
            throw new InputException(path.toString(), "cannot be read (" + FileFailures.reason(e) + ")");
        }
    }

    /** As {@link #open(Path, Plan, Claim, boolean, Consumer)}, with nobody to tell. */
    public static FolderWriter open(Path path, Plan plan, Claim claim, boolean fresh) {
        return open(path, plan, claim, fresh, inventory -> {});
    }

    /**
     * Creates the folder or brings it up to the plan. No stored run is lost: those that the plan can use come back from
     * {@code earlier/}, and other builds' go there.
     *
     * @param fresh whether to ignore the baselines of earlier commands
     * @param found is told what the folder has, once it is claimed and before anything in it changes
     */
    public static FolderWriter open(Path path, Plan plan, Claim claim, boolean fresh, Consumer<Inventory> found) {
        if (!Files.exists(path.resolve(FolderLock.FILE))) {
            inspect(path);
        }
        return locked(path, plan.provenance(), fresh, lock -> {
            Optional<ResultFolder> before = inspect(path);
            Optional<ResultFolder> same = before.filter(folder -> plan.isIn(folder.manifest()));
            boolean alone = lock.isAlone();
            if (!lock.take(claim) || (!alone && same.isEmpty())) {
                throw inUse(path);
            }
            Inventory inventory = new Inventory(path, plan);
            found.accept(inventory);
            if (!alone) {
                return same.orElseThrow();
            }
            Manifest manifest = plan.manifest(writeSnapshot(path, plan));
            EarlierRuns.setAside(path, before.map(ResultFolder::manifest).orElse(manifest), inventory);
            ResultFolder folder = same.isPresent() && !fresh ? same.get() : ResultFolder.write(path, manifest);
            EarlierRuns.bringBack(path, plan.provenance().build(), inventory);
            return folder;
        });
    }

    /** Opens the folder for a scheduler's task, which stores runs and leaves the plan as it is. */
    public static FolderWriter join(Path path, Provenance provenance, boolean fresh) {
        ResultFolder folder = ResultFolder.open(path);
        if (!folder.manifest().provenance().build().equals(provenance.build())) {
            throw new InputException(
                    path.toString(),
                    "was planned by another build of drobench than this task's; run the experiment again");
        }
        return locked(path, provenance, fresh, lock -> {
            if (!lock.share()) {
                throw inUse(path);
            }
            return folder;
        });
    }

    private static FolderWriter locked(
            Path path, Provenance provenance, boolean fresh, Function<FolderLock, ResultFolder> opening) {
        FolderLock lock = new FolderLock(path);
        try {
            return new FolderWriter(lock, lock.inTurn(() -> opening.apply(lock)), provenance, fresh);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static InputException inUse(Path path) {
        return new InputException(
                path.toString(),
                "is in use by another drobench command, and only different shards of one spec can share it; wait for"
                        + " that command, or choose another folder with --results");
    }

    /** Goes through a draft, because the plan may have been loaded from the very snapshot that it replaces. */
    private static String writeSnapshot(Path path, Plan plan) {
        Path draft = path.resolve(".drobench-" + UUID.randomUUID());
        try {
            Path spec = plan.writeSnapshot().apply(Files.createDirectory(draft));
            Folders.copy(draft, path.resolve(plan.snapshotFolder()));
            return plan.snapshotFolder() + "/" + spec.getFileName();
        } catch (IOException e) {
            throw FileFailures.writing(path, e);
        } finally {
            Folders.removeScratch(draft);
        }
    }

    public ResultFolder folder() {
        return folder;
    }

    public StoredBaselines baselines() {
        return baselines;
    }

    /** Stores a run, and what it printed unless that is nothing. */
    public void store(RunRecord record, String log) {
        if (!log.isEmpty()) {
            AtomicFiles.writeUnsynced(folder.logFile(record.label()), log.getBytes(StandardCharsets.UTF_8));
        }
        AtomicFiles.writeUnsynced(folder.runFile(record.label()), RunFile.encode(record, provenance));
    }

    /** Replaces the note and the outcome of a stored run that is ok. */
    public void amend(RunRecord record) {
        Path file = folder.runFile(record.label());
        AtomicFiles.writeUnsynced(file, RunFile.amend(file, record));
    }

    /** Forgets a run that is about to be redone. */
    public void discard(RunLabel label) {
        for (Path file : List.of(folder.runFile(label), folder.logFile(label))) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw FileFailures.writing(file, e);
            }
        }
    }

    /** Does the work while no other shard does its own, so that the last to write the tables has seen every run. */
    public <T> T inTurn(Supplier<T> work) {
        return lock.inTurn(work);
    }

    @Override
    public void close() {
        lock.close();
    }
}
