package org.drobench.exact;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.drobench.Internal;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Policy;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Rescaled;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.WorstCase;

/** What a given first stage costs, with integer recourse. Prices may be in any currency. */
public final class Evaluator {
    private Evaluator() {}

    /**
     * The first stage's price plus the largest expected cost of the cheapest recourse, over the ball around the centre.
     *
     * <p>If the deadline comes first, the result is a proven interval. Finding one may overrun the deadline by a
     * second or a tenth of the time allowed, whichever is more, and by the step then under way.
     */
    public static Evaluation evaluate(Setting setting, Distribution centre, Purchase firstStage, Resources resources) {
        setting.check(centre);
        check(setting.problem(), firstStage);
        Rescaled rescaled = Rescaled.of(setting);
        Recourses recourses = new Recourses(rescaled.setting().problem(), firstStage, Map.of(), new Effort(resources));
        Bracket bracket = Bracket.find(rescaled.setting(), centre, recourses, Double.POSITIVE_INFINITY);
        WorstCase worstCase = bracket.worstCase();
        return new Evaluation(
                bracket.plus(setting.problem().cost(firstStage), rescaled.unit()),
                new WorstCase(worstCase.moves(), rescaled.unit() * worstCase.value()));
    }

    /**
     * The same cost when a policy serves each scenario. Only the policy's purchases are taken from it; they are priced
     * here.
     *
     * @return empty if the ball reaches more than 4,096 scenarios or the deadline passes; infinite if the policy leaves
     *     a scenario unserved
     */
    @Internal
    public static OptionalDouble policyCost(
            Setting setting, Distribution centre, Purchase firstStage, Policy policy, Resources resources) {
        Problem problem = setting.problem();
        setting.check(centre);
        check(problem, firstStage);
        ToDoubleFunction<Scenario> cost =
                scenario -> problem.respond(firstStage, policy.serve(scenario).bought(), scenario)
                        .cost();
        return PolicyCosts.worst(setting, centre, cost, resources).stream()
                .map(recourse -> problem.cost(firstStage) + recourse)
                .findAny();
    }

    /** The cheapest recourse of each scenario, in their order: exact, or a finite interval if the deadline comes first. */
    @Internal
    public static List<Interval> recourseCosts(
            Problem problem, Purchase firstStage, List<Scenario> scenarios, Resources resources) {
        check(problem, firstStage);
        Setting setting = Setting.of(problem, Ball.POINT);
        if (!scenarios.isEmpty()) {
            setting.check(Distribution.empirical(scenarios));
        }
        Rescaled rescaled = Rescaled.of(setting);
        Recourses recourses = new Recourses(rescaled.setting().problem(), firstStage, Map.of(), new Effort(resources));
        List<Quote> quotes = recourses.quoteAll(scenarios);
        while (!quotes.stream().allMatch(Quote::isExact) && recourses.effort.increase()) {
            quotes = recourses.quoteAll(scenarios);
        }
        return quotes.stream()
                .map(quote -> new Interval(quote.lower(), quote.upper()).times(rescaled.unit()))
                .toList();
    }

    static void check(Problem problem, Purchase firstStage) {
        if (firstStage.stream().anyMatch(action -> action >= problem.actions())) {
            throw new IllegalArgumentException(
                    "the first stage " + firstStage + " is not a set of the " + problem.actions() + " actions");
        }
    }
}
