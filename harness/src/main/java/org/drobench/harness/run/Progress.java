package org.drobench.harness.run;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.table.Cells;
import org.jspecify.annotations.Nullable;

/** Shows how far an experiment is: a bar on a terminal, and a line now and then elsewhere. Failures show at once. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final String BLANK_LINE = "\r" + " ".repeat(WIDTH) + "\r";

    /** Spaces out lines of progress, so that a log gets one every ten seconds. */
    public static final class Pace {
        private static final long LINE_NANOS = Duration.ofSeconds(10).toNanos();

        private long lastLine = System.nanoTime();

        /** Whether a line is due. If so, the wait for the next one begins. */
        public synchronized boolean takeTurn() {
            long now = System.nanoTime();
            if (now - lastLine < LINE_NANOS) {
                return false;
            }
            lastLine = now;
            return true;
        }
    }

    private final PrintWriter out;
    private final int total;
    private final @Nullable ProgressBar bar;
    private final long start = System.nanoTime();
    private final Pace pace = new Pace();
    private int done;

    public Progress(PrintWriter out, int total) {
        this(out, total, isTerminal());
    }

    Progress(PrintWriter out, int total, boolean terminal) {
        this.out = out;
        this.total = total;
        bar = !terminal
                ? null
                : new ProgressBarBuilder()
                        .setTaskName("runs")
                        .setInitialMax(total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(250)
                        .continuousUpdate()
                        .setConsumer(new DelegatingProgressBarConsumer(line -> print(out, "\r" + line), WIDTH))
                        .build();
    }

    @SuppressWarnings("SystemConsoleNull") // Before Java 22, null is the only sign that there is no terminal.
    public static boolean isTerminal() {
        Console console = System.console();
        if (console == null || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            // From Java 22 on, there can be a console without a terminal.
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    /** Names a run in one line. */
    public static String describe(RunLabel run) {
        return Cells.printable(run.solver() + " on " + run.instance() + ", " + run.metric() + " "
                + Cells.number(run.radius()) + ", repetition " + run.repetition() + " (run " + run.id() + ")");
    }

    public synchronized void finished(RunRecord record) {
        done++;
        if (record.status().failed()) {
            say(record.status().label() + ": " + describe(record.label()) + ": " + Cells.printable(record.note()));
        }
        long now = System.nanoTime();
        if (bar != null) {
            bar.step();
        } else if (done == total) {
            say(done + "/" + total + " runs in " + clock((double) (now - start)));
        } else if (pace.takeTurn()) {
            say(done + "/" + total + " runs, about " + clock((now - start) / (double) done * (total - done)) + " left");
        }
    }

    /** Prints a line of its own, above the bar. */
    public void say(String line) {
        print(out, (bar == null ? "" : BLANK_LINE) + line + System.lineSeparator());
    }

    private static String clock(double nanos) {
        long seconds = Math.round(nanos / 1e9);
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static void print(PrintWriter out, String text) {
        out.print(text);
        out.flush();
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            out.println();
        }
    }
}
