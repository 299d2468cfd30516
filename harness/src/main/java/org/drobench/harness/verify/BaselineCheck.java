package org.drobench.harness.verify;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.harness.measure.Baselines;
import org.drobench.harness.measure.RunEvaluator;
import org.drobench.harness.measure.TrueCost;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.Tolerance;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.Hashes;
import org.drobench.harness.store.StoredBaselines;
import org.drobench.lp.MipSolver;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Purchase;

/**
 * Checks the stored baselines of runs that differ only in their solver, since a later run would reuse them. A baseline
 * passes if a run that has checked out holds bounds within it. One that no run vouches for is solved again.
 */
final class BaselineCheck {
    private static final String DELETE = "; a later run would reuse it, so delete the file";

    /** A distribution that has a baseline, with the evaluator for its ball. */
    private record Subject(RunEvaluator evaluator, Distribution centre) {}

    private final PlannedRun run;
    private final Map<RunLabel, Outcome> passed;
    private final RunEvaluator evaluator;

    /** {@code run} is any of the runs. */
    BaselineCheck(PlannedRun run, Map<RunLabel, Outcome> passed) {
        this.run = run;
        this.passed = passed;
        evaluator = new RunEvaluator(run, Baselines.inMemory(), MipSolver.auto(), 1);
    }

    /**
     * Throws {@link Discrepancy} if the baseline is false.
     *
     * @return false if it was neither proven again nor refuted
     */
    boolean check(StoredBaselines.Stored stored) {
        Map<RunLabel, Outcome.Comparison> users = new LinkedHashMap<>();
        passed.forEach((label, outcome) -> {
            if (evaluator.baselineKey(outcome.sampleHash()).equals(stored.key())) {
                users.put(label, outcome.onSample());
            }
        });
        if (isVouchedFor(stored.optimum(), users)) {
            return true;
        }
        Optional<Subject> truth = new TrueCost(run, evaluator)
                .distribution()
                .map(centre -> new Subject(evaluator.onTruth(), centre))
                .filter(subject -> isOf(stored, subject));
        passed.forEach((label, outcome) -> {
            if (truth.isPresent() && outcome.truth() != null) {
                users.put(label, outcome.truth().comparison());
            }
        });
        if (isVouchedFor(stored.optimum(), users)) {
            return true;
        }
        return truth.or(() -> samples().filter(subject -> isOf(stored, subject)).findFirst())
                .map(subject -> subject.evaluator
                        .assess(subject.centre, Purchase.NOTHING)
                        .optimum())
                .filter(again -> implies(again, stored.optimum(), "solving it again gives ", DELETE))
                .isPresent();
    }

    private Stream<Subject> samples() {
        return IntStream.range(0, run.replications())
                .mapToObj(batch ->
                        new Subject(evaluator, evaluator.centre(run.samples().isPresent() ? batch : null)));
    }

    private static boolean isOf(StoredBaselines.Stored stored, Subject subject) {
        return Hashes.allOfSample(subject.centre).stream()
                .map(subject.evaluator::baselineKey)
                .anyMatch(stored.key()::equals);
    }

    private static boolean isVouchedFor(Interval baseline, Map<RunLabel, Outcome.Comparison> users) {
        boolean vouched = false;
        for (Map.Entry<RunLabel, Outcome.Comparison> user : users.entrySet()) {
            Interval optimum =
                    new Interval(user.getValue().optimum(), user.getValue().optimumHigh());
            vouched |= implies(
                    optimum,
                    baseline,
                    "run " + user.getKey().id() + " has ",
                    DELETE + " unless --optima blames the run");
        }
        return vouched;
    }

    /** Whether the known bounds lie within the baseline's. Throws {@link Discrepancy} if the two do not meet. */
    private static boolean implies(Interval known, Interval baseline, String source, String remedy) {
        if (Tolerance.areApart(baseline.lower(), baseline.upper(), known.lower(), known.upper())) {
            throw new Discrepancy("the baseline is " + Recheck.shown(baseline.lower(), baseline.upper()) + ", but "
                    + source + Recheck.shown(known.lower(), known.upper())
                    + remedy);
        }
        return !Tolerance.exceeds(baseline.lower(), known.lower())
                && !Tolerance.exceeds(known.upper(), baseline.upper());
    }
}
