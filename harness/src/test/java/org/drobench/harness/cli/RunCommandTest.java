package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.drobench.harness.result.RunRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private static final String OBSERVING = """
            name: e
            instances:
              - problem: set-cover
                elements: [a, b]
                sets: [{name: A, cost: 1, recourse-cost: 10, covers: [a]}, {name: B, cost: 1, recourse-cost: 20, covers: [b]}]
            sampler: {type: observed, file: days.csv}
            ambiguity: {metric: total-variation, radius: %s}
            samples: all
            solvers: [wait]
            """;

    private Lab lab;
    private Path results;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        lab = new Lab(root);
        results = root.resolve("results");
        lab.write("days.csv", "a\n");
    }

    private Invocation run(Object... arguments) {
        return Invocation.of(Stream.concat(Stream.of("run", "--results", results), Arrays.stream(arguments))
                .toArray());
    }

    private Path spec(String radius) {
        return lab.write("spec.yaml", OBSERVING.formatted(radius));
    }

    private double firstCost() {
        return lab.results().records().get(0).outcome().onSample().cost();
    }

    @Test
    void aGrownGridKeepsItsWorkAndAChangedInputDoesNot() {
        assertThat(run(spec("0")).out()).contains("e: 1 run, 0 reused, 1 to run", "report.html");
        assertThat(firstCost()).isEqualTo(10);
        RunRecord first = lab.results().records().get(0);

        assertThat(run(spec("[0.5, 0]"), "--dry-run").out())
                .contains("stored  wait", "to run  wait", "1 reused, 1 to run");
        assertThat(run(spec("[0.5, 0]")).out()).contains("1 reused, 1 to run");
        assertThat(lab.results().records().get(1).outcome()).isEqualTo(first.outcome());

        lab.write("days.csv", "b\n");
        Invocation changed = run(spec("0"));
        assertThat(changed.out()).contains("0 reused, 1 to run");
        assertThat(changed.err()).contains("2 stored runs that the spec does not plan, now that days.csv changed");
        assertThat(firstCost()).isEqualTo(20);
    }

    @Test
    void aFolderAloneRepeatsItsExperimentAndFreshRedoesIt() throws IOException {
        assertThat(run(spec("0.1")).status()).isZero();
        List<List<String>> table = Lab.table(results.resolve("e"));
        Files.delete(lab.root.resolve("spec.yaml"));
        Files.delete(lab.root.resolve("days.csv"));
        Path moved = Files.move(results.resolve("e"), lab.root.resolve("moved"));

        Invocation repeated = run(moved);
        assertThat(repeated.out()).contains("0 reused");
        assertThat(repeated.err()).doesNotContain("warning");
        assertThat(Lab.table(results.resolve("e"))).isEqualTo(table);

        Path notes = lab.write("results/e/runs/notes.txt", "mine");
        RunRecord before = lab.results().records().get(0);
        assertThat(run(results.resolve("e"), "--fresh").out()).contains("0 reused");
        assertThat(lab.results().records().get(0).outcome().effort())
                .isNotEqualTo(before.outcome().effort());
        assertThat(Lab.table(results.resolve("e"))).isEqualTo(table);
        assertThat(notes).hasContent("mine");
    }

    @Test
    void solversThatShareABaselineShareAnLpFile() {
        Path spec = lab.write("spec.yaml", OBSERVING.formatted("[0.1, 0.2]").replace("[wait]", "[wait, fast]"));
        assertThat(run(spec, "--export-lp", "--jobs", 1).status()).isZero();

        List<RunRecord> records = lab.results().records();
        assertThat(results.resolve("e/lp").toFile().list())
                .containsExactlyInAnyOrder(
                        records.get(0).label().id() + ".lp",
                        records.get(2).label().id() + ".lp");
        assertThat(results.resolve("e/lp/" + records.get(2).label().id() + ".lp"))
                .content()
                .contains("radius 0.2", "x1: B");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aBrokenJscipoptIsAnErrorIfAskedForAndOtherwiseAWarning() throws Exception {
        List<String> broken = List.of("env", "JSCIPOPT_HOME=" + lab.temporary);
        lab.spec(Lab.TINY + "solvers: [exact]\nbaseline: {backend: jscipopt}");
        try (Started command = lab.startUnder(broken, "run", "spec.yaml")) {
            assertRefused(command.finish(), "holds no scip.jar");
        }

        lab.spec(Lab.TINY + "solvers: [exact]");
        try (Started command = lab.startUnder(broken, "run", "spec.yaml")) {
            assertThat(command.finish().err()).contains("warning: the bundled SCIP is used", "holds no scip.jar");
        }
        assertThat(lab.results().records()).extracting(RunRecord::backend).containsExactly("or-tools");
    }

    @Test
    void workersStartWithTheOptionsInTheFileThatThePropertyNames() throws Exception {
        lab.spec(Lab.TINY + "solvers: [wait]\nbaseline: none");
        lab.write("my options", "-XX:+PrintCommandLineFlags -XX:TieredStopAtLevel=1 -XX:ThreadStackSize=1536");
        List<String> command = lab.drobench();
        command.add(command.indexOf("-cp"), "-Ddrobench.java.options=my options");
        command.addAll(List.of("run", "spec.yaml"));
        try (Started started = new Started(new ProcessBuilder(command).directory(lab.root.toFile()), lab.root)) {
            assertThat(started.finish().status()).isZero();
        }
        assertThat(lab.results().logFile(lab.results().records().get(0).label()))
                .content()
                .contains("-XX:ThreadStackSize=1536");
    }

    @Test
    void aDryRunWritesNothing() {
        assertThat(run(spec("[0.1, 0.2]"), "--dry-run").out()).contains("2 runs, 0 reused");
        assertThat(results).doesNotExist();
    }

    @Test
    void everySpecAndFolderIsCheckedBeforeAnythingRuns() {
        Path good = spec("0.1");
        Path bad = lab.write("bad.yaml", OBSERVING.formatted("-1").replace("name: e", "name: f"));
        assertRefused(run(good, bad), "bad.yaml:7");
        assertRefused(run(good, good), "same name");
        assertRefused(run(good, lab.root.resolve("absent.yaml")), "absent.yaml");
        assertRefused(run(good, lab.temporary), "not a result folder");

        Path theirs = lab.write("results/f/runs.csv", "mine");
        assertRefused(
                run(good, lab.write("f.yaml", OBSERVING.formatted("0").replace("name: e", "name: f"))),
                "did not write");
        assertThat(theirs).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "--jobs=0, at least 1",
        "--fresh --keep-other-builds, only one",
        "--shard=0/2, no shard",
        "--shard=3/2, no shard",
        "--shard=1/2 --slurm, only one",
        "--jobs=2 --slurm, max-concurrent"
    })
    void badOptionsAreRefused(String options, String message) {
        assertRefused(
                run(Stream.concat(Stream.of(spec("0")), Arrays.stream(options.split(" ", -1)))
                        .toArray()),
                message);
    }

    private void assertRefused(Invocation result, String message) {
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message).doesNotContain("\tat ");
        assertThat(results.resolve("e")).doesNotExist();
    }
}
