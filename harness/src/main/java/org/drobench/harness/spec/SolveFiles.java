package org.drobench.harness.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.drobench.generators.config.Digest;
import org.drobench.generators.config.Form;
import org.drobench.generators.config.InputFiles;
import org.drobench.generators.config.Place;
import org.drobench.generators.config.Values;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Instance;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.observed.ObservedFiles;
import org.drobench.generators.format.observed.ObservedKeys;
import org.drobench.generators.input.InputSummary;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;

/**
 * The files that a command's options name, read and checked against each other.
 *
 * @param logFile where the rows' lines are
 * @param summaries with options in place of keys
 */
record SolveFiles(
        Instance instance,
        List<Observed.Row> rows,
        String logFile,
        List<InputSummary> summaries,
        boolean observedClientsOnly) {
    static final String OBSERVED = "--observed";

    private static final Flags FILE = new Flags(FileInstances.SECTION, Map.of("file", SolveKeys.INSTANCE), "name");
    private static final Flags LOG = new Flags(
            ObservedKeys.SECTION,
            Map.of(
                    "file", OBSERVED,
                    "encoding", "--observed-encoding",
                    "decimal", "--observed-decimal",
                    "sheet", "--observed-sheet"));

    static Stream<Flags> flags() {
        return Stream.of(LOG, FILE);
    }

    /** Those of the given options that say how to read the instance. */
    static Map<String, String> ofInstance(Map<String, String> given) {
        return FILE.among(given);
    }

    /** Those that say how to read the log. */
    static Map<String, String> ofLog(Map<String, String> given) {
        return LOG.among(given);
    }

    /** Equal for options that mean the same instance, the content of their files included. */
    static String instanceHash(Map<String, String> given, InputFiles files) {
        return Digest.of(Form.IDENTITY.text(one(FILE.read(given, files), SolveKeys.INSTANCE)));
    }

    /** It builds no problem, so a mistake in any file is reported at once. */
    static SolveFiles read(Map<String, String> given, InputFiles files) {
        return read(given, Optional.empty(), files);
    }

    /** {@code earlier} are the options of another log, which shapes the instance in place of the one that is read. */
    static SolveFiles read(Map<String, String> given, Optional<Map<String, String>> earlier, InputFiles files) {
        Values keys = one(FILE.read(given, files), SolveKeys.INSTANCE);
        checkLogOfPlaces(given);
        Optional<Observed> log = log(given, files);
        Optional<Observed> shaping = earlier.isPresent() ? log(earlier.get(), files) : log;
        if (shaping.isEmpty() && FileKeys.needsLog(keys)) {
            throw new Place(OBSERVED, 0).fault("--clients observed and --facilities observed need a log; name one");
        }
        // Under --clients observed, reading the instance reads the log too.
        Instance instance = LOG.explaining(() -> FILE.explaining(() -> FileInstances.read(keys, shaping)));
        Instances.checkHasElements(keys.place(FileInstances.FILE), instance);
        List<InputSummary> summaries = new ArrayList<>();
        instance.summaries()
                .forEach(summary -> summaries.add(summary.reworded(text -> LOG.reworded(FILE.reworded(text)))));
        List<Observed.Row> rows;
        if (log.isPresent()) {
            Observed.Scenarios scenarios =
                    FILE.explaining(() -> LOG.explaining(() -> log.get().read(instance.vocabulary())));
            summaries.add(scenarios.summary().reworded(text -> FILE.reworded(LOG.reworded(text))));
            rows = scenarios.rows();
        } else if (!instance.scenarios().isEmpty()) {
            rows = instance.scenarios();
        } else {
            if (!given.containsKey(RespondKeys.SCENARIO)) {
                summaries.get(0).remark("without " + OBSERVED + ", the one scenario demands every element");
            }
            rows = List.of(
                    new Observed.Row(0, Scenario.full(instance.vocabulary().elements())));
        }
        summaries.forEach(InputSummary::refuseDoubts);
        return new SolveFiles(
                instance,
                rows,
                given.getOrDefault(OBSERVED, given.getOrDefault(SolveKeys.INSTANCE, "")),
                List.copyOf(summaries),
                FileKeys.keepsObservedClients(keys));
    }

    private static void checkLogOfPlaces(Map<String, String> given) {
        String log = given.get(OBSERVED);
        if (log != null
                && log.equals(given.get(SolveKeys.INSTANCE))
                && Stream.of("--element-column", "--sheet", "--observed-sheet").noneMatch(given::containsKey)) {
            throw new Place(log, 0)
                    .fault("this is both the instance and the log; name its column of places with --element-column,"
                            + " and its column of dates with --key-column");
        }
    }

    Problem problem() {
        return FILE.explaining(instance::problem);
    }

    private static Optional<Observed> log(Map<String, String> given, InputFiles files) {
        if (given.containsKey(OBSERVED)) {
            Values keys = one(LOG.read(given, files), OBSERVED);
            return Optional.of(LOG.explaining(() -> ObservedFiles.open(keys)));
        }
        for (Flags.Flag flag : LOG.all()) {
            if (given.containsKey(flag.name())) {
                throw new Place(flag.name(), 0).fault("this describes a log; name one with " + OBSERVED);
            }
        }
        return Optional.empty();
    }

    private static Values one(List<Values> matches, String argument) {
        if (matches.size() > 1) {
            throw new Place(argument, 0).fault("the pattern matches " + matches.size() + " files; name one");
        }
        return matches.get(0);
    }
}
