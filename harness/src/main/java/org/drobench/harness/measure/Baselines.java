package org.drobench.harness.measure;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.drobench.model.Interval;

/** The optima solved so far, so that the solvers that share a sample share one baseline. */
@FunctionalInterface
public interface Baselines {
    /** Solves nothing, and so knows nothing. */
    Baselines UNSOLVED = (key, solve) -> new Interval(0, Double.POSITIVE_INFINITY);

    /** The bounds kept under the key, solving for them if there are none. */
    Interval computeIfAbsent(String key, Supplier<Interval> solve);

    static Baselines inMemory() {
        Map<String, Interval> solved = new ConcurrentHashMap<>();
        return (key, solve) -> solved.computeIfAbsent(key, unused -> solve.get());
    }
}
