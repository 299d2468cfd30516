package org.drobench.harness.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drobench.harness.store.Samples.label;
import static org.drobench.harness.store.Samples.ok;
import static org.drobench.harness.store.Samples.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlierRunsTest {
    private static final RunLabel A = label("a");
    private static final RunLabel B = label("b");

    @TempDir
    Path folder;

    private void store(Plan plan, RunLabel... runs) {
        try (FolderWriter writer = FolderWriter.open(folder, plan, new Claim.Whole(), false)) {
            for (RunLabel run : runs) {
                writer.store(ok(run), plan.provenance().build() + " on " + run.id());
            }
        }
    }

    private Plan keepingAll(Plan plan) {
        return plan.keeping(Inventory.builds(folder));
    }

    private static List<String> runs(Path path) {
        return ResultFolder.open(path).records().stream()
                .map(record -> record.build() + " on " + record.label().id())
                .toList();
    }

    @Test
    void runsAreSetAsideAndFoundAgainAndUsersFilesStay() throws IOException {
        store(plan("one", A, B), A, B);
        Path notes = Files.writeString(folder.resolve("runs/notes.json"), "{\"build\": \"x\", \"run_id\": \"a\"}");
        store(plan("two", A, B), B);

        assertThat(runs(folder)).containsExactly("two on b");
        ResultFolder earlier = ResultFolder.open(folder.resolve("earlier/one"));
        assertThat(runs(earlier.path())).containsExactly("one on a", "one on b");
        assertThat(earlier.spec()).exists();
        assertThat(earlier.logFile(A)).hasContent("one on a");

        store(plan("one", A, B));
        assertThat(runs(folder)).containsExactly("one on a", "one on b");
        assertThat(ResultFolder.open(folder).logFile(B)).hasContent("one on b");
        assertThat(runs(folder.resolve("earlier/two"))).containsExactly("two on b");
        assertThat(earlier.path()).doesNotExist();
        assertThat(notes).exists();
    }

    @Test
    void theReasonIsKnownBeforeAnythingMoves() {
        store(plan("one", A, B), A);
        List<Inventory.Entry> told = new ArrayList<>();
        FolderWriter.open(folder, plan("two", A, B), new Claim.Whole(), false, inventory -> {
                    assertThat(folder.resolve("earlier")).doesNotExist();
                    told.addAll(List.of(inventory.of(A), inventory.of(B)));
                })
                .close();
        assertThat(told)
                .containsExactly(
                        new Inventory.Entry(Inventory.State.OTHER_BUILD, "one"),
                        new Inventory.Entry(Inventory.State.ABSENT, ""));
    }

    @Test
    void aKeptRunIsTheLatestBuildsThatDidNotFail() {
        RunLabel c = label("c");
        store(plan("one", A, B, c), A, B, c);
        try (FolderWriter writer = FolderWriter.open(folder, plan("two", A, B, c), new Claim.Whole(), false)) {
            writer.store(ok(A), "");
            writer.store(RunRecord.without(B, Status.TIMEOUT, "", ""), "");
        }
        store(plan("three", A, B, c), c);

        store(keepingAll(plan("three", A, B, c)));
        assertThat(runs(folder)).containsExactly("two on a", "one on b", "three on c");
    }

    @Test
    void runsThatWereKeptGoBackUnderTheirOwnManifest() {
        store(plan("one", A), A);
        Manifest own = ResultFolder.open(folder).manifest();
        store(keepingAll(plan("two", A, B)), B);
        store(plan("two", A, B));

        assertThat(runs(folder)).containsExactly("two on b");
        assertThat(runs(folder.resolve("earlier/one"))).containsExactly("one on a");
        assertThat(ResultFolder.open(folder.resolve("earlier/one")).manifest()).isEqualTo(own);
    }

    @Test
    void aDamagedManifestCostsNoRunOfTheBuildBefore() throws IOException {
        store(plan("one", A), A);
        Files.writeString(folder.resolve("manifest.json"), "{");
        store(plan("two", A), A);
        assertThat(runs(folder.resolve("earlier/one"))).containsExactly("one on a");
    }

    @Test
    void aMoveThatWasCutShortIsCompleted() throws IOException {
        store(plan("one", A, B), A, B);
        Files.move(
                ResultFolder.runFile(folder, "a"),
                Files.createDirectories(folder.resolve("earlier/one/runs")).resolve("a.json"));
        store(plan("one", A, B));
        assertThat(runs(folder)).containsExactly("one on a", "one on b");
    }

    /** After each step, the folder must hold every run that was ever made, exactly once. */
    @Test
    void noOrderOfBuildsAndPlansRedoesOrLosesARun() throws IOException {
        Random random = new Random(1);
        Set<String> made = new HashSet<>();
        for (int step = 0; step < 80; step++) {
            String build = "build" + random.nextInt(4);
            RunLabel[] labels = random.ints(3, 0, 9)
                    .distinct()
                    .mapToObj(id -> label("r" + id))
                    .toArray(RunLabel[]::new);
            boolean keep = random.nextInt(3) == 0;
            Plan plan = keep ? keepingAll(plan(build, labels)) : plan(build, labels);
            try (FolderWriter writer = FolderWriter.open(folder, plan, new Claim.Whole(), false)) {
                for (RunLabel label : labels) {
                    String run = " on " + label.id();
                    String maker =
                            writer.folder().record(label).map(RunRecord::build).orElse("");
                    if (made.contains(build + run)) {
                        assertThat(maker).isEqualTo(build);
                    } else if (keep && made.stream().anyMatch(other -> other.endsWith(run))) {
                        assertThat(made).contains(maker + run);
                    } else {
                        assertThat(maker).isEmpty();
                        writer.store(ok(label), build + run);
                        made.add(build + run);
                    }
                }
            }
            try (Stream<Path> files = Files.walk(folder)) {
                assertThat(files.flatMap(file -> RunFile.identify(file).stream())
                                .map(copy -> copy.build() + " on " + copy.id()))
                        .containsExactlyInAnyOrderElementsOf(made);
            }
        }
    }
}
