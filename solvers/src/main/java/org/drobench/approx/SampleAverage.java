package org.drobench.approx;

import java.util.Objects;
import org.drobench.model.Distribution;
import org.drobench.model.Draws;
import org.drobench.model.Resources;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Solver;
import org.drobench.model.Task;

/**
 * From the black box to a sample (Linhares and Swamy, Theorems 3.5 and 3.17): solves on the empirical distributions of
 * several batches, and keeps the solution with the least estimate.
 */
public final class SampleAverage {
    /** The solution kept, with the sample that it was chosen on and that batch's number. */
    public record Choice(Solution solution, Distribution sample, int batch) {}

    private SampleAverage() {}

    /** The replications after which the theorems hold with probability 1 - O(δ). */
    public static int theoryReplications(double epsilon, double delta) {
        return (int) Math.max(1, Math.ceil(2 / epsilon * Math.log(1 / delta)));
    }

    /** The solution's work is that of all the replications. */
    public static Choice solve(
            Solver solver,
            Setting setting,
            Task.Sampling sampling,
            int replications,
            double epsilon,
            Resources resources) {
        if (replications < 1 || sampling.samples() < 1) {
            throw new IllegalArgumentException("at least one replication and one sample are needed, but there are "
                    + replications + " and " + sampling.samples());
        }
        Draws draws = sampling.draws();
        // The replications' batches come first, so that they are the same whatever else a solver draws.
        int first = draws.reserve(replications);
        Choice best = null;
        long iterations = 0;
        long oracleCalls = 0;
        for (int batch = first; batch < first + replications; batch++) {
            Distribution sample = draws.batch(batch, sampling.samples());
            Solution solution = solver.solve(new Task(setting, sample, epsilon, resources, sampling));
            iterations += solution.iterations();
            oracleCalls += solution.oracleCalls();
            if (best == null || solution.estimate() < best.solution.estimate()) {
                best = new Choice(solution, sample, batch);
            }
        }
        Choice kept = Objects.requireNonNull(best);
        return new Choice(
                kept.solution
                        .withWork(iterations, oracleCalls)
                        .withFact("replications", replications)
                        .withFact("theory_replications", theoryReplications(epsilon, sampling.delta())),
                kept.sample,
                kept.batch);
    }
}
