package org.drobench.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.drobench.harness.report.Plot.Point;
import org.drobench.harness.report.Plot.Style;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.harness.table.Fake;
import org.drobench.harness.table.Range;
import org.junit.jupiter.api.Test;

class PlotsTest {
    private static List<Plot> plots(List<RunRecord> runs) {
        return Plots.of(Fake.results("sweep", runs));
    }

    private static Plot plot(List<RunRecord> runs, String name) {
        return plots(runs).stream()
                .filter(plot -> plot.name().startsWith(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Point> points(Plot plot, Predicate<Plot.Series> which) {
        return plot.series().stream()
                .filter(which)
                .flatMap(series -> series.points().stream())
                .toList();
    }

    @Test
    void plotsFollowTheAxesThatVary() {
        assertThat(plots(Fake.repeated(3, run -> run.ratio(run.repetition))).stream()
                        .map(Plot::name))
                .containsExactly("ratio against bound");
        assertThat(plots(Sweeps.everyAxis(2)).stream()
                        .map(plot -> plot.name().replaceFirst(" vertex-cover.*", ""))
                        .distinct())
                .containsExactly(
                        "ratio against bound",
                        "ratio against samples",
                        "true ratio against samples",
                        "ratio against radius",
                        "true cost against radius",
                        "time against size",
                        "ratio against size",
                        "time against samples",
                        "profile of time",
                        "profile of cost",
                        "convergence");
    }

    @Test
    void trueRatiosHaveALineForEachInflation() {
        assertThat(plot(Sweeps.everyAxis(2), "true ratio against samples").series().stream()
                        .map(Plot.Series::name))
                .contains("inflation 2", "inflation 8");
    }

    @Test
    void trueCostsAreDividedByStochasticsOnTheSameInstance() {
        List<RunRecord> runs = new ArrayList<>();
        for (double radius : new double[] {0.1, 0.2}) {
            for (String solver : List.of("stochastic", "fast(time=5s)")) {
                runs.addAll(Fake.repeated(2, run -> {
                    run.solver = solver;
                    run.radius = radius;
                    boolean plain = solver.equals("stochastic");
                    run.axes = Map.of("solver.time", plain ? "" : "5s");
                    run.trueCost = Range.of(run.repetition == 1 ? (plain ? 80 : 20) : 1e6);
                }));
            }
        }
        assertThat(points(
                        plot(runs, "true cost against radius"),
                        series -> series.name().startsWith("fast")))
                .hasSize(2)
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(0.5, within(1e-12)));
    }

    @Test
    void meansThatLackRunsOrAreIntervalsAreMarked() {
        List<RunRecord> runs = Fake.repeated(5, run -> {
            run.radius = List.of(0.1, 0.1, 0.2, 0.2, 0.3).get(run.repetition - 1);
            run.status = run.repetition > 3 ? Status.TIMEOUT : Status.OK;
            run.cost = new Range(10, 20);
        });
        Plot plot = plot(runs, "ratio against radius");
        assertThat(points(plot, series -> series.style() == Style.CROSSES)).containsExactly(new Point(0.2, 2));
        assertThat(points(plot, series -> series.style() == Style.DASHED))
                .containsExactly(new Point(0.1, 1), new Point(0.2, 1));
        assertThat(plot.caption()).contains("Not drawn: 1 point");
    }

    @Test
    void anExactSolveThatWasCutShortNeverCountsInTheProfileOfTime() {
        List<RunRecord> runs = new ArrayList<>(Fake.repeated(2, run -> run.seconds = 3));
        runs.addAll(Fake.repeated(2, run -> run.solver("exact", run.repetition == 1 ? 1.0 : null)));
        Plot plot = plot(runs, "profile of time");
        assertThat(points(plot, series -> series.name().equals("exact")).stream()
                        .mapToDouble(Point::y)
                        .max())
                .hasValue(0.5);
        assertThat(points(plot, series -> series.name().equals("fast"))).contains(new Point(1, 0.5), new Point(3, 1));
    }

    @Test
    void anInfiniteCostIsNeverTheBestInTheProfileOfCost() {
        List<RunRecord> runs = new ArrayList<>();
        for (String solver : List.of("fast", "ellipsoid")) {
            runs.addAll(Fake.repeated(
                    2, run -> run.solver(solver, null).ratio(run.repetition == 1 ? 1 : Double.POSITIVE_INFINITY)));
        }
        assertThat(points(plot(runs, "profile of cost"), series -> true).stream()
                        .mapToDouble(Point::y)
                        .max())
                .hasValue(0.5);
    }

    @Test
    void thinningKeepsTheWorstRun() {
        List<RunRecord> runs = Fake.repeated(5000, run -> run.ratio(1 + run.repetition / 5000.0));
        assertThat(points(plot(runs, "ratio against bound"), series -> series.style() == Style.MARKS))
                .hasSizeLessThan(100)
                .contains(new Point(4, 2));
    }
}
