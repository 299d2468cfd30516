package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.store.ResultFolder;
import org.drobench.harness.table.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class HuntCommandTest {
    private static final String SMALL = """
            instances: [{generator: random-set-cover, elements: 4, sets: 4, inflation: 1.5}]
            sampler: {type: independent, probability: 0.5}
            samples: 3
            ambiguity: {radius: 0.2}
            """;

    private final Lab lab;
    private final Path spec;
    private final Path results;

    HuntCommandTest(@TempDir Path root) throws IOException {
        lab = new Lab(root);
        spec = root.resolve("spec.yaml");
        results = root.resolve("results");
    }

    private Path find(String solver) {
        return results.resolve("hunt-e/hunt-e-set-cover-total-variation-all-" + solver + ".yaml");
    }

    @Test
    void aFindIsSavedAndRunAndAnEditedOneIsNeverReplaced() throws IOException {
        lab.spec(SMALL + "solvers: [wait]\n");
        Invocation hunt = Invocation.of("hunt", spec, "--results", results, "--steps", 50);
        assertThat(hunt.status()).as(hunt.err()).isZero();
        RunRecord stored = ResultFolder.open(results.resolve("hunt-e-set-cover-total-variation-all-wait"))
                .records()
                .get(0);
        double ratio = Objects.requireNonNull(
                Objects.requireNonNull(stored.outcome()).onSample().ratio());
        assertThat(ratio)
                .as("the hunt beats its start, whose ratio is at most its inflation")
                .isGreaterThan(1.5);
        assertThat(hunt.out()).contains(Cells.ratio(ratio));
        assertThat(Experiment.load(find("wait")).runs().get(0).id())
                .isEqualTo(stored.label().id());

        assertThat(Invocation.of("hunt", spec, "--results", results, "--steps", 50)
                        .out())
                .isEqualTo(hunt.out());

        String edited = Files.readString(find("wait")) + "# mine\n";
        Files.writeString(find("wait"), edited);
        Invocation again = Invocation.of("hunt", spec, "--results", results);
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains(find("wait").toString(), "would be replaced");
        assertThat(find("wait")).hasContent(edited);
    }

    /** The plug-in claims a factor 2. That holds at the start, whose inflation is 1.5, so the hunt must search. */
    @Test
    void aFalseBoundAndAFailureAreFoundAndSaved() throws IOException, InterruptedException {
        lab.spec(SMALL + "solvers: [{type: trouble, act: [boast, throw]}]\n");
        Invocation hunt = lab.run("hunt", "spec.yaml", "--steps", "300");
        assertThat(hunt.status()).as(hunt.err()).isEqualTo(3);
        assertThat(hunt.out()).contains("violated", "error");
        assertThat(hunt.err()).contains("VIOLATED", "out of ideas", "The instance is in");
    }

    @Test
    void badInputIsRefusedBeforeAnythingIsWritten() {
        lab.spec(SMALL + "solvers: [wait]\n");
        assertRefused("--steps", "--steps", "0");
        assertRefused("--time", "--time", "NaN");
        lab.spec(SMALL.replace("elements: 4", "elements: 30") + "solvers: [wait]\n");
        assertRefused("at most 20");
        lab.spec(SMALL + "solvers: [wait]\nscenarios: {max-size: 4}\n");
        assertRefused("max-size does not restrict");
        lab.spec(SMALL + "solvers: [{type: fixed, buy: [S1]}]\n");
        assertRefused("nothing to hunt");
    }

    private void assertRefused(String message, String... options) {
        Invocation hunt = Invocation.of(Stream.concat(Stream.of("hunt", spec, "--results", results), Stream.of(options))
                .toArray());
        assertThat(hunt.status()).isEqualTo(2);
        assertThat(hunt.err()).contains(message);
        assertThat(results).doesNotExist();
    }
}
