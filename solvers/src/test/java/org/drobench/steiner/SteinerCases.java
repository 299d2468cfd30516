package org.drobench.steiner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drobench.lp.LinearModel;
import org.drobench.model.Action;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.Plane;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;

/** Seeded graphs with loops, parallel and free edges, ties, and prices over several orders of magnitude. */
final class SteinerCases {
    private SteinerCases() {}

    /** A tree, which is often a path, and further edges at random. The last node may be left out of the tree. */
    static SteinerTree any(Random random, int nodes, int edges, int mostTerminals) {
        int joined = nodes > 2 && random.nextInt(8) == 0 ? nodes - 1 : nodes;
        boolean path = random.nextBoolean();
        int[][] ends = new int[edges][];
        Arrays.setAll(
                ends,
                edge -> edge + 1 < joined
                        ? new int[] {path ? edge : random.nextInt(edge + 1), edge + 1}
                        : random.ints(2, 0, nodes).toArray());
        int[] picked = random.ints(0, joined)
                .distinct()
                .limit(Math.min(joined, mostTerminals + 1))
                .toArray();
        return SteinerTree.of(
                Cases.names(nodes),
                picked[0],
                Arrays.copyOfRange(picked, 1, picked.length),
                Cases.names(edges),
                ends,
                Cases.actions(random, edges).stream().mapToDouble(Action::cost).toArray(),
                new double[] {0.5, 1, 2, 3, 20}[random.nextInt(5)]);
    }

    /** Terminals that touch only other nodes, by edges of nearly one length: the relaxations are often fractional. */
    static TreeInstance hard(Random random, int terminals, int others, int degree) {
        List<int[]> ends = new ArrayList<>();
        for (int node = 0; node < terminals + others; node++) {
            int from = node;
            random.ints(terminals, terminals + others)
                    .distinct()
                    .limit(node < terminals ? degree : 1)
                    .forEach(to -> ends.add(new int[] {from, to}));
            if (node > terminals) {
                ends.add(new int[] {node, node - 1});
            }
        }
        double[] lengths = random.ints(ends.size(), 20, 23).asDoubleStream().toArray();
        return new TreeInstance(
                new Network(terminals + others, ends.toArray(int[][]::new)),
                lengths,
                0,
                IntStream.range(1, terminals).toArray());
    }

    /** The optimum as the least spanning tree over all sets of further nodes. */
    static double optimum(TreeInstance instance) {
        Network graph = instance.graph;
        boolean[] required = instance.required();
        int[] optional = IntStream.range(0, graph.nodes())
                .filter(node -> !required[node])
                .toArray();
        int[] rising = IntStream.range(0, graph.edges())
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> instance.lengths[edge]))
                .mapToInt(edge -> edge)
                .toArray();
        double best = Double.POSITIVE_INFINITY;
        for (int mask = 0; mask < 1 << optional.length; mask++) {
            for (int bit = 0; bit < optional.length; bit++) {
                required[optional[bit]] = (mask >> bit & 1) == 1;
            }
            Components parts = new Components(graph.nodes());
            double length = 0;
            int missing = instance.terminals.length + Integer.bitCount(mask);
            for (int edge : rising) {
                int from = graph.tail(2 * edge);
                int to = graph.head(2 * edge);
                if (required[from] && required[to] && parts.join(from, to)) {
                    length += instance.lengths[edge];
                    missing--;
                }
            }
            best = missing == 0 ? Math.min(best, length) : best;
        }
        return best;
    }

    static SteinerTree small(Random random) {
        int nodes = 2 + random.nextInt(6);
        return any(random, nodes, nodes - 1 + random.nextInt(4), 1 + random.nextInt(6));
    }

    /** The same graph with some existing edges, and now and then with nothing to be bought late. */
    static SteinerTree planned(Random random, SteinerTree plain) {
        int edges = plain.actions();
        return SteinerTree.of(
                        plain.nodeNames(),
                        plain.root(),
                        IntStream.range(0, plain.elements())
                                .map(plain::terminal)
                                .toArray(),
                        plain.actionNames(),
                        IntStream.range(0, edges).mapToObj(plain::ends).toArray(int[][]::new),
                        plain.prices().now(),
                        random.nextInt(6) == 0 ? Double.POSITIVE_INFINITY : plain.lateFactor())
                .withLimits(new FirstStageLimits(
                        Purchase.where(edges, edge -> random.nextInt(8) == 0),
                        Double.POSITIVE_INFINITY,
                        Integer.MAX_VALUE));
    }

    /** Most of the terminals, with late prices of their own for most edges. A few of those are 0 or never. */
    static Scenario priced(Random random, SteinerTree problem, boolean withNever) {
        Map<Integer, Double> prices = new TreeMap<>();
        for (int edge = 0; edge < problem.actions(); edge++) {
            int kind = random.nextInt(16);
            if (kind > 2) {
                prices.put(edge, kind == 3 && withNever ? Double.POSITIVE_INFINITY : random.nextInt(40) / 4.0);
            }
        }
        return Scenario.full(problem.elements())
                .filter(element -> random.nextInt(4) > 0)
                .withRecourseCosts(prices);
    }

    /** The integer program of a scenario's recourse after a fixed first stage. */
    static LinearModel recourseProgram(SteinerTree problem, double[] point, Scenario scenario) {
        LinearModel model = new LinearModel();
        int[] fixed = BruteForce.addFixed(model, point);
        model.addCost(problem.algorithms().addIntegerRecourse(model, fixed, scenario, new int[point.length]), 1);
        return model;
    }

    static Purchase edges(int mask) {
        return Purchase.where(31, edge -> (mask >> edge & 1) == 1);
    }

    /** The plane, taken at the point, is at most the cost of each set of edges. */
    static void assertBelow(Plane plane, double[] point, double[] costs) {
        double excess = 0;
        for (int mask = 0; mask < costs.length; mask++) {
            double height = plane.value();
            for (int term = 0; term < plane.size(); term++) {
                height += plane.slope(term) * ((mask >> plane.action(term) & 1) - point[plane.action(term)]);
            }
            excess = Math.max(excess, height - costs[mask]);
        }
        assertThat(excess).isLessThan(1e-7);
    }

    static boolean crosses(SteinerTree problem, int edge, int nodeMask) {
        int[] ends = problem.ends(edge);
        return (nodeMask >> ends[0] & 1) != (nodeMask >> ends[1] & 1);
    }

    /** The least capacity around a set of nodes that holds those of the mask and not the root, by listing them. */
    static double cutToRoot(SteinerTree problem, double[] point, int nodeMask) {
        return IntStream.range(0, 1 << problem.nodeNames().size())
                .filter(mask -> (mask & nodeMask) == nodeMask && (mask >> problem.root() & 1) == 0)
                .mapToDouble(mask -> IntStream.range(0, point.length)
                        .filter(edge -> crosses(problem, edge, mask))
                        .mapToDouble(edge -> point[edge])
                        .sum())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
