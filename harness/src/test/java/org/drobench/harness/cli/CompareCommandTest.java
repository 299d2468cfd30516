package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.inference.TTest;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.harness.result.Verdict;
import org.drobench.harness.table.BenchTable;
import org.drobench.harness.table.Cells;
import org.drobench.harness.table.Fake;
import org.drobench.harness.table.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    Path dir;

    private int folders;

    private Path folder(List<RunRecord> runs) {
        return Fake.folder(dir.resolve("f" + folders++), "sweep", runs);
    }

    private Invocation compare(int repetitions, Consumer<Fake> before, Consumer<Fake> after, String... options) {
        Stream<Object> command = Stream.of(
                "compare", folder(Fake.repeated(repetitions, before)), folder(Fake.repeated(repetitions, after)));
        return Invocation.of(Stream.concat(command, Stream.of(options)).toArray());
    }

    private static void assertVerdict(Invocation invocation, int status, String... phrases) {
        assertThat(invocation.out() + invocation.err()).contains(phrases);
        assertThat(invocation.status()).isEqualTo(status);
    }

    private static Consumer<Fake> buying(String name, double... ratios) {
        return run -> run.ratio(ratios[run.repetition - 1]).bought = List.of(name);
    }

    @Test
    void equalRunsAreNoChangeEvenWhenTheirRatiosAreIntervals() {
        Consumer<Fake> loose = run -> run.cost = new Range(10, 30);
        assertVerdict(compare(3, loose, loose), 0, "3 pairs", " 0% ", "No regression");
    }

    @Test
    void dearerSolutionsAreARegressionAndCheaperOnesAreNot() {
        assertVerdict(
                compare(1, buying("a", 1), buying("b", 1.2)),
                1,
                "buys b; drops a",
                "ratio of fast on vertex-cover changed by +20%");
        assertVerdict(compare(3, buying("a", 1, 1, 1), buying("b", 1, 1, 1.331)), 1, "+10%");
        assertVerdict(compare(1, buying("a", 1.25), buying("b", 1)), 0, "-20%");
        assertVerdict(compare(1, buying("a", 1), buying("b", 1.2), "--ratio-tolerance", "21"), 0, "+20%");
    }

    @Test
    void risesAndFallsAreWeighedByAPairedTest() {
        double[] before = {1.1, 1.2, 1.3, 1.4, 1.5};
        double[] after = {1.3, 1.1, 1.5, 1.35, 1.7};
        double p = TTest.withDefaults()
                .pairedTest(
                        DoubleStream.of(before).map(Math::log).toArray(),
                        DoubleStream.of(after).map(Math::log).toArray())
                .getPValue();
        assertVerdict(compare(5, buying("a", before), buying("b", after)), 0, " " + Cells.rounded(p, 2) + " ");
        assertVerdict(
                compare(8, buying("a", 2, 2, 2, 2, 2, 2, 2, 2), buying("b", 3, 3, 3, 3, 3, 3, 3, 1.99)),
                1,
                "REGRESSION: the ratio");
    }

    @Test
    void overlappingIntervalsProveNothingButALooseOptimumCancels() {
        assertVerdict(compare(2, run -> run.cost = new Range(10, 20), buying("b", 1.5, 1.5)), 0, "-25%..+50%");
        Consumer<Fake> loose = run -> run.optimum = new Range(1, 10);
        assertVerdict(compare(2, loose, buying("b", 1.5, 1.5).andThen(loose)), 1, "changed by +50%");
    }

    @Test
    void oneSolutionWithTwoCostsIsAContradiction() {
        assertVerdict(compare(1, buying("a", 1.5), buying("a", 1.2)), 1, "cost 15, optimum 10 -> cost 12");
        assertVerdict(compare(1, run -> {}, run -> run.optimum = Range.of(9)), 1, "contradict");
    }

    @Test
    void runsWithOtherOptionsArePairedByTheirPlace() {
        assertVerdict(
                compare(2, run -> {}, run -> run.ratio(1.5).idSalt = "epsilon"),
                1,
                "Inputs or options differ in 2 pairs",
                "+50%");
    }

    @Test
    void timeRegressesOnlyIfTheRiseIsLargeSteadyAndLong() {
        assertVerdict(compare(3, run -> {}, run -> run.seconds = 2 + 0.01 * run.repetition), 1, "the time of fast");
        assertVerdict(compare(3, run -> {}, run -> run.seconds = 1.1), 0, "+10%");
        assertVerdict(compare(3, run -> {}, run -> run.seconds = run.repetition == 1 ? 27 : 1), 0, "+200%");
        assertVerdict(compare(3, run -> run.seconds = 0.001, run -> run.seconds = 0.002), 0, "+100%");
        assertVerdict(compare(1, run -> {}, run -> run.seconds = 9), 0, "allows no test");
    }

    @Test
    void newFailuresViolationsAndGapsAreRegressions() {
        assertVerdict(
                compare(1, run -> {}, run -> run.status = Status.TIMEOUT), 1, "ok -> timeout", "1 run no longer ok");
        assertVerdict(compare(1, run -> run.status = Status.TIMEOUT, run -> {}), 0, "timeout -> ok");
        assertVerdict(compare(1, run -> {}, run -> run.verdict = Verdict.VIOLATED), 1, "newly above");
        List<RunRecord> runs = Fake.repeated(3, run -> {});
        Path half = Fake.folder(dir.resolve("half"), "sweep", "build", runs, runs.subList(0, 1));
        assertVerdict(Invocation.of("compare", folder(runs), half), 1, "2 runs ok before, now planned but missing");
        assertVerdict(Invocation.of("compare", folder(runs), folder(runs.subList(0, 1))), 0, "2 only before");
    }

    private Path bench(double score, Double error, String unit) {
        Path results = dir.resolve("f" + folders++);
        BenchTable.write(
                results.resolve("bench/bench.csv"),
                List.of(new BenchTable.Row("step", "m=9", score, error, unit, 5, 8.0)));
        return results;
    }

    @Test
    void benchmarksRegressWhenTheirIntervalsPart() {
        Path before = bench(1000, 100.0, "us/op");
        assertVerdict(
                Invocation.of("compare", before, bench(2, 0.1, "ms/op")), 1, "the time of step m=9 changed by +100%");
        assertVerdict(Invocation.of("compare", before, bench(2, 1.0, "ms/op")), 0, "  unclear");
        assertVerdict(Invocation.of("compare", before, bench(2, null, "ms/op")), 0, "  untested");
        assertVerdict(Invocation.of("compare", before, bench(1.2, 0.01, "ms/op")), 0, "slower");
        assertVerdict(Invocation.of("compare", before, bench(0.5, 0.1, "ms/op").resolve("bench")), 0, "faster");
    }

    @Test
    void unlikeThingsAreRefused() {
        assertVerdict(compare(1, run -> {}, run -> run.instance = "other"), 2, "no stored run in common");
        assertVerdict(compare(1, run -> {}, run -> {}, "--time-tolerance", "-1"), 2, "at least 0");
        assertVerdict(
                Invocation.of("compare", bench(1, null, "s/op"), folder(Fake.repeated(1, run -> {}))),
                2,
                "holds no benchmark results");
    }
}
