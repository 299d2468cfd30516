package org.drobench.harness.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.drobench.harness.report.Plot.Point;
import org.drobench.harness.report.Plot.Series;
import org.drobench.harness.report.Plot.Style;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.table.Runs;

/** The solvers' bounds, iteration by iteration. */
final class Convergence {
    private Convergence() {}

    /** For each problem, the task with the longest solve. {@code solvers} fixes each solver's colour. */
    static List<Plot> of(List<RunRecord> runs, List<String> solvers) {
        List<RunRecord> traced = runs.stream()
                .filter(run -> SolverRole.of(run.label()) != SolverRole.COMPARISON
                        && trace(run).size() > 1)
                .toList();
        List<Plot> plots = new ArrayList<>();
        Runs.by(traced, RunLabel::problem).forEach((problem, group) -> {
            RunLabel longest = Collections.max(
                            group, Comparator.comparingLong(run -> last(run).iteration()))
                    .label();
            List<Series> series = new ArrayList<>();
            for (RunRecord run : group) {
                if (Runs.task(run.label()).equals(Runs.task(longest))) {
                    int look = solvers.indexOf(run.label().solver());
                    series.add(new Series(run.label().solver(), look, Style.LINE, bounds(run, Outcome.Step::upper)));
                    series.add(new Series("", look, Style.DASHED, bounds(run, Outcome.Step::lower)));
                }
            }
            plots.add(new Plot(
                    "convergence " + problem,
                    "Convergence: " + problem,
                    "Upper (solid) and lower (dashed) bounds, from 0 to three times the last upper bound, on the task with the most iterations: "
                            + Runs.describe(longest) + ".",
                    "iteration",
                    "solver's objective",
                    List.of(),
                    series));
        });
        return plots;
    }

    private static List<Outcome.Step> trace(RunRecord run) {
        return Runs.outcome(run).map(Outcome::trace).orElse(List.of());
    }

    private static Outcome.Step last(RunRecord run) {
        return trace(run).get(trace(run).size() - 1);
    }

    private static List<Point> bounds(RunRecord run, ToDoubleFunction<Outcome.Step> side) {
        double ceiling = 3 * last(run).upper();
        List<Point> points = trace(run).stream()
                .map(step -> new Point((double) step.iteration(), side.applyAsDouble(step)))
                .filter(point -> point.x() > 0 && point.y() >= 0 && point.y() <= ceiling)
                .toList();
        return Arrays.stream(Plot.thinned(points.size())).mapToObj(points::get).toList();
    }
}
