package org.drobench.harness.store;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drobench.harness.io.AddressSpace;

/** The copy of drobench that is running: its version, its files, and how to start it again. */
public final class Installation {
    /**
     * Keeps Java 24 and later from warning of OR-Tools' native code, and of libraries that use {@code Unsafe}. The
     * launchers have these too. The second is a property because older versions refuse the option that sets it.
     */
    public static final List<String> NATIVE_ACCESS =
            List.of("--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow");

    /** The property that names an argument file for every JVM that drobench starts. */
    public static final String JAVA_OPTIONS = "drobench.java.options";

    private Installation() {}

    public static String version() {
        return property("/org/drobench/harness/version.properties", "version");
    }

    /** The git commit, from the launcher or the release; empty if there was no git. */
    public static String commit() {
        return System.getProperty(
                "drobench.commit", property("/META-INF/drobench-git.properties", "git.commit.id.describe"));
    }

    /** The class path of this process, as absolute paths. */
    public static List<Path> classPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }

    /** The command that starts a main class of this same build in a new JVM. */
    public static List<String> javaCommand(List<String> options, String mainClass) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-XX:-UsePerfData"));
        command.addAll(NATIVE_ACCESS);
        command.addAll(AddressSpace.javaOptions());
        command.addAll(options);
        String file = System.getProperty(JAVA_OPTIONS);
        if (file != null) {
            Path absolute = Path.of(file).toAbsolutePath();
            command.addAll(List.of("@" + absolute, "-D" + JAVA_OPTIONS + "=" + absolute));
        }
        command.add("-cp");
        command.add(classPath().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        command.add(mainClass);
        return command;
    }

    private static String property(String resource, String key) {
        Properties properties = new Properties();
        try (InputStream stream = Installation.class.getResourceAsStream(resource)) {
            if (stream != null) {
                properties.load(stream);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties.getProperty(key, "");
    }
}
