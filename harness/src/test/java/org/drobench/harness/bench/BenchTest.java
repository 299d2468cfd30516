package org.drobench.harness.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.drobench.harness.cli.Invocation;
import org.drobench.harness.table.BenchTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
    @Test
    void quickModeRunsEveryBenchmark(@TempDir Path results) {
        Invocation.of("bench", "--quick", "--results", results).succeeded();
        List<BenchTable.Row> rows = BenchTable.read(results.resolve("bench/quick.csv"));
        assertThat(rows)
                .extracting(BenchTable.Row::benchmark)
                .containsAll(Benchmarks.names())
                .contains("EllipsoidBenchmark.step", "OracleBenchmark.call");
        assertThat(rows).allMatch(row -> row.score() > 0 && row.bytesPerOp() != null);
    }

    @Test
    void aHeldLockIsNamedWithTheRemedy(@TempDir Path results) throws IOException {
        Path file = Path.of(System.getProperty("java.io.tmpdir"), "jmh.lock");
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.lock();
            Invocation result = Invocation.of("bench", "--quick", "--results", results);
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.err()).contains(file + ": is held", "wait for it").doesNotContain("internal error");
        }
    }

    @Test
    void anUnknownPatternListsTheBenchmarks(@TempDir Path results) {
        Invocation result = Invocation.of("bench", "simplx", "--results", results);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("simplx", "ResolveBenchmark.dense");
    }

    @Test
    void theGlopOpponentFindsTheSameOptima() {
        ResolveBenchmark ours = new ResolveBenchmark();
        ResolveBenchmark theirs = new ResolveBenchmark();
        ours.change = 1;
        theirs.change = 1;
        ours.setUp();
        theirs.setUp();
        for (int side = 0; side < 50; side++) {
            assertThat(ours.dense()).isPositive().isCloseTo(theirs.warmGlop(), within(1e-6));
        }
        ours.tearDown();
        theirs.tearDown();
    }

    @Test
    void theEjmlOpponentMakesTheSameSteps() {
        EllipsoidBenchmark ours = new EllipsoidBenchmark();
        EllipsoidBenchmark theirs = new EllipsoidBenchmark();
        ours.dimension = 11;
        theirs.dimension = 11;
        ours.setUp();
        theirs.setUp();
        for (int step = 0; step < 200; step++) {
            assertThat(ours.step()).containsExactly(theirs.ejmlStep(), within(1e-10));
        }
    }
}
