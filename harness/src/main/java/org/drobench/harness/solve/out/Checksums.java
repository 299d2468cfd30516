package org.drobench.harness.solve.out;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drobench.generators.config.Digest;
import org.drobench.harness.io.AtomicFiles;

/** The list by which an answer's files are known again. It is in the format of {@code sha256sum}. */
final class Checksums {
    static final String FILE = "files.sha256";

    private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  (\\S+)");

    private final Path folder;
    private final Map<String, String> byName;

    private Checksums(Path folder, Map<String, String> byName) {
        this.folder = folder;
        this.byName = byName;
    }

    /** Lists those files of the folder, in the folder. */
    static void write(Path folder, List<String> names) {
        AtomicFiles.writeText(folder.resolve(FILE), out -> {
            for (String name : names) {
                out.write(Digest.ofFile(folder.resolve(name)) + "  " + name + "\n");
            }
        });
    }

    /** Empty unless the folder has a list that names its plan, and nothing but an answer's files. */
    static Optional<Checksums> read(Path folder) {
        Map<String, String> byName = new HashMap<>();
        try {
            for (String text : Files.readAllLines(folder.resolve(FILE))) {
                Matcher line = LINE.matcher(text);
                if (!line.matches() || !AnswerFolder.ALL.contains(line.group(2))) {
                    return Optional.empty();
                }
                byName.put(line.group(2), line.group(1));
            }
        } catch (IOException noList) {
            return Optional.empty();
        }
        return byName.containsKey(AnswerFolder.PLAN) ? Optional.of(new Checksums(folder, byName)) : Optional.empty();
    }

    boolean lists(String name) {
        return name.equals(FILE) || byName.containsKey(name);
    }

    /** Whether that file is still as it was written. */
    boolean matches(String name) {
        try {
            return name.equals(FILE) || Digest.ofFile(folder.resolve(name)).equals(byName.get(name));
        } catch (IOException unreadable) {
            return false;
        }
    }
}
