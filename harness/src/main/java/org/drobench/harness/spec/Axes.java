package org.drobench.harness.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.drobench.generators.config.Form;
import org.drobench.generators.config.Values;

/** The axes that have no column among the fixed ones. Each column is named by the path of its key. */
final class Axes {
    /** The first steps of paths that the fixed columns show. */
    private static final Set<String> SHOWN = Set.of("seed", "samples", "ambiguity", "scenarios");

    private final Map<String, List<String>> ofInstance = new LinkedHashMap<>();
    private final Map<String, List<String>> ofSpec = new LinkedHashMap<>();
    private final Map<String, List<String>> ofSolver = new LinkedHashMap<>();

    Axes(List<List<String>> paths) {
        for (List<String> path : paths) {
            List<String> rest = path.subList(1, path.size());
            if (path.get(0).equals("instances")) {
                if (!rest.isEmpty() && !rest.equals(List.of(FileInstances.FILE.name()))) {
                    ofInstance.put("instance." + String.join(".", rest), rest);
                }
            } else if (path.get(0).equals("solvers")) {
                if (!rest.isEmpty()) {
                    ofSolver.put("solver." + String.join(".", rest), rest);
                }
            } else if (!SHOWN.contains(path.get(0))) {
                ofSpec.put(String.join(".", path), path);
            }
        }
    }

    List<String> columns() {
        return Stream.of(ofInstance, ofSpec, ofSolver)
                .flatMap(axes -> axes.keySet().stream())
                .toList();
    }

    Map<String, String> ofInstance(Values instance) {
        return cells(ofInstance, instance);
    }

    Map<String, String> ofSpec(Values spec) {
        return cells(ofSpec, spec);
    }

    Map<String, String> ofSolver(Values solver) {
        return cells(ofSolver, solver);
    }

    /** A cell is empty where its key has no value. */
    private static Map<String, String> cells(Map<String, List<String>> axes, Values keys) {
        Map<String, String> cells = new LinkedHashMap<>();
        axes.forEach((column, path) ->
                cells.put(column, keys.follow(path).map(Form.LABEL::text).orElse("")));
        return cells;
    }
}
