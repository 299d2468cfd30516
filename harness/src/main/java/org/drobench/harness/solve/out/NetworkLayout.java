package org.drobench.harness.solve.out;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.instance.RootedGraph;
import org.drobench.model.Problem;

/**
 * Places a network's nodes so that their distances in the plane resemble those along its edges. It lowers the stress of
 * the edges and of the pairs that hold one of some far-apart pivots, by moving one pair at a time with a shrinking step.
 * A small network has every node as a pivot.
 */
final class NetworkLayout {
    private static final int MOST_PAIRS = 60_000;
    private static final int FEWEST_PIVOTS = 6;
    private static final int ROUNDS = 30;

    /** Two nodes, and how far apart they should be. */
    private record Pair(int from, int to, double length) {}

    private NetworkLayout() {}

    static List<Point> of(Problem problem, RootedGraph tree) {
        int nodes = tree.nodes().size();
        List<Pair> pairs = edges(problem, tree);
        List<List<Pair>> leaving =
                Stream.<List<Pair>>generate(ArrayList::new).limit(nodes).toList();
        for (Pair edge : pairs) {
            leaving.get(edge.from).add(edge);
            leaving.get(edge.to).add(new Pair(edge.to, edge.from, edge.length));
        }
        double[] nearest = new double[nodes];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        double[][] at = new double[2][nodes];
        Random random = new Random(1);
        int pivot = tree.root();
        for (int count = 0; count < Math.min(nodes, Math.max(FEWEST_PIVOTS, MOST_PAIRS / nodes)); count++) {
            double[] distances = distances(leaving, pivot);
            for (int node = 0; node < nodes; node++) {
                if (node != pivot) {
                    pairs.add(new Pair(pivot, node, distances[node]));
                }
                nearest[node] = Math.min(nearest[node], distances[node]);
                if (count < at.length) {
                    at[count][node] = distances[node] + random.nextDouble();
                }
            }
            pivot = IntStream.range(0, nodes)
                    .reduce((best, node) -> nearest[node] > nearest[best] ? node : best)
                    .orElseThrow();
        }
        Collections.shuffle(pairs, random);
        relax(pairs, at[0], at[1]);
        return IntStream.range(0, nodes)
                .mapToObj(node -> new Point(at[0][node], at[1][node]))
                .toList();
    }

    /** Lengths are costs over the median cost, kept near 1 so that no edge vanishes or fills the drawing. */
    private static List<Pair> edges(Problem problem, RootedGraph tree) {
        double[] costs = IntStream.range(0, problem.actions())
                .mapToDouble(problem::cost)
                .sorted()
                .toArray();
        double median = costs.length == 0 || costs[costs.length / 2] == 0 ? 1 : costs[costs.length / 2];
        return IntStream.range(0, problem.actions())
                .mapToObj(edge -> new Pair(
                        tree.ends(edge)[0],
                        tree.ends(edge)[1],
                        Math.max(0.4, Math.min(4, problem.cost(edge) / median))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** A node that cannot be reached is a little farther than any other. */
    private static double[] distances(List<List<Pair>> leaving, int start) {
        double[] distances = new double[leaving.size()];
        Arrays.fill(distances, -1);
        Queue<Pair> paths = new PriorityQueue<>(Comparator.comparingDouble(Pair::length));
        paths.add(new Pair(start, start, 0));
        double farthest = 0;
        while (!paths.isEmpty()) {
            Pair path = paths.remove();
            if (distances[path.to] < 0) {
                distances[path.to] = path.length;
                farthest = path.length;
                leaving.get(path.to).stream()
                        .filter(edge -> distances[edge.to] < 0)
                        .forEach(edge -> paths.add(new Pair(start, edge.to, path.length + edge.length)));
            }
        }
        double apart = farthest + 1;
        return Arrays.stream(distances).map(far -> far < 0 ? apart : far).toArray();
    }

    private static void relax(List<Pair> pairs, double[] x, double[] y) {
        double longest = pairs.stream().mapToDouble(Pair::length).max().orElse(1);
        double first = longest * longest;
        for (int round = 0; round < ROUNDS; round++) {
            double step = first * StrictMath.pow(0.02 / first, round / (ROUNDS - 1.0));
            for (Pair pair : pairs) {
                double dx = x[pair.from] - x[pair.to];
                double dy = y[pair.from] - y[pair.to];
                double distance = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double move = Math.min(1, step / (pair.length * pair.length)) * (1 - pair.length / distance) / 2;
                x[pair.from] -= move * dx;
                y[pair.from] -= move * dy;
                x[pair.to] += move * dx;
                y[pair.to] += move * dy;
            }
        }
    }
}
