package org.drobench.harness.store;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.drobench.harness.io.FileFailures;
import org.jspecify.annotations.Nullable;

/** Identifies the code that is running. */
public final class Product {
    private static @Nullable String build;

    private Product() {}

    public static String version() {
        return property("/org/drobench/harness/version.properties", "version");
    }

    /** The git commit, from the launcher or the release; empty if there was no git. */
    public static String commit() {
        return System.getProperty(
                "drobench.commit", property("/META-INF/drobench-git.properties", "git.commit.id.describe"));
    }

    /** A hash of everything on the class path, so it changes with the code, the libraries and the plug-ins. */
    public static synchronized String build() {
        if (build == null) {
            build = hash(classPath());
        }
        return build;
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
        command.addAll(options);
        command.add("-cp");
        command.add(classPath().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        command.add(mainClass);
        return command;
    }

    /** Depends on the files' names and content alone: not on their place, order or dates, nor on being in a jar. */
    static String hash(List<Path> classPath) {
        List<String> hashes = new ArrayList<>();
        for (Path entry : classPath) {
            try {
                if (Files.exists(entry)) {
                    Map<String, Long> checksums = Files.isDirectory(entry) ? ofFolder(entry) : ofJar(entry);
                    checksums
                            .keySet()
                            .removeIf(name -> name.startsWith("META-INF/") && !name.startsWith("META-INF/services/"));
                    hashes.add(Hashes.of(checksums.toString()));
                }
            } catch (IOException e) {
                throw FileFailures.reading(entry, e);
            }
        }
        Collections.sort(hashes);
        return Hashes.of(hashes.toString());
    }

    private static Map<String, Long> ofFolder(Path folder) throws IOException {
        Map<String, Long> checksums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            Path root = folder.toRealPath();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                CRC32 checksum = new CRC32();
                checksum.update(Files.readAllBytes(file));
                checksums.put(root.relativize(file).toString().replace(File.separatorChar, '/'), checksum.getValue());
            }
        }
        return checksums;
    }

    private static Map<String, Long> ofJar(Path jar) throws IOException {
        Map<String, Long> checksums = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(file -> !file.isDirectory())
                    .forEach(file -> checksums.put(file.getName(), file.getCrc()));
        }
        return checksums;
    }

    private static String property(String resource, String key) {
        Properties properties = new Properties();
        try (InputStream stream = Product.class.getResourceAsStream(resource)) {
            if (stream != null) {
                properties.load(stream);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties.getProperty(key, "");
    }
}
