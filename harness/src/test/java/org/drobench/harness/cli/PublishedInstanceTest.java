package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.drobench.harness.table.Fake;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** OR-Library's scp41, with 200 elements and 1,000 sets, from its file to its row. */
@EnabledIfEnvironmentVariable(named = "DROBENCH_SHARED", matches = ".+", disabledReason = "DROBENCH_SHARED is not set")
class PublishedInstanceTest {
    @TempDir
    Path folder;

    private Map<String, String> row(String rest) throws IOException {
        Files.copy(Path.of(System.getenv("DROBENCH_SHARED"), "data/setcover/scp41.txt"), folder.resolve("scp41.txt"));
        Path spec = Files.writeString(folder.resolve("e.yaml"), """
                instances: [{file: scp41.txt, problem: set-cover, inflation: 3}]
                ambiguity: {metric: total-variation, radius: 0.1}
                samples: 50
                solvers: [compact-lp]
                """ + rest);
        Invocation result = Invocation.of("run", spec, "--results", folder);
        assertThat(result.status()).as(result.err()).isZero();
        return Fake.rows(folder.resolve("e/runs.csv")).get(0);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void withEveryElementAlwaysDemandedTheOptimumIsThePublishedOne() throws IOException {
        Map<String, String> row = row("sampler: {type: independent, probability: 1}");
        assertThat(row).containsEntry("exact", "true").containsEntry("verdict", "holds");
        assertThat(number(row, "optimum")).isEqualTo(429);
    }

    /** Whether or not the baseline ends in time: buying the published cover is one solution, and costs 429. */
    @Test
    void withRandomDemandTheRowHasARatioAndAVerdict() throws IOException {
        Map<String, String> row = row("sampler: {type: independent, probability: 0.2}\nbaseline: {time: 2s}");
        assertThat(row).containsEntry("status", "ok").containsEntry("verdict", "holds");
        assertThat(number(row, "optimum")).isBetween(number(row, "relaxation") - 1e-6, 429.0);
        assertThat(number(row, "ratio"))
                .isCloseTo(number(row, "cost") / number(row, "optimum"), within(1e-9))
                .isBetween(1.0, number(row, "bound"));
    }
}
