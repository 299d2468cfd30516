package org.drobench.generators.format;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.InputSummary;
import org.drobench.model.Distribution;
import org.drobench.model.Scenario;

/** A file of observed scenarios, waiting for the names that it speaks of: baskets, a matrix, or a long log. */
public interface Observed {
    /**
     * One scenario of the file.
     *
     * @param line where it first appears; for a period without rows, the header's line
     * @param label its key or its period; empty if the file gives none
     * @param weight its probability is in proportion to this
     */
    public record Row(int line, String label, Scenario scenario, double weight) {
        public Row(int line, Scenario scenario) {
            this(line, "", scenario, 1);
        }
    }

    /**
     * The file as one instance reads it.
     *
     * @param rows in the file's order or that of time, with their repeats; at least one
     * @param files for each row, the one that has its line
     * @param mentioned the names of the elements that the file holds anywhere, a matrix's header included
     */
    public record Scenarios(List<Row> rows, List<String> files, Set<String> mentioned, InputSummary summary) {}

    /** The files of a log, each with the keys that say how to read it, the header of its names, and those names. */
    public record Log(Map<Path, Values> files, String nameColumn, Set<String> names) {}

    /** The rows' weights as probabilities. Equal scenarios are merged. */
    public static Distribution distribution(List<Row> rows) {
        Map<Scenario, Double> weights = new HashMap<>();
        rows.forEach(row -> weights.merge(row.scenario(), row.weight(), Double::sum));
        return Distribution.of(weights);
    }

    /** Those of its first file. */
    public Values keys();

    /** If it is a log: its files, and the header of its names. */
    default Optional<Log> asLog() {
        return Optional.empty();
    }

    /** Its column of names, if this is a log and the instance file with those keys is that same log. */
    default Optional<String> nameColumnIn(Path instanceFile, Values instanceKeys) {
        return Optional.empty();
    }

    public Scenarios read(Vocabulary vocabulary);
}
