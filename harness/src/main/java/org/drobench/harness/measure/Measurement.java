package org.drobench.harness.measure;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.approx.SampleAverage;
import org.drobench.custom.FaultyModel;
import org.drobench.generators.config.Form;
import org.drobench.generators.input.InputException;
import org.drobench.harness.confidence.GrowingSample;
import org.drobench.harness.program.ProgramSolver;
import org.drobench.harness.result.Basis;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.Round;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.harness.result.Tolerance;
import org.drobench.harness.result.TrueGap;
import org.drobench.harness.spec.AutoSamples;
import org.drobench.harness.spec.Inputs;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.Hashes;
import org.drobench.lp.DeadlinePassed;
import org.drobench.model.Distribution;
import org.drobench.model.Draws;
import org.drobench.model.Guarantee;
import org.drobench.model.Interval;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.drobench.model.WorstCase;
import org.jspecify.annotations.Nullable;

/** One planned run, from its inputs to its record. */
public final class Measurement {
    private static final Guarantee SHIFTED =
            Guarantee.none("the true distribution or its ball is not the one that was planned for");

    /** The most of an evaluation's time that one of a solver's earlier plans may take. */
    private static final double FOR_EARLIER_PLAN = 0.05;

    /** The time that a true cost must have left, as a multiple of a growing sample's first round. */
    private static final double ROUNDS_FOR_TRUTH = 1.5;

    /** A solution, the assessment of the centre that it was chosen on, and what it took. */
    private record Solved(
            Solution solution,
            Assessment assessment,
            @Nullable Integer batch,
            long draws,
            double seconds,
            Optional<GrowingSample.Result> grown) {}

    private final PlannedRun run;
    private final Inputs inputs;
    private final Problem problem;
    private final RunEvaluator evaluator;
    private final TrueCost trueCost;
    private final Watched solver;
    private final Optional<Consumer<String>> log;
    private final List<String> notes = new ArrayList<>();

    private Measurement(PlannedRun run, Baselines baselines, Optional<Consumer<String>> log) {
        this.log = log;
        this.run = run;
        inputs = run.inputs();
        problem = inputs.setting().problem();
        evaluator = new RunEvaluator(run, baselines);
        trueCost = new TrueCost(run, evaluator);
        solver = new Watched(run.solver(problem), log);
    }

    /** A failure becomes a record with the status {@code error}. Its stack trace goes to standard error, the run's log. */
    public static RunRecord run(PlannedRun run, Baselines baselines) {
        return run(run, baselines, Optional.empty());
    }

    /** The same, with somewhere for the solver's log to go. */
    public static RunRecord run(PlannedRun run, Baselines baselines, Optional<Consumer<String>> log) {
        String backend = "";
        try {
            Optional<String> noBall = run.whyNotApplicable();
            if (noBall.isPresent()) {
                return RunRecord.without(run.label(), Status.NOT_APPLICABLE, noBall.get(), backend);
            }
            Measurement measurement = new Measurement(run, baselines, log);
            backend = measurement.evaluator.resources().mip().name();
            return measurement.record(backend);
        } catch (InputException | Contradiction | FaultyModel e) {
            return RunRecord.without(run.label(), Status.ERROR, String.valueOf(e.getMessage()), backend);
        } catch (ProgramSolver.NoPlanInTime e) {
            return RunRecord.without(run.label(), Status.TIMEOUT, String.valueOf(e.getMessage()), backend);
        } catch (UncheckedIOException e) {
            // The result folder has failed, not the run.
            throw e;
        } catch (RuntimeException e) {
            e.printStackTrace(System.err);
            return RunRecord.without(run.label(), Status.ERROR, e.toString(), backend);
        }
    }

    private RunRecord record(String backend) {

        Optional<String> refusal = run.whyNotSolvable();
        if (refusal.isPresent()) {
            return RunRecord.without(run.label(), Status.NOT_APPLICABLE, refusal.get(), backend);
        }
        Solved solved = solve();
        Outcome outcome = outcome(solved);
        return new RunRecord(run.label(), Status.OK, note(solved, outcome), backend, null, outcome);
    }

    private Solved solve() {
        if (run.samples().isEmpty()) {
            Assessment assessment = evaluator.assess(evaluator.centre(null));
            long start = System.nanoTime();
            Solution solution = assessment.solve(solver, run.epsilon(), evaluator.resources());
            return new Solved(solution, assessment, null, 0, secondsSince(start), Optional.empty());
        }
        if (run.auto().isPresent()) {
            long start = System.nanoTime();
            AutoSamples auto = run.auto().get();
            GrowingSample.Result grown = evaluator
                    .growingSample()
                    .solve(
                            solver,
                            auto.targetGap(),
                            run.epsilon(),
                            evaluator.resources().atMost(auto.roundsSeconds()),
                            soFar -> log.ifPresent(lines -> lines.accept(described(soFar.rounds()))));
            return new Solved(
                    grown.solution(),
                    evaluator.assess(grown.sample()),
                    grown.round(),
                    grown.draws(),
                    secondsSince(start),
                    Optional.of(grown));
        }
        Draws draws = new Draws(this::drawForBall, inputs.drawSeed());
        Task.Sampling sampling = new Task.Sampling(draws, run.samples().getAsInt(), run.delta());
        long start = System.nanoTime();
        SampleAverage.Choice choice = SampleAverage.solve(
                solver, inputs.setting(), sampling, run.replications(), run.epsilon(), evaluator.resources());
        return new Solved(
                choice.solution(),
                evaluator.assess(choice.sample()),
                choice.batch(),
                draws.drawn(),
                secondsSince(start),
                Optional.empty());
    }

    private static String described(List<Round> rounds) {
        Round last = rounds.get(rounds.size() - 1);
        return "round " + rounds.size() + ": chosen on " + last.samples() + " draws, tested on " + last.fresh() + ", "
                + (last.limit() == null ? "no limit" : "true_gap_ci_high " + Form.rounded(last.limit(), 3));
    }

    /** Only its draws show whether a program or a plug-in gives quantities. */
    private List<Scenario> drawForBall(UniformRandomProvider random, int count) {
        List<Scenario> draws = inputs.sampler().draw(random, count);
        Optional<String> refusal = inputs.setting().whyNotWithNumbers();
        if (refusal.isPresent() && draws.stream().anyMatch(Scenario::hasNumbers)) {
            throw new InputException("the sampler", refusal.get());
        }
        return draws;
    }

    private Outcome outcome(Solved solved) {
        long start = System.nanoTime();
        Solution solution = solved.solution;
        Purchase firstStage = solution.firstStage();
        Assessment assessment = solved.assessment;
        assessment.add("the solver", solution, evaluator.forEvaluation());
        assessment.requireTrueBounds();
        Interval cost = assessment.cost(firstStage);
        Double policyCost = evaluator.policyCost(assessment.centre(), solution);
        if (policyCost != null && Tolerance.exceeds(cost.lower(), policyCost)) {
            throw new Contradiction("the cost with the best recourse", cost.lower(), "the policy's cost", policyCost);
        }
        double solverLowerBound = assessment.optimum().lower();
        // What the exact solver has closed need not be solved again as a baseline.
        boolean closed =
                run.label().solverType().equals("exact") && solution.optimum().isExact();
        evaluator.addBaseline(assessment, firstStage, closed ? Optional.of(assessment.optimum()) : Optional.empty());
        assessment.requireTrueBounds();
        assessment.whyNoPlan(evaluator.forEvaluation()).ifPresent(reason -> {
            throw run.instancePlace().fault(reason);
        });
        Outcome.Comparison onSample = assessment.compare(firstStage);
        List<Outcome.Step> progress = progress(assessment, firstStage);
        Outcome.Truth truth =
                hasTimeForTruth(solved) ? trueCost.of(firstStage, onSample).orElse(null) : null;
        TrueGap gap = gap(solved, truth).orElse(null);
        Guarantee paper = inputs.truthIsAsPlanned() ? solution.paperBound() : SHIFTED;
        return new Outcome(
                problem.elements(),
                problem.actions(),
                problem.firstStageLimits().withoutExisting(firstStage).namesIn(problem.actionNames()),
                solution.fractionalFirstStage().map(this::shares).orElse(null),
                solved.batch,
                Hashes.ofSample(assessment.centre()),
                onSample,
                solverLowerBound,
                policyCost,
                truth,
                gap,
                solved.grown.map(GrowingSample.Result::rounds).orElse(null),
                factor(paper),
                paper.derivation(),
                Verdicts.onTruth(factor(paper), truth, gap),
                factor(solution.bound()),
                solution.bound().derivation(),
                Verdicts.onSample(factor(solution.bound()), onSample, policyCost),
                new Outcome.Effort(
                        orNull(solution.relaxation()),
                        orNull(solution.relaxationSeconds()),
                        solved.seconds - solver.preparationSeconds(),
                        secondsSince(start),
                        solution.iterations(),
                        solution.oracleCalls(),
                        solved.draws),
                moves(assessment.evaluation(firstStage).worstCase(), assessment.centre()),
                solution.trace().stream()
                        .map(at -> new Outcome.Step(at.iteration(), at.seconds(), at.lower(), at.upper()))
                        .toList(),
                progress.isEmpty() ? null : progress,
                components(solution),
                solution.facts());
    }

    /** What a user's solver says of its plans is not believed, so they share the time of one more evaluation. */
    private List<Outcome.Step> progress(Assessment assessment, Purchase last) {
        Map<Purchase, Double> costs =
                new HashMap<>(Map.of(last, assessment.cost(last).upper()));
        Resources resources = evaluator.forEvaluation();
        try {
            return solver.steps(
                    assessment.centre(),
                    (plan, stated) -> run.hasUsersSolver()
                            ? costs.computeIfAbsent(plan, unused -> {
                                resources.deadline().check();
                                return evaluator
                                        .cost(assessment.centre(), plan, FOR_EARLIER_PLAN)
                                        .upper();
                            })
                            : Math.min(stated, costs.getOrDefault(plan, stated)));
        } catch (DeadlinePassed e) {
            notes.add("no primal integral: evaluation.time ended before the earlier plans were priced");
            return List.of();
        }
    }

    /**
     * A grown plan and its limit must not be lost to the run's time limit. Estimating the true cost takes about as long as
     * the first round did, however little time it is given.
     */
    private boolean hasTimeForTruth(Solved solved) {
        if (solved.grown.isEmpty()
                || !run.evaluation().enabled()
                || run.auto().orElseThrow().runSeconds() - solved.seconds
                        > ROUNDS_FOR_TRUTH * solved.grown.get().rounds().get(0).seconds()) {
            return true;
        }
        notes.add("no true_cost: too little of limits.time was left");
        return false;
    }

    /** A growing sample brings its own limit, which serves unless the plan is evaluated against another truth. */
    private Optional<TrueGap> gap(Solved solved, Outcome.@Nullable Truth truth) {
        if (solved.grown.isPresent() && inputs.truthIsAsPlanned()) {
            return solved.grown.get().gap();
        }
        return truth != null
                        && truth.basis() == Basis.ESTIMATED
                        && Double.isFinite(truth.comparison().cost())
                ? trueCost.gap(
                        solved.solution.firstStage(), run.evaluation().samples().orElseThrow())
                : Optional.empty();
    }

    private Map<String, Double> shares(double[] point) {
        Map<String, Double> shares = new LinkedHashMap<>();
        IntStream.range(0, point.length)
                .filter(action -> point[action] > 0)
                .forEach(action -> shares.put(problem.actionNames().get(action), Math.min(1, point[action])));
        return shares;
    }

    private List<Outcome.Move> moves(WorstCase worstCase, Distribution centre) {
        Map<Scenario, Integer> indices = new HashMap<>();
        if (centre.scenarios().stream().anyMatch(Scenario::hasNumbers)) {
            centre.scenarios().forEach(scenario -> indices.put(scenario, indices.size()));
        }
        List<String> names = problem.elementNames();
        return worstCase.moves().stream()
                .filter(move -> !move.from().equals(move.to()))
                .map(move -> new Outcome.Move(
                        move.from().namesIn(names),
                        move.to().namesIn(names),
                        move.mass(),
                        indices.get(move.from()),
                        indices.get(move.to())))
                .toList();
    }

    private String note(Solved solved, Outcome outcome) {
        Solution solution = solved.solution;
        List<String> parts = new ArrayList<>();
        solved.assessment
                .whyInfinite(solution.firstStage())
                .ifPresent(why -> parts.add("no finite cost: the plan " + why));
        parts.addAll(solution.notes());
        // Solvers that plan for another ball, or not at all, have no policy and owe no explanation.
        boolean owesBound = solution.policy().isPresent()
                || Double.isInfinite(solution.estimate())
                || Double.isFinite(solution.optimum().upper());
        if (owesBound && !solution.bound().isProven()) {
            parts.add("no bound: " + solution.bound().derivation());
        }
        Outcome.Comparison onSample = outcome.onSample();
        if (onSample.costLow() < onSample.cost()) {
            parts.add("cost is an upper bound: the evaluation did not close its gap");
        }
        List<String> setAside = solved.assessment.notes();
        parts.addAll(setAside);
        if (onSample.optimum() < onSample.optimumHigh() && run.baseline().enabled() && setAside.isEmpty()) {
            parts.add("optimum is a lower bound: the baseline did not close its gap");
        }
        parts.addAll(notes);
        parts.addAll(trueCost.notes());
        solved.grown
                .flatMap(GrowingSample.Result::shortfall)
                .ifPresent(why -> parts.add("target-gap was not met: " + why));
        if (outcome.trueGap() != null && outcome.trueGap().asymptotic()) {
            parts.add("true_gap_ci_high is asymptotic: it allows for no larger quantities or prices than were drawn");
        }
        if (outcome.policyCost() != null && outcome.policyCost().isInfinite()) {
            parts.add("the solver's policy leaves a scenario unserved");
        }
        Double fallbacks = solution.facts().get("rounding_fallbacks");
        if (fallbacks != null) {
            parts.add("the rounding fell back on SCIP " + fallbacks.longValue() + " times");
        }
        return String.join("; ", parts);
    }

    private static @Nullable Map<String, Outcome.Component> components(Solution solution) {
        Map<String, Outcome.Component> components = new LinkedHashMap<>();
        solution.components()
                .forEach((name, each) -> components.put(
                        name, new Outcome.Component(each.calls(), each.work(), each.plans(), each.bounds())));
        return components.isEmpty() ? null : components;
    }

    private static @Nullable Double factor(Guarantee guarantee) {
        return guarantee.isProven() ? guarantee.factor() : null;
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    private static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
