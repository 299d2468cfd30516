package org.drobench.harness.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Work on whole folders. */
public final class Folders {
    private Folders() {}

    /** What is directly in the folder, by name; nothing if there is no such folder. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (NoSuchFileException | NotDirectoryException e) {
            return List.of();
        } catch (IOException e) {
            throw FileFailures.reading(folder, e);
        }
    }

    /** Copies every file, each one atomically. Other files in the target stay. */
    public static void copy(Path source, Path target) {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                copyEntry(file, target.resolve(source.relativize(file)));
            }
        } catch (IOException e) {
            throw FileFailures.reading(source, e);
        }
    }

    private static void copyEntry(Path file, Path copy) {
        if (Files.isDirectory(file)) {
            try {
                Files.createDirectories(copy);
            } catch (IOException e) {
                throw FileFailures.writing(copy, e);
            }
        } else {
            AtomicFiles.write(copy, stream -> Files.copy(file, stream));
            if (Files.isExecutable(file)) {
                copy.toFile().setExecutable(true, false);
            }
        }
    }

    /** Moves those files of a folder to another on the same disk, in their order. If one fails, the others go back. */
    public static void move(Path source, List<String> names, Path target) {
        List<String> moved = new ArrayList<>();
        for (String name : names) {
            try {
                Files.createDirectories(target);
                Files.move(source.resolve(name), target.resolve(name));
                moved.add(name);
            } catch (IOException e) {
                moved.forEach(done -> target.resolve(done)
                        .toFile()
                        .renameTo(source.resolve(done).toFile()));
                throw FileFailures.writing(source.resolve(name), e);
            }
        }
    }

    /**
     * Replaces files of a folder by files of a draft on the same disk, with renames alone. Old and new files are never
     * in the folder together, and a failure brings the old ones back. They leave in reverse order, and end up inside the draft.
     */
    public static void swap(Path folder, List<String> old, Path draft, List<String> fresh) {
        Path replaced = draft.resolve("replaced");
        List<String> lastFirst = new ArrayList<>(old);
        Collections.reverse(lastFirst);
        move(folder, lastFirst, replaced);
        try {
            move(draft, fresh, folder);
        } catch (UncheckedIOException e) {
            move(replaced, old, folder);
            throw e;
        }
    }

    /** Removes as much as it can of a folder that this program made. Links are removed, not followed. */
    public static void removeScratch(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException alreadyGoing) {
            folder.toFile().delete();
        }
    }
}
