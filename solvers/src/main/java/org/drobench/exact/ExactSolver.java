package org.drobench.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.drobench.Internal;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.ambiguity.CandidatePool;
import org.drobench.model.Purchase;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Solver;
import org.drobench.model.Task;
import org.drobench.worstcase.WorstCaseSearch;

/**
 * Finds the optimum with integer recourse, by a branch and cut or in SCIP. Immutable.
 *
 * <p>It always returns a first stage. If a limit ends the solve, {@link Solution#optimum} is a proven interval and no
 * factor is claimed. Among equally good first stages, the choice may depend on the starts and on the binding.
 */
public final class ExactSolver implements Solver {
    /** With more candidates beyond the centre's, generating the few that matter is quicker. */
    private static final int SHORT_LIST = 16;

    private final Strategy strategy;
    private final List<Purchase> starts;

    public ExactSolver() {
        this(Strategy.AUTO, List.of());
    }

    private ExactSolver(Strategy strategy, List<Purchase> starts) {
        this.strategy = strategy;
        this.starts = starts;
    }

    public ExactSolver withMethod(Method other) {
        return withStrategy(Strategy.valueOf(other.name()));
    }

    @Internal
    public ExactSolver withStrategy(Strategy other) {
        return new ExactSolver(other, starts);
    }

    /** A solver that begins with the best of these first stages, and returns none with a worse proven cost. */
    public ExactSolver startingFrom(List<Purchase> firstStages) {
        return new ExactSolver(strategy, firstStages.stream().distinct().toList());
    }

    @Override
    public Optional<String> whyNotApplicable(Setting setting) {
        Ambiguity ambiguity = Ambiguity.of(setting);
        return WorstCaseSearch.whyNotSearchable(setting)
                .or(() -> strategy == Strategy.EXTENSIVE_FORM
                                && MasterProgram.completePool(ambiguity, MasterProgram.MOST_LISTED)
                                        .isEmpty()
                        ? Optional.of("there is no extensive form, because " + ExtensiveForm.whyNoPool(ambiguity))
                        : Optional.empty());
    }

    /** Throws IllegalArgumentException if the extensive form was asked for and its scenarios cannot be listed. */
    @Override
    public Solution solve(Task task) {
        starts.forEach(start -> Evaluator.check(task.problem(), start));
        return RescaledSolve.of(task, this::solveRescaled);
    }

    /** Whether it finds good plans by itself, so that a start from another solver would only take time. */
    @Internal
    public boolean hasOwnHeuristics() {
        return strategy == Strategy.AUTO || strategy == Strategy.BRANCH_AND_CUT;
    }

    private Solution solveRescaled(Task task) {
        Ambiguity ambiguity = Ambiguity.of(task.setting(), task.centre());
        List<Purchase> allowed = starts.stream().filter(task.problem()::allows).toList();
        BiFunction<Optional<CandidatePool>, List<Purchase>, Solution> scip = (listed, from) -> new OptimumSearch(
                        ambiguity, listed.orElseGet(ambiguity::newPool), listed.isEmpty(), task.resources())
                .run(from);
        return switch (strategy) {
            case AUTO ->
                Decomposition.solve(
                        task,
                        ambiguity,
                        allowed,
                        Optional.of(from -> scip.apply(MasterProgram.completePool(ambiguity, SHORT_LIST), from)));
            case BRANCH_AND_CUT -> Decomposition.solve(task, ambiguity, allowed, Optional.empty());
            case EXTENSIVE_FORM -> scip.apply(Optional.of(ExtensiveForm.pool(ambiguity)), allowed);
            case SCENARIO_GENERATION -> scip.apply(Optional.empty(), allowed);
        };
    }
}
