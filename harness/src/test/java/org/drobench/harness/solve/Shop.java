package org.drobench.harness.solve;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A tiny set cover under total variation, solved by trying everything. Sets of elements or of sets are bit masks. */
record Shop(List<Integer> covers, List<Integer> costs, List<Integer> log) {
    static final int ELEMENTS = 5;
    static final int SETS = 6;
    static final int INFLATION = 3;
    static final int EVERYTHING = (1 << ELEMENTS) - 1;

    static Shop random(int seed, int rows) {
        Random random = new Random(7919L * seed);
        return new Shop(
                IntStream.range(0, SETS)
                        .map(set -> (1 << (set % ELEMENTS)) | (1 << random.nextInt(ELEMENTS)))
                        .boxed()
                        .toList(),
                random.ints(SETS, 2, 20).boxed().toList(),
                IntStream.range(0, rows)
                        .mapToObj(row -> (1 << random.nextInt(ELEMENTS)) | (1 << random.nextInt(2)))
                        .toList());
    }

    String instanceText() {
        return "problem: set-cover\ninflation: " + INFLATION + "\nelements: [" + names(EVERYTHING) + "]\nsets:\n"
                + IntStream.range(0, SETS)
                        .mapToObj(set -> "  - {name: s" + set + ", cost: " + costs.get(set) + ", covers: ["
                                + names(covers.get(set)) + "]}\n")
                        .collect(Collectors.joining());
    }

    String logText() {
        return log.stream().map(row -> names(row) + "\n").collect(Collectors.joining());
    }

    private static String names(int elements) {
        return members(elements).mapToObj(element -> "e" + element).collect(Collectors.joining(","));
    }

    private static IntStream members(int mask) {
        return IntStream.range(0, SETS).filter(bit -> ((mask >> bit) & 1) == 1);
    }

    static IntStream plans() {
        return IntStream.range(0, 1 << SETS);
    }

    int price(int plan) {
        return members(plan).map(costs::get).sum();
    }

    int recourse(int plan, int scenario) {
        return plans().filter(late ->
                        (scenario & ~members(plan | late).map(covers::get).reduce(0, (a, b) -> a | b)) == 0)
                .map(late -> INFLATION * price(late))
                .min()
                .orElseThrow();
    }

    /** The worst case takes the radius from the cheapest rows and gives it to the scenario of every element. */
    double cost(int plan, List<Integer> rows, double radius) {
        double total = price(plan) + radius * recourse(plan, EVERYTHING);
        double toMove = radius;
        for (int recourse :
                rows.stream().map(row -> recourse(plan, row)).sorted().toList()) {
            double moved = Math.min(toMove, 1.0 / rows.size());
            toMove -= moved;
            total += (1.0 / rows.size() - moved) * recourse;
        }
        return total;
    }

    double optimum(double radius) {
        return plans().mapToDouble(plan -> cost(plan, log, radius)).min().orElseThrow();
    }
}
