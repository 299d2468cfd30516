package org.drobench.harness.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.drobench.harness.io.FileFailures;
import org.jspecify.annotations.Nullable;

/** Standard output or error in UTF-8. A plain {@code PrintWriter} forgets why a write failed; this one keeps the cause. */
final class StandardStream extends PrintWriter {
    private final Watched sink;

    StandardStream(FileDescriptor stream) {
        this(new Watched(new FileOutputStream(stream)));
    }

    private StandardStream(Watched sink) {
        super(new OutputStreamWriter(sink, StandardCharsets.UTF_8), true);
        this.sink = sink;
    }

    /** Why some of the output was lost. A pipe's reader that has stopped reading, as {@code head} does, has lost none. */
    static Optional<String> whyLost(PrintWriter out) {
        if (!out.checkError()) {
            return Optional.empty();
        }
        IOException failure = out instanceof StandardStream stream ? stream.sink.failure : null;
        return Optional.of(failure == null ? "a write failed" : FileFailures.reason(failure))
                .filter(reason -> !reason.contains("pipe"));
    }

    private static final class Watched extends FilterOutputStream {
        private volatile @Nullable IOException failure;

        Watched(OutputStream stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            try {
                out.write(bytes, from, length);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }
    }
}
