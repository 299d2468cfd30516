package org.drobench.harness.hunt;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.drobench.generators.config.Form;
import org.drobench.generators.instance.NativeWriter;
import org.drobench.harness.measure.Baselines;
import org.drobench.harness.measure.Measurement;
import org.drobench.harness.program.TaskFile;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.Json;
import org.drobench.model.Problem;

/**
 * A search point as a spec of one run.
 *
 * @param name the name of its experiment
 * @param failure whether the solver or its measurement failed on it
 */
public record Find(String name, String spec, boolean failure) {
    static Find of(HuntCell cell, Trial trial, boolean failure) {
        SearchPoint point = trial.point();
        PlannedRun run = trial.start().run;
        Problem problem = point.shape().build(point);
        Map<String, Object> original = cell.experiment.resolvedSpec();
        String name = cell.findName(failure);
        StringBuilder text = new StringBuilder("name: " + json(name) + "\n");
        if (original.get("plugins") instanceof List<?> jars && !jars.isEmpty()) {
            text.append("plugins: "
                    + json(cell.experiment.inputFiles().values().stream()
                            .filter(file -> jars.contains(file.written()))
                            .map(file ->
                                    file.path().toAbsolutePath().normalize().toString())
                            .toList())
                    + "\n");
        }
        text.append(
                "instances:\n  - name: found\n" + NativeWriter.write(problem).indent(4));
        text.append("sampler:\n  type: table\n  normalize: true\n  scenarios:\n");
        point.centre()
                .forEach((scenario, weight) -> text.append("    - {elements: "
                        + scenario.namesIn(problem.elementNames()) + ", probability: " + Form.number(weight) + "}\n"));
        text.append(
                "scenarios: " + json(TaskFile.spaceKeys(trial.start().space.at(point), problem.elementNames())) + "\n");
        text.append("ambiguity: {radius: " + Form.number(point.radius()) + entries(run.ambiguityKeys()) + "}\n");
        text.append("samples: all\nepsilon: " + Form.number(run.epsilon()) + "\n");
        text.append("solvers: [" + json(run.solverKeys()) + "]\n");
        text.append("baseline: {backend: " + run.baseline().backend() + ", time: "
                + Form.number(run.baseline().seconds()) + "s}\n");
        text.append("limits: " + json(original.getOrDefault("limits", Map.of())) + "\n");
        return new Find(name, text.toString(), failure);
    }

    /** Further entries of a block in braces. */
    private static String entries(Map<String, Object> keys) {
        return keys.entrySet().stream()
                .map(entry -> ", " + entry.getKey() + ": " + json(entry.getValue()))
                .collect(Collectors.joining());
    }

    private static String json(Object value) {
        return new String(Json.bytes(value), StandardCharsets.UTF_8);
    }

    /** What {@code run} will find, with the exact optimum and the policy's cost. */
    RunRecord measure() {
        return Measurement.run(Experiment.parse(spec, Path.of("")).runs().get(0), Baselines.inMemory());
    }
}
