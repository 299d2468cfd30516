package org.drobench.harness.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.statistics.distribution.TDistribution;
import org.drobench.harness.result.Basis;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.spec.Inputs;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.model.Distribution;
import org.drobench.model.Draws;
import org.drobench.model.Interval;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;

/** Measures a first stage against the distribution that the samples came from. */
public final class TrueCost {
    /** The most scenarios that a distribution may have to be used as it is, unless the spec allows more samples. */
    private static final int LISTING_LIMIT = 1024;

    private static final int SECTIONS = 10;
    private static final double CONFIDENCE = 0.95;

    private final PlannedRun run;
    private final Examiner examiner;

    public TrueCost(PlannedRun run, Examiner examiner) {
        this.run = run;
        this.examiner = examiner.within(run.inputs().trueBall());
    }

    /** Empty if the spec asks for none, or gives no sample size for a distribution that cannot be listed. */
    public Optional<Outcome.Truth> of(Purchase firstStage, Outcome.Comparison onSample) {
        Inputs inputs = run.inputs();
        if (!run.evaluation().enabled()) {
            return Optional.empty();
        }
        if (run.samples().isEmpty() && inputs.truthIsAsPlanned()) {
            return Optional.of(proven(onSample));
        }
        OptionalInt samples = run.evaluation().samples();
        return inputs.trueSampler()
                .distribution(Math.max(LISTING_LIMIT, samples.orElse(0)))
                .map(truth -> proven(compare(truth, firstStage)))
                .or(() -> samples.stream()
                        .mapToObj(count -> estimated(firstStage, count))
                        .findAny());
    }

    /** Whether an estimate that took this long in all cannot have had a section cut short, and so repeats. */
    public boolean metNoLimitIn(double seconds) {
        // An evaluation starts to hurry at half its time.
        return seconds < examiner.seconds / SECTIONS / 2;
    }

    private static Outcome.Truth proven(Outcome.Comparison comparison) {
        return new Outcome.Truth(comparison.exact() ? Basis.EXACT : Basis.BOUNDED, comparison, null, null);
    }

    private Outcome.Comparison compare(Distribution centre, Purchase firstStage) {
        Interval cost = examiner.evaluate(centre, firstStage).cost();
        return examiner.judge().compare(cost, examiner.optimum(centre, firstStage, cost.upper()));
    }

    /**
     * A worst case is not a mean of draws, so the interval comes from sectioning: the sample is drawn in sections, and
     * the spread of their costs around the whole sample's gives a Student interval. A bias widens it.
     */
    private Outcome.Truth estimated(Purchase firstStage, int samples) {
        Inputs inputs = run.inputs();
        int count = Math.min(SECTIONS, samples);
        Map<Scenario, Double> whole = new HashMap<>();
        List<Distribution> sections = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            int size = (samples + number) / count;
            Distribution section = Draws.batch(inputs.trueSampler(), inputs.evaluationSeed(), number, size);
            sections.add(section);
            section.scenarios()
                    .forEach(scenario ->
                            whole.merge(scenario, Math.rint(size * section.probabilityOf(scenario)), Double::sum));
        }
        Outcome.Comparison comparison = compare(Distribution.of(whole), firstStage);
        if (count < 2) {
            return new Outcome.Truth(Basis.ESTIMATED, comparison, null, null);
        }
        double squares = 0;
        for (Distribution section : sections) {
            Interval cost = examiner.evaluate(section, firstStage, 1.0 / count).cost();
            squares += Math.pow(Math.max(cost.upper() - comparison.costLow(), comparison.cost() - cost.lower()), 2);
        }
        double quantile = TDistribution.of(count - 1).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
        double halfWidth = quantile * Math.sqrt(squares / (count - 1) / count);
        return new Outcome.Truth(
                Basis.ESTIMATED,
                comparison,
                Math.max(0, comparison.costLow() - halfWidth),
                comparison.cost() + halfWidth);
    }
}
