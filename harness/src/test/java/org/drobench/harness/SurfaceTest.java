package org.drobench.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drobench.Internal;
import org.drobench.harness.cli.Invocation;
import org.drobench.harness.cli.Main;
import org.drobench.harness.table.BenchTable;
import org.drobench.harness.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** What programs may rely on. A line of {@code surface.txt} that has been released is never removed or changed. */
class SurfaceTest {
    private static final Path PINNED = Path.of("src/test/resources/surface.txt");

    @Test
    void theSurfaceIsThePinnedOne(@TempDir Path folder) throws IOException {
        SortedSet<String> surface = new TreeSet<>();
        classes().forEach(type -> {
            surface.add("java " + type.getName());
            members(type).forEach(member -> surface.add("java " + signature(member)));
        });
        new CommandLine(Main.class).getSubcommands().forEach((name, command) -> {
            surface.add("command " + name);
            command.getCommandSpec().options().stream()
                    .filter(option -> !option.usageHelp() && !option.versionHelp() && !option.hidden())
                    .flatMap(option -> Arrays.stream(option.names()))
                    .forEach(flag -> surface.add("command " + name + " " + flag));
        });
        addKeys(Invocation.of("schema").json(), "", surface);
        Tables.write(folder, List.of(), List.of());
        BenchTable.write(folder.resolve(BenchTable.FILE), List.of());
        for (String table : List.of(Tables.RUNS, Tables.SUMMARY, BenchTable.FILE)) {
            Arrays.stream(Files.readString(folder.resolve(table)).strip().split(","))
                    .forEach(column -> surface.add("column " + table + " " + column));
        }

        Path found = Files.write(Path.of("target/surface.txt"), surface);
        List<String> pinned = Files.readAllLines(PINNED);
        assertThat(pinned.stream().filter(line -> !surface.contains(line)))
                .as("users' programs rely on these")
                .isEmpty();
        assertThat(surface.stream().filter(line -> !pinned.contains(line)))
                .as("if users need these for good, copy %s to %s", found, PINNED)
                .isEmpty();
    }

    @Test
    void noPublicSignatureNamesAnInternalType() {
        Set<String> named = classes()
                .flatMap(SurfaceTest::members)
                .flatMap(member -> Arrays.stream(generic(member).split("[^\\w.$]+")))
                .collect(Collectors.toSet());
        assertThat(ArchitectureTest.PRODUCT.stream().filter(type -> named.contains(type.getName())))
                .isNotEmpty()
                .allMatch(type -> isPublic(type.reflect()));
    }

    static Stream<Class<?>> classes() {
        return ArchitectureTest.PRODUCT.stream()
                .<Class<?>>map(JavaClass::reflect)
                .filter(SurfaceTest::isPublic);
    }

    static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && !type.getPackage().isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    /** The public and protected ones, without what every object or enum has. A method that overrides an internal one is internal too. */
    static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member) && !member.isSynthetic())
                .filter(member -> !List.of("equals", "hashCode", "toString", "values", "valueOf")
                        .contains(member.getName()))
                .filter(member -> !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
                .filter(member -> Arrays.stream(type.getInterfaces())
                        .flatMap(parent -> Arrays.stream(parent.getMethods()))
                        .noneMatch(inherited -> inherited.getName().equals(member.getName())
                                && inherited.isAnnotationPresent(Internal.class)));
    }

    private static boolean isVisible(Member member) {
        return Modifier.isPublic(member.getModifiers())
                || (Modifier.isProtected(member.getModifiers())
                        && !Modifier.isFinal(member.getDeclaringClass().getModifiers()));
    }

    private static String generic(Member member) {
        return member instanceof Executable executable
                ? executable.toGenericString()
                : ((java.lang.reflect.Field) member).toGenericString();
    }

    private static String signature(Member member) {
        String owner = member.getDeclaringClass().getName();
        return owner + ": " + generic(member).replace(owner + ".", "").replaceAll("public |([a-z]+\\.)+(?=[A-Z])", "");
    }

    /** Each key under the key or definition that holds it, and each word that a key accepts. */
    private static void addKeys(JsonNode schema, String owner, Set<String> surface) {
        for (String holder : List.of("properties", "definitions")) {
            schema.path(holder).properties().forEach(entry -> {
                if (holder.equals("properties")) {
                    surface.add("key " + owner + "." + entry.getKey());
                }
                addKeys(entry.getValue(), entry.getKey().replaceFirst("-\\d+$", ""), surface);
            });
        }
        schema.path("enum").forEach(word -> surface.add("key " + owner + ": " + word.asText()));
        if (schema.has("const")) {
            surface.add("key " + owner + ": " + schema.get("const").asText());
        }
        schema.properties().stream()
                .filter(entry -> !List.of("properties", "definitions").contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .flatMap(child -> child.isArray() ? child.valueStream() : Stream.of(child))
                .filter(JsonNode::isObject)
                .forEach(child -> addKeys(child, owner, surface));
    }
}
