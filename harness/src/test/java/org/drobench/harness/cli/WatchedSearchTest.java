package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.store.ResultFolder;
import org.drobench.harness.table.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedSearchTest {
    private static final String SPEC = """
            name: e
            instances: [{generator: random-vertex-cover, vertices: 12, inflation: 3}]
            sampler: {type: independent, probability: 0.3}
            samples: 10
            ambiguity: {radius: 0.1}
            evaluation: none
            """;

    @Test
    void aRunKeepsItsLogItsComponentsAndItsPlans(@TempDir Path root) throws IOException {
        Path spec = Files.writeString(
                root.resolve("e.yaml"), SPEC + "solvers: [exact, {type: fast, without: [[], [tree]]}, wait]");
        Invocation.of("run", spec, "--results", root, "--jobs", 1, "--verbose").succeeded();
        ResultFolder folder = ResultFolder.open(root.resolve("e"));
        List<RunRecord> records = folder.records();

        assertThat(records)
                .map(record -> record.label().solver())
                .containsExactly("exact", "fast", "fast(without=[tree])", "wait");
        for (RunRecord record : records.subList(0, 3)) {
            assertThat(folder.logFile(record.label()))
                    .content()
                    .contains(record.outcome().components().keySet());
            assertThat(record.outcome().components().values()).anyMatch(component -> component.plans() > 0);
            assertThat(Runs.primalIntegral(record).orElseThrow())
                    .isPositive()
                    .isLessThanOrEqualTo(record.outcome().effort().seconds());
        }
        assertThat(records.get(2).outcome().components()).doesNotContainKey("tree");
        assertThat(records.get(3).outcome().components()).isNull();
        assertThat(folder.path().resolve("report.html"))
                .content()
                .contains("Convergence: vertex-cover", "A marker shows where a solver ended");

        Invocation.of("run", spec, "--results", root, "--jobs", 1, "--fresh").succeeded();
        assertThat(folder.logFile(records.get(0).label())).doesNotExist();
        assertThat(folder.records().get(0).outcome().components())
                .isEqualTo(records.get(0).outcome().components());
    }

    @Test
    void anUnknownComponentIsNamed() {
        assertThatThrownBy(() -> Experiment.parse(SPEC + "solvers: [{type: exact, without: [tre]}]", Path.of("")))
                .hasMessageContaining("unknown component \"tre\"; did you mean \"tree\"?");
    }
}
