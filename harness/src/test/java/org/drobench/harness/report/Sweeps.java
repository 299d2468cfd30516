package org.drobench.harness.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.harness.table.Fake;
import org.drobench.harness.table.Range;

/** Made-up experiments on which every axis varies. */
final class Sweeps {
    static final List<String> AWKWARD_NAMES = List.of("<script>alert(1)</script>", "=1+1", "a_b%c", "[x]\\{&#~^$}\"--");

    private Sweeps() {}

    /** 96 runs for each repetition. */
    static List<RunRecord> everyAxis(int repetitions) {
        List<RunRecord> runs = new ArrayList<>();
        Random random = new Random(1);
        for (int point = 0; point < 96; point++) {
            int bits = point / 6;
            String solver = List.of("ellipsoid", "fast", "exact", "stochastic", "robust", "wait")
                    .get(point % 6);
            Double bound = Map.of("ellipsoid", 4.0, "fast", 4.0, "exact", 1.0).get(solver);
            runs.addAll(Fake.repeated(repetitions, run -> {
                int inflation = (bits & 1) == 0 ? 2 : 8;
                run.elements = (bits & 2) == 0 ? 10 : 200;
                run.samples = (bits & 4) == 0 ? "10" : "300";
                run.radius = (bits & 8) == 0 ? 0.05 : 0.3;
                run.instance = "graph(n=" + run.elements + ", inflation=" + inflation + ")";
                run.axes = Map.of("instance.inflation", "" + inflation);
                run.solver(solver, bound).ratio(solver.equals("exact") ? 1 : 1 + random.nextDouble() * run.radius);
                run.trueCost = Range.of(run.cost.high() * (1 + inflation / Double.parseDouble(run.samples)));
                run.seconds = run.elements * (0.001 + random.nextDouble() / 100);
                run.trace = List.of(
                        new Outcome.Step(1, 0, 2, 20), new Outcome.Step(5, 0, 8, 11), new Outcome.Step(40, 0, 10, 10));
            }));
        }
        return runs;
    }

    /** Each awkward name is a problem, an instance, a solver and a note. */
    static List<RunRecord> awkward() {
        return AWKWARD_NAMES.stream()
                .flatMap(name -> Fake.repeated(3, run -> {
                            run.problem = name;
                            run.instance = name;
                            run.note = name;
                            run.solver(name, 200.0)
                                    .ratio(List.of(9.0, 100.0, 1.5).get(run.repetition - 1) + name.length());
                            run.status = name.equals("=1+1") && run.repetition == 3 ? Status.ERROR : Status.OK;
                        })
                        .stream())
                .toList();
    }
}
