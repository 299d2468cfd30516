package org.drobench.harness.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.approx.FastSolver;
import org.drobench.exact.Evaluator;
import org.drobench.generators.config.Digest;
import org.drobench.harness.measure.Judge;
import org.drobench.harness.spec.Question;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Metric;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.Task;

/** Chooses the radius whose plans cost least on rows of the log that they were not made from. */
final class CrossValidation {
    private static final double[] SHARES = {0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1};
    private static final double FOR_PLANNING = 0.75;

    private final Question question;
    private final Resources resources;
    private final List<Double> radii;
    private final List<Scenario> rows;
    private boolean hurried;

    CrossValidation(Question question, Resources resources) {
        this.question = question;
        this.resources = resources;
        radii = question.radii().isEmpty() ? usualRadii(question) : question.radii();
        // Sorted first, so that the order of the log's rows changes nothing.
        rows = new ArrayList<>(question.scenarios());
        Collections.sort(rows);
        Collections.shuffle(rows, new Random(Digest.seed("folds", question.seed())));
    }

    private static List<Double> usualRadii(Question question) {
        double scale = scale(question);
        return DoubleStream.of(SHARES)
                .mapToObj(share -> new BigDecimal(share * scale, new MathContext(2)).doubleValue())
                .distinct()
                .toList();
    }

    /** About the radius at which the ball forgets the log. */
    private static double scale(Question question) {
        Distribution centre = question.centre();
        if (!question.metric().needsGroundDistance()) {
            return question.metric() == Metric.L_INFINITY ? 1.0 / centre.size() : 1;
        }
        ScenarioMetric metric = ScenarioMetric.of(question.setting(1));
        Scenario everything = Scenario.full(question.problem().elements());
        double moving = centre.scenarios().stream()
                .mapToDouble(from -> centre.probabilityOf(from) * metric.distance(from, everything))
                .sum();
        // The metric has a unit of its own, in which the radius 1 is metric.radius().
        return moving == 0 ? 0 : moving / metric.radius();
    }

    Answer.Curve run(Consumer<String> progress) {
        Interval[][] costs = heldOutCosts(plans(progress), progress);
        List<Interval> means = Arrays.stream(costs).map(this::mean).toList();
        double least = means.stream().mapToDouble(Interval::upper).min().orElseThrow();
        Judge judge = Judge.of(question.setting(0));
        int best = IntStream.range(0, radii.size())
                .filter(index -> !judge.exceeds(means.get(index).upper(), least))
                .findFirst()
                .orElseThrow();
        return new Answer.Curve(
                IntStream.range(0, radii.size())
                        .mapToObj(index -> new Answer.Point(
                                radii.get(index), means.get(index), standardError(costs[index], costs[best])))
                        .toList(),
                radii.get(best),
                hurried);
    }

    private List<Scenario> part(int fold, boolean inside) {
        return IntStream.range(0, rows.size())
                .filter(row -> (row % question.folds() == fold) == inside)
                .mapToObj(rows::get)
                .toList();
    }

    /** For each fold and radius, the plan made without that fold. */
    private List<List<Purchase>> plans(Consumer<String> progress) {
        Resources planning =
                resources.atMost(FOR_PLANNING * resources.deadline().secondsLeft());
        long stepsLeft = (long) question.folds() * radii.size();
        List<List<Purchase>> plans = new ArrayList<>();
        for (int fold = 0; fold < question.folds(); fold++) {
            progress.accept("cross-validation: fold " + (fold + 1) + " of " + question.folds());
            Distribution training = Distribution.empirical(part(fold, false));
            List<Purchase> byRadius = new ArrayList<>();
            for (double radius : radii) {
                Resources step = step(planning, stepsLeft--);
                Task task = new Task(question.setting(radius), training, question.epsilon(), step);
                byRadius.add(new FastSolver().solve(task).firstStage());
                hurried |= step.deadline().passed();
            }
            plans.add(byRadius);
        }
        return plans;
    }

    /** By radius and fold. Radii often agree on a plan, which is then priced once. */
    private Interval[][] heldOutCosts(List<List<Purchase>> plans, Consumer<String> progress) {
        progress.accept("cross-validation: pricing the held-out rows");
        Setting plain = question.setting(0).withBall(Ball.POINT);
        long stepsLeft =
                plans.stream().mapToLong(fold -> Set.copyOf(fold).size()).sum();
        Interval[][] costs = new Interval[radii.size()][question.folds()];
        for (int fold = 0; fold < question.folds(); fold++) {
            Distribution heldOut = Distribution.empirical(part(fold, true));
            for (int index = 0; index < radii.size(); index++) {
                Purchase plan = plans.get(fold).get(index);
                int first = plans.get(fold).indexOf(plan);
                costs[index][fold] = first < index
                        ? costs[first][fold]
                        : Evaluator.evaluate(plain, heldOut, plan, step(resources, stepsLeft--))
                                .cost();
                hurried |= !costs[index][fold].isExact();
            }
        }
        return costs;
    }

    /** A step may take about twice its even share of the time, since most need less than theirs. */
    private static Resources step(Resources all, long stepsLeft) {
        return all.atMost(2 * all.deadline().secondsLeft() / (1 + stepsLeft));
    }

    /** Over all rows: folds may differ in size by one. */
    private Interval mean(Interval[] byFold) {
        double lower = 0;
        double upper = 0;
        for (int fold = 0; fold < byFold.length; fold++) {
            int size = Math.floorDiv(rows.size() - fold + byFold.length - 1, byFold.length);
            lower += size * byFold[fold].lower();
            upper += size * byFold[fold].upper();
        }
        return new Interval(lower / rows.size(), upper / rows.size());
    }

    private static double standardError(Interval[] byFold, Interval[] chosen) {
        int folds = byFold.length;
        double[] differences = IntStream.range(0, folds)
                .mapToDouble(fold -> byFold[fold].upper() - chosen[fold].upper())
                .toArray();
        double mean = DoubleStream.of(differences).sum() / folds;
        double squares = DoubleStream.of(differences)
                .map(difference -> Math.pow(difference - mean, 2))
                .sum();
        return Math.sqrt(squares / (folds - 1) / folds);
    }
}
