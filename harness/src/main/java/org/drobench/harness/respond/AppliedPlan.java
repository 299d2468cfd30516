package org.drobench.harness.respond;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.drobench.harness.measure.SmallPrograms;
import org.drobench.harness.respond.CostDistribution.Statistic;
import org.drobench.harness.result.Tolerance;
import org.drobench.harness.spec.RespondKeys;
import org.drobench.harness.table.Cells;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.model.Interval;
import org.drobench.model.Resources;

/**
 * All that {@code respond} reports.
 *
 * @param edited whether the plan's own figures were for another first stage, and are left out
 */
public record AppliedPlan(
        RespondKeys.Input input,
        StoredPlan plan,
        boolean edited,
        Responses responses,
        Map<Statistic, Interval> statistics) {

    /** Finds the responses. {@code stopped} ends the work early. */
    public static AppliedPlan of(RespondKeys.Input input, StoredPlan plan, BooleanSupplier stopped) {
        Resources resources = new Resources(
                input.threads(),
                Deadline.afterSeconds(input.seconds()).orWhen(stopped),
                SmallPrograms.inAddressSpace(MipSolver.auto(), input.threads()));
        Responses responses =
                new Responses(input.problem(), input.terms(), plan.in(input.problem()), input.log(), resources);
        boolean edited = plan.isEdited(input.problem());
        return new AppliedPlan(
                input,
                edited ? plan.withoutFigures() : plan,
                edited,
                responses,
                responses.costs().statistics());
    }

    /** The plan's own service, on its log or in its worst case. Its share within another target is left out. */
    ServiceLevel planned(ServiceLevel stored) {
        return plan.service().target().equals(input.terms().target())
                ? stored
                : stored.without(ServiceLevel.Figure.WITHIN_TARGET);
    }

    /** Cautions, each a sentence without its full stop. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (edited) {
            notes.add(
                    "the plan's first_stage has been edited, or has another price now, so the figures that were stored with it are left out; solve again for a promise");
        }
        if (input.otherInstance()) {
            notes.add("the instance's files or options are not those that the plan was made with, so its own figures"
                    + " may not apply");
        }
        input.problem()
                .whyNotAllowed(responses.firstStage())
                .ifPresent(why -> notes.add(why + "; it was priced all the same"));
        List<Interval> costs =
                input.log().stream().map(row -> responses.cost(row.scenario())).toList();
        long unserved =
                costs.stream().filter(cost -> Double.isInfinite(cost.lower())).count();
        if (unserved > 0) {
            notes.add("the plan cannot serve " + Cells.counted(unserved, "scenario") + " of " + costs.size()
                    + ", whatever is bought late, and so has no finite mean");
        }
        long open = costs.stream().filter(cost -> !cost.isExact()).count();
        if (open > 0) {
            notes.add("in " + Cells.counted(open, "scenario") + " the search ended before the response was proven"
                    + " cheapest; it costs the upper end, and a longer --time may find a cheaper one");
        }
        if (isAbovePromise(Statistic.MEAN)) {
            notes.add("the mean is above the plan's worst case, which holds only for demand within its radius");
        }
        if (isAbovePromise(Statistic.WORST)) {
            notes.add("a scenario costs more than any that the plan was made for");
        }
        return notes;
    }

    private boolean isAbovePromise(Statistic statistic) {
        Interval promised = plan.promised().get(statistic);
        Interval found = statistics.get(statistic);
        return promised != null && found != null && Tolerance.exceeds(found.lower(), promised.upper());
    }
}
