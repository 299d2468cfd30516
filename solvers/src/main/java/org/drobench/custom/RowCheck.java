package org.drobench.custom;

import java.util.Optional;

/**
 * Finds a row that a solution meets only by the solvers' tolerances. Those are relative to a row's largest coefficient,
 * so {@code x <= 1e9 y} lets x be 1 while y counts as 0.
 */
final class RowCheck {
    /** The share of its continuous terms, and of its least coefficient, by which a row may be missed. */
    private static final double TOLERANCE = 1e-6;

    /** The same for the integer terms, which are exact but for the rounding of their sum. */
    private static final double ROUNDING = 1e-13;

    private RowCheck() {}

    /** What is wrong with the first such row, in words for the model's author. Integer variables must be whole. */
    static Optional<String> fault(RecourseModel model, double[] values) {
        for (int index = 0; index < model.rows.size(); index++) {
            RecourseModel.Row row = model.rows.get(index);
            double sum = row.terms.valueAt(values);
            double missed = Math.max(row.lower - sum, sum - row.upper);
            if (missed <= 0) {
                continue;
            }
            double least = Double.POSITIVE_INFINITY;
            double largest = 0;
            double allowed = 0;
            for (int term = 0; term < row.terms.size(); term++) {
                int variable = row.terms.variable(term);
                double size = Math.abs(row.terms.coefficient(term));
                least = Math.min(least, size);
                largest = Math.max(largest, size);
                allowed += (model.variables.get(variable).integer ? ROUNDING : TOLERANCE) * size * values[variable];
            }
            if (missed > allowed + TOLERANCE * least) {
                return Optional.of("row " + (index + 1) + " has coefficients from " + least + " to " + largest
                        + ", which is too wide a range to solve it accurately; lower the large ones to the most"
                        + " that the row can need, or change the variables' units");
            }
        }
        return Optional.empty();
    }
}
