package org.drobench.harness.verify;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drobench.generators.input.InputException;
import org.drobench.harness.measure.Contradiction;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.run.RunGroups;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.store.BuildIdentity;
import org.drobench.harness.store.Json;
import org.drobench.harness.store.Manifest;
import org.drobench.harness.store.Provenance;
import org.drobench.harness.store.ResultFolder;
import org.drobench.harness.store.StoredBaselines;
import org.drobench.harness.table.Cells;
import org.drobench.lp.Threads;
import org.jspecify.annotations.Nullable;

/** The recheck of one result folder. It changes nothing there. */
public final class Verification {
    private final ResultFolder folder;
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<RunRecord> sound = new ArrayList<>();

    /** What became of one run or baseline: its discrepancy, or whether all its bounds were proven again. */
    private record Checked(@Nullable String discrepancy, boolean proven) {}

    /** {@code progress} is told how many runs are done, from any thread. */
    public Verification(ResultFolder folder, boolean solveOptima, int threads, IntConsumer progress) {
        this.folder = folder;
        List<RunRecord> records = folder.records();
        checkFiles(records);
        Map<String, Checked> checked = new ConcurrentHashMap<>();
        List<PlannedRun> planned = replan();
        List<List<PlannedRun>> groups = RunGroups.of(planned);
        Map<RunLabel, RunRecord> stored = records.stream()
                .collect(Collectors.toMap(RunRecord::label, record -> record, (first, repeated) -> first));
        Map<String, List<StoredBaselines.Stored>> baselines = storedBaselines();
        Map<Path, Checked> checkedBaselines = new ConcurrentHashMap<>();
        Threads.forEach(threads, groups.size(), index -> {
            Recheck recheck = new Recheck(solveOptima);
            for (PlannedRun run : groups.get(index)) {
                RunRecord record = stored.get(run.label());
                if (record != null) {
                    checked.put(run.id(), attempt(() -> recheck.check(run, record)));
                    progress.accept(checked.size());
                }
            }
            PlannedRun any = groups.get(index).get(0);
            for (StoredBaselines.Stored baseline : baselines.getOrDefault(any.baselineKey(), List.of())) {
                checkedBaselines.put(
                        baseline.file(), attempt(() -> new BaselineCheck(any, recheck.passed()).check(baseline)));
            }
        });
        gather(records, checked);
        if (solveOptima) {
            warnOfMissingBaselines(planned, stored);
        }
        gatherBaselines(baselines.values().stream().flatMap(List::stream).toList(), checkedBaselines);
        faults.addAll(TableCheck.of(folder, records, warnings::add));
    }

    public List<Fault> faults() {
        return faults;
    }

    /** What could not be checked. */
    public List<String> warnings() {
        return warnings;
    }

    /** The stored runs that check out. */
    public List<RunRecord> sound() {
        return sound;
    }

    private void checkFiles(List<RunRecord> records) {
        Set<RunLabel> read = records.stream().map(RunRecord::label).collect(Collectors.toSet());
        int absent = 0;
        for (RunLabel label : folder.manifest().runs()) {
            if (!read.contains(label) && Files.exists(folder.runFile(label))) {
                faults.add(Fault.of(label, folder.whyUnusable(label)));
            } else if (!read.contains(label)) {
                absent++;
            }
        }
        if (absent > 0) {
            warnings.add("not stored, so not checked: " + Cells.counted(absent, "planned run"));
        }
    }

    /** The runs that the snapshot plans. A changed input gives other ids, so its runs are not among them. */
    private List<PlannedRun> replan() {
        Manifest manifest = folder.manifest();
        Experiment experiment;
        try {
            experiment = Experiment.load(folder.spec());
        } catch (InputException e) {
            faults.add(new Fault("the snapshot cannot be read", String.valueOf(e.getMessage())));
            return List.of();
        }
        Map<String, String> hashes = Objects.requireNonNullElse(manifest.inputs(), Map.of());
        experiment.inputFiles().forEach((written, file) -> {
            if (!file.sha256().equals(hashes.get(written))) {
                faults.add(new Fault(file.path().toString(), "does not match its hash in the manifest"));
            }
        });
        List<RunLabel> planned =
                experiment.runs().stream().map(PlannedRun::label).toList();
        // Another build may fill in other defaults.
        boolean sameBuild =
                manifest.provenance().build().equals(BuildIdentity.current().id());
        if (!planned.equals(manifest.runs())
                || (sameBuild && !asStored(experiment.resolvedSpec()).equals(manifest.spec()))) {
            faults.add(new Fault(
                    folder.spec().toString(),
                    "does not plan the experiment that the manifest describes"
                            + (sameBuild
                                    ? ""
                                    : "; that was made by another build of drobench, "
                                            + manifest.provenance().build())));
        }
        return experiment.runs();
    }

    /** Those that the folder's builds or this one would reuse, by the {@link PlannedRun#baselineKey} that starts their key. */
    private Map<String, List<StoredBaselines.Stored>> storedBaselines() {
        return Stream.concat(
                        folder.manifest().builds().stream().map(Provenance::build),
                        Stream.of(BuildIdentity.current().id()))
                .distinct()
                .flatMap(build -> StoredBaselines.in(folder, build).stream())
                .collect(Collectors.groupingBy(
                        baseline -> baseline.key().split("-", 2)[0], LinkedHashMap::new, Collectors.toList()));
    }

    private void warnOfMissingBaselines(List<PlannedRun> planned, Map<RunLabel, RunRecord> stored) {
        long count = planned.stream()
                .filter(run -> !run.baseline().enabled())
                .map(run -> stored.get(run.label()))
                .filter(record -> record != null && record.outcome() != null)
                .count();
        if (count > 0) {
            warnings.add("in " + Cells.counted(count, "run")
                    + ", the spec has no baseline, so --optima solved nothing again");
        }
    }

    private void gatherBaselines(List<StoredBaselines.Stored> baselines, Map<Path, Checked> checked) {
        int unplanned = 0;
        int unproven = 0;
        for (StoredBaselines.Stored baseline : baselines) {
            Checked result = checked.get(baseline.file());
            if (result == null) {
                unplanned++;
            } else if (result.discrepancy() != null) {
                faults.add(new Fault(baseline.file().toString(), result.discrepancy()));
            } else if (!result.proven()) {
                unproven++;
            }
        }
        if (unplanned > 0) {
            warnings.add("of runs that the snapshot does not plan, so not checked: "
                    + Cells.counted(unplanned, "stored baseline") + "; `run --fresh` reuses none");
        }
        if (unproven > 0) {
            warnings.add("neither proven again nor refuted: " + Cells.counted(unproven, "stored baseline")
                    + "; `run --fresh` reuses none");
        }
    }

    private static JsonNode asStored(Object value) {
        try {
            return Json.MAPPER.readTree(Json.bytes(Json.MAPPER.valueToTree(value)));
        } catch (IOException e) {
            throw new IllegalStateException("JSON that was just written cannot be read", e);
        }
    }

    private static Checked attempt(BooleanSupplier check) {
        try {
            return new Checked(null, check.getAsBoolean());
        } catch (Discrepancy | Contradiction | InputException e) {
            return new Checked(String.valueOf(e.getMessage()), false);
        } catch (RuntimeException e) {
            return new Checked("cannot be rechecked: " + e, false);
        }
    }

    private void gather(List<RunRecord> records, Map<String, Checked> checked) {
        int unproven = 0;
        for (RunRecord record : records) {
            Checked result = checked.getOrDefault(
                    record.label().id(),
                    new Checked(
                            "the snapshot no longer gives this run: its spec or one of its input files has changed",
                            false));
            if (result.discrepancy() != null) {
                faults.add(Fault.of(record.label(), result.discrepancy()));
            } else {
                sound.add(record);
                unproven += result.proven() ? 0 : 1;
            }
        }
        if (unproven > 0) {
            warnings.add("in " + Cells.counted(unproven, "run")
                    + ", a time limit left some stored bound neither proven again nor refuted");
        }
        warnOfOutdated(
                Recheck::hasOutdatedInterval,
                "the confidence interval of true_cost is that of drobench 0.1.0, which can cover far less than 95%");
        warnOfOutdated(
                Recheck::hasOutdatedVerdict,
                "paper_verdict is holds on an estimate that has no confidence limit, as earlier releases allowed");
    }

    private void warnOfOutdated(Predicate<Outcome> test, String what) {
        long outdated = sound.stream()
                .filter(record -> record.outcome() != null && test.test(record.outcome()))
                .count();
        if (outdated > 0) {
            warnings.add("in " + Cells.counted(outdated, "run") + ", " + what
                    + "; run the experiment again before you cite it");
        }
    }
}
