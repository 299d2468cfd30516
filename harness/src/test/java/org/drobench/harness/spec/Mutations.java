package org.drobench.harness.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.drobench.generators.config.Section;
import org.drobench.generators.input.InputException;
import org.drobench.generators.instance.NativeInstance;
import org.drobench.model.Draws;

/**
 * Damages specs, native instances and a simulator's output, in a JVM of its own. Anything but a valid result or an
 * {@link InputException} with a place ends it with the text.
 */
final class Mutations {
    private static final int TRIALS = Integer.parseInt(System.getProperty("mutations"));
    private static final Pattern TOKEN = Pattern.compile("[\\w.-]+|\\s+|.");
    private static final List<String> STRANGE = List.of(
            "",
            "0",
            "-1",
            "1",
            "1e308",
            "1e-320",
            "1000000000",
            "99999999999999999999",
            "NaN",
            ".inf",
            "~",
            "[]",
            "{}",
            "[[]]",
            "[1, 2]",
            "{a: b}",
            "all",
            "none",
            "*x",
            "&x ",
            "<<",
            "!!binary ",
            "!!int ",
            "? ",
            "\"",
            "'",
            "\t",
            "\n",
            "---\n",
            "|",
            "%",
            "\"\\U99999999\"",
            "\"\\0\"",
            "\"\\ud800\"",
            "x".repeat(5000),
            "9".repeat(5000));

    private static final String EVERY_KEY = """
            name: all
            seed: 3
            repetitions: 2
            instances:
              - {generator: random-set-cover, elements: [5, 6], sets: 4, density: 0.5, max-cost: 9, inflation-spread: 0.1}
              - {generator: geometric-steiner-tree, nodes: 6, edges: 7, terminals: 3, inflation: &factor 3}
              - {generator: clustered-facility-location, clients: 4, clusters: 2, spread: 3, inflation: *factor}
              - {generator: facility-location-gap, facilities: 4, near: 2}
            sampler:
              type: mixture
              components:
                - {weight: 2, sampler: {type: clustered, size: 2, background: 0.1}}
                - {sampler: {type: rare-event, probability: 0.1, base: {type: independent, probability: 0.5}}}
            scenarios: {max-size: [all, 2]}
            ambiguity: {metric: l-infinity, radius: 0.1}
            samples: [all, 5]
            replications: theory
            epsilon: 0.1
            solvers: [{type: ellipsoid, steps: 9, time: 5s}, {type: robust, solver: {type: fast, effort: 2}}]
            baseline: {backend: auto, time: 1m}
            evaluation: {samples: 10}
            limits: {time: 1h, memory: 1g}
            """;

    private final Path folder;

    private Mutations(Path folder) {
        this.folder = folder;
    }

    private static String mutated(String text, Random random) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        int at = random.nextInt(tokens.size());
        // Half of the changes go to a word or a number, where they get past the syntax.
        for (boolean word = random.nextBoolean(); word && !tokens.get(at).matches("[\\w.]+"); ) {
            at = random.nextInt(tokens.size());
        }
        switch (random.nextInt(7)) {
            case 0 -> tokens.subList(at, tokens.size()).clear();
            case 1 -> Collections.swap(tokens, at, random.nextInt(tokens.size()));
            case 2 -> tokens.add(at, tokens.get(at));
            default -> tokens.set(at, STRANGE.get(random.nextInt(STRANGE.size())));
        }
        return String.join("", tokens);
    }

    private static void survives(String text, int trials, Consumer<String> load) {
        load.accept(text);
        Random random = new Random(text.hashCode());
        int refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            String damaged = mutated(text, random);
            try {
                load.accept(damaged);
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as(damaged)
                        .matches("(?s)spec(:\\d+)?: .{10,900}")
                        .doesNotContain("Exception");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(damaged, e);
            }
        }
        assertThat(refused).isBetween(1, trials - 1);
    }

    private void load(String spec) {
        Experiment experiment = Experiment.parse(spec, folder);
        assertThat(experiment.resolvedSpec()).containsKey("instances");
        PlannedRun run = experiment.runs().get(experiment.runs().size() - 1);
        assertThat(run.label().id()).hasSize(16);
        assertThat(Specs.draws(run).scenarios()).allMatch(run.inputs().setting().space()::contains);
    }

    /** The argument is a scratch folder. */
    public static void main(String[] arguments) throws IOException {
        Mutations mutations = new Mutations(Path.of(arguments[0]));
        survives(EVERY_KEY, 3 * TRIALS, mutations::load);
        for (Section problem : NativeInstance.sections()) {
            mutations.nativeInstance(problem.name());
        }
        mutations.simulatorOutput();
        System.out.println("survived");
    }

    private void nativeInstance(String problem) throws IOException {
        String spec = Files.readString(Specs.CASES.resolve(problem + "_total-variation_k3.yaml"));
        survives(spec, TRIALS, this::load);
        survives(
                Specs.instance(Experiment.parse(spec, folder).runs().get(0)),
                TRIALS,
                text -> NativeInstance.build(NativeInstance.parse(text, "spec")));
    }

    private void simulatorOutput() {
        Inputs inputs = Experiment.parse(Specs.with("sampler: {type: command, command: [sh, -c, cat printed]}"), folder)
                .runs()
                .get(0)
                .inputs();
        List<String> names = inputs.setting().problem().elementNames();
        survives(String.join(",", names) + "\n\n" + String.join(" ", names) + "\n", TRIALS, text -> {
            try {
                Files.writeString(folder.resolve("printed"), text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            assertThat(Draws.batch(inputs.sampler(), 1, 0, 3).scenarios())
                    .allMatch(inputs.setting().space()::contains);
        });
    }
}
