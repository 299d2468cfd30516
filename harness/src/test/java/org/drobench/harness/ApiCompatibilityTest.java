package org.drobench.harness;

import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_SUPERCLASS;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE;
import static japicmp.model.JApiCompatibilityChangeType.METHOD_NOW_ABSTRACT;
import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.drobench.harness.io.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checks that a program built against a release still links and still compiles. Each file in {@code released/api} or
 * {@code released/closed} is the {@code target/api.txt} or {@code target/closed.txt} of one release, and is never edited.
 */
class ApiCompatibilityTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    /** The only closed types that have changed since a release, and into what. docs/architecture.md tells users. */
    private static final Map<String, String> WIDENED = Map.of(
            "org.drobench.model.Ball: Metric metric, double radius",
            "org.drobench.model.Ball: BallKind kind, double radius",
            "org.drobench.model.ScenarioSpace: int elements, int maxSize",
            "org.drobench.model.ScenarioSpace: int elements, int maxSize, List<Knapsack> limits, boolean sampleOnly",
            "org.drobench.plugin.Plugin: OfGenerator, OfOracle, OfSampler, OfSolver",
            "org.drobench.plugin.Plugin: OfBall, OfGenerator, OfOracle, OfSampler, OfSolver");

    /** No user can have extended these: IndexSet is sealed, and the others have {@code @Internal} abstract methods. */
    private static final Set<String> NOT_EXTENDED =
            Set.of("org.drobench.model.Problem", "org.drobench.lp.MipSolver", "org.drobench.model.IndexSet");

    private static final Set<JApiCompatibilityChangeType> HARM_ONLY_SUBTYPES = Set.of(
            METHOD_ADDED_TO_INTERFACE,
            METHOD_ABSTRACT_ADDED_TO_CLASS,
            METHOD_ABSTRACT_ADDED_IN_SUPERCLASS,
            METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE,
            METHOD_ABSTRACT_NOW_DEFAULT,
            METHOD_NOW_ABSTRACT);

    @TempDir
    Path scratch;

    @Test
    void programsOfEveryReleaseStillLinkAndCompile() throws IOException {
        Path today = Files.writeString(
                Files.createDirectories(Path.of("target")).resolve("api.txt"), ApiStubs.of(SurfaceTest.classes()));
        List<Path> releases = Folders.list(RELEASED.resolve("api"));
        assertThat(releases).isNotEmpty();
        // Today's file must be fit to serve as the next release's.
        for (Path release : Stream.concat(releases.stream(), Stream.of(today)).toList()) {
            assertThat(breaks(compiled(Files.readString(release)), getClass().getClassLoader()::getResourceAsStream))
                    .as("changes that break programs written against %s", release)
                    .isEmpty();
        }
    }

    @Test
    void recordPatternsAndExhaustiveSwitchesOfEveryReleaseStillCompile() throws IOException {
        List<String> today = ClosedTypes.of(SurfaceTest.classes());
        Files.write(Files.createDirectories(Path.of("target")).resolve("closed.txt"), today);
        List<Path> releases = Folders.list(RELEASED.resolve("closed"));
        assertThat(releases).isNotEmpty();
        for (Path release : releases) {
            assertThat(Files.readAllLines(release).stream().map(line -> WIDENED.getOrDefault(line, line)))
                    .as("the records, enums and sealed types of %s", release)
                    .isNotEmpty()
                    .isSubsetOf(today);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface A { int f(); }      | interface A { int f(); int g(); }                       | METHOD_ADDED_TO_INTERFACE
            interface A { int f(); }      | interface A extends Runnable { int f(); }               | METHOD_ABSTRACT_ADDED
            interface A { int f(); }      | interface A { long f(); }                               | METHOD_RETURN_TYPE_CHANGED
            interface A { int f(); }      | interface A { int f() throws Exception; }               | METHOD_NOW_THROWS
            class A { public A(int x) {} } | class A { public A(long x) {} }                        | CONSTRUCTOR_REMOVED
            class A { protected void f() {} } | class A {}                                          | METHOD_REMOVED
            interface A { int f(); }      | interface A { int f(); default int g() { return 0; } }  |
            final class A { public A(int x) {} public int x() { return 0; } } | record A(int x) {}  |
            """)
    void aBreakIsFoundAndAnAdditionIsNot(String before, String after, String change) throws IOException {
        List<String> found =
                breaks(compiled("package p; public " + before), in(compiled("package p; public " + after)));
        if (change == null) {
            assertThat(found).isEmpty();
        } else {
            assertThat(found).anyMatch(line -> line.contains(change));
        }
    }

    /** Opens a class file by its name; null if there is none. */
    private interface ClassFiles {
        InputStream open(String name) throws IOException;
    }

    private static ClassFiles in(Path folder) {
        return name -> Files.newInputStream(folder.resolve(name));
    }

    /** Only the classes that {@code before} has are compared. Their new supertypes are found on the class path. */
    private List<String> breaks(Path before, ClassFiles after) throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.walk(before)) {
            names = files.filter(Files::isRegularFile)
                    .map(file -> before.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList();
        }
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        List<String> found = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options).compare(jar(names, in(before)), jar(names, after))) {
            add(type, "", type, found);
            add(type, " superclass", type.getSuperclass(), found);
            type.getInterfaces().forEach(parent -> add(type, " " + parent.getFullyQualifiedName(), parent, found));
            // A stub that no user can construct has a hidden constructor of its own.
            type.getConstructors().stream()
                    .filter(constructor ->
                            constructor.getAccessModifier().getOldModifier().orElse(null)
                                    != AccessModifier.PACKAGE_PROTECTED)
                    .forEach(constructor -> add(type, " constructor", constructor, found));
            type.getMethods().forEach(method -> add(type, "." + method.getName(), method, found));
            type.getFields().forEach(field -> add(type, "." + field.getName(), field, found));
        }
        return found;
    }

    private static void add(JApiClass type, String name, JApiCompatibility part, List<String> found) {
        boolean notExtended = NOT_EXTENDED.contains(type.getFullyQualifiedName());
        part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .filter(change -> !(notExtended && HARM_ONLY_SUBTYPES.contains(change.getType())))
                .forEach(change -> found.add(type.getFullyQualifiedName() + name + ": " + change.getType()));
    }

    private Path compiled(String stubs) throws IOException {
        return ApiStubs.compile(stubs, Files.createTempDirectory(scratch, "classes"));
    }

    private JApiCmpArchive jar(List<String> names, ClassFiles classes) throws IOException {
        Path jar = Files.createTempFile(scratch, "classes", ".jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : names) {
                try (InputStream code = classes.open(name)) {
                    if (code != null) {
                        zip.putNextEntry(new ZipEntry(name));
                        code.transferTo(zip);
                    }
                }
            }
        }
        return new JApiCmpArchive(jar.toFile(), "");
    }
}
