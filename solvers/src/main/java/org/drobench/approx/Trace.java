package org.drobench.approx;

import java.util.ArrayList;
import java.util.List;
import org.drobench.convex.Bracket;
import org.drobench.model.Solution;

/** A solver's clock, and its bounds over time, thinned to a few dozen points. */
final class Trace {
    private static final double SPACING = 1.3;

    private final long startNanos = System.nanoTime();
    private final List<Solution.Progress> points = new ArrayList<>();
    private long next;

    double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    void record(long iteration, Bracket bracket) {
        if (iteration >= next && Double.isFinite(bracket.least())) {
            points.add(new Solution.Progress(iteration, seconds(), bracket.lower(), bracket.least()));
            next = (long) (iteration * SPACING) + 1;
        }
    }

    /** The points, ending with the present state. */
    List<Solution.Progress> endingAt(long iteration, Bracket bracket) {
        points.removeIf(point -> point.iteration() == iteration);
        next = iteration;
        record(iteration, bracket);
        return List.copyOf(points);
    }
}
