package org.drobench.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.drobench.convex.Vectors;
import org.drobench.model.Coordinates;
import org.drobench.model.Problem;
import org.drobench.model.Task;
import org.drobench.model.WorstCase;
import org.drobench.recourse.RecourseTable;

/** The relaxed cost {@code c·x + E_q g(x,·)} of a problem and its slopes, at a point that moves. */
public final class Relaxation implements AutoCloseable {
    public final RecourseTable table;

    /** The actions' prices now. Not to be changed. */
    public final double[] prices;

    private double[] point;

    /** The paper's relaxation. */
    public Relaxation(Task task) {
        this(
                task.problem(),
                task.problem().algorithms().coordinates(),
                task.resources().threads());
    }

    Relaxation(Problem problem, Coordinates coordinates, int threads) {
        table = new RecourseTable(coordinates, problem.actions(), threads);
        prices =
                IntStream.range(0, problem.actions()).mapToDouble(problem::cost).toArray();
        point = new double[prices.length];
    }

    /** The point that buys what is free. The relaxation's minimum is 0 only if it is 0 here. */
    public double[] freePoint() {
        return Arrays.stream(prices).map(price -> price == 0 ? 1 : 0).toArray();
    }

    public Relaxation at(double[] next) {
        return at(next, table.coordinates().of(next));
    }

    /** The same with coordinates that may be above the point's own. */
    Relaxation at(double[] next, double[] position) {
        point = next.clone();
        table.atPosition(position);
        return this;
    }

    public double firstStageCost() {
        return Vectors.dot(prices, point);
    }

    /** The cost here under the weights. */
    public double height(WorstCase weights) {
        table.prepare(weights.destinations());
        return firstStageCost() + weights.valuedBy(table::of).value();
    }

    /** A subgradient here of the cost under the weights. */
    public double[] slope(WorstCase weights) {
        double[] slope = table.subgradient(weights.moves());
        Arrays.setAll(slope, action -> slope[action] + prices[action]);
        return slope;
    }

    @Override
    public void close() {
        table.close();
    }
}
