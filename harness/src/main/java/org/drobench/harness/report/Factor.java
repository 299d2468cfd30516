package org.drobench.harness.report;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.table.Cells;
import org.drobench.harness.table.Runs;

/** Something that may differ between the runs of an experiment: a column of the grid, or the solver. */
record Factor(String name, Function<RunLabel, String> value) {
    static final Factor PROBLEM = new Factor("problem", RunLabel::problem);
    static final Factor INSTANCE = new Factor("instance", RunLabel::instance);
    static final Factor METRIC = new Factor("metric", RunLabel::metric);
    static final Factor RADIUS = new Factor("radius", label -> Cells.number(label.radius()));
    static final Factor MAX_SIZE = new Factor("max-size", RunLabel::maxSize);
    static final Factor SAMPLES = new Factor("samples", RunLabel::samples);
    static final Factor SEED = new Factor("seed", label -> Long.toString(label.seed()));
    static final Factor SOLVER = new Factor("solver", RunLabel::solver);

    static Factor axis(String column) {
        return new Factor(column, label -> label.axes().getOrDefault(column, ""));
    }

    boolean varies(List<RunRecord> runs) {
        return runs.stream()
                        .map(run -> value.apply(run.label()))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    /** The run's value as a number, if it is one. */
    OptionalDouble number(RunLabel label) {
        return Cells.parse(value.apply(label));
    }

    /** The run's value, with the factor's name unless the value speaks for itself. */
    String describe(RunLabel label) {
        String text = value.apply(label);
        if (text.isEmpty()) {
            return "no " + name;
        }
        return List.of(PROBLEM, INSTANCE, METRIC, SOLVER).contains(this)
                ? text
                : name.substring(name.indexOf('.') + 1) + " " + text;
    }

    /** The runs, split by the values of all these factors. */
    static Collection<List<RunRecord>> split(List<RunRecord> runs, List<Factor> factors) {
        return Runs.by(
                        runs,
                        label -> factors.stream()
                                .map(factor -> factor.value.apply(label))
                                .toList())
                .values();
    }
}
