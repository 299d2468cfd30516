package org.drobench.harness.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Fits a JVM into the limit of {@code ulimit -v}. That limit counts what is only reserved, and by default a JVM reserves
 * so much that the first allocation of native code crashes it. The launcher sizes the first JVM by the same rule.
 */
public final class AddressSpace {
    /** For code, classes, stacks and the solvers' libraries. The heap and native solvers share the rest equally. */
    private static final long FIXED_BYTES = 900L << 20;

    private static final long LEAST_HEAP_BYTES = 16L << 20;
    private static final Pattern LIMIT = Pattern.compile("(?m)^Max address space +(\\d{1,18}) ");

    private AddressSpace() {}

    /** The heap that a JVM started from this one can have, if it wants that many bytes. */
    public static long heapBytes(long wanted) {
        return Math.min(wanted, nativeBytes().orElse(wanted));
    }

    /** What is left for native solvers; empty without a limit. */
    public static Optional<Long> nativeBytes() {
        return limit().map(bytes -> Math.max(LEAST_HEAP_BYTES, (bytes - FIXED_BYTES) / 2));
    }

    /** The options that keep its other reservations small; none without a limit. */
    public static List<String> javaOptions() {
        return limit().isPresent()
                ? List.of("-XX:CompressedClassSpaceSize=64m", "-XX:ReservedCodeCacheSize=96m")
                : List.of();
    }

    private static Optional<Long> limit() {
        try {
            return LIMIT.matcher(Files.readString(Path.of("/proc/self/limits")))
                    .results()
                    .map(match -> Long.valueOf(match.group(1)))
                    .findFirst();
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }
}
