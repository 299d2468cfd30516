package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drobench.harness.measure.Measured;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Verdict;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.store.Json;
import org.drobench.harness.store.ResultFolder;
import org.drobench.harness.table.Cells;
import org.drobench.harness.table.Runs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver {@code command}, with real processes. Each notes its own id and those of its children in a file. */
final class ProgramSolverTest {
    /** Buying A costs 1, and is optimal. Buying B costs 3, and waiting 10. */
    private static final String SPEC = """
            name: e
            instances:
              - problem: set-cover
                elements: [a]
                sets: [{name: A, cost: 1, recourse-cost: 10, covers: [a]}, {name: B, cost: 3, recourse-cost: 10, covers: [a]}]
                max-buy: 1
            sampler: {type: table, scenarios: [{elements: [a], probability: 1}]}
            ambiguity: {radius: 0.1}
            """;

    private static final String SCRIPT = """
            pids=$2
            echo $$ >> "$pids"
            plan() { echo "{\\"first_stage\\": [$1]$2}"; }
            child() { sleep 300 & echo $! >> "$pids"; }
            case $1 in
              crashes) plan '"A"'; child; echo out of luck >&2; exit 3;;
              hangs) echo thinking; child; wait;;
              silent) echo "{'first_stage': []}";;
              floods) child; yes flooding;;
              floods-one-line) child; cat /dev/zero;;
              floods-errors) plan '"A"'; exec yes flooding >&2;;
              unknown) plan '"AA"'; child; wait;;
              too-many) plan '"A", "B"';;
              half) echo '{"first_stage_values": {"A": 0.5}}';;
              false-lower) plan '"B"' ', "lower_bound": 2';;
              false-factor) plan '"B"' ', "bound": 2';;
              honest) plan '"B"' ', "bound": 3, "lower_bound": 0.5, "nodes": 7'; echo done;;
              values) echo '{"first_stage_values": {"A": 1.0, "B": 0}}';;
              detaches) (child); plan '"A"';;
              improves) plan; sleep 0.2; plan '"B"'; printf '{"first_stage": ["A'; child; wait;;
              greedy-for-memory) echo growing; exec awk 'BEGIN { s = "x"; for (i = 0; i < 29; i++) s = s s; system("sleep 300") }';;
              reads) cp "$3" "$pids.json"; echo "$4 $5" > "$pids.arguments"; plan '"A"';;
            esac
            """;

    private static final List<String> KINDS = Pattern.compile("(?m)^ +([a-z-]+)\\)")
            .matcher(SCRIPT)
            .results()
            .map(kind -> kind.group(1))
            .toList();

    @TempDir
    static Path root;

    private static Invocation run;
    private static ResultFolder folder;

    @BeforeAll
    static void runAll() throws IOException {
        Files.writeString(root.resolve("mine.sh"), SCRIPT);
        String solvers = KINDS.stream()
                .map(kind -> "  - {type: command, name: " + kind + ", command: [sh, mine.sh, " + kind + ", '"
                        + root.resolve("pids") + "', '{task}', '{seed}', '{seconds}'], time: "
                        + (kind.matches("hangs|improves") ? "2s" : "5m") + "}\n")
                .collect(Collectors.joining());
        Files.writeString(root.resolve("e.yaml"), SPEC + "limits: {memory: 500m}\nsolvers:\n" + solvers);
        run = Invocation.of("run", root.resolve("e.yaml"), "--results", root, "--jobs", 1);
        folder = ResultFolder.open(root.resolve("e"));
    }

    private static RunRecord record(String kind) {
        return folder.records().get(KINDS.indexOf(kind));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            crashes           | error         | ended with status 3, saying: out of luck          | {"first_stage": ["A"]}
            hangs             | timeout       | had no plan when it was stopped after 2 s         | thinking
            silent            | error         | ended without a plan; its last line was           | {'first_stage': []}
            floods            | error         | printed more than the limit of 1,000,000 lines    | flooding
            floods-one-line   | error         | MiB; print less                                   | print less
            floods-errors     | error         | MiB; print less                                   | flooding
            unknown           | error         | line 1: unknown action "AA"; the nearest name is  | ["AA"]
            too-many          | error         | the first stage buys 2, but max-buy is 1          | ["A", "B"]
            half              | error         | "A" has the value 0.5                             | {"A": 0.5}
            false-lower       | error         | is below the program's lower_bound (2.0)          | lower_bound
            greedy-for-memory | out-of-memory | used more than limits.memory                      | growing
            """)
    void aProgramThatFailsFailsItsRunAlone(String kind, String status, String cause, String output) throws IOException {
        RunRecord record = record(kind);
        assertThat(record.label().solver()).startsWith(kind);
        assertThat(record.status().label()).as(record.note()).isEqualTo(status);
        assertThat(record.note()).contains(cause);
        String log = Files.readString(folder.logFile(record.label()));
        assertThat(log.contains(cause) && log.contains(output))
                .as(Cells.cut(log, 500))
                .isTrue();
    }

    @Test
    void noProcessIsLeft() throws Exception {
        List<String> pids = Files.readAllLines(root.resolve("pids"));
        assertThat(pids).hasSize(KINDS.size() + 7);
        Lab.awaitEnd(pids.stream()
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .toList());
    }

    @Test
    void claimsAreCheckedAndNotBelieved() {
        assertThat(record("false-factor").outcome().verdict()).isEqualTo(Verdict.VIOLATED);
        assertThat(run.status()).isEqualTo(3);
        assertThat(record("honest").outcome().verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(record("honest").outcome().solverLowerBound()).isZero();
        assertThat(record("honest").note()).contains("are in the log: 1", "passed over: nodes");
        assertThat(record("values").outcome().firstStage()).containsExactly("A");
        assertThat(record("detaches").outcome().onSample().ratio()).isEqualTo(1);
    }

    @Test
    void atItsTimeTheLastWholeLineStandsAndEachIsTimedAndPriced() {
        RunRecord record = record("improves");
        List<Outcome.Step> steps = record.outcome().progress();
        assertThat(record.outcome().firstStage()).containsExactly("B");
        assertThat(steps.stream().mapToDouble(Outcome.Step::upper).toArray())
                .containsExactly(new double[] {10, 3, 3}, within(1e-9));
        double first = steps.get(0).seconds();
        double second = steps.get(1).seconds();
        double end = steps.get(2).seconds();
        assertThat(second).isGreaterThan(first).isLessThan(end);
        assertThat(end).isBetween(2.0, record.outcome().effort().seconds());
        assertThat(Runs.primalIntegral(record).orElseThrow())
                .isCloseTo(first + 0.9 * (second - first) + 2.0 / 3 * (end - second), within(1e-9));
        assertThat(folder.path().resolve("figures/convergence-set-cover.svg")).exists();
    }

    @Test
    void everyProgramStandsInTheFindingsAndTheFirstTable() {
        assertThat(folder.path().resolve("summary.tex"))
                .content()
                .contains("values(time=5m) & 1 & none & none & 1.000");
        assertThat(folder.path().resolve("report.html"))
                .content()
                .contains("reads(time=5m) was proven optimal in 1 of 1 run");
    }

    @Test
    void exportGivesWhatTheProgramWasGivenEvenIfItFailed(@TempDir Path out) throws IOException {
        String given = Files.readString(root.resolve("pids.json"));
        assertThat(root.resolve("pids.arguments"))
                .hasContent(Json.MAPPER.readTree(given).get("seed") + " 300");
        assertThat(Invocation.of(
                                "export", folder.path(), record("reads").label().id())
                        .succeeded()
                        .out())
                .isEqualTo(given);
        String crashed = record("crashes").label().id();
        Invocation.of("export", folder.path(), crashed.substring(0, 10), "--out", out)
                .succeeded();
        assertThat(out.resolve("task.json")).hasContent(given);

        Files.writeString(out.resolve("task.json"), "mine");
        assertThat(Invocation.of("export", folder.path(), crashed, "--out", out).err())
                .contains("is not this run's task");
        assertThat(out.resolve("task.json")).hasContent("mine");
        assertThat(Invocation.of("export", folder.path(), "xyz").err()).contains("has no run whose id starts with");
    }

    @Test
    void theScriptIsAnInput(@TempDir Path own) throws IOException {
        Path spec =
                Files.writeString(own.resolve("e.yaml"), SPEC + "solvers: [{type: command, command: [sh, mine.sh]}]");
        Path script = Files.writeString(own.resolve("mine.sh"), "echo '{\"first_stage\": []}'");
        Experiment before = Experiment.load(spec);
        Path copy = before.writeSnapshot(own.resolve("copy"));
        Files.writeString(script, "exit 1");
        assertThat(Experiment.load(spec).runs().get(0).id())
                .isNotEqualTo(before.runs().get(0).id());
        RunRecord repeated = Measured.records(Experiment.load(copy)).get(0);
        assertThat(repeated.label()).isEqualTo(before.runs().get(0).label());
        assertThat(repeated.label().solver()).isEqualTo("mine");
        assertThat(repeated.outcome().onSample().cost()).isCloseTo(10, within(1e-9));
    }

    @Test
    void aMissingProgramIsRefusedBeforeAnyRunButNotByThoseWhoOnlyRead(@TempDir Path own) throws IOException {
        Path spec = Files.writeString(
                own.resolve("e.yaml"),
                SPEC + "solvers: [{type: robust, solver: {type: command, command: [no-such-program]}}]");
        assertThat(Invocation.of("run", spec, "--dry-run").err())
                .contains("is neither a file beside the spec nor a program on the PATH");
        assertThat(Experiment.load(spec).runs().get(0).whyNotSolvable()).isEmpty();
    }

    @Test
    void theShippedExamplesBeatWaiting() throws IOException {
        assumeThat(Stream.of(System.getenv("PATH").split(":", -1)))
                .as("python3")
                .anyMatch(place -> Files.exists(Path.of(place, "python3")));
        Path examples = Path.of("../examples/solver");
        String spec = Files.readString(examples.resolve("covers.yaml"))
                .replace("repetitions: 10", "")
                .replace("- fast", "- wait");
        List<Outcome> outcomes = Measured.records(Experiment.parse(spec, examples)).stream()
                .map(RunRecord::outcome)
                .toList();
        assertThat(outcomes.subList(0, 2))
                .allMatch(outcome ->
                        outcome.onSample().cost() < outcomes.get(2).onSample().cost());
        assertThat(outcomes.get(1).progress()).hasSizeGreaterThan(3);
    }

    @Test
    void aHuntFindsWorseInstancesForAProgram(@TempDir Path own) throws IOException {
        Files.writeString(own.resolve("idle.sh"), "echo '{\"first_stage\": []}'");
        Path spec = Files.writeString(own.resolve("h.yaml"), """
                instances: [{generator: random-set-cover, elements: 3, sets: 3, inflation: 2}]
                sampler: {type: independent, probability: 0.5}
                samples: 3
                ambiguity: {radius: 0.2}
                solvers: [{type: command, command: [sh, idle.sh]}]
                """);
        Invocation.of("hunt", spec, "--steps", 60, "--jobs", 1, "--results", own)
                .succeeded();
        RunRecord found = ResultFolder.open(own.resolve("hunt-h-set-cover-total-variation-all-idle"))
                .records()
                .get(0);
        assertThat(found.outcome().onSample().ratio()).isGreaterThan(2);
    }
}
