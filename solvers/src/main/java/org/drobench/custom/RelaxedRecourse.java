package org.drobench.custom;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.drobench.lp.Deadline;
import org.drobench.lp.DeadlinePassed;
import org.drobench.lp.LinearModel;
import org.drobench.lp.LpBackend;
import org.drobench.lp.LpSession;
import org.drobench.lp.LpSolution;
import org.drobench.lp.SparseSimplex;
import org.drobench.model.Plane;
import org.drobench.model.Recourse;

/** One scenario's relaxation, solved from the last basis. Its first rows link each use to the purchases. */
final class RelaxedRecourse implements Recourse {
    private final ScenarioProgram source;
    private final int[] actions;
    private final int[] late;
    private final LinearModel model = new LinearModel();
    private final ScaledProgram program;
    private double[] values = {};

    RelaxedRecourse(ScenarioProgram source) {
        this.source = source;
        actions = source.actions();
        late = new int[source.problem.actions()];
        // The first stage enters through the bounds of the linking rows.
        int nothing = model.addVariable(0, 0, 0);
        program = new ScaledProgram(model, source.addRelaxed(model, action -> nothing, late));
    }

    @Override
    public Plane solve(double[] point) {
        return solve(point, Deadline.NONE);
    }

    @Override
    public Plane solve(double[] point, Deadline deadline) {
        SparseSimplex simplex = program.simplex;
        for (int row = 0; row < actions.length; row++) {
            simplex.setRowBounds(row, -point[actions[row]], LinearModel.INFINITY);
        }
        switch (simplex.solve(deadline)) {
            case OPTIMAL -> {
                values = simplex.values();
                return Double.isFinite(simplex.dualBound())
                        ? plane(simplex.dualBound(), simplex::dual)
                        : byGlop(point, deadline);
            }
            case INFEASIBLE -> {
                source.checkMayBeInfeasible();
                values = new double[0];
                return Plane.INFEASIBLE;
            }
            case STOPPED -> throw new DeadlinePassed();
            default -> {
                return byGlop(point, deadline);
            }
        }
    }

    /** For each action, the share that the last solve bought late. */
    double[] lateShares() {
        return Arrays.stream(late)
                .mapToDouble(variable -> variable < 0 || values.length == 0 ? 0 : values[variable])
                .toArray();
    }

    private Plane byGlop(double[] point, Deadline deadline) {
        try (LpSession session = new LpSession(model, LpBackend.GLOP)) {
            for (int row = 0; row < actions.length; row++) {
                session.setRowBounds(row, -point[actions[row]], LinearModel.INFINITY);
            }
            LpSolution solution = session.solve(deadline).orElseThrow(DeadlinePassed::new);
            values = solution.values();
            return plane(solution.lowerBound(), solution::dual);
        }
    }

    /** Its height is what the duals prove, which no tolerance can lift above the LP's value. */
    private Plane plane(double dualBound, IntToDoubleFunction dual) {
        if (!(dualBound > 0)) {
            return Plane.ZERO;
        }
        int[] rows = IntStream.range(0, actions.length)
                .filter(row -> dual.applyAsDouble(row) > 0)
                .toArray();
        return new Plane(
                dualBound * program.unit,
                IntStream.of(rows).map(row -> actions[row]).toArray(),
                IntStream.of(rows)
                        .mapToDouble(row -> -dual.applyAsDouble(row) * program.unit)
                        .toArray());
    }
}
