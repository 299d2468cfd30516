package org.drobench.harness.hunt;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.drobench.generators.input.InputException;
import org.drobench.harness.io.AtomicFiles;
import org.drobench.harness.io.FileFailures;
import org.drobench.harness.report.Results;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.store.FolderWriter;
import org.drobench.harness.store.Hashes;

/**
 * Where a hunt's specs are saved. The first line of each holds a digest of the rest, so a file that the user wrote or
 * edited is never replaced.
 */
public final class FindFolder {

    private static final String HEADER =
            "# Found by drobench hunt, which replaces this file only while it is unedited: ";

    private final Path path;

    /** Throws {@link InputException} if saving or running the cells' finds could destroy something. Writes nothing. */
    public FindFolder(Path results, Experiment experiment, List<HuntCell> cells) {
        path = results.resolve(name(experiment));
        for (Path folder = path; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new InputException(
                        folder.toString(), "is a file, so it cannot hold finds; choose another folder with --results");
            }
        }
        for (HuntCell cell : cells) {
            for (String name : List.of(cell.findName(false), cell.findName(true))) {
                checkOwn(file(name));
                FolderWriter.inspect(results.resolve(name));
            }
        }
    }

    static String name(Experiment experiment) {
        String name = experiment.name();
        return name.startsWith(Results.HUNT_PREFIX) ? name : Results.HUNT_PREFIX + name;
    }

    public Path path() {
        return path;
    }

    /** Returns the spec's file. */
    public Path save(Find find) {
        Path file = file(find.name());
        checkOwn(file);
        AtomicFiles.writeString(file, signed(find.spec()));
        return file;
    }

    private Path file(String name) {
        return path.resolve(name + ".yaml");
    }

    private static String signed(String spec) {
        return HEADER + Hashes.of(spec) + "\n" + spec;
    }

    private static void checkOwn(Path file) {
        try {
            String text = Files.isRegularFile(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
            if (Files.exists(file) && !text.equals(signed(text.substring(text.indexOf('\n') + 1)))) {
                throw new InputException(
                        file.toString(),
                        "is not as a hunt left it, and would be replaced; move it, or choose another folder with --results");
            }
        } catch (IOException e) {
            throw FileFailures.reading(file, e);
        }
    }
}
