package org.drobench.approx;

import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.drobench.ambiguity.WorstCase;
import org.drobench.convex.Bracket;
import org.drobench.convex.Vectors;
import org.drobench.lp.Deadline;
import org.drobench.model.Task;
import org.drobench.oracle.Found;
import org.drobench.oracle.OutOfTime;
import org.drobench.oracle.Search;

/** Minimises the relaxation by cutting planes, each asked for between the model's optimum and the best point so far. */
final class CuttingPlanes implements AutoCloseable {
    private static final double SHORTEST_STEP = 0.25;

    /** Rounds without a violated cut after which the gap is down to the LP solver's tolerance. */
    private static final int PATIENCE = 30;

    final Relaxation relaxation;
    final Master master;
    final Bracket bracket = new Bracket();
    final Trace trace;
    private final Task task;
    private final Search search;
    /** How far towards the model's optimum the next point lies. It grows while the points improve. */
    private double step = 0.5;

    private long rounds;
    private long oracleCalls;

    CuttingPlanes(Task task, Trace trace) {
        this.task = task;
        this.trace = trace;
        relaxation = new Relaxation(task);
        master = new Master(task, relaxation);
        search = Search.quick(task.setting(), task.centre());
    }

    /** Whether the search finds the true worst case. */
    boolean isExact() {
        return search.isExact();
    }

    long rounds() {
        return rounds;
    }

    long oracleCalls() {
        return oracleCalls;
    }

    /** The search's worst case at a point. */
    Found probe(double[] point) {
        oracleCalls++;
        return search.find(relaxation.at(point).table);
    }

    /** Adds the search's cuts at a point, records its height, and returns whether the model's optimum was cut off. */
    boolean cutAt(double[] point, Bracket heights) {
        WorstCase worst = probe(point).worstCase();
        heights.observe(point, relaxation.firstStageCost() + worst.value());
        return master.addCuts(worst, relaxation.table);
    }

    /** Closes the gap to the task's ε. Where the search is a heuristic, that is the gap on the scenarios it finds. */
    void converge() {
        cutAt(relaxation.freePoint(), bracket);
        close(bracket, point -> cutAt(point, bracket), () -> bracket.isWithin(task.epsilon()));
    }

    /** Goes on with the paper's own cuts, until they certify the separator's answer. */
    void certify(Separator separator) {
        Bracket heights = new Bracket();
        Predicate<double[]> cut = point -> {
            oracleCalls++;
            WorstCase weights = separator.weights(point, relaxation.at(point));
            heights.observe(point, relaxation.height(weights));
            return master.addCuts(weights, relaxation.table);
        };
        boolean unusedViolated = cut.test(bracket.leastPoint());
        close(heights, cut, () -> separator.certifies(separator.answer(heights), bracket.lower(), task.epsilon()));
    }

    private void close(Bracket heights, Predicate<double[]> cut, BooleanSupplier done) {
        Deadline deadline = task.resources().deadline();
        while (!done.getAsBoolean()) {
            Master.Optimum optimum = master.solve(deadline);
            bracket.raise(optimum.value);
            trace.record(++rounds, bracket);
            boolean violated = false;
            for (int idle = 0; !violated && !done.getAsBoolean(); idle++) {
                if (deadline.passed()) {
                    throw new OutOfTime();
                }
                if (idle == PATIENCE) {
                    return;
                }
                double before = heights.least();
                violated = cut.test(Vectors.between(heights.leastPoint(), optimum.point, idle == 0 ? step : 1));
                step = heights.least() < before ? (1 + 3 * step) / 4 : Math.max(SHORTEST_STEP, step / 2);
            }
        }
    }

    @Override
    public void close() {
        master.close();
        relaxation.close();
    }
}
