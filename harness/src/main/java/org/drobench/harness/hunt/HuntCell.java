package org.drobench.harness.hunt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.drobench.generators.config.Digest;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.table.Cells;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;

/** One problem, kind of ball, scenario space and solver of a spec, with the runs from which its hunt starts. */
public final class HuntCell {
    private static final int LONGEST_NAME = 80;
    private static final int DIGEST_DIGITS = 8;

    private record Key(String problem, String metric, String maxSize, Map<String, String> options, String solver) {
        static Key of(RunLabel label) {
            return new Key(label.problem(), label.metric(), label.maxSize(), label.modelOptions(), label.solver());
        }

        String title() {
            return problem + ", " + metric + ", max-size " + maxSize + optionsText() + ", " + solver;
        }

        String optionsText() {
            return options.entrySet().stream()
                    .map(option -> ", " + option.getKey() + " " + option.getValue())
                    .collect(Collectors.joining());
        }
    }

    final Experiment experiment;
    final List<Start> starts;

    private HuntCell(Experiment experiment, List<Start> starts) {
        this.experiment = experiment;
        this.starts = starts;
    }

    /** The cells in the spec's order. {@code skipped} hears of each cell, or part of its runs, that cannot be hunted. */
    public static List<HuntCell> of(Experiment experiment, Consumer<String> skipped) {
        Map<Key, List<Start>> starts = new LinkedHashMap<>();
        Map<Key, Map<String, Integer>> leftOut = new LinkedHashMap<>();
        for (PlannedRun run : experiment.runs()) {
            Key key = Key.of(run.label());
            Optional<String> reason = whyNot(run);
            if (reason.isEmpty()) {
                Start start = new Start(
                        run,
                        Shape.of(run.inputs().setting().problem()).orElseThrow(),
                        experiment.limits().seconds());
                if (start.setting(start.origin).isPresent()) {
                    starts.computeIfAbsent(key, unused -> new ArrayList<>()).add(start);
                    continue;
                }
            }
            leftOut.computeIfAbsent(key, unused -> new LinkedHashMap<>())
                    .merge(reason.orElse("too little is left of its instances without their loops"), 1, Integer::sum);
        }
        leftOut.forEach((key, reasons) -> reasons.forEach((reason, runs) -> skipped.accept(
                Cells.printable("skipped " + (starts.containsKey(key) ? Cells.counted(runs, "start") + " of " : "")
                        + key.title() + ": " + reason))));
        return starts.values().stream()
                .map(each -> new HuntCell(experiment, each))
                .toList();
    }

    private static Optional<String> whyNot(PlannedRun run) {
        if (run.whyNotApplicable().isPresent()) {
            return run.whyNotApplicable();
        }
        Setting setting = run.inputs().setting();
        if (Shape.of(setting.problem()).isEmpty()) {
            return Optional.of("a hunt can change only the five built-in problems");
        }
        if (!Shape.canHold(setting.problem())) {
            return Optional.of("a hunt cannot change instances with penalties, capacities, never or limits on buying");
        }
        if (Start.centre(run).scenarios().stream().anyMatch(Scenario::hasNumbers)) {
            return Optional.of("a hunt cannot change scenarios with quantities or prices of their own");
        }
        if (run.label().solverType().equals("fixed")) {
            return Optional.of("it buys actions by name, and a hunt changes the actions");
        }
        if (run.label().hasMaxSize()
                && setting.space().maxSize() == setting.space().elements()) {
            return Optional.of("max-size does not restrict its instances; give them more elements");
        }
        return run.whyNotSolvable();
    }

    /** That of its first start. */
    public RunLabel label() {
        return starts.get(0).run.label();
    }

    public String title() {
        return Cells.printable(Key.of(label()).title());
    }

    /** The name of the experiment that repeats a find. A digest stands in for what a folder's name cannot hold. */
    String findName(boolean failure) {
        RunLabel label = label();
        String whole = String.join(
                        "-",
                        FindFolder.name(experiment),
                        label.problem(),
                        label.metric() + Key.of(label).optionsText(),
                        label.hasMaxSize() ? "k" + label.maxSize() : "all",
                        label.solver())
                + (failure ? "-failure" : "");
        String plain = whole.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
        if (plain.equals(whole) && whole.length() <= LONGEST_NAME) {
            return whole;
        }
        String head = plain.substring(0, Math.min(plain.length(), LONGEST_NAME - DIGEST_DIGITS - 1));
        return head.replaceFirst("[-\\p{Cs}]+$", "") + "-" + Digest.of(whole).substring(0, DIGEST_DIGITS);
    }
}
