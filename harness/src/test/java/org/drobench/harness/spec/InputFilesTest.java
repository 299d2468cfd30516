package org.drobench.harness.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drobench.harness.spec.Specs.draws;
import static org.drobench.harness.spec.Specs.ids;
import static org.drobench.harness.spec.Specs.instance;
import static org.drobench.harness.spec.Specs.labels;
import static org.drobench.harness.spec.Specs.with;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.drobench.harness.result.RunLabel;
import org.drobench.model.Distribution;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFilesTest {
    private static final String COVER = """
            problem: set-cover
            elements: [a, b, é]
            sets:
            - {name: x, cost: 2, covers: [a, b]}
            - {name: y, cost: 1, covers: [é]}
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Experiment in(String... lines) {
        return Experiment.parse(with(lines), folder);
    }

    @Test
    void aPatternGivesAnInstanceForEachVisibleFile() throws IOException {
        for (String name : List.of("data/b.yaml", "data/a.yaml", "data/deep/a.yaml", "data/.a.yaml", "data/a.txt")) {
            write(name, COVER);
        }
        assertThat(labels(in("instances: [{file: 'data/*.yaml', inflation: 2}, {file: data/a.yaml, inflation: 2}]")))
                .map(RunLabel::instance)
                .containsExactly("a.yaml(inflation=2)", "b.yaml(inflation=2)");
        assertThat(in("instances: [{file: 'd*/**a.yaml', inflation: 2}]").inputFiles())
                .containsOnlyKeys("data/a.yaml", "data/deep/a.yaml");
        assertThatThrownBy(() -> in("instances: [{file: 'data/*.gr'}]")).hasMessageContaining("no file matches");
        assertThatThrownBy(() -> in("instances: [{file: data/b.yml}]"))
                .hasMessageContaining("did you mean \"b.yaml\"?");
        assertThatThrownBy(() -> in("instances: [{file: data}]")).hasMessageContaining("is a folder");
    }

    @Test
    void aChangedFileChangesTheIdButItsEncodingAndCurrencyKeepTheDraws() throws IOException {
        Path file = write("a.yaml", COVER);
        PlannedRun clean =
                in("instances: [{file: a.yaml, inflation: 2}]").runs().get(0);
        Distribution draws = draws(clean);
        Files.writeString(
                file,
                COVER.replace("\n", " \r\n").replace("cost: 2", "cost: 200").replace("cost: 1", "cost: 100"),
                StandardCharsets.UTF_16);
        PlannedRun saved =
                in("instances: [{file: a.yaml, inflation: 2}]").runs().get(0);
        assertThat(saved.id()).isNotEqualTo(clean.id());
        assertThat(draws(saved)).isEqualTo(draws);
        Files.writeString(file, COVER, StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> in("instances: [{file: a.yaml, inflation: 2}]"))
                .hasMessageContaining("a.yaml:2: ")
                .hasMessageContaining("encoding");
        assertThat(instance(in("instances: [{file: a.yaml, inflation: 2, encoding: latin1}]")
                        .runs()
                        .get(0)))
                .isEqualTo(instance(clean));
    }

    @Test
    void anOptionThatANativeFileWouldIgnoreIsRefused() throws IOException {
        write("a.yaml", COVER + "inflation: 2");
        write("b.yaml", COVER.replace("covers", "recourse-cost: 3, covers"));
        assertThatThrownBy(() -> in("instances: [{file: a.yaml, inflation: 3}]"))
                .hasMessageContaining("sets it to 2");
        assertThatThrownBy(() -> in("instances: [{file: b.yaml, inflation: [2, 3]}]"))
                .hasMessageContaining("inflation is an axis");
        assertThatThrownBy(() -> in("instances: [{file: a.yaml, opening-cost: 3}]"))
                .hasMessageContaining("no use for it");
        assertThatThrownBy(() -> in("instances: [{file: a.yaml, problem: edge-cover}]"))
                .hasMessageContaining("holds an instance of set-cover");
    }

    @Test
    void clientsFollowEachObservedFile() throws IOException {
        write("places.csv", "town;east;north;rent;people\nA;0;0;1,5;1\nB;3;4;2,5;7\nC;6;8;4;1\n");
        write("1.csv", "day,town\n1,B\n2,B\n");
        write("2.csv", "day,town\n1,A\n1,C\n");
        String instances =
                "instances: [{file: places.csv, problem: facility-location, inflation: 2, clients: observed, decimal: comma, name-column: town,"
                        + " x-column: east, y-column: north, opening-cost-column: rent, demand-column: people}]";
        Experiment experiment = in(
                instances,
                "sampler: {type: observed, file: '?.csv', layout: log, key-column: day, element-column: town}");
        assertThat(experiment.runs())
                .map(run -> run.inputs().setting().problem().elementNames())
                .containsExactly(List.of("B"), List.of("A", "C"));
        assertThat(labels(experiment))
                .map(run -> run.axes().get("sampler.file") + " " + run.samples())
                .containsExactly("1.csv all", "2.csv all");
        Problem first = experiment.runs().get(0).inputs().setting().problem();
        assertThat(first.cost(Purchase.of(0)) + first.serviceCost(Purchase.of(0), Scenario.of(0)))
                .isEqualTo(1.5 + 7 * 5);
        assertThatThrownBy(() -> in(instances)).hasMessageContaining("needs a sampler of type observed");
    }

    @Test
    void aSnapshotRunsWithoutTheOriginals() throws IOException {
        write("old/data/one.yaml", COVER);
        Path absolute = write("old/elsewhere/two.yaml", COVER);
        write("old/specs/tool/row.txt", "a,b\n");
        assertThat(write("old/specs/tool/sim.sh", "#!/bin/sh\ntouch $1; yes $(cat tool/row.txt) | head -n $3\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Experiment original = Experiment.load(write(
                "old/specs/mine.yaml",
                with(
                        "instances: [{file: ['../data/*.yaml', '" + absolute + "'], inflation: 2}]",
                        "sampler: {type: command, command: [tool/sim.sh, log], files: [tool/*.txt]}")));
        assertThat(original.inputFiles()).hasSize(4);
        Path spec = original.writeSnapshot(folder.resolve("new"));
        Files.move(folder.resolve("old"), folder.resolve("gone"));
        assertThat(draws(Experiment.load(spec).runs().get(1)).scenarios()).containsExactly(Scenario.of(0, 1));

        // The log that the command has now left beside its script must not become an input.
        Experiment copy = Experiment.load(spec);
        assertThat(copy.name()).isEqualTo("mine");
        assertThat(labels(copy)).isEqualTo(labels(original));
        assertThat(labels(Experiment.load(copy.writeSnapshot(folder.resolve("newer")))))
                .isEqualTo(labels(original));
    }

    @Test
    void aChangedScriptChangesTheId() throws IOException {
        write("sim.sh", "echo e1");
        List<String> before = ids(in("sampler: {type: command, command: [sh, sim.sh]}"));
        write("sim.sh", "echo e2");
        assertThat(ids(in("sampler: {type: command, command: [sh, sim.sh]}"))).isNotEqualTo(before);
    }

    @Test
    void aFileThatChangesBeforeItIsCopiedIsNoticed() throws IOException {
        write("a.yaml", COVER);
        Experiment experiment = in("instances: [{file: a.yaml, inflation: 2}]");
        write("a.yaml", COVER + "# edited");
        assertThatThrownBy(() -> experiment.writeSnapshot(folder.resolve("copy")))
                .hasMessageContaining("changed");
    }
}
