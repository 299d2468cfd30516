package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.drobench.approx.FastSolver;
import org.drobench.harness.confidence.GrowingSample;
import org.drobench.harness.io.Folders;
import org.drobench.harness.measure.Measured;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.TrueGap;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.Json;
import org.drobench.harness.store.ResultFolder;
import org.drobench.harness.table.Fake;
import org.drobench.harness.table.Tables;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.model.Resources;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limit on the true gap, from a spec to its row, the report and {@code verify}. */
final class TrueGapCommandsTest {
    private static final String SPEC = """
            name: e
            instances:
              - problem: set-cover
                inflation: 3
                elements: [a, b]
                sets: [{name: A, cost: 1, covers: [a]}, {name: B, cost: 2, covers: [b]}]
            sampler:
              type: command
              command: [awk, "BEGIN { srand({seed}); for (i = 0; i < {count}; i++) print (rand() < 0.6 ? \\"a\\" : \\"\\"), (rand() < 0.1 ? \\"b\\" : \\"\\") }"]
            """;

    @TempDir
    static Path root;

    private static Path made;
    private static List<Map<String, String>> rows;

    @TempDir
    Path copy;

    @BeforeAll
    static void run() throws IOException {
        Files.writeString(root.resolve("e.yaml"), SPEC + """
                ambiguity: {metric: [total-variation, kl], radius: 0.1}
                samples: [20, auto]
                target-gap: 0.02
                solvers: [fast, {type: fixed, buy: [A]}]
                evaluation: {samples: 600, batches: 6}
                """);
        Invocation.of("run", root.resolve("e.yaml"), "--results", root, "--jobs", 1)
                .succeeded();
        made = root.resolve("e");
        rows = Fake.rows(made.resolve("runs.csv"));
    }

    @Test
    void eachRowHasItsLimitOrSaysWhyNot() {
        assertThat(rows).hasSize(8);
        assertThat(rows.get(0)).containsEntry("samples", "20").containsEntry("paper_verdict", "holds");
        assertThat(Double.parseDouble(rows.get(0).get("true_gap_ci_high"))).isBetween(0.001, 0.2);
        assertThat(Double.parseDouble(rows.get(2).get("true_gap_ci_high"))).isBetween(0.0001, 0.02);
        assertThat(Integer.parseInt(rows.get(2).get("samples")))
                .isGreaterThan(100)
                .isLessThan(Integer.parseInt(rows.get(2).get("draws")));
        assertThat(rows.get(4).get("true_gap_ci_high")).isEmpty();
        assertThat(rows.get(4).get("note")).contains("no true_gap_ci_high: under kl, a scenario too rare");
        assertThat(rows.get(6)).containsEntry("status", "not-applicable");
        assertThat(made.resolve("report.html"))
                .content()
                .contains("true gap at most (95%)", "with 95% confidence, its plan is at most");
    }

    @Test
    void runsThatShareABaselineShareTheOptimaOfTheirBatches() {
        List<RunRecord> records = ResultFolder.open(made).records();
        Function<RunRecord, List<Double>> optima = record -> record.outcome().trueGap().batches().stream()
                .map(TrueGap.Batch::optimum)
                .toList();
        assertThat(optima.apply(records.get(1))).hasSize(6).isEqualTo(optima.apply(records.get(0)));
    }

    @Test
    void theFolderPassesVerify() {
        assertThat(Invocation.of("verify", made, "--optima").succeeded().err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | /true_gap           | limit       | 0.0001 | true_gap_ci_high is 1.0E-4, but should be
            0 | /true_gap           | miss        | 0.5    | true_gap_ci_high's miss is 0.5
            0 | /true_gap           | most_cost   | 1      | true_gap_ci_high's most_cost is 1, but
            0 | /true_gap/batches/1 | cost        | 1      | true_gap_ci_high's cost of batch 2 is 1, but
            0 | /true_gap/batches/1 | optimum     | 9      | true_gap_ci_high's optimum of batch 2 is at least 9
            0 | /true_gap/batches/1 | draws       | 9000   | the sampler now gives other draws
            2 | /true_gap/batches/0 | cost        | 1      | true_gap_ci_high's cost of batch 1 is 1, but
            2 | /rounds/0           | miss        | 0.05   | the rounds' limits together may miss
            """)
    void verifyNamesAForgedPart(int index, String block, String key, double value, String fault) throws IOException {
        Folders.copy(made, copy);
        ResultFolder folder = ResultFolder.open(copy);
        RunLabel run = folder.manifest().runs().get(index);
        JsonNode content = Json.MAPPER.readTree(folder.runFile(run).toFile());
        ((ObjectNode) content.at(block)).put(key, value);
        Files.write(folder.runFile(run), Json.bytes(content));
        Tables.write(copy, folder.manifest().axisColumns(), folder.records());
        Invocation verify = Invocation.of("verify", copy);
        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.out()).contains("(run " + run.id() + "): " + fault);
    }

    /** It has estimates under total variation, whose verdict rests on no limit, and under cvar, without an interval. */
    @Test
    void aFolderOfTheSecondReleasePassesVerifyWithAWarning() {
        Invocation verify = Invocation.of("verify", "src/test/resources/stored/format-1-second-release", "--optima")
                .succeeded();
        assertThat(verify.out() + verify.err())
                .contains("in 1 run, paper_verdict is holds on an estimate that has no confidence limit");
    }

    private static RunRecord measured(String spec) {
        return Measured.records(Experiment.parse(spec, root)).get(0);
    }

    @Test
    void aSimulatorThatIgnoresItsSeedGetsNoLimit() {
        RunRecord record = measured(SPEC.replace("srand({seed})", "seed = {seed}; srand(1)")
                + "ambiguity: {radius: 0.1}\nsolvers: [fast]\nsamples: auto");
        assertThat(record.outcome().trueGap()).isNull();
        assertThat(record.note()).contains("the same draws for every seed");
    }

    @Test
    void quantitiesLeaveAnAsymptoticLimitWhereTheBallKeepsToWhatCanBeDrawn() {
        String spec = SPEC.replace("\\\"a", "\\\"a:2") + "solvers: [fast]\nevaluation: {samples: 100}\n";
        assertThat(measured(spec + "ambiguity: {metric: cvar, radius: 0.5}").note())
                .contains("true_gap_ci_high is asymptotic");
        assertThat(measured(spec + "ambiguity: {radius: 0.5}").note())
                .contains("no true_gap_ci_high: under total-variation, a quantity");
    }

    /** The ball moves its whole radius to the largest quantities, however rare they are. */
    @Test
    void quantitiesThatASamplerIsKnownToHaveCountEvenIfNoneWasDrawn() {
        RunRecord record = measured("""
                instances: [{generator: euclidean-facility-location, facilities: 2, clients: 3}]
                sampler:
                  type: rare-event
                  probability: 0.999999
                  base: {type: independent, probability: 0.5, quantities: {type: uniform, min: 50, max: 90}}
                ambiguity: {radius: 0.1}
                solvers: [fast]
                evaluation: {samples: 100}
                """);
        assertThat(record.outcome().trueGap()).isNull();
        assertThat(record.note()).contains("a quantity or price too rare to be drawn");
    }

    @Test
    void aCancelledSampleKeepsTheLimitThatItReached() {
        PlannedRun run = Experiment.parse(SPEC + "ambiguity: {radius: 0.1}\nsolvers: [fast]", root)
                .runs()
                .get(0);
        AtomicBoolean cancelled = new AtomicBoolean();
        Resources resources = new Resources(1, Deadline.NONE.orWhen(cancelled::get), MipSolver.bundled());
        GrowingSample.Result result = new GrowingSample(
                        run.inputs().setting(), run.inputs().sampler(), 1, 10)
                .solve(
                        new FastSolver(),
                        1e-6,
                        0.01,
                        resources,
                        soFar -> cancelled.set(soFar.rounds().size() == 2));
        assertThat(result.rounds()).hasSize(2);
        assertThat(result.gap().orElseThrow().limit())
                .isEqualTo(result.rounds().get(1).limit())
                .isLessThan(result.rounds().get(0).limit());
        assertThat(result.shortfall()).hasValue("the time ended");
    }
}
