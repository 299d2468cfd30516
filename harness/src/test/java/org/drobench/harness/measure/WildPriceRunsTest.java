package org.drobench.harness.measure;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.harness.result.Verdict;
import org.drobench.harness.spec.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs at prices that are far apart. The solvers' module checks many more such cases against brute force. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WildPriceRunsTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");
    private static final double TOLERANCE = 1e-7;

    /** The optima were found by listing every first stage, outside this code. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "baseline-error, 0.45",
        "compact-lp-error-spread, 883389.024787",
        "compact-lp-false-bound, 6",
        "compact-lp-false-optimum, 0.23",
        "exact-gives-up, 5.708823529411765",
        "fast-hangs, 1",
        "ratio-above-bound-holds, 0.03"
    })
    void everyRowIsTrue(String name, double optimum) {
        for (RunRecord record : Measured.records(Experiment.load(FAULTS.resolve(name + ".yaml")))) {
            assertTrueOf(record, optimum, name);
            if (!List.of("wait", "fixed").contains(record.label().solverType())) {
                assertThat(record.outcome().verdict()).as("%s", record).isEqualTo(Verdict.HOLDS);
                assertThat(record.outcome().onSample().cost())
                        .isLessThanOrEqualTo(record.outcome().bound() * optimum * (1 + TOLERANCE));
            }
            if (List.of("fast", "exact").contains(record.label().solverType())) {
                assertThat(record.outcome().onSample().cost()).isCloseTo(optimum, withinPercentage(100 * TOLERANCE));
            }
        }
    }

    @Test
    void theRowsAgreeWithAndWithoutABaseline() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 12); seed++) {
            String spec = spec(new Random(new SplittableRandom(seed).nextLong()));
            List<RunRecord> records = Measured.records(Experiment.parse(spec, FAULTS));
            RunRecord exact = records.get(0);
            assertThat(exact.status()).as("%s%s", spec, exact).isEqualTo(Status.OK);
            assertThat(exact.outcome().onSample().exact())
                    .as("%s%s", spec, exact)
                    .isTrue();
            records.stream()
                    .filter(record -> record.status() != Status.NOT_APPLICABLE)
                    .forEach(record ->
                            assertTrueOf(record, exact.outcome().onSample().optimum(), spec));
        }
    }

    private static String spec(Random random) {
        double forbidden = Math.pow(10, 6 + random.nextInt(10));
        DoubleSupplier price = random.nextBoolean()
                ? () -> Math.pow(10, 14 * random.nextDouble() - 5)
                : () -> random.nextBoolean() ? forbidden : 1 + random.nextInt(9);
        List<String> nodes = List.of("r", "a", "b", "c");
        int kind = random.nextInt(3);
        String instance = switch (kind) {
            case 0 ->
                "set-cover, elements: [a, b, c], sets: "
                        + list(
                                6,
                                set -> "{name: s%d, cost: %s, covers: [%s]}"
                                        .formatted(
                                                set,
                                                price.getAsDouble(),
                                                List.of("a", "b", "c", "a, b", "b, c", "a, b, c")
                                                        .get(set)));
            case 1 ->
                "steiner-tree, root: r, terminals: [a, b, c], edges: "
                        + list(
                                6,
                                edge -> "{name: e%d, cost: %s, ends: [%s, %s]}"
                                        .formatted(
                                                edge,
                                                price.getAsDouble(),
                                                nodes.get(edge % 3 + 1),
                                                nodes.get(random.nextInt(edge % 3 + 1))));
            default ->
                "facility-location, clients: [{name: a}, {name: b}, {name: c}], facilities: "
                        + list(4, site -> "{name: f%d, cost: %s}".formatted(site, price.getAsDouble()))
                        + ", distances: " + list(4, site -> list(3, client -> String.valueOf(price.getAsDouble())));
        };
        List<String> balls = List.of(
                "total-variation", "l-infinity", "cvar", "kl", "chi-squared", "wasserstein-max", "wasserstein-sum");
        return """
                instances: [{problem: %s, inflation: 3}]
                sampler: {type: table, scenarios: [{elements: [], probability: 0.5}, {elements: [a], probability: 0.3}, {elements: [b, c], probability: 0.2}]}
                samples: all
                scenarios: {max-size: %d}
                ambiguity: {metric: %s, radius: 0.1}
                baseline: [none, {time: 60s}]
                solvers: [{type: exact, start: cold}, fast, compact-lp, ellipsoid, wait, stochastic, robust]
                """.formatted(instance, 2 + random.nextInt(2), balls.get(random.nextInt(kind == 0 ? 5 : 7)));
    }

    private static String list(int size, IntFunction<String> item) {
        return IntStream.range(0, size).mapToObj(item).collect(joining(", ", "[", "]"));
    }

    private static void assertTrueOf(RunRecord record, double optimum, String context) {
        String name = context + record;
        assertThat(record.status()).as(name).isEqualTo(Status.OK);
        Outcome.Comparison found = record.outcome().onSample();
        assertThat(optimum)
                .as(name)
                .isBetween(found.optimum() * (1 - TOLERANCE), found.optimumHigh() * (1 + TOLERANCE));
        assertThat(found.costLow()).as(name).isEqualTo(found.cost());
        assertThat(record.outcome().verdict()).as(name).isNotEqualTo(Verdict.VIOLATED);
        assertThat(record.note()).as(name).doesNotContain("limit");
    }
}
