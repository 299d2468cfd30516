package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drobench.harness.io.Folders;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.store.BuildIdentity;
import org.drobench.harness.store.ResultFolder;
import org.drobench.harness.table.Fake;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One result folder under several builds. A command in the {@link Lab} is another build, as it has a plug-in. */
class BuildsTest {
    @TempDir
    Path root;

    private Invocation run(Path spec, String... options) {
        return Invocation.of(
                Stream.concat(Stream.of("run", spec, "--results=" + root.resolve("results")), Stream.of(options))
                        .toArray());
    }

    @Test
    void goingBackToABuildRedoesNothingAndLosesNothing() throws Exception {
        Lab lab = new Lab(root);
        lab.spec(Lab.TINY + "solvers: [wait, exact]");
        Path spec = root.resolve("spec.yaml");
        assertThat(run(spec).status()).isZero();
        List<RunRecord> first = lab.results().records();
        String table = Files.readString(lab.results().path().resolve("runs.csv"));

        Invocation other = lab.run("run", "spec.yaml", "--jobs=1");
        assertThat(other.out()).contains("0 reused, 2 to run");
        assertThat(other.err())
                .contains(
                        "2 stored runs of build " + BuildIdentity.current().id(),
                        ", in plug-in.",
                        "--keep-other-builds");
        List<RunRecord> second = lab.results().records();

        assertThat(run(spec, "--dry-run").out()).contains("2 reused, 0 to run");
        assertThat(lab.results().records()).isEqualTo(second);
        assertThat(run(spec).out()).contains("2 reused, 0 to run");
        assertThat(lab.results().records()).isEqualTo(first);
        assertThat(lab.results().path().resolve("runs.csv")).hasContent(table);
        Path aside =
                lab.results().path().resolve("earlier").resolve(second.get(0).build());
        assertThat(ResultFolder.open(aside).records()).hasSize(2).isEqualTo(second);
        assertThat(Invocation.of("compare", aside, lab.results().path(), "--time-floor=600")
                        .status())
                .isZero();
    }

    @Test
    void theReleasesRunsCanBeKeptBesideNewOnes() throws IOException {
        Path stored = Path.of("src/test/resources/stored/format-1");
        ResultFolder release = ResultFolder.open(stored);
        String old = release.manifest().provenance().build();
        Path folder = root.resolve("results").resolve(release.manifest().name());
        Folders.copy(stored, folder);

        Invocation dry = run(release.spec(), "--dry-run");
        assertThat(dry.out()).contains("0 reused, 12 to run");
        assertThat(dry.err()).contains("Not reused: 11 stored runs of build " + old);
        assertThat(folder.resolve("earlier")).doesNotExist();

        Invocation kept = run(release.spec(), "--keep-other-builds");
        assertThat(kept.out()).contains("11 reused, 1 to run");
        assertThat(kept.err()).contains("Kept: 11 stored runs of build " + old);
        List<Map<String, String>> rows = Fake.rows(folder.resolve("runs.csv"));
        assertThat(rows).filteredOn(row -> row.get("build").equals(old)).hasSize(11);
        assertThat(rows)
                .filteredOn(
                        row -> row.get("build").equals(BuildIdentity.current().id()))
                .hasSize(1);
        assertThat(folder.resolve("report.html")).content().contains("kept from build " + old);

        Invocation.of("report", folder, "--out", root.resolve("copy"));
        assertThat(Fake.rows(root.resolve("copy/runs.csv"))).isEqualTo(rows);
    }
}
