package org.drobench.custom;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.drobench.lp.BranchAndBound;
import org.drobench.lp.CheckedMip;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.lp.MipResult;
import org.drobench.lp.MipSolver;
import org.drobench.lp.SolverFailure;
import org.drobench.lp.SparseSimplex;
import org.drobench.lp.Tolerances;
import org.jspecify.annotations.Nullable;

/** Depth-first branch and bound, for the many small programs on which starting SCIP would take most of the time. */
final class IntegerSearch implements BranchAndBound<IntegerSearch.Node> {

    /** The nodes after which a dive that has found no solution is given up. */
    private static final int LONGEST_DIVE = 1000;

    /** Bounds on one variable, on top of the parent's. */
    record Node(@Nullable Node parent, int variable, double least, double most) {}

    private final LinearModel model;
    private final LinearExpression cost;
    private final ScaledProgram program;
    private final SparseSimplex simplex;
    private final int[] integers;

    private double @Nullable [] best;
    private double upper = Double.POSITIVE_INFINITY;
    private double lower;
    private int nodesLeft;
    private int branchOn;

    IntegerSearch(LinearModel model, LinearExpression cost) {
        this.model = model;
        this.cost = cost;
        program = new ScaledProgram(model, cost);
        simplex = program.simplex;
        integers = IntStream.range(0, model.variables().size())
                .filter(variable -> model.variables().get(variable).integer())
                .toArray();
    }

    /** Returns whether that many nodes proved the best solution optimal, or that there is none. */
    boolean run(int nodes) {
        return run(nodes, false);
    }

    /** The same, up to the first solution. */
    boolean dive() {
        return run(LONGEST_DIVE, true);
    }

    private boolean run(int nodes, boolean stopAtFirst) {
        nodesLeft = nodes;
        lower = search(new Node(null, -1, 0, 0), () -> nodesLeft-- <= 0 || (stopAtFirst && best != null));
        return lower == upper;
    }

    /** Has SCIP find the optimum. */
    void finish(MipSolver mip) {
        if (upper == 0) {
            return;
        }
        MipResult result = CheckedMip.solve(mip, model, Map.of(), upper / program.unit, Deadline.NONE);
        if (!result.optimal()) {
            throw new SolverFailure("SCIP could not solve a scenario's program");
        }
        result.values().ifPresent(this::offer);
    }

    Optional<double[]> solution() {
        return Optional.ofNullable(best);
    }

    @Override
    public double best() {
        return upper;
    }

    /** What the last search proved. */
    double lower() {
        return lower;
    }

    @Override
    public OptionalDouble bound(Node node) {
        for (int variable : integers) {
            LinearModel.Variable range = model.variables().get(variable);
            simplex.setVariableBounds(variable, range.lower(), range.upper());
        }
        for (Node at = node; at.parent != null; at = at.parent) {
            simplex.setVariableBounds(
                    at.variable,
                    Math.max(at.least, simplex.lower(at.variable)),
                    Math.min(at.most, simplex.upper(at.variable)));
        }
        SparseSimplex.Status status = simplex.solve(Deadline.NONE);
        double bound = Math.max(0, simplex.lowerBound() * program.unit);
        branchOn = status == SparseSimplex.Status.OPTIMAL ? nearestToRoundingUp() : -1;
        if (status == SparseSimplex.Status.OPTIMAL && branchOn < 0) {
            offer(simplex.values());
            // The LP's optimum is a solution, so nothing in the node is cheaper than the best.
            return OptionalDouble.of(Math.max(bound, upper));
        }
        return OptionalDouble.of(bound);
    }

    @Override
    public List<Node> split(Node node) {
        if (branchOn < 0) {
            return List.of();
        }
        double below = Math.floor(simplex.value(branchOn));
        return List.of(
                new Node(node, branchOn, below + 1, Double.POSITIVE_INFINITY),
                new Node(node, branchOn, Double.NEGATIVE_INFINITY, below));
    }

    /** The integer variable with the largest fractional part, or -1 if all are whole. */
    private int nearestToRoundingUp() {
        int chosen = -1;
        double largest = 0;
        for (int variable : integers) {
            double value =
                    Math.max(simplex.lower(variable), Math.min(simplex.upper(variable), simplex.value(variable)));
            double fraction = value - Math.floor(value);
            if (fraction > largest && Tolerances.isFractional(value)) {
                chosen = variable;
                largest = fraction;
            }
        }
        return chosen;
    }

    private void offer(double[] found) {
        double[] values = found.clone();
        for (int variable : integers) {
            values[variable] = Math.rint(values[variable]);
        }
        double value = Math.max(0, cost.valueAt(values));
        if (value < upper) {
            upper = value;
            best = values;
        }
    }
}
