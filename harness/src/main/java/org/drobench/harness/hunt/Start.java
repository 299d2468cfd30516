package org.drobench.harness.hunt;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.drobench.exact.Evaluator;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Text;
import org.drobench.harness.hunt.Trial.Fault;
import org.drobench.harness.measure.Baselines;
import org.drobench.harness.measure.Examiner;
import org.drobench.harness.measure.Judge;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.lp.Deadline;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Guarantee;
import org.drobench.model.Interval;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.drobench.steiner.SteinerTree;

/** A run of the spec from which a search sets out. It limits the size of what follows, and tries the solver on it. */
final class Start {
    private static final int MOST_COLUMNS = 20;
    private static final int MOST_ACTIONS = 40;
    private static final int ROOM_FOR_SCENARIOS = 6;

    /** Beyond this factor between two prices or two weights, a search would find the tolerances of the LP solvers. */
    private static final double WIDEST_SPAN = 1e4;

    final PlannedRun run;
    final Specimen origin;
    final Metric metric;

    private final int maxSize;
    private final Resources resources;
    private final double seconds;

    /** {@code seconds} is the time for one solve. */
    Start(PlannedRun run, Shape shape, double seconds) {
        this.run = run;
        this.seconds = seconds;
        Setting setting = run.inputs().setting();
        int columns = setting.problem() instanceof SteinerTree tree
                ? tree.nodeNames().size() - 1
                : setting.problem().elements();
        if (columns > MOST_COLUMNS || setting.problem().actions() > MOST_ACTIONS) {
            throw new InputException(
                    "instance " + Text.quote(run.label().instance()),
                    "has " + columns + " elements or nodes and "
                            + setting.problem().actions()
                            + " actions, but a hunt takes at most " + MOST_COLUMNS + " and " + MOST_ACTIONS
                            + "; it works best with about 6 of each");
        }
        Examiner examiner = new Examiner(run, Baselines.inMemory());
        resources = new Resources(1, Deadline.NONE, examiner.resources().mip());
        metric = setting.ball().metric();
        maxSize = setting.space().isUnrestricted()
                ? Integer.MAX_VALUE
                : setting.space().maxSize();
        origin = shape.repaired(shape.read(
                setting.problem(),
                examiner.centre(run.samples().isPresent() ? 0 : null),
                setting.ball().radius()));
    }

    /** Empty if the specimen is no instance, or lies outside the limits. */
    Optional<Trial> attempt(Specimen specimen) {
        return setting(specimen).map(setting -> {
            try {
                return attempt(specimen, setting);
            } catch (RuntimeException e) {
                return new Trial(this, specimen, 1, 1, false, Fault.FAILURE);
            }
        });
    }

    Optional<Setting> setting(Specimen specimen) {
        if (!specimen.isUsable() || !fits(specimen)) {
            return Optional.empty();
        }
        Problem problem;
        try {
            problem = specimen.shape().build(specimen);
        } catch (IllegalArgumentException noInstance) {
            return Optional.empty();
        }
        Setting setting = new Setting(
                problem, new ScenarioSpace(problem.elements(), maxSize), new Ball(metric, specimen.radius()));
        return Optional.of(setting)
                .filter(built -> run.solver(problem).whyNotApplicable(built).isEmpty());
    }

    /** With no more elements than a scenario may hold, a bounded cell would turn into an unrestricted one. */
    private boolean fits(Specimen specimen) {
        return specimen.rows().size() <= origin.rows().size()
                && specimen.columns() <= origin.columns()
                && (maxSize == Integer.MAX_VALUE || specimen.elements() > maxSize)
                && specimen.centre().size()
                        <= Math.max(ROOM_FOR_SCENARIOS, origin.centre().size())
                && specimen.centre().keySet().stream().allMatch(scenario -> scenario.size() <= maxSize)
                && span(specimen) <= Math.max(WIDEST_SPAN, span(origin));
    }

    private static double span(Specimen specimen) {
        Stream<Double> prices = specimen.rows().stream().flatMap(row -> switch (specimen.shape()) {
            case STEINER_TREE -> Stream.of(row.cost(), row.cost() * specimen.inflation());
            case FACILITY_LOCATION -> Stream.concat(Stream.of(row.cost(), row.late()), row.links().stream());
            default -> Stream.of(row.cost(), row.late());
        });
        return Math.max(span(prices), span(specimen.centre().values().stream()));
    }

    private static double span(Stream<Double> values) {
        DoubleSummaryStatistics positive = values.mapToDouble(Double::doubleValue)
                .filter(value -> value > 0)
                .summaryStatistics();
        return positive.getCount() == 0 ? 1 : positive.getMax() / positive.getMin();
    }

    private Trial attempt(Specimen specimen, Setting setting) {
        Distribution centre = Distribution.of(specimen.centre());
        Resources allowed = resources.atMost(seconds);
        Solution solution = run.solver(setting.problem()).solve(new Task(setting, centre, run.epsilon(), allowed));
        Map<Purchase, Interval> known = new HashMap<>();
        Function<Purchase, Interval> costs = firstStage -> known.computeIfAbsent(
                firstStage,
                unused ->
                        Evaluator.evaluate(setting, centre, firstStage, allowed).cost());
        double lowest = solution.optimum().lower();
        Purchase rival = descend(
                setting.problem(),
                List.of(solution.firstStage(), specimen.rival()),
                firstStage -> costs.apply(firstStage).upper(),
                lowest);
        Interval cost = costs.apply(solution.firstStage());
        double least = costs.apply(rival).upper();
        Judge judge = Judge.of(setting);
        double ratio = least > judge.noise() ? Math.max(1, cost.lower() / least) : 1;
        Guarantee bound = solution.bound();
        Fault fault = Fault.NONE;
        if (judge.exceeds(lowest, least) || judge.exceeds(cost.lower(), solution.costAtMost())) {
            fault = Fault.FAILURE;
        } else if (bound.isProven() && judge.exceeds(cost.lower(), bound.factor() * least)) {
            fault = Fault.VIOLATION;
        }
        double gap = lowest > judge.noise() ? Math.max(ratio, cost.lower() / lowest) : ratio;
        return new Trial(this, specimen.withRival(rival), ratio, gap, bound.isProven(), fault);
    }

    /** From the best of some first stages, buys or drops one action at a time while that lowers the cost. */
    private static Purchase descend(
            Problem problem, List<Purchase> starts, ToDoubleFunction<Purchase> cost, double lowest) {
        Purchase best = Collections.min(starts, Comparator.comparingDouble(cost));
        int actions = problem.actions();
        for (int action = 0, failed = 0;
                failed < actions && cost.applyAsDouble(best) > lowest;
                action = (action + 1) % actions) {
            Purchase held = best;
            int flipped = action;
            Purchase other = Purchase.where(actions, each -> held.contains(each) != (each == flipped));
            boolean better = problem.cost(other) < cost.applyAsDouble(held)
                    && cost.applyAsDouble(other) < cost.applyAsDouble(held);
            best = better ? other : held;
            failed = better ? 1 : failed + 1;
        }
        return best;
    }
}
