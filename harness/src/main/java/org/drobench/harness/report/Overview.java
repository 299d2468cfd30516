package org.drobench.harness.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Verdict;
import org.drobench.harness.table.Range;
import org.drobench.harness.table.Regime;
import org.drobench.harness.table.Runs;

/** The top of the page: the paper's table, then the runs that need a look. */
final class Overview {
    private static final int MOST_ROWS = 200;

    private static final int LONGEST_NAME = 20;

    /** A column of a cell. */
    private record Figure(String title, Function<PaperTable.Line, String> text) {}

    private Overview() {}

    static void paperTable(Html html, PaperTable table) {
        html.element("h2 id=\"bounds\"", "Proven and measured ratios");
        if (table.lines().isEmpty()) {
            html.element("p", "No approximation algorithm ran. The other solvers are in the tables below.");
            return;
        }
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure("bound", PaperTable.Line::bound),
                new Figure("worst", PaperTable.Line::worst),
                new Figure("mean", PaperTable.Line::mean),
                new Figure("runs", PaperTable.Line::runs)));
        if (table.hasFinds()) {
            figures.add(1, new Figure("worst found", PaperTable.Line::worstFound));
        }
        int width = table.lines().stream()
                .mapToInt(line -> width(line, figures))
                .max()
                .orElseThrow();
        html.raw("<div class=\"paper\" style=\"--cell: " + width + "ch\">\n");
        for (String problem : table.problems()) {
            html.raw("<section>").element("h3", problem).raw("<div class=\"cells\">");
            for (Regime regime : table.regimes()) {
                cell(html, regime, table.cell(problem, regime), figures);
            }
            html.raw("</div></section>\n");
        }
        html.raw("</div>\n")
                .element(
                        "p class=\"note\"",
                        "A ratio is cost over optimum on the sample, where bound is proven. The paper's factor is "
                                + "against the true distribution. Means are geometric. A range is a ratio that is only "
                                + "bounded, or a bound that varies with the instance. Runs m/n: the figures cover m of "
                                + "n runs; the others failed or claim no bound."
                                + (table.hasFinds() ? " Worst found comes from hunts, which count in no mean." : ""));
    }

    private static void cell(Html html, Regime regime, List<PaperTable.Line> lines, List<Figure> figures) {
        if (lines.isEmpty()) {
            html.raw("<div class=\"vacant\"></div>");
            return;
        }
        String paper = lines.stream()
                .flatMap(line -> line.both().paperBound().stream())
                .reduce(Range::span)
                .map(range -> "paper: " + Html.dashed(range.rounded(4)))
                .orElse("");
        html.raw("<div class=\"cell\"><h4>")
                .text(regime.title())
                .element("span", paper)
                .raw("</h4><table><tr><td></td>");
        figures.forEach(figure -> html.element("th scope=\"col\" class=\"n\"", figure.title));
        html.raw("</tr>");
        for (PaperTable.Line line : lines) {
            html.raw(line.both().count(Verdict.VIOLATED) > 0 ? "<tr class=\"bad\">" : "<tr>")
                    .element("th scope=\"row\"", line.solver());
            figures.forEach(figure -> html.raw("<td class=\"n\">" + Html.dashed(figure.text.apply(line)) + "</td>"));
            html.raw("</tr>");
        }
        html.raw("</table></div>");
    }

    /** In characters, so that the page can fit as many cells side by side as will not wrap. */
    private static int width(PaperTable.Line line, List<Figure> figures) {
        return Math.min(LONGEST_NAME, line.solver().length())
                + figures.stream()
                        .mapToInt(figure ->
                                1 + Math.max(5, figure.text.apply(line).length()))
                        .sum();
    }

    static void trouble(Html html, List<Results> experiments, List<Columns.Row> rows) {
        html.element("h2 id=\"trouble\"", "Violations, failures and undecided runs");
        List<String> clear = new ArrayList<>();
        if (!list(
                html,
                rows,
                "Violated bounds",
                "The ratio, or that of the solver's own recourse, is above a proven bound. The code or the proof is wrong.",
                run -> Runs.has(run, Verdict.VIOLATED))) {
            clear.add("No bound is violated.");
        }
        if (!list(
                html,
                rows,
                "Failed runs",
                "They count in no mean, so the means may flatter their solvers.",
                run -> run.status().failed())) {
            clear.add("No run failed.");
        }
        if (!list(
                html,
                rows,
                "Undecided runs",
                "The bound lies inside the ratio's interval. More time for the baseline may decide them.",
                run -> Runs.has(run, Verdict.UNDECIDED))) {
            clear.add("No run is undecided.");
        }
        list(
                html,
                rows,
                "Above the paper's factor",
                "The true ratio is above the paper's factor, which too few samples can cause.",
                run -> Runs.outcome(run)
                        .filter(outcome -> outcome.paperVerdict() == Verdict.EXCEEDED)
                        .isPresent());
        for (Results experiment : experiments) {
            if (experiment.missing() > 0) {
                html.element("p class=\"warning\"", Report.missingText(experiment));
            }
        }
        html.element("p", String.join(" ", clear));
    }

    /** Whether there was any such run. */
    private static boolean list(
            Html html, List<Columns.Row> rows, String title, String meaning, Predicate<RunRecord> test) {
        List<Columns.Row> found =
                rows.stream().filter(row -> test.test(row.run())).toList();
        if (!found.isEmpty()) {
            html.element("h3", title + ": " + found.size())
                    .element("p class=\"note\"", meaning)
                    .table(Columns.VERDICTS, found, MOST_ROWS);
        }
        return !found.isEmpty();
    }
}
