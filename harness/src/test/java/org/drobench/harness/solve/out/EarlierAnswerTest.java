package org.drobench.harness.solve.out;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.drobench.harness.cli.Desk;
import org.drobench.harness.cli.Invocation;
import org.drobench.harness.io.Folders;
import org.drobench.harness.solve.Answer;
import org.drobench.harness.solve.ProgressLine;
import org.drobench.harness.solve.TimedSearch;
import org.drobench.harness.spec.Question;
import org.drobench.harness.spec.SolveKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --out} never loses what a user has put into its folder. */
class EarlierAnswerTest {
    private static final String SOLVE = "solve @places.csv --opening-cost-column rent --inflation 2 --out @answer";
    private static final String RELEASED_SITES =
            "site,status,cost_now,capacity,expected_load,peak_load,clients,late_probability,x,y";

    @TempDir
    Path dir;

    private Desk desk() {
        return new Desk(dir).with("places.csv", "name,x,y,rent\nA,0,0,5\nB,10,0,5\nC,0,10,5\n");
    }

    private Desk withReleasedAnswer() {
        return desk().with("answer/plan.json", "{\n\"files\": [\"plan.json\", \"sites.csv\", \"radii.csv\"]}");
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (Path file : Folders.list(dir.resolve("answer"))) {
            contents.put(file.getFileName().toString(), Files.readString(file));
        }
        return contents;
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "sites.csv", "radii.csv", "plan.html"})
    void anEditedFileIsRefused(String name) throws IOException {
        Desk desk = desk();
        desk.out(SOLVE + " --radius 0,0.5");
        desk.with("answer/" + name, desk.read("answer/" + name).replace("5", "6"));
        Map<String, String> before = contents();

        Invocation refused = desk.run(SOLVE);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(name + " would be replaced, but has been changed", "move that file");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void editsAreSeenInAFolderWithoutChecksumsToo() throws IOException {
        Desk desk = withReleasedAnswer()
                .with("answer/sites.csv", RELEASED_SITES + ",my notes\nA,buy,5,,1,1,1,,0,0,lease signed\n")
                .with("answer/radii.csv", "town,delivery radius\nAlder,12\n");
        Map<String, String> before = contents();

        Invocation refused = desk.run(SOLVE);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("sites.csv would be replaced", "radii.csv would be replaced");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void filesThatCannotBeCheckedAreKeptBesideTheNewAnswer() throws IOException {
        String sites = RELEASED_SITES + "\nA,perhaps edited,5,,1,1,1,,0,0\n";
        Desk desk = withReleasedAnswer().with("answer/sites.csv", sites);

        assertThat(desk.run(SOLVE).succeeded().err()).contains("earlier-answer", "plan.json, sites.csv");

        assertThat(desk.read("answer/earlier-answer/sites.csv")).isEqualTo(sites);
        assertThat(desk.read("answer/sites.csv")).contains("A,buy");
        assertThat(desk.run(SOLVE).succeeded().err()).doesNotContain("earlier-answer");
    }

    @Test
    void aFileThatIsEditedDuringTheSolveIsKept() throws Exception {
        Desk desk = desk();
        desk.out(SOLVE);
        Question question = question();
        AnswerFolder folder = AnswerFolder.open(dir.resolve("answer"), question);
        desk.with("answer/sites.csv", "mine");

        folder.write(answer(question), notice -> {});

        assertThat(desk.read("answer/earlier-answer/sites.csv")).isEqualTo("mine");
        assertThat(desk.read("answer/sites.csv")).startsWith("site,");
    }

    @Test
    void aSwapThatFailsBringsTheOldFilesBack() throws IOException {
        new Desk(dir).with("answer/a", "old a").with("answer/b", "old b").with("draft/a", "new a");

        assertThatThrownBy(() ->
                        Folders.swap(dir.resolve("answer"), List.of("a", "b"), dir.resolve("draft"), List.of("a", "b")))
                .hasMessageContaining("cannot be written");

        assertThat(contents()).isEqualTo(Map.of("a", "old a", "b", "old b"));
    }

    private Question question() {
        return SolveKeys.read(
                Map.of(SolveKeys.INSTANCE, dir.resolve("places.csv").toString(), "--max-buy", "1"));
    }

    private static Answer answer(Question question) throws InterruptedException {

        return TimedSearch.answer(question, 0, () -> false, ProgressLine.silent())
                .orElseThrow();
    }
}
