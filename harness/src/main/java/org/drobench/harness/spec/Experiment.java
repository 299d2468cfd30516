package org.drobench.harness.spec;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.drobench.generators.config.Form;
import org.drobench.generators.config.InputFile;
import org.drobench.generators.config.InputFiles;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Node;
import org.drobench.generators.config.Reading;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.Values;
import org.drobench.generators.config.YamlTree;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Text;
import org.drobench.harness.io.FileFailures;

/** A spec that has been read and checked. Any fault in it, or in a file that it names, is an {@link InputException}. */
public final class Experiment {
    private static final String UNNAMED = "experiment";

    private final String yaml;
    private final InputFiles files;
    private final List<Values> points;
    private final String name;
    private final Axes axes;
    private final Planner planner;
    private final List<PlannedRun> runs;
    private final List<InputSummary> inputSummaries;

    private Experiment(String yaml, String source, String defaultName, InputFiles files) {
        this.yaml = yaml;
        this.files = files;
        Node root = YamlTree.parse(yaml, source);
        Section.checkVersion(root, SpecKeys.VERSION);
        SpecKeys spec = SpecKeys.of(root, files);
        Reading reading = Reading.grid(files);
        points = spec.spec.read(root, reading);
        name = points.get(0).find(SpecKeys.NAME).orElse(defaultName);
        List<Conditions> conditions = Conditions.of(spec, points);
        axes = new Axes(reading.axes(), conditions);
        Workbench workbench = new Workbench(spec, files.base());
        planner = new Planner(spec, conditions, axes, workbench, files.base());
        runs = planner.runs();
        inputSummaries = workbench.summaries();
    }

    /** Opens a spec, or the file that {@link #writeSnapshot} returned. */
    public static Experiment load(Path spec) {
        String yaml = Text.read(spec);
        Optional<Snapshot> snapshot = Snapshot.around(spec);
        if (snapshot.isPresent()) {
            return new Experiment(
                    yaml, spec.toString(), snapshot.get().name(), snapshot.get().files());
        }
        String stem = String.valueOf(spec.getFileName()).replaceFirst("(?i)(\\.ya?ml|\\.json|\\.txt)?(\\.gz)?$", "");
        return new Experiment(
                yaml,
                spec.toString(),
                stem.matches(SpecKeys.NAME_FORM) ? stem : UNNAMED,
                InputFiles.in(spec.resolveSibling("")));
    }

    /** A spec that has no file, in YAML or JSON. Its relative paths start from {@code baseDirectory}. */
    public static Experiment parse(String yaml, Path baseDirectory) {
        return new Experiment(yaml, "spec", UNNAMED, InputFiles.in(baseDirectory));
    }

    /** Safe as the name of a folder. */
    public String name() {
        return name;
    }

    /** In the spec's order, with distinct ids. */
    public List<PlannedRun> runs() {
        return runs;
    }

    /** The keys of each label's {@code axes}. */
    public List<String> axisColumns() {
        return axes.columns();
    }

    /** Refuses a solver's program that this machine lacks. Reading and checking stored runs does not need it. */
    public void requirePrograms() {
        planner.requirePrograms();
    }

    public boolean hasPluginJars() {
        return !points.get(0).get(SpecKeys.PLUGINS).isEmpty();
    }

    public RunLimits limits() {
        return SpecKeys.limits(points.get(0));
    }

    public SlurmOptions slurm() {
        return SpecKeys.slurm(points.get(0));
    }

    /** How each file of an instance or of scenarios was read. */
    public List<InputSummary> inputSummaries() {
        return inputSummaries;
    }

    /** By their paths in the spec. */
    public SortedMap<String, InputFile> inputFiles() {
        return files.found();
    }

    /** The spec as maps, lists, numbers and strings, with its defaults filled in and its blocks' axes spelled out. */
    public Map<String, Object> resolvedSpec() {
        Map<String, Object> resolved = new LinkedHashMap<>();
        for (Key<?> key : points.get(0).section().keys()) {
            List<Object> values = points.stream()
                    .flatMap(point -> point.find(key).stream())
                    .filter(Collections.newSetFromMap(new IdentityHashMap<>())::add)
                    .map(Form::tree)
                    .distinct()
                    .toList();
            if (key.equals(SpecKeys.NAME)) {
                resolved.put(key.name(), name);
            } else if (!values.isEmpty()) {
                resolved.put(key.name(), values.size() == 1 ? values.get(0) : values);
            }
        }
        List<OptionalInt> samples =
                runs.stream().map(PlannedRun::samples).distinct().toList();
        if (samples.size() == 1 && runs.stream().allMatch(run -> run.auto().isEmpty())) {
            resolved.put(
                    SpecKeys.SAMPLES.name(),
                    samples.get(0).isPresent() ? samples.get(0).getAsInt() : "all");
        }
        return resolved;
    }

    /** Copies the spec and its input files into the folder. {@link #load} opens the result to the same runs. */
    public Path writeSnapshot(Path directory) {
        try {
            return new Snapshot(name, files).write(directory, yaml);
        } catch (IOException e) {
            throw FileFailures.writing(directory, e);
        }
    }
}
