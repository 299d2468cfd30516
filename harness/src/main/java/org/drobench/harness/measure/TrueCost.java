package org.drobench.harness.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drobench.harness.result.Basis;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.spec.Inputs;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.model.Ball;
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

    private final PlannedRun run;
    private final RunEvaluator evaluator;
    private final List<String> notes = new ArrayList<>();

    public TrueCost(PlannedRun run, RunEvaluator evaluator) {
        this.run = run;
        this.evaluator = evaluator.onTruth();
    }

    /** Empty if the spec asks for none, or gives no sample size for a distribution that cannot be listed. */
    public Optional<Outcome.Truth> of(Purchase firstStage, Outcome.Comparison onSample) {
        if (!run.evaluation().enabled()) {
            return Optional.empty();
        }
        if (run.samples().isEmpty() && run.inputs().truthIsAsPlanned()) {
            return Optional.of(Outcome.Truth.proven(onSample));
        }
        Optional<Distribution> listed = listed();
        if (listed.isPresent()) {
            return Optional.of(Outcome.Truth.proven(compare(listed.get(), firstStage)));
        }
        if (run.evaluation().samples().isPresent()) {
            return Optional.of(estimated(firstStage, run.evaluation().samples().getAsInt()));
        }
        notes.add("no true_cost: the distribution is unknown or has more than " + LISTING_LIMIT
                + " scenarios, so set evaluation.samples");
        return Optional.empty();
    }

    /** What a reader of the figures given so far must know. */
    List<String> notes() {
        return notes;
    }

    /** The distribution that true figures are computed on: the sampler's own, or the draws that stand for it. */
    public Optional<Distribution> distribution() {
        return run.evaluation().enabled()
                ? listed().or(() -> run.evaluation().samples().stream()
                        .mapToObj(count -> Sections.draw(run.inputs(), count).whole())
                        .findAny())
                : Optional.empty();
    }

    /** The interval that drobench 0.1.0 gave an estimate. Empty for a single draw. */
    public Optional<Interval> studentInterval(Purchase firstStage, Outcome.Comparison estimate) {
        int samples = run.evaluation().samples().orElseThrow();
        return samples < 2
                ? Optional.empty()
                : Optional.of(interval(Sections.draw(run.inputs(), samples), firstStage, estimate)
                        .student());
    }

    /** Whether an estimate that took this long in all cannot have had a section cut short, and so repeats. */
    public boolean metNoLimitIn(double seconds) {
        // An evaluation starts to hurry at half its time.
        return seconds < evaluator.seconds / SECTIONS / 2;
    }

    private Optional<Distribution> listed() {
        return run.inputs()
                .trueSampler()
                .distribution(Math.max(LISTING_LIMIT, run.evaluation().samples().orElse(0)));
    }

    private Outcome.Comparison compare(Distribution centre, Purchase firstStage) {
        Assessment assessment = evaluator.assess(centre, firstStage);
        assessment.whyInfinite(firstStage).ifPresent(why -> notes.add("no finite true_cost: the plan " + why));
        assessment.notes().forEach(note -> notes.add("for true_optimum, " + note));
        return assessment.compare(firstStage);
    }

    /** From that many fresh draws. */
    Outcome.Truth estimated(Purchase firstStage, int samples) {
        Sections sections = Sections.draw(run.inputs(), samples);
        Outcome.Comparison estimate = compare(sections.whole(), firstStage);
        if (Double.isInfinite(estimate.cost())) {
            return Outcome.Truth.of(Basis.ESTIMATED, estimate);
        }
        Ball ball = run.inputs().trueBall();
        Optional<String> refusal =
                CostInterval.whyNone(run.inputs().setting().withBall(ball), sections.whole(), samples);
        if (refusal.isPresent()) {
            notes.add("true_cost is an estimate with no confidence interval: " + refusal.get());
            return Outcome.Truth.of(Basis.ESTIMATED, estimate);
        }
        double price = run.inputs().setting().problem().cost(firstStage);
        double dearest = evaluator
                .dearestCost(sections.whole(), firstStage, 1.0 / SECTIONS)
                .upper();
        if (Double.isInfinite(dearest)) {
            notes.add(
                    "true_cost is an estimate with no confidence interval: the plan cannot serve every scenario that was not drawn");
            return Outcome.Truth.of(Basis.ESTIMATED, estimate);
        }
        Interval limits = interval(sections, firstStage, estimate)
                .limits(price, ball.radius() == 0 ? estimate.costLow() : price, dearest);
        return new Outcome.Truth(Basis.ESTIMATED, estimate, limits.lower(), limits.upper(), dearest);
    }

    private CostInterval interval(Sections sections, Purchase firstStage, Outcome.Comparison estimate) {
        List<Interval> costs = sections.parts().stream()
                .map(part ->
                        evaluator.cost(part, firstStage, 1.0 / sections.parts().size()))
                .toList();
        return CostInterval.of(new Interval(estimate.costLow(), estimate.cost()), costs, sections.draws());
    }

    /** Fresh draws from the true distribution, all together and in parts of nearly equal size. */
    private record Sections(Distribution whole, List<Distribution> parts, int draws) {
        static Sections draw(Inputs inputs, int samples) {
            int count = Math.min(SECTIONS, samples);
            Map<Scenario, Double> whole = new HashMap<>();
            List<Distribution> parts = new ArrayList<>();
            for (int number = 0; number < count; number++) {
                int size = (samples + number) / count;
                Distribution part = Draws.batch(inputs.trueSampler(), inputs.evaluationSeed(), number, size);
                parts.add(part);
                part.scenarios()
                        .forEach(scenario ->
                                whole.merge(scenario, Math.rint(size * part.probabilityOf(scenario)), Double::sum));
            }
            return new Sections(Distribution.of(whole), parts, samples);
        }
    }
}
