package org.drobench.harness.store;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.drobench.harness.io.FileFailures;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.jspecify.annotations.Nullable;

/** The content of {@code runs/<run_id>.json}: a record, with the keys of its outcome at the top level. */
final class RunFile {
    /** The keys that an outcome has had since the first release, and that cannot be empty. */
    private static final List<String> OUTCOME_KEYS = List.of(
            "elements",
            "actions",
            "first_stage",
            "sample_hash",
            "paper_derivation",
            "paper_verdict",
            "derivation",
            "verdict",
            "effort",
            "worst_case",
            "trace",
            "facts");

    private static final List<String> COMPARISON_KEYS = List.of("cost", "cost_low", "optimum", "optimum_high", "exact");

    record Content(
            int format,
            String build,
            String runId,
            RunLabel label,
            Status status,
            String note,
            String backend,
            @Nullable Double peakMemoryMb,
            @JsonUnwrapped @Nullable Outcome outcome,
            String java,
            String machine) {}

    private RunFile() {}

    static byte[] encode(RunRecord record, Provenance provenance) {
        return Json.bytes(new Content(
                Manifest.FORMAT,
                provenance.build(),
                record.label().id(),
                record.label(),
                record.status(),
                record.note(),
                record.backend(),
                record.peakMemoryMb(),
                record.outcome(),
                provenance.java(),
                provenance.machine()));
    }

    /** The file's content with the record's note and outcome. Where and by what the run was made stays as it is. */
    static byte[] amend(Path file, RunRecord record) {
        try {
            ObjectNode content = Json.MAPPER.readValue(file.toFile(), ObjectNode.class);
            content.put("note", record.note()).setAll(Json.MAPPER.<ObjectNode>valueToTree(record.outcome()));
            return Json.bytes(content);
        } catch (IOException e) {
            throw FileFailures.reading(file, e);
        }
    }

    /** Empty if the file is absent, or {@link #decode} refuses it. */
    static Optional<RunRecord> read(Path file, RunLabel label) {
        try {
            return decode(Files.readAllBytes(file), label);
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw FileFailures.reading(file, e);
        }
    }

    /** The run and build of a file that no plan lists. Empty if it is damaged, or is not a run's own file. */
    static Optional<Inventory.Copy> identify(Path file) {
        try {
            JsonNode content = Json.MAPPER.readTree(file.toFile());
            Inventory.Copy copy = new Inventory.Copy(
                    content.path("build").asText(), content.path("run_id").asText());
            return ResultFolder.isName(copy.build())
                            && ResultFolder.isName(copy.id())
                            && file.endsWith(copy.id() + ".json")
                    ? Optional.of(copy)
                    : Optional.empty();
        } catch (IOException notARun) {
            return Optional.empty();
        }
    }

    /**
     * Empty unless the content is whole, and is that run. The record gets the label that is passed in,
     * since a run's axis columns change when its grid grows.
     */
    static Optional<RunRecord> decode(byte[] content, RunLabel label) {
        try {
            if (!(Json.MAPPER.readTree(content) instanceof ObjectNode file)
                    || file.path("format").asInt() != Manifest.FORMAT
                    || !ResultFolder.isName(file.path("build").asText())
                    || !file.path("run_id").asText().equals(label.id())
                    || !file.path("status").isTextual()) {
                return Optional.empty();
            }
            Status status = Json.MAPPER.treeToValue(file.get("status"), Status.class);
            if (status == Status.OK && !hasWholeOutcome(file)) {
                return Optional.empty();
            }
            JsonNode peak = file.path("peak_memory_mb");
            return Optional.of(new RunRecord(
                    label,
                    status,
                    file.path("note").asText(),
                    file.path("backend").asText(),
                    peak.isNumber() ? peak.doubleValue() : null,
                    status == Status.OK ? Json.MAPPER.treeToValue(file, Outcome.class) : null,
                    file.path("build").asText()));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** Whether the file is JSON that calls its run ok, but has only part of an outcome. */
    static boolean lacksKeys(Path file) {
        try {
            JsonNode content = Json.MAPPER.readTree(file.toFile());
            return content.path("status").asText().equals(Status.OK.label()) && !hasWholeOutcome(content);
        } catch (IOException notJson) {
            return false;
        }
    }

    /** Reading alone would take a missing figure for 0. */
    private static boolean hasWholeOutcome(JsonNode file) {
        JsonNode truth = file.path("truth");
        return OUTCOME_KEYS.stream().allMatch(file::hasNonNull)
                && isWholeComparison(file.path("on_sample"))
                && (!truth.isObject() || (truth.hasNonNull("basis") && isWholeComparison(truth.path("comparison"))));
    }

    private static boolean isWholeComparison(JsonNode comparison) {
        return COMPARISON_KEYS.stream().allMatch(comparison::hasNonNull);
    }
}
