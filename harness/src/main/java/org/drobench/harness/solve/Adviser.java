package org.drobench.harness.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.approx.Comparisons;
import org.drobench.approx.FastSolver;
import org.drobench.exact.Evaluation;
import org.drobench.exact.Evaluator;
import org.drobench.exact.ExactSolver;
import org.drobench.harness.measure.Judge;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.spec.Question;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Solver;
import org.drobench.model.Task;
import org.drobench.model.WorstCase;
import org.jspecify.annotations.Nullable;

/**
 * Answers a question. The decision is the plan with the least proven worst-case cost: that of {@code fast}, of a
 * comparison, or of the exact solver, which runs only while the gap is above epsilon.
 */
public final class Adviser {
    /** Shares of the time that is left when a step starts. */
    private static final double FOR_RADIUS = 0.6;

    private static final double FOR_FAST = 0.4;
    private static final double FOR_DECISION = 0.3;
    private static final double FOR_COMPARISON = 0.12;
    private static final double FOR_EXACT = 0.5;

    private record Candidate(String name, Purchase firstStage) {}

    private final Question question;
    private final Setting setting;
    private final Distribution centre;
    private final Resources resources;
    private final Consumer<String> progress;
    private final Judge judge;
    private final Map<Purchase, Evaluation> evaluations = new HashMap<>();
    private final Map<Purchase, Answer.Plan> plans = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private Interval optimum = new Interval(0, Double.POSITIVE_INFINITY);

    private Adviser(Question question, double radius, Resources resources, Consumer<String> progress) {
        this.question = question;
        this.resources = resources;
        this.progress = progress;
        setting = question.setting(radius);
        centre = question.centre();
        judge = Judge.of(setting);
    }

    /** {@code progress} hears of each step as it starts. */
    public static Answer answer(Question question, Consumer<String> progress) {
        Resources resources =
                new Resources(question.threads(), Deadline.afterSeconds(question.seconds()), MipSolver.auto());
        Optional<Answer.Curve> curve = question.radius().isPresent()
                ? Optional.empty()
                : Optional.of(
                        new CrossValidation(question, resources.atMost(FOR_RADIUS * question.seconds())).run(progress));
        double radius = question.radius().orElseGet(() -> curve.orElseThrow().chosen());
        return new Adviser(question, radius, resources, progress).decide(curve);
    }

    private Answer decide(Optional<Answer.Curve> curve) {
        Solver fast = new FastSolver();
        Candidate best = solve("fast", fast, FOR_FAST, FOR_DECISION);
        List<Candidate> others = List.of(
                solve("stochastic", Comparisons.stochastic(fast), FOR_COMPARISON, FOR_COMPARISON),
                solve("robust", Comparisons.robust(fast), FOR_COMPARISON, FOR_COMPARISON),
                solve("wait", Comparisons.waiting(), FOR_COMPARISON, FOR_COMPARISON));
        for (Candidate other : others) {
            best = cheaper(best, other);
        }
        if (judge.exceeds(cost(best).upper(), (1 + question.epsilon()) * optimum.lower())
                && !resources.deadline().passed()) {
            Solver exact = new ExactSolver().startingFrom(List.of(best.firstStage));
            best = cheaper(best, solve("exact", exact, FOR_EXACT, FOR_DECISION));
        }
        Outcome.Comparison comparison = judge.compare(cost(best), optimum);
        progress.accept("pricing the plans on the log and in the dearest scenario");
        List<Answer.Destination> destinations = destinations(best);
        List<Answer.Plan> priced = Stream.concat(Stream.of(best), others.stream())
                .map(this::priced)
                .toList();
        Double ratio = comparison.ratio();
        @Nullable Double gap = ratio == null ? null : Double.valueOf(ratio - 1);
        addCaveats(priced, curve);
        return new Answer(
                question,
                setting.ball().radius(),
                priced.get(0),
                new Interval(comparison.optimum(), comparison.optimumHigh()),
                gap,
                destinations,
                priced.subList(1, priced.size()),
                curve,
                List.copyOf(notes));
    }

    /** Finds and evaluates a plan, and keeps what its solver proved. */
    private Candidate solve(String name, Solver solver, double forSolving, double forEvaluating) {
        progress.accept("solving: " + name);
        Resources allowed = share(forSolving);
        Solution solution = solver.solve(new Task(setting, centre, question.epsilon(), allowed));
        solution.notes().forEach(note -> notes.add(name + ": " + note));
        if (name.equals("exact") && !solution.optimum().isExact()) {
            notes.add("exact: " + solution.bound().derivation());
        }
        optimum = judge.both(optimum, "an earlier bound on the optimum", solution.optimum(), name + "'s bound on it");
        Purchase firstStage = solution.firstStage();
        Evaluation evaluation = evaluations.get(firstStage);
        if (evaluation == null) {
            evaluation = Evaluator.evaluate(setting, centre, firstStage, share(forEvaluating));
        }
        Interval cost = judge.both(
                evaluation.cost(), "the plan's cost", new Interval(0, solution.costAtMost()), name + "'s bound on it");
        evaluations.put(firstStage, new Evaluation(cost, evaluation.worstCase()));
        return new Candidate(name, firstStage);
    }

    private Candidate cheaper(Candidate first, Candidate second) {
        return cost(second).upper() < cost(first).upper() * (1 - 1e-9) ? second : first;
    }

    private Interval cost(Candidate candidate) {
        return evaluation(candidate).cost();
    }

    private Evaluation evaluation(Candidate candidate) {
        return Objects.requireNonNull(evaluations.get(candidate.firstStage));
    }

    private Answer.Plan priced(Candidate candidate) {
        Purchase firstStage = candidate.firstStage;
        Answer.Plan same = plans.computeIfAbsent(
                firstStage,
                unused -> new Answer.Plan(
                        candidate.name,
                        firstStage,
                        costIn(Ball.POINT, centre, firstStage),
                        cost(candidate),
                        costIn(Ball.EVERYTHING, Distribution.empirical(List.of(Scenario.EMPTY)), firstStage)));
        return new Answer.Plan(candidate.name, firstStage, same.onLog(), same.worstCase(), same.dearest());
    }

    private Interval costIn(Ball ball, Distribution around, Purchase firstStage) {
        return Evaluator.evaluate(setting.withBall(ball), around, firstStage, share(2 * FOR_COMPARISON))
                .cost();
    }

    private List<Answer.Destination> destinations(Candidate decision) {
        WorstCase worstCase = evaluation(decision).worstCase();
        Map<Scenario, Integer> lines = new HashMap<>();
        question.log().forEach(row -> lines.putIfAbsent(row.scenario(), row.line()));
        Map<Scenario, List<Answer.Source>> sources = new TreeMap<>();
        for (WorstCase.Move move : worstCase.moves()) {
            if (!move.from().equals(move.to())) {
                sources.computeIfAbsent(move.to(), unused -> new ArrayList<>())
                        .add(new Answer.Source(
                                move.from(), Objects.requireNonNull(lines.get(move.from())), move.mass()));
            }
        }
        List<Scenario> scenarios = List.copyOf(sources.keySet());
        List<List<Answer.Source>> origins = List.copyOf(sources.values());
        List<Interval> recourse =
                Evaluator.recourseCosts(question.problem(), decision.firstStage, scenarios, share(FOR_COMPARISON));
        Distribution worst = worstCase.distribution();
        return IntStream.range(0, scenarios.size())
                .mapToObj(index -> new Answer.Destination(
                        scenarios.get(index),
                        centre.probabilityOf(scenarios.get(index)),
                        worst.probabilityOf(scenarios.get(index)),
                        recourse.get(index),
                        origins.get(index)))
                .sorted(Comparator.comparingDouble(Answer.Destination::received)
                        .thenComparingDouble(
                                destination -> destination.recourse().lower())
                        .reversed())
                .toList();
    }

    private void addCaveats(List<Answer.Plan> priced, Optional<Answer.Curve> curve) {
        if (priced.stream()
                .flatMap(plan -> Stream.of(plan.onLog(), plan.worstCase(), plan.dearest()))
                .anyMatch(cost -> !cost.isExact())) {
            notes.add("a limit left some costs as proven intervals; a longer --time may narrow them");
        }
        if (!priced.get(0).worstCase().isExact()) {
            notes.add("the worst case shown is the worst one found; a worse one may exist");
        }
        if (curve.filter(Answer.Curve::hurried).isPresent()) {
            notes.add("time cut the cross-validation short, so its choice may not repeat; raise --time");
        }
        if (!question.metric().needsGroundDistance() && setting.ball().radius() >= 1) {
            notes.add("a " + question.metric().label()
                    + " ball of radius 1 holds every distribution, so the log plays no part");
        }
        if (question.observedClientsOnly()) {
            notes.add("under --clients observed, the worst case puts no demand on places that the log never names");
        }
    }

    private Resources share(double share) {
        return resources.atMost(share * resources.deadline().secondsLeft());
    }
}
