package org.drobench.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drobench.harness.cli.Invocation;
import org.drobench.harness.cli.Main;
import org.drobench.harness.io.Folders;
import org.drobench.harness.spec.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What scripts rely on beyond names: defaults, exit statuses and the keys of {@code solve --json}. The files in
 * {@code released} only gain lines, which a release copies from those of the same names in {@code target}.
 */
class ReleasedBehaviourTest {
    private static final Pattern DEFAULT_IN_HELP = Pattern.compile("; default (.*)\\)$");
    private static final String INSTANCE =
            "{problem: set-cover, elements: [a, b], sets: [{name: S, cost: 5, recourse-cost: 6, covers: [a]},"
                    + " {name: T, cost: 5, recourse-cost: 6, covers: [b]}]}";

    @TempDir
    Path scratch;

    private static void assertKept(String file, SortedSet<String> lines) throws IOException {
        Files.write(Files.createDirectories(Path.of("target")).resolve(file), lines);
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released", file));
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !lines.contains(line)))
                .as("users' scripts rely on these; target/%s has what holds now", file)
                .isEmpty();
    }

    @Test
    void keysAndFlagsKeepTheirDefaults() throws IOException {
        SortedSet<String> defaults = new TreeSet<>();
        addDefaults(Invocation.of("schema").json(), "spec", "", defaults);
        addDefaults(Invocation.of("schema", "--instance").json(), "instance", "", defaults);
        new CommandLine(Main.class)
                .getSubcommands()
                .forEach((name, command) -> command.getCommandSpec().options().stream()
                        .filter(option -> !option.usageHelp() && !option.versionHelp())
                        .forEach(option -> fallback(option)
                                .ifPresent(value ->
                                        defaults.add("flag " + name + " " + option.longestName() + " = " + value))));
        assertKept("defaults.txt", defaults);
    }

    /** The options of {@code solve} are text, and the keys behind them hold the defaults that their help gives. */
    private static Optional<String> fallback(OptionSpec option) {
        Object value = option.defaultValue() != null ? option.defaultValue() : option.initialValue();
        if (option.longestName().equals("--jobs")
                && Integer.valueOf(Runtime.getRuntime().availableProcessors()).equals(value)) {
            return Optional.of("the cores");
        }
        if (option.type() == boolean.class) {
            return Optional.of(Boolean.toString(Boolean.TRUE.equals(value)));
        }
        return DEFAULT_IN_HELP
                .matcher(String.join(" ", option.description()))
                .results()
                .map(match -> match.group(1))
                .findFirst()
                .or(() -> Optional.ofNullable(value).map(Object::toString));
    }

    /** Each default under the key or definition that holds it. */
    private static void addDefaults(JsonNode schema, String format, String owner, Set<String> defaults) {
        schema.path("properties").properties().forEach(key -> {
            JsonNode fallback = key.getValue().path("default");
            // A block's default is that of its keys, to which a later release may add.
            if (!fallback.isMissingNode() && !fallback.isObject()) {
                defaults.add(format + " " + owner + "." + key.getKey() + " = " + fallback);
            }
        });
        schema.properties().forEach(entry -> {
            if (List.of("properties", "definitions").contains(entry.getKey())) {
                entry.getValue()
                        .properties()
                        .forEach(key ->
                                addDefaults(key.getValue(), format, key.getKey().replaceFirst("-\\d+$", ""), defaults));
            } else {
                (entry.getValue().isArray() ? entry.getValue().valueStream() : Stream.of(entry.getValue()))
                        .forEach(child -> addDefaults(child, format, owner, defaults));
            }
        });
    }

    @Test
    void theDefaultOfSamplesDependsOnTheSampler() {
        String spec = "instances: [" + INSTANCE + "]\nambiguity: {radius: 0}\nsolvers: [wait]\nsampler: ";
        assertThat(Experiment.parse(spec + "{type: independent, probability: 0.5}", scratch)
                        .resolvedSpec())
                .containsEntry("samples", 50);
        assertThat(Experiment.parse(spec + "{type: table, scenarios: [{elements: [a], probability: 1}]}", scratch)
                        .resolvedSpec())
                .containsEntry("samples", "all");
    }

    @Test
    void solveKeepsTheKeysOfItsJsonAndTheirTypes() throws IOException {
        Path instance = Files.writeString(scratch.resolve("instance.yaml"), INSTANCE);
        Path log = Files.writeString(scratch.resolve("log.csv"), "a\na\nb\na\n");
        SortedSet<String> keys = new TreeSet<>();
        for (String radius : List.of("--radius=0.2", "--radius=auto --radii=0.1,0.2 --folds=2")) {
            Invocation result = Invocation.of(Stream.concat(
                            Stream.of("solve", instance, "--observed", log, "--json"), Stream.of(radius.split(" ")))
                    .toArray());
            JsonNode answer = result.json();
            assertThat(answer.path("version").asInt()).isEqualTo(1);
            addKeys(answer, "", keys);
        }
        assertKept("solve-json.txt", keys);
    }

    private static void addKeys(JsonNode value, String path, Set<String> keys) {
        value.properties().forEach(entry -> {
            keys.add(path + "." + entry.getKey() + " " + entry.getValue().getNodeType());
            addKeys(entry.getValue(), path + "." + entry.getKey(), keys);
        });
        if (value.isArray()) {
            value.forEach(item -> addKeys(item, path + "[]", keys));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run absent",
                "solve absent --observed absent --radius 0",
                "hunt absent",
                "report absent",
                "compare absent absent",
                "verify absent",
                "bench --absent",
                "list --absent",
                "schema --absent",
                "absent"
            })
    void badInputIsStatus2(String command) {
        assertThat(Invocation.of((Object[]) command.split(" ", -1)).status()).isEqualTo(2);
    }

    /** {@code LimitsTest} has the same statuses for {@code run}. */
    @Test
    void doneIs0AndAFailureIs1AndAViolationIs3() throws IOException {
        Path before = Path.of("src/test/resources/stored/format-1");
        Path after = scratch.resolve("after");
        Folders.copy(before, after);
        assertThat(Invocation.of("compare", before, after).status()).isZero();
        assertThat(Invocation.of("report", after).status())
                .as("one run is out of memory")
                .isEqualTo(1);

        Path run = after.resolve("runs/2ab32adaeba9fb31.json");
        Files.writeString(run, Files.readString(run).replace("\"verdict\":\"holds\"", "\"verdict\":\"violated\""));
        assertThat(Invocation.of("compare", before, after).status()).isEqualTo(1);
        assertThat(Invocation.of("verify", after).status()).isEqualTo(1);
        assertThat(Invocation.of("report", after).status()).isEqualTo(3);
    }
}
