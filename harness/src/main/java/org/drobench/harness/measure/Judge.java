package org.drobench.harness.measure;

import org.drobench.harness.result.Basis;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.Verdict;
import org.drobench.model.Interval;
import org.drobench.model.Rescaled;
import org.drobench.model.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Turns bounds into ratios and verdicts.
 *
 * @param noise a cost that cannot be told from 0
 */
public record Judge(double noise) {
    /** How far apart, relatively, two solvers' values of one number may be. */
    private static final double TOLERANCE = 1e-6;

    /** Bounds this close, relatively, are one number. */
    private static final double EXACT = 1e-9;

    public static Judge of(Setting setting) {
        return new Judge(EXACT * Rescaled.of(setting).unit());
    }

    /** Whether one value is above the other by more than the solvers' tolerances explain. */
    public boolean exceeds(double value, double limit) {
        return value > limit * (1 + TOLERANCE) + noise;
    }

    /** What two sets of bounds on one value prove together. An exact first one stands as it is. */
    public Interval both(Interval first, String firstName, Interval second, String secondName) {
        if (exceeds(second.lower(), first.upper())) {
            throw new Contradiction(secondName, second.lower(), firstName, first.upper());
        }
        if (exceeds(first.lower(), second.upper())) {
            throw new Contradiction(firstName, first.lower(), secondName, second.upper());
        }
        if (first.isExact()) {
            return first;
        }
        double upper = Math.max(first.lower(), Math.min(first.upper(), second.upper()));
        double lower = Math.max(first.lower(), second.lower());
        return lower >= upper * (1 - EXACT) ? Interval.exactly(upper) : new Interval(lower, upper);
    }

    /** Throws {@link Contradiction} if the cost is below the optimum. */
    public Outcome.Comparison compare(Interval cost, Interval optimum) {
        Interval best = both(
                optimum, "the proven lower bound on the optimum", new Interval(0, cost.upper()), "the solution's cost");
        return new Outcome.Comparison(
                cost.upper(),
                cost.lower(),
                best.lower(),
                best.upper(),
                ratio(cost.upper(), best.lower()),
                ratio(cost.lower(), best.upper()),
                cost.isExact() && best.isExact());
    }

    /** At least 1, with 0/0 as 1. Null for a positive cost over 0. */
    private @Nullable Double ratio(double cost, double optimum) {
        if (cost <= optimum * (1 + EXACT) || (optimum == 0 && cost <= noise)) {
            return 1.0;
        }
        return optimum > 0 ? cost / optimum : null;
    }

    /** The verdict on the factor proven on the sample, which covers the policy's cost too. */
    public Verdict onSample(@Nullable Double bound, Outcome.Comparison comparison, @Nullable Double policyCost) {
        if (bound == null) {
            return Verdict.NO_BOUND;
        }
        double policy = policyCost == null ? 0 : policyCost;
        if (exceeds(Math.max(comparison.costLow(), policy), bound * comparison.optimumHigh())) {
            return Verdict.VIOLATED;
        }
        return exceeds(Math.max(comparison.cost(), policy), bound * comparison.optimum())
                ? Verdict.UNDECIDED
                : Verdict.HOLDS;
    }

    /** The verdict on the paper's factor. An estimate holds only with its whole confidence interval, and never fails. */
    public Verdict onTruth(@Nullable Double paperBound, Outcome.@Nullable Truth truth) {
        if (paperBound == null) {
            return Verdict.NO_BOUND;
        }
        if (truth == null || (truth.basis() == Basis.ESTIMATED && truth.confidenceHigh() == null)) {
            return Verdict.UNDECIDED;
        }
        Verdict verdict = onSample(paperBound, truth.comparison(), truth.confidenceHigh());
        if (verdict != Verdict.VIOLATED) {
            return verdict;
        }
        return truth.basis() == Basis.ESTIMATED ? Verdict.UNDECIDED : Verdict.EXCEEDED;
    }
}
