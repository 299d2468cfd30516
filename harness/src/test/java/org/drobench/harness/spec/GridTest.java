package org.drobench.harness.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drobench.harness.spec.Specs.draws;
import static org.drobench.harness.spec.Specs.ids;
import static org.drobench.harness.spec.Specs.instance;
import static org.drobench.harness.spec.Specs.labels;
import static org.drobench.harness.spec.Specs.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.input.InputException;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
    @Test
    void runsComeInTheSpecsOrderWithAColumnForEachAxis() {
        Experiment experiment = parse(
                "instances: [{generator: random-set-cover, elements: [6, 20]}, {generator: odd-cycle}]",
                "ambiguity: {radius: [0.2, 0.1]}",
                "sampler: {type: independent, probability: [0.3]}",
                "repetitions: 2",
                "solvers: [wait, {type: fast, time: [5s, 60]}]");
        assertThat(experiment.axisColumns()).containsExactly("instance.elements", "sampler.probability", "solver.time");
        List<String> expected = new ArrayList<>();
        for (String instance : List.of("random-set-cover(elements=6) 6", "random-set-cover 20", "odd-cycle ")) {
            for (String rest : List.of("0.2 1", "0.2 2", "0.1 1", "0.1 2")) {
                Stream.of("wait ", "fast(time=5s) 5s", "fast(time=1m) 1m")
                        .forEach(solver -> expected.add(instance + " " + rest + " " + solver));
            }
        }
        assertThat(labels(experiment))
                .map(run -> String.join(
                        " ",
                        run.instance(),
                        run.axes().get("instance.elements"),
                        run.radius() + " " + run.repetition(),
                        run.solver(),
                        run.axes().get("solver.time")))
                .isEqualTo(expected);
        assertThat(ids(experiment)).doesNotHaveDuplicates();
        assertThat(experiment.runs().stream().map(PlannedRun::baselineKey).distinct())
                .hasSize(12);
    }

    @Test
    void blocksListsAndNestedKeysCanBeAxes() {
        Experiment experiment = parse(
                "sampler: [rare-event, {type: mixture, components: [{sampler: clustered}, {weight: [1, 4], sampler: rare-event}]}]",
                "solvers: [{type: fixed, buy: [[S1], [S2, S3]]}]");
        assertThat(experiment.axisColumns()).containsExactly("sampler", "sampler.components.2.weight", "solver.buy");
        assertThat(labels(experiment))
                .map(run -> run.axes().get("sampler.components.2.weight")
                        + run.axes().get("solver.buy"))
                .containsExactly("[S1]", "[S2, S3]", "1[S1]", "1[S2, S3]", "4[S1]", "4[S2, S3]");
    }

    @Test
    void spellingOrderAndDefaultsChangeNothing() {
        Experiment respelled = Experiment.parse("""
                solvers: {effort: 1.0, type: FAST}
                limits: {time: 1h}
                name: other
                seed: 1
                samples: 50
                baseline: {time: 60s}
                ambiguity: {radius: 1e-1, metric: total-variation}
                sampler: {probability: .30, type: independent, except: []}
                instances: [{inflation: 2.0, sets: 30, elements: 6.0, generator: random-set-cover}]
                """, Path.of(""));
        assertThat(labels(respelled)).isEqualTo(labels(parse()));
        assertThat(instance(respelled.runs().get(0)))
                .isEqualTo(instance(parse().runs().get(0)));
    }

    @Test
    void aWiderGridKeepsEveryRow() {
        PlannedRun before = parse().runs().get(0);
        Experiment wider = parse(
                "instances: [{generator: clique}, {generator: random-set-cover, elements: [9, 6], inflation: [3, 2]}]",
                "ambiguity: {metric: [l-infinity, total-variation], radius: [0.5, 0.1]}",
                "epsilon: [0.1, 0.01]",
                "repetitions: 2",
                "solvers: [wait, fast]");
        PlannedRun after = wider.runs().get(ids(wider).indexOf(before.id()));
        assertThat(after.label())
                .usingRecursiveComparison()
                .ignoringFields("axes")
                .isEqualTo(before.label());
        assertThat(instance(after)).isEqualTo(instance(before));
        assertThat(draws(after)).isEqualTo(draws(before));
    }

    @Test
    void onlySeedsAndRepetitionsChangeTheDraws() {
        Experiment experiment = parse(
                "instances: [{generator: euclidean-facility-location, inflation: [2, 5]}]",
                "ambiguity: {metric: [wasserstein-max, total-variation], radius: [0.5, 0.1]}",
                "seed: [1, 2]",
                "repetitions: 2",
                "solvers: [wait, fast]");
        assertThat(experiment.runs().stream().map(Specs::draws).distinct()).hasSize(4);
        assertThat(experiment.runs().stream()
                        .map(run -> List.of(run.label().seed(), run.label().repetition(), draws(run)))
                        .distinct())
                .hasSize(4);
        assertThat(experiment.runs().stream().map(Specs::instance).distinct()).hasSize(8);
        assertThat(experiment.runs())
                .allMatch(run -> run.inputs().drawSeed() != run.inputs().evaluationSeed());
    }

    @Test
    void everyKeyThatDeterminesARunChangesItsId() {
        assertThat(Stream.of(
                                "seed: 1",
                                "seed: 2",
                                "samples: 49",
                                "samples: all",
                                "replications: 2",
                                "epsilon: 0.02",
                                "delta: 0.1",
                                "threads: 2",
                                "scenarios: {max-size: 3}",
                                "ambiguity: {radius: 0.2}",
                                "ambiguity: {radius: 0.1, metric: l-infinity}",
                                "baseline: none",
                                "baseline: {time: 5s}",
                                "baseline: {backend: or-tools}",
                                "evaluation: none",
                                "evaluation: {samples: 9}",
                                "evaluation: {time: 9s}",
                                "evaluation: {sampler: rare-event}",
                                "sampler: {type: independent, probability: 0.4}",
                                "solvers: [{type: fast, effort: 2}]",
                                "solvers: [robust]",
                                "solvers: [{type: robust, solver: compact-lp}]",
                                "instances: [{generator: random-set-cover, elements: 6, inflation: 3}]")
                        .map(line -> ids(parse(line)).get(0)))
                .doesNotHaveDuplicates();
    }

    @Test
    void aPointReachedTwiceRunsOnce() {
        Experiment twice = parse(
                "instances: [{generator: clique, vertices: [4, 5]}, {generator: clique}]",
                "ambiguity: [{radius: 0.1}, {radius: [0.10, 0.2]}]",
                "solvers: [fast, {type: fast, effort: 1}]");
        assertThat(ids(twice)).hasSize(4).doesNotHaveDuplicates();
    }

    @Test
    void aBallThatTheProblemLacksIsNotApplicable() {
        Experiment mixed = parse(
                "instances: [{generator: clique}, {generator: steiner-tree-gap}]",
                "ambiguity: {metric: [wasserstein-sum, l-infinity], radius: 1}");
        assertThat(mixed.runs())
                .map(run -> run.whyNotApplicable().isPresent())
                .containsExactly(true, false, false, false);
    }

    @Test
    void optionsReachTheRun() {
        Experiment experiment = parse(
                "replications: theory",
                "epsilon: 0.5",
                "delta: 0.01",
                "threads: 3",
                "baseline: {backend: or-tools, time: 2m}",
                "evaluation: {samples: 70, time: 3s, sampler: {type: independent, probability: 1}}",
                "limits: {memory: 512m}",
                "slurm: {partition: short, time: 2h, max-concurrent: 8, options: [--nice=5]}");
        PlannedRun run = experiment.runs().get(0);
        assertThat(List.of(run.replications(), run.threads())).containsExactly(19, 3);
        assertThat(run.baseline()).isEqualTo(new BaselineOptions(true, "or-tools", 120));
        assertThat(run.evaluation()).isEqualTo(new EvaluationOptions(true, OptionalInt.of(70), 10, 3));
        assertThat(run.inputs().trueSampler().distribution(9).orElseThrow().scenarios())
                .containsExactly(Scenario.full(6));
        assertThat(draws(run)).isEqualTo(draws(parse().runs().get(0)));
        assertThat(experiment.limits()).isEqualTo(new RunLimits(600, 512 << 20));
        assertThat(experiment.slurm())
                .isEqualTo(new SlurmOptions(
                        Optional.of("short"),
                        Optional.empty(),
                        Optional.empty(),
                        OptionalDouble.of(7200),
                        OptionalLong.empty(),
                        true,
                        OptionalInt.of(8),
                        OptionalInt.empty(),
                        List.of("--nice=5"),
                        experiment.slurm().place()));
        Inputs unshifted = parse().runs().get(0).inputs();
        assertThat(unshifted.trueSampler()).isSameAs(unshifted.sampler());
    }

    @Test
    void solversGetTheirOptions() {
        List<Solution> solutions = parse(
                        "instances: [{generator: clique, vertices: 4, inflation: 3}]",
                        "solvers: [{type: fixed, buy: [V4, v2]}, {type: ellipsoid, steps: 2}, exact, {type: exact, start: cold, time: 0.000000001s}, {type: robust, solver: exact}]")
                .runs()
                .stream()
                .map(run -> {
                    Setting setting = run.inputs().setting();
                    return run.solver(setting.problem())
                            .solve(new Task(setting, draws(run), 0.01, Resources.standard()));
                })
                .toList();
        assertThat(solutions.get(0).firstStage()).isEqualTo(Purchase.of(1, 3));
        assertThat(solutions.get(1).iterations()).isBetween(1L, 2L);
        assertThat(solutions.get(2).optimum().isExact()).isTrue();
        assertThat(solutions.get(3).optimum().isExact()).isFalse();
        assertThat(solutions.get(4).firstStage().size()).isEqualTo(3);
    }

    @Test
    void theResolvedSpecIsASpecWithTheSameRuns() {
        Experiment experiment = parse(
                "ambiguity: {radius: [0.1, 0.2]}",
                "baseline: [none, {time: 5s}]",
                "solvers: [robust, {type: ellipsoid, steps: [5, 9]}]");
        assertThat(experiment.resolvedSpec()).containsEntry("samples", 50).containsEntry("epsilon", 0.01);
        String json = new com.fasterxml.jackson.databind.ObjectMapper()
                .valueToTree(experiment.resolvedSpec())
                .toString();
        assertThat(ids(Experiment.parse(json, Path.of("")))).isEqualTo(ids(experiment));
    }

    @Test
    void anOversizedGridIsRefusedBeforeItIsBuilt() {
        String axis = IntStream.rangeClosed(1, 200).boxed().toList().toString();
        for (List<String> lines : List.of(
                List.of("seed: " + axis, "samples: " + axis, "threads: " + axis),
                List.of("instances: [{generator: random-set-cover, elements: %s, sets: %s, inflation: %s}]"
                        .formatted(axis, axis, axis)),
                List.of("repetitions: 1000000", "solvers: [fast, wait]"))) {
            assertThatThrownBy(() -> parse(lines.toArray(String[]::new)))
                    .hasMessageContaining("limit of 1,000,000 runs");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ambiguity: {radius: -0.1} | 5: ambiguity.radius is -0.1, but it must be a number of at least 0
            ambiguity: {radius: [0,1, 0,2]} | 5: ambiguity.radius lists 0 twice
            ambiguity: {radius: [0,25, 1,5]} | 5: ambiguity.radius may hold decimal commas
            ambiguity: {radius: 0,1} | 5: unknown key "1" in ambiguity; write decimals with a point
            ambiguity: {radius:0.1} | 5: unknown key "radius:0.1" in ambiguity; put a space after the colon
            ambiguity: {radius: []} | 5: ambiguity.radius is an empty list
            ambiguity: {metric: l-infinity} | 5: ambiguity needs the key "radius"
            ambiguity: {metric: wasserstein-max, radius: 1} | 5: wasserstein-max needs distances
            solvers: [elipsoid] | 5: unknown solver "elipsoid"; did you mean "ellipsoid"?
            solvers: [{type: fast, tiem: 5s}] | 5: unknown key "tiem" in fast; did you mean "time"?
            solvers: [{type: fixed, buy: [S31]}] | 5: unknown action "S31"
            solvers: [{type: ellipsoid, oracle: mine}] | 5: unknown oracle "mine"; name its jar under plugins
            solvers: [] | 5: solvers is [], but at least one is needed
            repetition: 3 | 6: unknown key "repetition" in the spec; did you mean "repetitions"?
            repetitions: [1, 2] | 6: repetitions is a list
            epsilon: 0,01 | 6: epsilon is "0,01", but it must be a number above 0 and at most 1; write decimals with a point
            samples: al | 6: samples is "al", but it must be auto, all, or a whole number
            samples: | 6: samples is empty
            name: ../up | 6: name is "../up", but it must be a folder's name
            version: 2 | 6: this is version 2 of the format
            instances: [{generater: clique}] | 4: unknown key "generater"; did you mean "generator"?
            instances: [{file: absent.txt}] | 4: there is no file "absent.txt"
            instances: [{generator: clique, name: a}, {generator: odd-cycle, name: a}] | 4: this instance and the one on line 4
            """)
    void faultsNameTheirLineAndCause(String line, String message) {
        assertThatThrownBy(() -> parse(line))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("spec:" + message);
    }

    @Test
    void everyPointIsCheckedAndAFaultNamesItsInstance() {
        assertThatThrownBy(() ->
                        parse("instances: [{generator: random-set-cover, elements: [6, 60]}]", "samples: [5, all]"))
                .hasMessageStartingWith("spec:5: for random-set-cover(elements=60), samples is all, but");
    }
}
