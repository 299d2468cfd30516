package org.drobench.harness.compare;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.TDistribution;
import org.drobench.harness.table.Cells;
import org.drobench.harness.table.GeometricMean;
import org.drobench.harness.table.GeometricMean.Logs;
import org.drobench.harness.table.GeometricMean.Observation;
import org.drobench.harness.table.Range;

/**
 * The geometric mean of paired changes, and a paired t-test on their logarithms with each repetition as one
 * observation. Where changes are intervals, the test takes the ends that are nearer to no change.
 *
 * @param p two-sided; empty with a single repetition
 * @param someFell whether some pair's figure certainly fell
 */
record Change(Range factor, OptionalDouble p, boolean someFell) {
    static final double LEVEL = 0.05;

    /** {@code tests} is the number of tests made together, for Bonferroni's correction. */
    static Change of(List<Observation> changes, int tests) {
        GeometricMean mean = GeometricMean.of(changes).orElseThrow();
        // One change from a cost of 0 and one to it leave the mean undefined.
        Range factor = new Range(
                Double.isNaN(mean.value().low()) ? 0 : mean.value().low(),
                Double.isNaN(mean.value().high())
                        ? Double.POSITIVE_INFINITY
                        : mean.value().high());
        boolean someFell = changes.stream().anyMatch(change -> change.value().high() < 1);
        if (mean.repetitions() < 2) {
            return new Change(factor, OptionalDouble.empty(), someFell);
        }
        double p = 1;
        if (factor.low() > 1 || factor.high() < 1) {
            Logs logs = Logs.of(changes, factor.low() > 1 ? Range::low : Range::high);
            p = logs.error() == 0
                    ? 0
                    : 2
                            * TDistribution.of(logs.repetitions() - 1)
                                    .survivalProbability(Math.abs(logs.mean()) / logs.error());
        }
        return new Change(factor, OptionalDouble.of(Math.min(1, p * tests)), someFell);
    }

    boolean significant() {
        return p.orElse(1) < LEVEL;
    }

    boolean roseBy(double share) {
        return factor.low() > 1 + share;
    }

    String pText() {
        if (p.isEmpty()) {
            return "-";
        }
        return p.getAsDouble() < 0.001 ? "<0.001" : Cells.rounded(p.getAsDouble(), 2);
    }
}
