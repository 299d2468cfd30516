package org.drobench.approx;

import java.util.Optional;
import java.util.Set;
import org.drobench.Internal;
import org.drobench.exact.RescaledSolve;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Solver;
import org.drobench.model.Task;
import org.drobench.search.ComponentKind;
import org.drobench.worstcase.WorstCaseSearch;

/**
 * The solver for real work, in every setting: the search of the exact solver under a budget, and then the paper's
 * relaxation and its rounding. Immutable: each {@code with} method returns a copy.
 *
 * <p>It claims the factor of the paper's algorithm for the setting, and only after proving it for the very solution
 * that it returns. Its effort is counted in work, not time, so results repeat.
 */
public final class FastSolver implements Solver {
    private final double effort;
    private final double seconds;
    private final Set<ComponentKind> components;

    public FastSolver() {
        this(1, Double.POSITIVE_INFINITY, ComponentKind.allBut(Set.of()));
    }

    private FastSolver(double effort, double seconds, Set<ComponentKind> components) {
        if (!(effort >= 0 && Double.isFinite(effort))) {
            throw new IllegalArgumentException("the effort is " + effort + ", but must be finite and at least 0");
        }
        this.effort = effort;
        this.seconds = seconds;
        this.components = components;
    }

    /** Multiplies the search's budget. The default is 1; 0 leaves only the rounding of the paper's relaxation. */
    public FastSolver withEffort(double multiple) {
        return new FastSolver(multiple, seconds, components);
    }

    /** Returns the best solution so far after that many seconds. */
    public FastSolver withSeconds(double limit) {
        return new FastSolver(effort, limit, components);
    }

    /** The same with the components of those {@linkplain ComponentKind#optionalLabels names} switched off. */
    @Internal
    public FastSolver without(Set<String> names) {
        return new FastSolver(effort, seconds, ComponentKind.allBut(names));
    }

    @Override
    public Optional<String> whyNotApplicable(Setting setting) {
        return WorstCaseSearch.whyNotSearchable(setting);
    }

    @Override
    public Solution solve(Task task) {
        return RescaledSolve.of(task.withResources(task.resources().atMost(seconds)), rescaled -> {
            try (FastRun run = new FastRun(rescaled, effort, components)) {
                return run.solve();
            }
        });
    }
}
