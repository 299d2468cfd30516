package org.drobench.harness.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drobench.harness.io.AtomicFiles;
import org.drobench.harness.io.Folders;
import org.drobench.harness.store.Installation;

/**
 * Shortens the start of the commands and workers that the tests run, which is most of their time. They use only the
 * quick compiler, and map the libraries' classes from an archive that is made once for each state of the jars.
 */
final class QuickJvms {
    static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    private static final Path FOLDER = Path.of("target/quick-jvms").toAbsolutePath();

    /** The archive holds the classes that this experiment loads. */
    private static final String REHEARSAL = """
            instances: [{generator: random-set-cover, elements: 4, sets: 4}]
            sampler: {type: independent, probability: 0.4}
            ambiguity: {radius: [0.1, 0.3]}
            samples: 4
            solvers: [compact-lp, fast, exact]
            """;

    private static boolean prepared;

    private QuickJvms() {}

    /** Holds for every JVM that drobench starts from this one afterwards. */
    static synchronized void prepare() {
        if (prepared) {
            return;
        }
        // An archive can be made only of jars, and serves only a class path that starts with them.
        List<Path> jars =
                Installation.classPath().stream().filter(Files::isRegularFile).toList();
        Stream<Path> folders = Installation.classPath().stream().filter(Files::isDirectory);
        System.setProperty("java.class.path", joined(Stream.concat(jars.stream(), folders)));
        try {
            System.setProperty(Installation.JAVA_OPTIONS, optionsFor(jars).toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        prepared = true;
    }

    private static Path optionsFor(List<Path> jars) throws IOException, InterruptedException {
        String state = jars.stream()
                .map(jar -> jar + " " + jar.toFile().lastModified())
                .collect(Collectors.joining("\n", Runtime.version() + "\n", "\n"));
        Path stamp = Files.createDirectories(FOLDER).resolve("state");
        Path archive = FOLDER.resolve("classes.jsa");
        try (FileChannel lock =
                FileChannel.open(FOLDER.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(stamp) || !Files.readString(stamp).equals(state)) {
                Files.deleteIfExists(stamp);
                dump(jars, archive);
                Files.writeString(stamp, state);
            }
            return argumentFile(FOLDER.resolve("options"), "-XX:SharedArchiveFile=" + archive);
        }
    }

    private static void dump(List<Path> jars, Path archive) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory(FOLDER, "rehearsal");
        try {
            Path classes = Files.write(scratch.resolve("classes"), rehearse(scratch));
            List<String> command = List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xshare:dump",
                    "-XX:SharedClassListFile=" + classes,
                    "-XX:SharedArchiveFile=" + archive,
                    "-cp",
                    joined(jars.stream()));
            succeed(command, scratch);
        } finally {
            Folders.removeScratch(scratch);
        }
    }

    /** The classes that a command and its worker load. */
    private static Set<String> rehearse(Path scratch) throws IOException, InterruptedException {
        Path lists = Files.createDirectory(scratch.resolve("lists"));
        Path options = argumentFile(scratch.resolve("options"), "-XX:DumpLoadedClassList=" + lists.resolve("%p"));
        Files.writeString(scratch.resolve("spec.yaml"), REHEARSAL);
        List<String> command = new ArrayList<>(Installation.javaCommand(
                List.of("@" + options, "-D" + Installation.JAVA_OPTIONS + "=" + options), Main.class.getName()));
        command.addAll(List.of("run", "spec.yaml", "--jobs=1"));
        succeed(command, scratch);

        Set<String> classes = new LinkedHashSet<>();
        for (Path list : Folders.list(lists)) {
            String text = Files.readString(list);
            // A worker is killed, so its last line may be cut. Each list numbers its classes on its own.
            text.substring(0, text.lastIndexOf('\n') + 1)
                    .lines()
                    .forEach(line -> classes.add(line.replaceFirst(" id: .*", "")));
        }
        return classes;
    }

    private static Path argumentFile(Path file, String option) {
        AtomicFiles.writeString(file, QUICK_COMPILER + " \"" + option.replace("\\", "\\\\") + "\"\n");
        return file;
    }

    private static void succeed(List<String> command, Path folder) throws IOException, InterruptedException {
        try (Started started = new Started(new ProcessBuilder(command).directory(folder.toFile()), folder)) {
            started.finish().succeeded();
        }
    }

    private static String joined(Stream<Path> classPath) {
        return classPath.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
