package org.drobench.harness.respond;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.drobench.generators.format.Observed;
import org.drobench.harness.respond.CostDistribution.Statistic;
import org.drobench.harness.spec.InputOrigin;
import org.drobench.harness.table.Amounts;
import org.drobench.harness.table.Cells;
import org.drobench.harness.table.TextTable;
import org.drobench.model.Interval;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Service;

/** An applied plan for a terminal. No list is cut short. */
public final class ResponseText {
    private static final int WIDTH = 110;

    private final PrintWriter out;
    private final Problem problem;

    private ResponseText(PrintWriter out, Problem problem) {
        this.out = out;
        this.problem = problem;
    }

    public static void print(AppliedPlan applied, boolean eachScenario, PrintWriter out) {
        ResponseText text = new ResponseText(out, applied.input().problem());
        text.setting(applied);
        if (eachScenario) {
            applied.input().log().forEach(row -> text.scenario(row, applied.responses()));
        }
        text.summary(applied);
    }

    /** What a row is called: its key or period, or else its line. */
    public static String name(Observed.Row row) {
        return !row.label().isEmpty() ? row.label() : row.line() > 0 ? "line " + row.line() : "the scenario";
    }

    private void setting(AppliedPlan applied) {
        Map<String, String> inherited = applied.input().inherited();
        if (!inherited.isEmpty()) {
            list("Options from the plan:", InputOrigin.typed(inherited));
        }
        applied.input().summaries().forEach(summary -> summary.lines().forEach(this::line));
        line("");
        applied.input().terms().costUnit().ifPresent(this::line);
        Purchase firstStage = applied.responses().firstStage();
        if (firstStage.isEmpty()) {
            line("The plan buys nothing now.");
        } else {
            list(
                    "The plan buys now, for " + Amounts.of(problem.cost(firstStage)) + ":",
                    firstStage.namesIn(problem.actionNames()));
        }
    }

    private void scenario(Observed.Row row, Responses responses) {
        Responses.Response response = responses.to(row.scenario());
        line("");
        line(name(row) + ": "
                + (Double.isInfinite(response.cost().lower())
                        ? "cannot be served"
                        : Amounts.of(response.cost()) + " in all")
                + (row.scenario().isEmpty() ? "; no demand" : "")
                + (row.weight() == 1 ? "" : "; weight " + Amounts.of(row.weight())));
        if (!response.late().isEmpty()) {
            double price = response.late().stream()
                    .mapToDouble(action -> problem.recourseCost(action, row.scenario()))
                    .sum();
            list("  buy late" + priced(price), response.late().namesIn(problem.actionNames()));
        }
        Map<Integer, List<Service.Share>> byAction = response.shares().stream()
                .collect(Collectors.groupingBy(Service.Share::action, TreeMap::new, Collectors.toList()));
        List<Service.Share> unserved = byAction.remove(Service.UNSERVED);
        byAction.forEach((action, shares) -> shares("  " + problem.actionNames().get(action) + " serves", shares));
        if (unserved != null) {
            shares("  left unserved", unserved);
        }
    }

    private void shares(String heading, List<Service.Share> shares) {
        list(
                heading
                        + priced(
                                shares.stream().mapToDouble(Service.Share::cost).sum()),
                shares.stream()
                        .map(share -> problem.elementNames().get(share.element())
                                + (share.demand() == 1 ? "" : " (" + Amounts.of(share.demand()) + ")"))
                        .toList());
    }

    private static String priced(double cost) {
        return cost == 0 || Double.isInfinite(cost) ? ":" : ", for " + Amounts.of(cost) + ":";
    }

    private void summary(AppliedPlan applied) {
        String here = "on " + Cells.counted(applied.input().log().size(), "scenario");

        line("");
        TextTable table = new TextTable(1, "cost, both stages", here, "on the plan's log", "promised at most");
        applied.statistics()
                .forEach((statistic, cost) -> table.add(
                        statistic.title(),
                        Amounts.of(cost),
                        shown(applied.plan().onItsLog(), statistic, Amounts::of),
                        shown(applied.plan().promised(), statistic, ResponseText::atMost)));
        out.print(table);
        StoredPlan.StoredService stored = applied.plan().service();
        out.print(ServiceLevel.table(
                List.of(
                        Map.entry(here, applied.responses().service()),
                        Map.entry("on the plan's log", applied.planned(stored.onItsLog())),
                        Map.entry("in its worst case", applied.planned(stored.inWorstCase()))),
                applied.input().terms()));
        List<String> notes = applied.notes();
        if (!notes.isEmpty()) {
            line("");
            notes.forEach(note -> line("Note: " + note + "."));
        }
    }

    private static String atMost(Interval promise) {
        return promise.isExact() ? Amounts.of(promise) : Amounts.up(promise.upper());
    }

    private static String shown(Map<Statistic, Interval> costs, Statistic statistic, Function<Interval, String> form) {
        return Optional.ofNullable(costs.get(statistic)).map(form).orElse("");
    }

    private void list(String heading, List<String> items) {
        StringBuilder line = new StringBuilder(heading);
        for (int item = 0; item < items.size(); item++) {
            if (item > 0 && line.length() + items.get(item).length() + 2 > WIDTH) {
                line(line.toString());
                line.replace(0, line.length(), "   ");
            }
            line.append(' ').append(items.get(item)).append(item + 1 < items.size() ? "," : "");
        }
        line(line.toString());
    }

    private void line(String line) {
        out.print(Cells.printable(line) + "\n");
    }
}
