package org.drobench.lp;

/** A step of the primal simplex method from a feasible basis, with Harris's ratio test. */
final class PrimalStep {
    /** A smaller entry of the entering column does not limit the step. */
    private static final double LEAST_ENTRY = 1e-9;

    private final Tableau tableau;
    private final SimplexProgram program;

    PrimalStep(Tableau tableau) {
        this.tableau = tableau;
        program = tableau.program;
    }

    /** The variable whose reduced cost is furthest on the wrong side, or -1. */
    int enteringVariable() {
        int best = -1;
        double largest = tableau.dualTolerance;
        for (int variable = 0; variable < tableau.variables; variable++) {
            double gain = tableau.dualInfeasibility(variable);
            if (gain > largest) {
                largest = gain;
                best = variable;
            }
        }
        Ticks.charge(2L * tableau.variables);
        return best;
    }

    /** False if nothing limits the step, or its pivot is in doubt. */
    boolean take(int entering) {
        double direction = -Math.signum(program.reducedCost[entering]);
        tableau.computeColumn(entering);
        double[] column = tableau.column;
        double range = program.upper[entering] - program.lower[entering];
        double longest = range;
        for (int slot = 0; slot < tableau.factors.slots; slot++) {
            longest = Math.min(longest, stepToBound(slot, direction, tableau.primalTolerance / 2));
        }
        if (longest == Double.POSITIVE_INFINITY) {
            return false;
        }
        if (longest == range) {
            tableau.moveBasics(column, direction * range);
            tableau.place(entering, direction > 0);
            return true;
        }
        int best = -1;
        for (int slot = 0; slot < tableau.factors.slots; slot++) {
            if (stepToBound(slot, direction, 0) <= longest
                    && (best < 0 || Math.abs(column[slot]) > Math.abs(column[best]))) {
                best = slot;
            }
        }
        Ticks.charge(8L * tableau.factors.slots);
        if (best < 0) {
            return false;
        }
        double norm = tableau.computeRow(best);
        if (!tableau.agreeOnPivot(best, entering)) {
            return false;
        }
        double step = direction * stepToBound(best, direction, 0);
        tableau.moveBasics(column, step);
        program.value[entering] += step;
        program.weight[entering] = SimplexProgram.limitedWeight(norm / (column[best] * column[best]));
        tableau.exchange(best, entering, direction * column[best] < 0);
        return true;
    }

    /** How far the entering variable can move until a slot's variable is that much beyond a bound. */
    private double stepToBound(int slot, double direction, double beyond) {
        int variable = tableau.factors.variable[slot];
        double fall = direction * tableau.column[slot];
        if (variable < 0 || Math.abs(fall) < LEAST_ENTRY) {
            return Double.POSITIVE_INFINITY;
        }
        double room = fall > 0
                ? program.value[variable] - program.lower[variable]
                : program.upper[variable] - program.value[variable];
        return (Math.max(0, room) + beyond) / Math.abs(fall);
    }
}
