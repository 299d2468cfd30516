package org.drobench.harness.hunt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.drobench.generators.config.Digest;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.table.Cells;
import org.drobench.model.Setting;

/** One problem, metric, scenario size and solver of a spec, with the runs from which its hunt starts. */
public final class Cell {
    private static final int LONGEST_NAME = 80;
    private static final int DIGEST_DIGITS = 8;

    final Experiment experiment;
    final List<Start> starts;

    private Cell(Experiment experiment, List<Start> starts) {
        this.experiment = experiment;
        this.starts = starts;
    }

    /** The cells in the spec's order. Those that cannot be hunted are told to {@code skipped}, with the reason. */
    public static List<Cell> of(Experiment experiment, Consumer<String> skipped) {
        Map<String, List<Start>> starts = new LinkedHashMap<>();
        Map<String, String> reasons = new LinkedHashMap<>();
        for (PlannedRun run : experiment.runs()) {
            String title = title(run.label());
            Optional<String> reason = whyNot(run);
            if (reason.isEmpty()) {
                Start start = new Start(
                        run,
                        Shape.of(run.label().problem()).orElseThrow(),
                        experiment.limits().seconds());
                if (start.setting(start.origin).isPresent()) {
                    starts.computeIfAbsent(title, unused -> new ArrayList<>()).add(start);
                }
            }
            reasons.putIfAbsent(title, reason.orElse("too little is left of its instances without their loops"));
        }
        reasons.keySet().removeAll(starts.keySet());
        reasons.forEach((title, reason) -> skipped.accept(Cells.printable("skipped " + title + ": " + reason)));
        return starts.values().stream().map(each -> new Cell(experiment, each)).toList();
    }

    private static Optional<String> whyNot(PlannedRun run) {
        if (run.whyNotApplicable().isPresent()) {
            return run.whyNotApplicable();
        }
        Setting setting = run.inputs().setting();
        if (Shape.of(run.label().problem()).isEmpty()) {
            return Optional.of("a hunt can change only the five built-in problems");
        }
        if (run.label().solver().startsWith("fixed(")) {
            return Optional.of("it buys actions by name, and a hunt changes the actions");
        }
        if (!run.label().maxSize().equals("all") && setting.space().isUnrestricted()) {
            return Optional.of("max-size does not restrict its instances; give them more elements");
        }
        return run.solver(setting.problem()).whyNotApplicable(setting);
    }

    /** That of its first start. */
    public RunLabel label() {
        return starts.get(0).run.label();
    }

    public String title() {
        return Cells.printable(title(label()));
    }

    private static String title(RunLabel label) {
        return label.problem() + ", " + label.metric() + ", max-size " + label.maxSize() + ", " + label.solver();
    }

    /** The name of the experiment that repeats a find. A digest stands in for what a folder's name cannot hold. */
    String findName(boolean failure) {
        RunLabel label = label();
        String whole = String.join(
                        "-",
                        FindFolder.name(experiment),
                        label.problem(),
                        label.metric(),
                        label.maxSize().equals("all") ? "all" : "k" + label.maxSize(),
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
