package org.drobench.harness.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;

/**
 * Replaces a file all at once: a reader sees the old content or the new. Missing folders are created. A failure leaves
 * the old file as it was, and is thrown as an {@link UncheckedIOException} whose message is meant for the user.
 */
public final class AtomicFiles {
    /** Writes a file's content, and may close the sink. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T sink) throws IOException;
    }

    private AtomicFiles() {}

    /** Writes UTF-8. */
    public static void writeString(Path file, String text) {
        writeText(file, writer -> writer.write(text));
    }

    /** Writes UTF-8. */
    public static void writeText(Path file, Content<Writer> content) {
        write(file, stream -> {
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
                content.writeTo(writer);
            }
        });
    }

    public static void write(Path file, Content<OutputStream> content) {
        replace(file, content, true);
    }

    /** Does not wait for the disk, so a power cut can truncate the file. For files whose reader detects that. */
    public static void writeUnsynced(Path file, byte[] content) {
        replace(file, stream -> stream.write(content), false);
    }

    private static void replace(Path file, Content<OutputStream> content, boolean sync) {
        Path draft = file.toAbsolutePath().resolveSibling(".drobench-" + UUID.randomUUID() + ".tmp");
        try {
            Path folder = Objects.requireNonNull(draft.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                try (OutputStream stream =
                        new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                    content.writeTo(stream);
                }
                if (sync) {
                    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                        channel.force(false);
                    }
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw FileFailures.writing(file, e);
        }
    }
}
