package org.drobench.generators.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.config.Form;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.PriceList;
import org.drobench.model.Problem;

/** Writes an instance in the native format, so that reading it back gives the same names, order and numbers. */
public final class NativeWriter {
    private static final int LINE_LENGTH = 100;

    private final Problem problem;
    private final PriceList prices;
    private final boolean allPrices;
    private final StringBuilder text = new StringBuilder();

    private NativeWriter(Problem problem, PriceList prices, boolean allPrices) {
        this.allPrices = allPrices;
        this.problem = problem;
        this.prices = prices;
    }

    /** Refuses a problem that is none of drobench's own. */
    public static String write(Problem problem) {
        return write(problem, false);
    }

    /** The same, with a recourse cost for every action, also where the inflation gives it. */
    public static String writeAllPrices(Problem problem) {
        return write(problem, true);
    }

    private static String write(Problem problem, boolean allPrices) {
        ProblemView view = Problems.view(problem);
        NativeWriter writer = new NativeWriter(
                problem,
                view.prices()
                        .orElseThrow(
                                () -> new IllegalArgumentException("the native format cannot hold " + problem.kind())),
                allPrices);
        writer.entry("version", Integer.toString(InstanceKeys.VERSION));
        writer.entry("problem", problem.kind());
        view.write(writer);
        writer.limits(problem.firstStageLimits());
        return writer.text.toString();
    }

    void entry(String key, String value) {
        text.append(key + ": " + value + "\n");
    }

    private void limits(FirstStageLimits limits) {
        if (!limits.existing().isEmpty()) {
            text.append("existing: " + names(limits.existing().namesIn(problem.actionNames()).stream()) + "\n");
        }
        if (limits.budget() < FirstStageLimits.NONE.budget()) {
            text.append("budget: " + Form.number(limits.budget()) + "\n");
        }
        if (limits.maxBuy() < FirstStageLimits.NONE.maxBuy()) {
            text.append("max-buy: " + Math.min(limits.maxBuy(), PlannerKeys.LARGEST_MAX_BUY) + "\n");
        }
    }

    void penalties(IntToDoubleFunction penalty) {
        double[] all =
                IntStream.range(0, problem.elements()).mapToDouble(penalty).toArray();
        if (Arrays.stream(all).noneMatch(Double::isFinite)) {
            return;
        }
        Stream<String> each = IntStream.range(0, all.length)
                .filter(element -> Double.isFinite(all[element]))
                .mapToObj(element -> quote(problem.elementNames().get(element)) + ": " + Form.number(all[element]));
        boolean equal = Arrays.stream(all).allMatch(other -> other == all[0]);
        text.append("penalty: " + (equal ? Form.number(all[0]) : "{" + wrapped(each) + "}") + "\n");
    }

    static String orNever(double number) {
        return Form.LABEL.text(number);
    }

    /** For an action whose recourse cost follows from the inflation. */
    String pricedNow(int action) {
        return allPrices ? action(action) : priced(action);
    }

    private String priced(int action) {
        return "name: " + quote(problem.actionNames().get(action)) + ", cost: "
                + Form.number(prices.actions().get(action).cost());
    }

    String action(int action) {
        return priced(action) + ", recourse-cost: "
                + orNever(prices.actions().get(action).recourseCost());
    }

    /** A loop has one end. */
    static String ends(List<String> names, int[] ends) {
        return ", ends: " + names(Stream.of(names.get(ends[0]), names.get(ends[ends.length - 1])));
    }

    void items(String key, int count, IntFunction<String> keys) {
        text.append(key + ":\n");
        IntStream.range(0, count).forEach(item -> text.append("- {" + keys.apply(item) + "}\n"));
    }

    void matrix(String key, int rows, IntFunction<IntToDoubleFunction> entries) {
        text.append(key + ":\n");
        for (int row = 0; row < rows; row++) {
            DoubleStream numbers = IntStream.range(0, problem.elements()).mapToDouble(entries.apply(row));
            text.append("- " + list(numbers.mapToObj(NativeWriter::orNever)) + "\n");
        }
    }

    static String names(Stream<String> names) {
        return list(names.map(NativeWriter::quote));
    }

    private static String list(Stream<String> items) {
        return "[" + wrapped(items) + "]";
    }

    private static String wrapped(Stream<String> items) {
        StringBuilder list = new StringBuilder();
        int lineStart = 0;
        for (String item : items.toList()) {
            if (list.length() - lineStart > LINE_LENGTH) {
                lineStart = list.append(",\n    ").length();
            } else if (!list.isEmpty()) {
                list.append(", ");
            }
            list.append(item);
        }
        return list.toString();
    }

    /** Bare only where no YAML reader would take it for anything but text. */
    static String quote(String name) {
        if (name.matches("[A-Za-z]+[0-9]+")) {
            return name;
        }
        StringBuilder quoted = new StringBuilder("\"");
        name.codePoints().forEach(character -> {
            boolean plain = character < 0x7F
                    ? character >= ' ' && character != '"' && character != '\\'
                    : Character.isLetter(character);
            quoted.append(
                    plain
                            ? Character.toString(character)
                            : String.format(Locale.ROOT, character > 0xFFFF ? "\\U%08x" : "\\u%04x", character));
        });
        return quoted.append('"').toString();
    }
}
