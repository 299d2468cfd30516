package org.drobench.exact;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.drobench.Internal;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.model.Purchase;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Solver;
import org.drobench.model.Task;
import org.drobench.search.ComponentKind;
import org.drobench.worstcase.WorstCaseSearch;

/**
 * Finds the optimum with integer recourse, by a branch and cut or in SCIP. Immutable.
 *
 * <p>It always returns a first stage. If a limit ends the solve, {@link Solution#optimum} is a proven interval and no
 * factor is claimed. Among equally good first stages, the choice may depend on the starts and on the binding.
 */
public final class ExactSolver implements Solver {

    private final Strategy strategy;
    private final List<Purchase> starts;
    private final Set<ComponentKind> components;

    public ExactSolver() {
        this(Strategy.AUTO, List.of(), ComponentKind.allBut(Set.of()));
    }

    private ExactSolver(Strategy strategy, List<Purchase> starts, Set<ComponentKind> components) {
        this.components = components;
        this.strategy = strategy;
        this.starts = starts;
    }

    public ExactSolver withMethod(Method other) {
        return withStrategy(Strategy.valueOf(other.name()));
    }

    @Internal
    public ExactSolver withStrategy(Strategy other) {
        return new ExactSolver(other, starts, components);
    }

    /** The same with the components of those {@linkplain ComponentKind#optionalLabels names} switched off. */
    @Internal
    public ExactSolver without(Set<String> names) {
        return new ExactSolver(strategy, starts, ComponentKind.allBut(names));
    }

    /** A solver that begins with the best of these first stages, and returns none with a worse proven cost. */
    public ExactSolver startingFrom(List<Purchase> firstStages) {
        return new ExactSolver(strategy, firstStages.stream().distinct().toList(), components);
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
        return RescaledSolve.of(task, rescaled -> ExactRun.solve(rescaled, strategy, components, starts));
    }

    /** Whether it finds good plans by itself, so that a start from another solver would only take time. */
    @Internal
    public boolean hasOwnHeuristics() {
        return strategy.hasOwnHeuristics();
    }
}
