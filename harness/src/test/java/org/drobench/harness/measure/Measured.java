package org.drobench.harness.measure;

import java.util.List;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.spec.Experiment;

/** The records of an experiment, measured in this process. */
public final class Measured {
    private Measured() {}

    public static List<RunRecord> records(Experiment experiment) {
        return records(experiment, Baselines.inMemory());
    }

    static List<RunRecord> records(Experiment experiment, Baselines baselines) {
        return experiment.runs().stream()
                .map(run -> Measurement.run(run, baselines))
                .toList();
    }
}
