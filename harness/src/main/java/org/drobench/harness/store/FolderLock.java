package org.drobench.harness.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.drobench.harness.io.FileFailures;

/**
 * Coordinates the commands that write to one folder, through locks on single bytes of one file. The system releases
 * them when a process dies, so none is ever stale. The file also marks the folder as drobench's.
 *
 * <p>On a file system without locks, every lock is granted. Files are still replaced atomically there.
 */
final class FolderLock implements AutoCloseable {
    static final String FILE = ".drobench-lock";

    private static final long TURN = 0;
    private static final long IN_USE = 1;
    private static final long SCHEDULER = 2;

    private final Path file;
    private final FileChannel channel;

    FolderLock(Path folder) {
        file = folder.resolve(FILE);
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw FileFailures.writing(folder, e);
        }
    }

    /** Does the work while no other command does any in its turn. */
    <T> T inTurn(Supplier<T> work) {
        FileLock turn;
        try {
            turn = channel.lock(TURN, 1, false);
        } catch (IOException noLocksHere) {
            return work.get();
        }
        try (turn) {
            return work.get();
        } catch (IOException e) {
            throw FileFailures.writing(file, e);
        }
    }

    /** Whether no other command holds a claim. Stays true until the turn ends. */
    boolean isAlone() {
        try (FileLock probe = channel.tryLock(IN_USE, 1, false)) {
            return probe != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocksHere) {
            return true;
        }
    }

    /** Holds the claim until {@link #close}, unless it clashes with another command's. */
    boolean take(Claim claim) {
        if (claim instanceof Claim.Whole) {
            return hold(IN_USE, false);
        }
        return share() && hold(claim instanceof Claim.Shard shard ? SCHEDULER + shard.index() : SCHEDULER, false);
    }

    /** Keeps out any command that wants the whole folder, or to change its plan. */
    boolean share() {
        return hold(IN_USE, true);
    }

    private boolean hold(long position, boolean shared) {
        try {
            return channel.tryLock(position, 1, shared) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocksHere) {
            return true;
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw FileFailures.writing(file, e);
        }
    }
}
