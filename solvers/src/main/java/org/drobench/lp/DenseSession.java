package org.drobench.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Solves a cutting-plane model of few variables and many dense rows in a {@link CoveringSimplex}.
 *
 * <p>The tableau holds only the rows and bounds that were violated of late. The others wait in a pool, which is checked
 * at each optimum. An answer that fails {@link Optimality} is left to a native solver.
 */
final class DenseSession implements GrowingLp {
    static final int MOST_VARIABLES = 400;

    private static final int SPARE_COLUMNS = 8;
    private static final int ROWS_AT_ONCE = 32;
    private static final double VIOLATION = 1e-10;

    /** {@code coefficients·variables >= bound}, which is the model's row times {@code scale}. */
    private static final class Constraint {
        final int[] variables;
        final double[] coefficients;
        final double scale;
        double bound;
        double shortfall;
        /** Its row in the tableau, or -1. */
        int place = -1;

        Constraint(LinearExpression terms, double lower) {
            variables = new int[terms.size()];
            Arrays.setAll(variables, terms::variable);
            coefficients = new double[terms.size()];
            Arrays.setAll(coefficients, terms::coefficient);
            scale = 1 / Arrays.stream(coefficients).map(Math::abs).max().orElse(1);
            Arrays.setAll(coefficients, term -> scale * coefficients[term]);
            bound = scale * lower;
        }

        boolean isViolatedAt(double[] values) {
            double missing = bound;
            for (int term = 0; term < variables.length; term++) {
                missing -= coefficients[term] * values[variables[term]];
            }
            shortfall = missing;
            return missing > VIOLATION;
        }
    }

    private final LinearModel source;
    /** The source with the bounds that have been set since. */
    private final LinearModel model = new LinearModel();

    private final List<Constraint> rows = new ArrayList<>();
    /** Each variable's lower bound, then its upper bound. */
    private final List<Constraint> bounds = new ArrayList<>();

    private final List<Constraint> active = new ArrayList<>();
    private double[] costs = new double[0];
    private CoveringSimplex simplex = new CoveringSimplex(costs);

    DenseSession(LinearModel source) {
        this.source = source;
    }

    @Override
    public void setVariableBounds(int variable, double lower, double upper) {
        catchUp();
        model.setVariableBounds(variable, lower, upper);
        bounds.get(2 * variable).bound = lower;
        bounds.get(2 * variable + 1).bound = -upper;
    }

    @Override
    public Optional<LpSolution> solve(Deadline deadline) {
        Optional<LpSolution> solution = solveAlone(deadline);
        if (solution.isPresent() || deadline.passed()) {
            return solution;
        }

        active.forEach(constraint -> constraint.place = -1);
        active.clear();
        simplex = new CoveringSimplex(costs);
        return LpSession.solveOnce(model, LpBackend.CLP, deadline);
    }

    /** Empty if the deadline passes or the dense simplex fails. */
    Optional<LpSolution> solveAlone(Deadline deadline) {
        catchUp();
        try {
            return generateRows(deadline);
        } catch (IllegalStateException illConditioned) {
            return Optional.empty();
        }
    }

    private Optional<LpSolution> generateRows(Deadline deadline) {
        double[] values = new double[model.variables().size()];
        for (boolean first = true; !deadline.passed(); first = false) {
            simplex.solve(active.stream().mapToDouble(row -> row.bound).toArray());
            Arrays.setAll(values, simplex::primal);
            Ticks.charge(2 * model.size());
            List<Constraint> violated = Stream.concat(bounds.stream(), rows.stream())
                    .filter(constraint -> constraint.place < 0 && constraint.isViolatedAt(values))
                    .sorted(Comparator.comparingDouble(constraint -> -constraint.shortfall))
                    .limit(ROWS_AT_ONCE)
                    .toList();
            if (violated.isEmpty()) {
                return Optimality.certify(
                        model,
                        values,
                        rows.stream()
                                .mapToDouble(row -> row.place < 0 ? 0 : row.scale * simplex.dual(row.place))
                                .toArray());
            }
            // Rows leave once in a call, so it cannot cycle.
            if (first) {
                dropLooseRows();
            }
            violated.forEach(this::activate);
        }
        return Optional.empty();
    }

    private void dropLooseRows() {
        for (int place = active.size() - 1; place >= 0; place--) {
            if (simplex.removeIfLoose(place)) {
                Constraint removed = active.get(place);
                Constraint last = active.get(active.size() - 1);
                active.set(place, last);
                active.remove(active.size() - 1);
                last.place = place;
                removed.place = -1;
            }
        }
    }

    private void activate(Constraint constraint) {
        constraint.place = simplex.addRow(constraint.variables, constraint.coefficients);
        active.add(constraint);
    }

    private void catchUp() {
        model.appendRestOf(source);
        List<LinearModel.Variable> variables = model.variables();
        boolean fits = true;
        for (int index = bounds.size() / 2; index < variables.size(); index++) {
            LinearModel.Variable variable = variables.get(index);
            bounds.add(new Constraint(new LinearExpression().add(index, 1), variable.lower()));
            bounds.add(new Constraint(new LinearExpression().add(index, -1), -variable.upper()));
            fits &= index < costs.length && variable.cost() == 0;
        }
        if (!fits) {
            costs = Arrays.copyOf(
                    variables.stream().mapToDouble(LinearModel.Variable::cost).toArray(),
                    variables.size() + SPARE_COLUMNS);
            simplex = new CoveringSimplex(costs);
            active.forEach(constraint -> simplex.addRow(constraint.variables, constraint.coefficients));
        }
        for (LinearModel.Row row :
                model.rows().subList(rows.size(), model.rows().size())) {
            rows.add(new Constraint(row.terms(), row.lower()));
        }
    }

    @Override
    public void close() {}
}
