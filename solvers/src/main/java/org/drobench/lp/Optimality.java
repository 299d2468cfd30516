package org.drobench.lp;

import java.util.List;
import java.util.Optional;

/** Checks a back end's answer against the program itself: feasible values, feasible duals, and no gap between them. */
final class Optimality {
    private static final double TOLERANCE = 1e-6;

    private double objective;
    private double gap;
    private boolean feasible = true;

    private Optimality() {}

    /** The answer as a solution, if it is optimal within the tolerance. */
    static Optional<LpSolution> certify(LinearModel model, double[] values, double[] duals) {
        Optimality check = new Optimality();
        List<LinearModel.Variable> variables = model.variables();
        double[] charged = new double[values.length];
        double[] magnitude = new double[values.length];
        int index = 0;
        for (LinearModel.Row row : model.rows()) {
            LinearExpression terms = row.terms();
            double dual = duals[index++];
            double activity = 0;
            double size = 0;
            for (int term = 0; term < terms.size(); term++) {
                int variable = terms.variable(term);
                double coefficient = terms.coefficient(term);
                activity += coefficient * values[variable];
                size += Math.abs(coefficient * values[variable]);
                charged[variable] += coefficient * dual;
                magnitude[variable] += Math.abs(coefficient * dual);
            }
            check.complement(row.lower(), activity, row.upper(), size, dual, 0);
        }
        for (int column = 0; column < values.length; column++) {
            LinearModel.Variable variable = variables.get(column);
            check.objective += variable.cost() * values[column];
            check.complement(
                    variable.lower(),
                    values[column],
                    variable.upper(),
                    Math.abs(values[column]),
                    variable.cost() - charged[column],
                    magnitude[column]);
        }
        return check.feasible && check.gap <= TOLERANCE * (1 + Math.abs(check.objective))
                ? Optional.of(new LpSolution(check.objective, check.objective - Math.max(0, check.gap), values, duals))
                : Optional.empty();
    }

    /** A positive multiplier belongs to the lower bound and a negative one to the upper. Any slack there is a gap. */
    private void complement(
            double lower, double value, double upper, double size, double multiplier, double multiplierSize) {
        double allowance = TOLERANCE * (1 + size);
        feasible &= value >= lower - allowance && value <= upper + allowance;
        double bound = multiplier > 0 ? lower : upper;
        if (Double.isFinite(bound)) {
            gap += multiplier * (value - bound);
        } else {
            feasible &= Math.abs(multiplier) <= TOLERANCE * (1 + multiplierSize);
        }
    }
}
