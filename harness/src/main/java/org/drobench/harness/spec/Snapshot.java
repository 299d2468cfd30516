package org.drobench.harness.spec;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.drobench.generators.config.Digest;
import org.drobench.generators.config.InputFile;
import org.drobench.generators.config.InputFiles;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Node;
import org.drobench.generators.config.Reading;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.Type;
import org.drobench.generators.config.Types;
import org.drobench.generators.config.Values;
import org.drobench.generators.config.YamlTree;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Text;
import org.drobench.harness.io.AtomicFiles;

/**
 * A copy of a spec, word for word, with its input files. An index beside it maps each path in the spec to its copy.
 * The copies keep their places relative to each other, since a command may open one by its relative path.
 */
record Snapshot(String name, InputFiles files) {
    private static final int VERSION = 1;
    private static final String SPEC = "spec.yaml";
    private static final String INDEX = "snapshot.json";

    private static final Key<String> NAME =
            Key.of("name", Scalars.text("a name", SpecKeys.NAME_FORM), "the experiment's name");
    private static final Type<String> INSIDE =
            Scalars.text("a path inside the snapshot", "inputs(?!.*/\\.\\.(/|$))(/.*)?");
    private static final Key<String> FOLDER = Key.of("folder", INSIDE, "stands for the spec's folder");
    private static final Key<String> WRITTEN = Key.of("written", Scalars.TEXT, "the path in the spec");
    private static final Key<String> COPY = Key.of("copy", INSIDE, "the path of the copy");
    private static final Key<List<Values>> FILES =
            Key.of("files", Types.list(Section.of("file", "an input", WRITTEN, COPY), "files"), "the inputs");
    private static final Section KEYS =
            Section.of("the index", "of a snapshot", Key.version(VERSION), NAME, FOLDER, FILES);

    /** The snapshot that the spec is part of, if any. */
    static Optional<Snapshot> around(Path spec) {
        Path index = spec.resolveSibling(INDEX);
        if (!spec.endsWith(SPEC) || !Files.isRegularFile(index)) {
            return Optional.empty();
        }
        Node root = YamlTree.parse(Text.read(index), index.toString());
        Section.checkVersion(root, VERSION);
        Values keys = KEYS.read(root, Reading.plain()).get(0);
        Map<String, Path> copies = new HashMap<>();
        keys.get(FILES).forEach(file -> copies.put(file.get(WRITTEN), spec.resolveSibling(file.get(COPY))));
        return Optional.of(
                new Snapshot(keys.get(NAME), InputFiles.copied(spec.resolveSibling(keys.get(FOLDER)), copies)));
    }

    /** Returns the copy of the spec, which is written last. */
    Path write(Path directory, String yaml) throws IOException {
        Collection<InputFile> inputs = files.found().values();
        int depth = inputs.stream().mapToInt(Snapshot::stepsUp).max().orElse(0);
        String folder = "inputs" + "/_".repeat(depth);
        Files.createDirectories(directory.resolve(folder));
        List<Object> index = new ArrayList<>();
        for (InputFile input : inputs) {
            Path written = Path.of(input.written());
            Path copy = written.isAbsolute()
                    ? Path.of("inputs", "_absolute")
                            .resolve(written.normalize()
                                    .subpath(0, written.normalize().getNameCount()))
                    : Path.of(folder).resolve(written).normalize();
            copy(input, directory.resolve(copy));
            index.add(Map.of(
                    WRITTEN.name(),
                    input.written(),
                    COPY.name(),
                    copy.toString().replace(File.separatorChar, '/')));
        }
        Map<String, Object> keys =
                Map.of("version", VERSION, NAME.name(), name, FOLDER.name(), folder, FILES.name(), index);
        AtomicFiles.writeString(
                directory.resolve(INDEX),
                new ObjectMapper()
                                .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                                .writerWithDefaultPrettyPrinter()
                                .writeValueAsString(keys)
                        + "\n");
        AtomicFiles.writeString(directory.resolve(SPEC), yaml);
        return directory.resolve(SPEC);
    }

    private static int stepsUp(InputFile input) {
        int steps = 0;
        for (Path step : Path.of(input.written()).normalize()) {
            steps += step.toString().equals("..") ? 1 : 0;
        }
        return steps;
    }

    private static void copy(InputFile input, Path copy) throws IOException {
        if (Files.isRegularFile(copy) && Digest.ofFile(copy).equals(input.sha256())) {
            return;
        }
        Files.createDirectories(Objects.requireNonNull(copy.getParent()));
        Files.copy(input.path(), copy, StandardCopyOption.REPLACE_EXISTING);
        if (!Digest.ofFile(copy).equals(input.sha256())) {
            throw new InputException(input.path().toString(), "the file changed while it was being read; run again");
        }
    }
}
