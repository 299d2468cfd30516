package org.drobench.harness.bench;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.convex.Vectors;
import org.drobench.lp.CoveringSimplex;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.lp.LpBackend;
import org.drobench.lp.LpSession;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Solving a 30 × 60 covering LP again for another right-hand side, with its duals: the dense simplex and warm GLOP. */
@State(Scope.Thread)
public class ResolveBenchmark {
    private static final int ROWS = 30;
    private static final int COLUMNS = 60;
    private static final int SIDES = 256;

    /** How far each right-hand side moves from the last towards a fresh one. */
    @Param({"0.05", "1"})
    public double change;

    private double[][] sides;
    private int next;
    private CoveringSimplex simplex;
    private LpSession glop;

    @Setup
    public void setUp() {
        UniformRandomProvider random = Fixture.random();
        double[] costs = random.doubles(COLUMNS, 1, 100).toArray();
        simplex = new CoveringSimplex(costs);
        LinearModel model = new LinearModel();
        Arrays.stream(costs).forEach(cost -> model.addVariable(0, LinearModel.INFINITY, cost));
        for (int row = 0; row < ROWS; row++) {
            int[] columns = random.ints(0, COLUMNS).distinct().limit(8).toArray();
            LinearExpression supply = new LinearExpression();
            Arrays.stream(columns).forEach(column -> supply.add(column, 1));
            model.addRow(0, supply, LinearModel.INFINITY);
            simplex.addRow(
                    columns, Arrays.stream(columns).mapToDouble(column -> 1).toArray());
        }
        glop = new LpSession(model, LpBackend.GLOP);
        sides = Stream.iterate(
                        random.doubles(ROWS).toArray(),
                        last -> Vectors.between(last, random.doubles(ROWS).toArray(), change))
                .limit(SIDES)
                .toArray(double[][]::new);
    }

    @TearDown
    public void tearDown() {
        glop.close();
    }

    private double[] nextSide() {
        next = (next + 1) % SIDES;
        return sides[next];
    }

    @Benchmark
    public double dense() {
        return simplex.solve(nextSide());
    }

    @Benchmark
    public double warmGlop() {
        double[] side = nextSide();
        for (int row = 0; row < ROWS; row++) {
            glop.setRowBounds(row, side[row], LinearModel.INFINITY);
        }
        return glop.solve(Deadline.NONE).orElseThrow().objective();
    }
}
