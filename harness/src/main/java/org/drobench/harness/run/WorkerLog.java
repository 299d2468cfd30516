package org.drobench.harness.run;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.drobench.harness.io.FileFailures;

/** The file that takes a worker's standard output and error, emptied after each run. */
record WorkerLog(Path file) {
    private static final int KEPT_BYTES = 1 << 20;
    private static final long LARGEST_BYTES = 64L << 20;

    /** The end of what was printed since the last call. */
    String take() {
        if (file.toFile().length() == 0) {
            return "";
        }
        try (RandomAccessFile log = new RandomAccessFile(file.toFile(), "rw")) {
            long length = log.length();
            byte[] end = new byte[(int) Math.min(length, KEPT_BYTES)];
            log.seek(length - end.length);
            log.readFully(end);
            log.setLength(0);
            return (end.length < length ? "[earlier output is left out]\n" : "")
                    + new String(end, StandardCharsets.UTF_8);
        } catch (IOException e) {
            return "[the log cannot be read: " + FileFailures.reason(e) + "]\n";
        }
    }

    /** Keeps a solver that prints without end from filling the disk. */
    void trim() {
        if (file.toFile().length() > LARGEST_BYTES) {
            try {
                Files.writeString(file, take(), StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw FileFailures.writing(file, e);
            }
        }
    }
}
