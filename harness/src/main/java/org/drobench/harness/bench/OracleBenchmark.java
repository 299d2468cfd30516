package org.drobench.harness.bench;

import org.drobench.ambiguity.RecourseTable;
import org.drobench.oracle.Search;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A whole call of the subgradient oracle under total variation: every recourse LP, the worst case and the slope. */
@State(Scope.Thread)
public class OracleBenchmark {
    @Param({"set-cover", "vertex-cover", "edge-cover", "facility-location", "steiner-tree"})
    public String problem;

    @Param({"1000"})
    public int samples;

    @Param({"1", "2"})
    public int threads;

    private Fixture fixture;
    private RecourseTable table;
    private Search search;

    @Setup
    public void setUp() {
        fixture = new Fixture(problem, 90);
        table = new RecourseTable(fixture.problem, threads);
        search = Search.exact(fixture.setting, fixture.sample(samples)).orElseThrow();
    }

    @TearDown
    public void tearDown() {
        table.close();
    }

    @Benchmark
    public double[] call() {
        return table.subgradient(
                search.find(table.at(fixture.nextPoint())).worstCase().moves());
    }
}
