package org.drobench.harness.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.drobench.harness.io.AtomicFiles;
import org.drobench.model.Interval;
import org.jspecify.annotations.Nullable;

/** The baselines of a result folder. One is served only to the build that solved it. */
public final class StoredBaselines {
    /** {@code writer} tells the command that stored the baseline from every other. */
    record Entry(
            int format,
            String build,
            String key,
            String writer,
            @Nullable Interval optimum) {}

    private final Path folder;
    private final String build;
    private final boolean fresh;
    private final String writer = UUID.randomUUID().toString();

    StoredBaselines(Path folder, String build, boolean fresh) {
        this.folder = folder;
        this.build = build;
        this.fresh = fresh;
    }

    public Optional<Interval> find(String key) {
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(Files.readAllBytes(file(key)), Entry.class))
                    .filter(entry ->
                            entry.format() == Manifest.FORMAT && build.equals(entry.build()) && key.equals(entry.key()))
                    .filter(entry -> !fresh || writer.equals(entry.writer()))
                    .map(Entry::optimum);
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    public void store(String key, Interval optimum) {
        AtomicFiles.writeUnsynced(file(key), Json.bytes(new Entry(Manifest.FORMAT, build, key, writer, optimum)));
    }

    private Path file(String key) {
        return folder.resolve(Hashes.of(key) + ".json");
    }
}
