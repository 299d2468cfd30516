package org.drobench.harness.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.drobench.generators.input.InputException;
import org.drobench.harness.spec.BaselineOptions;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.Json;
import org.drobench.harness.store.Plan;
import org.drobench.harness.store.Provenance;
import org.drobench.lp.MipSolver;

/** Describes an experiment to the store. */
final class Plans {
    private Plans() {}

    static Plan of(Experiment experiment) {
        Map<String, String> inputs = new TreeMap<>();
        experiment.inputFiles().forEach((written, file) -> inputs.put(written, file.sha256()));
        return new Plan(
                experiment.name(),
                Provenance.current(scip(experiment)),
                List.of(),
                Json.MAPPER.valueToTree(experiment.resolvedSpec()),
                inputs,
                experiment.axisColumns(),
                experiment.runs().stream().map(PlannedRun::label).toList(),
                experiment::writeSnapshot);
    }

    /** Why {@code backend: auto} passes over the JSCIPOpt that the user has named, if it does. */
    static Optional<String> whyNotJscipopt(Experiment experiment) {
        if (!System.getenv().getOrDefault("JSCIPOPT_HOME", "").isBlank()
                && experiment.runs().stream()
                        .anyMatch(run -> run.baseline().backend().equals("auto"))) {
            try {
                MipSolver.jscipopt();
            } catch (IllegalStateException unusable) {
                return Optional.ofNullable(unusable.getMessage());
            }
        }
        return Optional.empty();
    }

    /** Loads each binding that the runs use, so that one which is not installed is refused before anything runs. */
    private static String scip(Experiment experiment) {
        Set<BaselineOptions> baselines =
                experiment.runs().stream().map(PlannedRun::baseline).collect(Collectors.toSet());
        Set<String> found = new TreeSet<>();
        for (BaselineOptions baseline : baselines) {
            try {
                MipSolver binding = baseline.binding();
                found.add(binding.version() + " through " + binding.name());
            } catch (IllegalStateException e) {
                throw new InputException(experiment.name() + ": baseline.backend", String.valueOf(e.getMessage()));
            }
        }
        return String.join(", ", found);
    }
}
