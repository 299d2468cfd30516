package org.drobench.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Status;
import org.drobench.harness.run.RunClock.Phase;
import org.drobench.harness.store.Claim;
import org.drobench.harness.store.FolderWriter;
import org.drobench.harness.store.Samples;
import org.drobench.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchedulingTest {
    @Test
    void aRunIsChargedForNeitherItsWorkersStartNorAnyBaseline() {
        RunClock clock = new RunClock(10, 60);
        clock.charge(100);
        clock.enter(Phase.RUNNING);
        clock.charge(6);
        clock.enter(Phase.AWAITING_BASELINE);
        clock.charge(1e6);
        assertThat(clock.overrun()).isEmpty();
        clock.enter(Phase.SOLVING_BASELINE);
        clock.charge(69);
        clock.enter(Phase.RUNNING);
        clock.charge(3);
        assertThat(clock.overrun()).isEmpty();
        clock.charge(2);
        assertThat(clock.overrun()).contains("stopped at limits.time, 10 s");
    }

    @Test
    void aBaselineThatHangsIsStopped() {
        RunClock clock = new RunClock(10, 60);
        clock.enter(Phase.SOLVING_BASELINE);
        clock.charge(71);
        assertThat(clock.overrun().orElseThrow()).contains("baseline", "70 s");
    }

    @Test
    void oneWorkerSolvesABaselineAndAFailurePassesItOn(@TempDir Path folder) {
        try (FolderWriter writer = FolderWriter.open(folder, Samples.plan("one"), new Claim.Whole(), false)) {
            SharedBaselines baselines = new SharedBaselines(writer.baselines());
            Message solveIt = Message.about(Message.Kind.BASELINE, null);
            assertThat(baselines.answer("a")).contains(solveIt);
            assertThat(baselines.answer("a")).isEmpty();
            assertThat(baselines.answer("b")).contains(solveIt);

            baselines.release("a", null);
            assertThat(baselines.answer("a")).contains(solveIt);
            baselines.release("a", Interval.exactly(3));
            assertThat(baselines.answer("a")).contains(Message.about(Message.Kind.BASELINE, Interval.exactly(3)));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void psAgreesWithTheKernelsOwnFigure() {
        long pid = ProcessHandle.current().pid();
        long before = Memory.read(pid).resident();
        long reported = Memory.reportedByPs(pid);
        assertThat(reported).isPositive().isBetween(before / 2, Memory.read(pid).resident() * 2);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aChildsMemoryCountsForItsWorker() throws IOException, InterruptedException {
        Process shell = new ProcessBuilder("sh", "-c", "sleep 60 & echo; wait").start();
        ProcessTree tree = new ProcessTree(shell.toHandle());
        try {
            assertThat(shell.getInputStream().read()).isEqualTo('\n');
            tree.measure();
            Thread.sleep(300);
            assertThat(tree.measure()).isGreaterThan(Memory.read(shell.pid()).resident());
        } finally {
            tree.kill();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void progressIsABarOnlyOnATerminal(boolean terminal) {
        StringWriter text = new StringWriter();
        RunLabel label = Samples.label("a");
        try (Progress progress = new Progress(new PrintWriter(text), 2, terminal)) {
            progress.finished(RunRecord.without(label, Status.TIMEOUT, "too slow", ""));
            progress.finished(RunRecord.without(label, Status.NOT_APPLICABLE, "", ""));
        }
        assertThat(text.toString()).contains("timeout: wait on tiny", "too slow", "2/2");
        assertThat(text.toString().contains("100% [")).isEqualTo(terminal);
    }
}
