package org.drobench.harness.bench;

import org.drobench.model.GeneralRecourse;
import org.drobench.model.Plane;
import org.drobench.model.Recourse;
import org.drobench.model.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One scenario's recourse value and subgradient at a moving point: the problem's kernel, and the general LP. */
@State(Scope.Thread)
public class RecourseBenchmark {
    @Param({"set-cover", "vertex-cover", "edge-cover", "facility-location", "steiner-tree"})
    public String problem;

    @Param({"30", "90"})
    public int size;

    private Fixture fixture;
    private Recourse kernel;
    private Recourse general;

    @Setup
    public void setUp() {
        fixture = new Fixture(problem, size);
        Scenario half = Scenario.full(fixture.problem.elements()).filter(element -> element % 2 == 0);
        kernel = fixture.problem.algorithms().recourse(half);
        general = new GeneralRecourse(fixture.problem, half);
    }

    @TearDown
    public void tearDown() {
        kernel.close();
        general.close();
    }

    @Benchmark
    public Plane kernel() {
        return kernel.solve(fixture.nextPoint());
    }

    @Benchmark
    public Plane generalLp() {
        return general.solve(fixture.nextPoint());
    }
}
