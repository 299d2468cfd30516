package org.drobench.harness.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Section;
import org.drobench.generators.input.InputException;
import org.drobench.generators.instance.NativeInstance;
import org.drobench.harness.cli.Invocation;
import org.drobench.model.Distribution;
import org.drobench.model.Draws;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
    private static final Schema SPEC = schema("schema");

    private static Schema schema(Object... command) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Invocation.of(command).out());
    }

    private static void accepted(Path spec) throws IOException {
        assertThat(Experiment.load(spec).runs()).isNotEmpty();
        assertThat(SPEC.validate(Files.readString(spec), InputFormat.YAML))
                .as(spec.toString())
                .isEmpty();
    }

    @Test
    void parserAndSchemaAcceptTheReferenceCasesAndTheQuickstart() throws IOException {
        assertThat(Specs.files(Specs.CASES)).hasSize(36);
        for (Path spec : Specs.files(Specs.CASES)) {
            accepted(spec);
        }
        accepted(Specs.PROJECT.resolve("experiments/quickstart.yaml"));
    }

    @Test
    void parserAndSchemaAcceptTheWorkloads() throws IOException {
        String shared = System.getenv("DROBENCH_SHARED");
        assumeTrue(shared != null, "DROBENCH_SHARED is not set");
        for (Section problem : NativeInstance.sections()) {
            accepted(Path.of(shared, "workloads", problem.name() + ".yaml"));
        }
    }

    @Test
    void parserAndSchemaAcceptTheManualsExamples(@TempDir Path folder) throws IOException {
        assertThat(Specs.blocks("docs/spec.md", "yaml")).hasSize(2);
        for (String page : List.of("docs/spec.md", "docs/planning.md")) {
            List<String> examples = Specs.blocks(page, "yaml");
            assertThat(examples).as(page).isNotEmpty();
            for (String example : examples) {
                accepted(Files.writeString(folder.resolve("example.yaml"), example));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solvers: [elipsoid]",
                "solvers: [fixed]",
                "solvers: [{type: wait, time: 5s}]",
                "ambiguity: {radius: [0.1, -1]}",
                "ambiguity: {metric: l-infinity}",
                "sample: 5",
                "samples: some",
                "repetitions: [1, 2]",
                "limits: {memory: 4}",
                "instances: [clique]",
                "instances: [{generator: clique, sets: 3}]",
                "instances: [{problem: set-cover}]",
                "sampler: {type: rare-event, base: {type: independent, probability: 2}}"
            })
    void parserAndSchemaRefuseTheSameFaults(String line) {
        assertThatThrownBy(() -> Specs.parse(line)).isInstanceOf(InputException.class);
        assertThat(SPEC.validate(Specs.with(line), InputFormat.YAML)).isNotEmpty();
    }

    @Test
    void theInstanceSchemaAcceptsWhatIsWritten() {
        Schema schema = schema("schema", "--instance");
        String written = Specs.instance(Specs.parse("instances: [{generator: euclidean-facility-location}]")
                .runs()
                .get(0));
        assertThat(schema.validate(written, InputFormat.YAML)).isEmpty();
        assertThat(schema.validate(written.replace("demand", "need"), InputFormat.YAML))
                .isNotEmpty();
    }

    @Test
    void listShowsKeysWithTheirRangesAndDefaults() {
        assertThat(Invocation.of("list").out())
                .contains("GENERATORS", "rare-event:", "compact-lp:", "orlib-scp:", "blank-rows", "max-concurrent");
        assertThat(Invocation.of("list", "random-set-cover").out())
                .contains("density", "a number from 0 to 1; default 0.2")
                .doesNotContain("clique");
        assertThat(Invocation.of("list", "solver"))
                .isEqualTo(new Invocation(2, "", "list: nothing is called \"solver\"; did you mean \"solvers\"?\n"));
    }

    @Test
    void theManualNamesEveryChoiceAndTopKey() throws IOException {
        SpecKeys keys = new SpecKeys(new Plugins(List.of(), "test"));
        Stream<String> choices = Stream.of(
                        keys.instances.generators(),
                        keys.samplers.sections(),
                        keys.solvers.catalog().sections())
                .flatMap(List::stream)
                .map(Section::name);
        assertThat(Files.readString(Specs.PROJECT.resolve("docs/spec.md")))
                .contains(Stream.concat(choices, keys.spec.keys().stream().map(Key::name))
                        .map(name -> "`" + name + "`")
                        .toList());
    }

    @Test
    void theExampleSimulatorDraws() {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(":", -1))
                        .anyMatch(folder -> Files.exists(Path.of(folder, "python3"))),
                "no python3");
        PlannedRun run = Experiment.load(Specs.PROJECT.resolve("examples/simulator/storms.yaml"))
                .runs()
                .get(0);
        Distribution days = Draws.batch(run.inputs().sampler(), 1, 0, 2000);
        // More than 4.5 standard deviations: a false alarm for under one seed in 100,000.
        assertThat(days.probabilityOf(Scenario.EMPTY)).isCloseTo(0.6, within(0.05));
        assertThat(days.scenarios()).hasSize(1 + 21);
    }
}
