package org.drobench.harness.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drobench.harness.store.Samples.label;
import static org.drobench.harness.store.Samples.ok;
import static org.drobench.harness.store.Samples.plan;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.drobench.generators.input.InputException;
import org.drobench.harness.io.AtomicFiles;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
    private static final RunLabel A = label("a");
    private static final RunLabel B = label("b");

    @TempDir
    Path folder;

    private FolderWriter open(Plan plan) {
        return FolderWriter.open(folder, plan, new Claim.Whole(), false);
    }

    private void store(Plan plan, RunLabel... runs) {
        try (FolderWriter writer = open(plan)) {
            Arrays.stream(runs).forEach(run -> writer.store(ok(run), "log of " + run.id()));
        }
    }

    @Test
    void runsComeBackExactlyAndInThePlansOrder() throws IOException {
        store(plan("one", A, label("c"), B), B, A);
        ResultFolder results = ResultFolder.open(folder);
        assertThat(results.records()).containsExactly(ok(A).madeBy("one"), ok(B).madeBy("one"));
        assertThat(results.manifest().runs()).containsExactly(A, label("c"), B);
        assertThat(results.spec()).hasContent("runs: 3");
        assertThat(Json.MAPPER
                        .readTree(results.runFile(A).toFile())
                        .at("/first_stage/0")
                        .asText())
                .isEqualTo("Zürich");
    }

    @Test
    void aRunCutAtAnyByteIsMissing() {
        byte[] whole = RunFile.encode(ok(A), plan("one").provenance());
        assertThat(RunFile.decode(whole, A)).isPresent();
        for (int length = 0; length < whole.length; length++) {
            assertThat(RunFile.decode(Arrays.copyOf(whole, length), A)).isEmpty();
        }
        assertThat(RunFile.decode(whole, B)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/sample_hash",
                "/verdict",
                "/effort",
                "/trace",
                "/facts",
                "/on_sample/cost",
                "/on_sample/optimum",
                "/truth/basis",
                "/truth/comparison/cost_low"
            })
    void aRunThatLacksAKeyIsRedone(String key) throws IOException {
        store(plan("one", A), A);
        ResultFolder results = ResultFolder.open(folder);
        remove(key, results.runFile(A));
        assertThat(results.records()).isEmpty();
        assertThat(results.whyUnusable(A)).contains("lacks");
        assertThat(new Inventory(folder, plan("one", A)).of(A).state()).isEqualTo(Inventory.State.DAMAGED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/runs/0/axes", "/runs/0/solver", "/provenance/commit", "/provenance/java"})
    void aManifestThatLacksAKeyIsDamaged(String key) throws IOException {
        store(plan("one", A), A);
        remove(key, folder.resolve("manifest.json"));
        assertThatThrownBy(() -> ResultFolder.open(folder)).hasMessageContaining("damaged");
    }

    private static void remove(String key, Path file) throws IOException {
        JsonNode content = Json.MAPPER.readTree(file.toFile());
        JsonPointer pointer = JsonPointer.compile(key);
        assertThat(((ObjectNode) content.at(pointer.head()))
                        .remove(pointer.last().getMatchingProperty()))
                .isNotNull();
        Files.write(file, Json.bytes(content));
    }

    @Test
    void aRunsFileHasItsOutcomeAtTheTopLevel() throws IOException {
        Provenance maker = plan("one").provenance();
        assertThat(Json.MAPPER.readTree(RunFile.encode(ok(A), maker)).fieldNames())
                .toIterable()
                .startsWith(
                        "format", "build", "run_id", "label", "status", "note", "backend", "peak_memory_mb", "elements")
                .endsWith("facts", "java", "machine");
        assertThat(Json.MAPPER
                        .readTree(RunFile.encode(RunRecord.without(A, Status.ERROR, "", ""), maker))
                        .fieldNames())
                .toIterable()
                .endsWith("peak_memory_mb", "java", "machine");
    }

    @Test
    void aKeptRunTakesTheAxesOfTheGrownGrid() {
        store(plan("one", A), A);
        RunLabel grown = Samples.label("a", 1, Map.of("sets", "3"));
        store(plan("one", grown, B));
        assertThat(ResultFolder.open(folder).records())
                .containsExactly(ok(grown).madeBy("one"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"runs.csv", "manifest.json"})
    void aFolderThatIsNotOursIsRefusedUntouched(String name) throws IOException {
        Path theirs = Files.writeString(folder.resolve(name), "{\"format\": 1}");
        assertThatThrownBy(() -> open(plan("one", A)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did not write");
        assertThat(folder.toFile().list()).containsExactly(name);
        assertThat(theirs).hasContent("{\"format\": 1}");
    }

    @Test
    void aNewerFormatIsRefusedForReadingAndWriting() throws IOException {
        store(plan("one", A), A);
        Files.writeString(folder.resolve("manifest.json"), "{\"runs\": {\"new\": []}, \"format\": 2}");
        assertThatThrownBy(() -> ResultFolder.open(folder)).hasMessageContainingAll("format 2", "newer drobench");
        assertThatThrownBy(() -> open(plan("one", A))).hasMessageContainingAll("format 2", "newer drobench");
    }

    @Test
    void aDamagedManifestIsRepairedAndTheRunsKept() throws IOException {
        store(plan("one", A), A);
        Files.writeString(folder.resolve("manifest.json"), "{\"format\": 1, \"na");
        assertThatThrownBy(() -> ResultFolder.open(folder)).hasMessageContaining("damaged");
        store(plan("one", A));
        assertThat(ResultFolder.open(folder).records()).containsExactly(ok(A).madeBy("one"));
    }

    @Test
    void aManifestCannotPointOutOfItsFolder() {
        store(plan("one", label("../../elsewhere")));
        assertThatThrownBy(() -> ResultFolder.open(folder)).hasMessageContaining("damaged");
    }

    @Test
    void baselinesAreNotServedToAnotherBuildOrAFreshStart() {
        Interval open = new Interval(0.1, Double.POSITIVE_INFINITY);
        new StoredBaselines(folder, "one", false).store("key", open);
        assertThat(new StoredBaselines(folder, "one", false).find("key")).contains(open);
        assertThat(new StoredBaselines(folder, "one", false).find("other")).isEmpty();
        assertThat(new StoredBaselines(folder, "two", false).find("key")).isEmpty();
        new StoredBaselines(folder, "two", false).store("key", Interval.exactly(1));
        assertThat(new StoredBaselines(folder, "one", false).find("key")).contains(open);

        StoredBaselines fresh = new StoredBaselines(folder, "one", true);
        assertThat(fresh.find("key")).isEmpty();
        fresh.store("key", Interval.exactly(2));
        assertThat(fresh.find("key")).contains(Interval.exactly(2));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("runs.csv"), "old");
        assertThatThrownBy(() -> AtomicFiles.writeText(file, writer -> {
                    writer.write("new".repeat(10_000));
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("runs.csv", "No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("runs.csv");
    }
}
