package org.drobench.harness.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Puts failures of the file system into a user's words. */
public final class FileFailures {
    private FileFailures() {}

    public static UncheckedIOException writing(Path file, IOException cause) {
        return new UncheckedIOException(
                file + ": cannot be written (" + reason(cause)
                        + "); check the disk's free space and the folder's permissions, then run the command again",
                cause);
    }

    public static UncheckedIOException reading(Path file, IOException cause) {
        return new UncheckedIOException(file + ": cannot be read (" + reason(cause) + ")", cause);
    }

    /** The cause without the file's name, which is all that many of the JDK's messages hold. */
    public static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " is in the way";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? cause.toString() : reason;
    }
}
