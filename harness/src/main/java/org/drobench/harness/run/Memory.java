package org.drobench.harness.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The resident memory of other processes, in bytes. A process that has ended has none. */
final class Memory {
    private static final boolean HAS_PROC = Files.isReadable(Path.of("/proc/self/status"));
    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s+(\\d+)");
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s+(\\d+)");
    /** The last figure on a line of {@code ps} or {@code tasklist}, with the locale's separators. */
    private static final Pattern LAST_FIGURE = Pattern.compile("(\\d[^\"]*)\"?\\s*$");

    /** {@code peak} is the most since {@link #resetPeak} last succeeded, and 0 where the system keeps none. */
    record Reading(long resident, long peak) {}

    private Memory() {}

    /** Whether a reading takes microseconds. Elsewhere it starts a program. */
    static boolean isCheap() {
        return HAS_PROC;
    }

    static Reading read(long pid) {
        if (HAS_PROC) {
            String status = status(pid);
            return new Reading(bytes(RESIDENT, status), bytes(PEAK, status));
        }
        return new Reading(
                System.getProperty("os.name").startsWith("Windows")
                        ? reportedBy("tasklist", "/FO", "CSV", "/NH", "/FI", "PID eq " + pid)
                        : reportedByPs(pid),
                0);
    }

    /** Whether the system keeps a peak for the process, and has started it anew. */
    static boolean resetPeak(long pid) {
        try {
            Files.writeString(Path.of("/proc", Long.toString(pid), "clear_refs"), "5", StandardOpenOption.WRITE);
            return true;
        } catch (IOException notOnThisSystem) {
            return false;
        }
    }

    static long reportedByPs(long pid) {
        return reportedBy("ps", "-o", "rss=", "-p", Long.toString(pid));
    }

    private static String status(long pid) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(pid), "status"), StandardCharsets.ISO_8859_1);
        } catch (IOException ended) {
            return "";
        }
    }

    private static long reportedBy(String... command) {
        try (InputStream output = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .getInputStream()) {
            return bytes(LAST_FIGURE, new String(output.readAllBytes(), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "limits.memory cannot be enforced, because " + command[0] + " cannot be run; install it", e);
        }
    }

    private static long bytes(Pattern kibibytes, String text) {
        Matcher figure = kibibytes.matcher(text);
        return figure.find() ? 1024 * Long.parseLong(figure.group(1).replaceAll("\\D", "")) : 0;
    }
}
