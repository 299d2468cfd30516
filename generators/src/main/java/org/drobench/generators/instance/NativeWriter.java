package org.drobench.generators.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.cover.CoverProblem;
import org.drobench.facility.FacilityLocation;
import org.drobench.generators.config.Form;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.GroundDistance;
import org.drobench.model.PriceList;
import org.drobench.model.Problem;
import org.drobench.steiner.SteinerTree;

/** Writes an instance in the native format, so that reading it back gives the same names, order and numbers. */
public final class NativeWriter {
    private static final int LINE_LENGTH = 100;

    private final Problem problem;
    private final PriceList prices;
    private final StringBuilder text = new StringBuilder();

    private NativeWriter(Problem problem) {
        this.problem = problem;
        prices = PlannerKeys.prices(problem)
                .orElseThrow(() -> new IllegalArgumentException("the native format cannot hold " + problem.kind()));
    }

    /** Refuses a problem that is none of drobench's five. */
    public static String write(Problem problem) {
        NativeWriter writer = new NativeWriter(problem);
        writer.text.append("version: " + InstanceKeys.VERSION + "\nproblem: " + problem.kind() + "\n");
        if (problem instanceof CoverProblem cover) {
            writer.cover(cover);
        } else if (problem instanceof FacilityLocation facilities) {
            writer.facilityLocation(facilities);
        } else if (problem instanceof SteinerTree tree) {
            writer.steinerTree(tree);
        }
        writer.limits(problem.firstStageLimits());
        return writer.text.toString();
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

    private void penalties(IntToDoubleFunction penalty) {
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

    private static String orNever(double number) {
        return Form.LABEL.text(number);
    }

    private void cover(CoverProblem cover) {
        List<String> elements = cover.elementNames();
        switch (cover.kind()) {
            case "vertex-cover" -> {
                items("vertices", cover.actions(), this::action);
                items(
                        "edges",
                        cover.elements(),
                        edge -> "name: " + quote(elements.get(edge))
                                + ends(cover.actionNames(), cover.actionsOf(edge)));
            }
            case "edge-cover" -> {
                text.append("vertices: " + names(elements.stream()) + "\n");
                items("edges", cover.actions(), edge -> action(edge) + ends(elements, cover.elementsOf(edge)));
            }
            default -> {
                text.append("elements: " + names(elements.stream()) + "\n");
                items(
                        "sets",
                        cover.actions(),
                        set -> action(set) + ", covers: "
                                + names(IntStream.of(cover.elementsOf(set)).mapToObj(elements::get)));
            }
        }
        penalties(cover::penalty);
    }

    private void facilityLocation(FacilityLocation instance) {
        int clients = instance.elements();
        items(
                "facilities",
                instance.actions(),
                facility -> action(facility)
                        + (Double.isFinite(instance.capacity(facility))
                                ? ", capacity: " + Form.number(instance.capacity(facility))
                                : ""));
        items(
                "clients",
                clients,
                client -> "name: " + quote(instance.elementNames().get(client)) + ", demand: "
                        + Form.number(instance.demand(client)));
        matrix("distances", instance.actions(), facility -> client -> instance.distance(facility, client));
        GroundDistance ground = instance.groundDistance().orElseThrow();
        boolean implied = IntStream.range(0, clients)
                .allMatch(one -> IntStream.range(0, one)
                        .allMatch(other -> ground.between(one, other) == throughFacility(instance, one, other)));
        if (!implied) {
            matrix("client-distances", clients, one -> other -> ground.between(one, other));
        }
        penalties(instance::penalty);
    }

    private static double throughFacility(FacilityLocation instance, int one, int other) {
        return IntStream.range(0, instance.actions())
                .mapToDouble(facility -> instance.distance(facility, one) + instance.distance(facility, other))
                .min()
                .orElseThrow();
    }

    private void steinerTree(SteinerTree tree) {
        List<String> nodes = tree.nodeNames();
        text.append("inflation: " + orNever(tree.lateFactor()) + "\nnodes: " + names(nodes.stream()) + "\n");
        text.append("root: " + quote(nodes.get(tree.root())) + "\nterminals: " + names(tree.elementNames().stream())
                + "\n");
        items("edges", tree.actions(), edge -> priced(edge) + ends(nodes, tree.ends(edge)));
    }

    private String priced(int action) {
        return "name: " + quote(problem.actionNames().get(action)) + ", cost: "
                + Form.number(prices.actions().get(action).cost());
    }

    private String action(int action) {
        return priced(action) + ", recourse-cost: "
                + orNever(prices.actions().get(action).recourseCost());
    }

    /** A loop has one end. */
    private static String ends(List<String> names, int[] ends) {
        return ", ends: " + names(Stream.of(names.get(ends[0]), names.get(ends[ends.length - 1])));
    }

    private void items(String key, int count, IntFunction<String> keys) {
        text.append(key + ":\n");
        IntStream.range(0, count).forEach(item -> text.append("- {" + keys.apply(item) + "}\n"));
    }

    private void matrix(String key, int rows, IntFunction<IntToDoubleFunction> entries) {
        text.append(key + ":\n");
        for (int row = 0; row < rows; row++) {
            DoubleStream numbers = IntStream.range(0, problem.elements()).mapToDouble(entries.apply(row));
            text.append("- " + list(numbers.mapToObj(NativeWriter::orNever)) + "\n");
        }
    }

    private static String names(Stream<String> names) {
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
    private static String quote(String name) {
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
