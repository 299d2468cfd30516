package org.drobench.harness.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearModel;
import org.drobench.model.Coordinates;
import org.drobench.model.Distribution;
import org.drobench.model.DualAscent;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.RecourseBounds;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What bounds a large cover or facility location: the volume algorithm with its swap search, and the search for cuts. */
@State(Scope.Thread)
public class LargeBenchmark {
    private static final int ELEMENTS = 300;

    @Param({"set-cover", "vertex-cover", "edge-cover", "facility-location"})
    public String problem;

    private Fixture fixture;
    private Scenario all;
    private Distribution sample;
    private Coordinates coordinates;
    private int[] firstStage;
    private int[] axes;
    private double[] values;

    @Setup
    public void setUp() {
        fixture = new Fixture(problem, ELEMENTS);
        Problem instance = fixture.problem;
        all = Scenario.full(instance.elements());
        sample = fixture.sample(20);
        coordinates = instance.algorithms().oneStageCoordinates(List.of(all)).orElseThrow();
        LinearModel model = new LinearModel();
        firstStage = IntStream.range(0, instance.actions())
                .map(action -> model.addVariable(0, 1, 0))
                .toArray();
        axes = coordinates.addTo(model, firstStage);
        values = new double[model.variables().size()];
        // Halves are where a cover's LP is weakest. The other variables stay at 0, so that every client has a cut.
        Arrays.stream(firstStage).forEach(action -> values[action] = action % 3 == 0 ? 0.5 : 0);
    }

    @Benchmark
    public Optional<RecourseBounds> quickRecourse() {
        return fixture.problem.algorithms().quickRecourse(Purchase.NOTHING, all);
    }

    /** A hundred steps of the volume algorithm on 20 scenarios, and a descent on both stages. */
    @Benchmark
    public DualAscent.Step firstPlan() {
        return fixture.problem
                .algorithms()
                .dualAscent()
                .orElseThrow()
                .step(sample, Purchase.NOTHING, Double.POSITIVE_INFINITY, Resources.standard());
    }

    @Benchmark
    public List<LinearModel.Row> cuts() {
        return coordinates.cuts(firstStage, axes, values, Deadline.NONE);
    }
}
