package org.drobench.harness.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drobench.generators.input.InputException;
import org.drobench.harness.io.AtomicFiles;
import org.drobench.harness.io.FileFailures;
import org.drobench.harness.io.Folders;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.jspecify.annotations.Nullable;

/** The stored results of one experiment, for reading. Safe to use while a command is writing to the folder. */
public final class ResultFolder {
    static final String MANIFEST = "manifest.json";
    static final String BASELINES = "baselines";
    private static final String RUNS = "runs";
    private static final String EARLIER = "earlier";
    private static final Pattern RUN_ID = Pattern.compile("[\\w-]+");

    private final Path path;
    private final Manifest manifest;

    ResultFolder(Path path, Manifest manifest) {
        this.path = path;
        this.manifest = manifest;
    }

    /** Throws {@link InputException} if the folder is not a result folder, or has a newer format. */
    public static ResultFolder open(Path path) {
        if (!Files.isRegularFile(path.resolve(MANIFEST))) {
            throw new InputException(
                    path.toString(),
                    (Files.exists(path) ? "has no " + MANIFEST + ", so it is not a result folder" : "no such folder")
                            + "; name the folder of one experiment, such as results/<name>");
        }
        return new ResultFolder(
                path,
                readManifest(path)
                        .orElseThrow(
                                () -> new InputException(
                                        path.resolve(MANIFEST).toString(),
                                        "is damaged, or is not drobench's; running the experiment's spec again repairs a damaged one")));
    }

    /** Whether the path is one experiment's folder. */
    public static boolean holdsResults(Path path) {
        return Files.exists(path.resolve(MANIFEST));
    }

    /** Empty if the manifest is absent, damaged or another program's. */
    static Optional<Manifest> readManifest(Path folder) {
        Path file = folder.resolve(MANIFEST);
        try {
            byte[] content = Files.readAllBytes(file);
            int format = format(content);
            if (format > Manifest.FORMAT) {
                throw new InputException(
                        file.toString(),
                        "has format " + format + ", but drobench " + Installation.version() + " reads formats up to "
                                + Manifest.FORMAT + "; use a newer drobench");
            }
            if (format < 1) {
                return Optional.empty();
            }
            return Optional.of(Json.MAPPER.readValue(content, Manifest.class)).filter(ResultFolder::isSound);
        } catch (NoSuchFileException | JsonProcessingException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new InputException(file.toString(), "cannot be read (" + FileFailures.reason(e) + ")");
        }
    }

    /** Read on its own, because the rest of a newer manifest may have any shape. */
    private static int format(byte[] content) throws IOException {
        try (JsonParser parser = Json.MAPPER.createParser(content)) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    if (key.equals("format")) {
                        return parser.getValueAsInt();
                    }
                    parser.skipChildren();
                }
            }
            return 0;
        }
    }

    /** Whether every part is there, and no name in it leads out of the folder. */
    private static boolean isSound(Manifest manifest) {
        return present(
                        manifest.name(),
                        manifest.provenance(),
                        manifest.snapshot(),
                        manifest.axisColumns(),
                        manifest.runs())
                && manifest.builds().stream()
                        .allMatch(maker -> maker != null
                                && isName(maker.build())
                                && present(
                                        maker.version(), maker.commit(), maker.java(), maker.scip(), maker.machine()))
                && manifest.snapshot().matches("snapshots/\\w+/[^/\\\\]+")
                && manifest.runs().stream()
                        .allMatch(label -> label != null
                                && isName(label.id())
                                && present(
                                        label.problem(),
                                        label.instance(),
                                        label.metric(),
                                        label.maxSize(),
                                        label.samples(),
                                        label.solver(),
                                        label.axes()));
    }

    private static boolean present(@Nullable Object... parts) {
        return Stream.of(parts).allMatch(Objects::nonNull);
    }

    static boolean isName(@Nullable String text) {
        return text != null && RUN_ID.matcher(text).matches();
    }

    public Path path() {
        return path;
    }

    public Manifest manifest() {
        return manifest;
    }

    /** The folder's own copy of the spec, beside copies of its input files. */
    public Path spec() {
        return path.resolve(manifest.snapshot());
    }

    /** The stored runs, failed ones included, in the spec's order. */
    public List<RunRecord> records() {
        return manifest.runs().stream().flatMap(label -> record(label).stream()).toList();
    }

    /** Empty if the run's file is absent, damaged, or from a build that the manifest does not list. */
    public Optional<RunRecord> record(RunLabel label) {
        return RunFile.read(runFile(label), label)
                .filter(record -> manifest.builds().stream()
                        .anyMatch(maker -> maker.build().equals(record.build())));
    }

    /** Why the run has no {@link #record}, although it has a file. */
    public String whyUnusable(RunLabel label) {
        return RunFile.lacksKeys(runFile(label))
                ? "its file lacks some of a run's keys"
                : "its file is damaged, or is that of another run or build";
    }

    /** Every file that is where run files are, whole or not. */
    public Set<Path> runFiles() {
        return runFiles(path);
    }

    public Path runFile(RunLabel label) {
        return runFile(path, label.id());
    }

    /** Exists only if the run failed or printed something. */
    public Path logFile(RunLabel label) {
        return logFile(path, label.id());
    }

    static ResultFolder write(Path folder, Manifest manifest) {
        AtomicFiles.write(
                folder.resolve(MANIFEST),
                stream -> Json.MAPPER.writerWithDefaultPrettyPrinter().writeValue(stream, manifest));
        return new ResultFolder(folder, manifest);
    }

    static Set<Path> runFiles(Path folder) {
        return Set.copyOf(Folders.list(folder.resolve(RUNS)));
    }

    static Path runFile(Path folder, String id) {
        return folder.resolve(RUNS).resolve(id + ".json");
    }

    static Path logFile(Path folder, String id) {
        return folder.resolve("logs").resolve(id + ".log");
    }

    static Path earlier(Path folder, String build) {
        return folder.resolve(EARLIER).resolve(build);
    }

    static List<Path> earlierFolders(Path folder) {
        return Folders.list(folder.resolve(EARLIER)).stream()
                .filter(Files::isDirectory)
                .toList();
    }
}
