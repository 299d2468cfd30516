package org.drobench.generators.family;

import static org.drobench.generators.family.Parts.INFLATION;
import static org.drobench.generators.family.Parts.MAX_COST;
import static org.drobench.generators.family.Parts.MIN_COST;
import static org.drobench.generators.family.Parts.checkSize;
import static org.drobench.generators.family.Parts.costs;
import static org.drobench.generators.family.Parts.count;
import static org.drobench.generators.family.Parts.family;
import static org.drobench.generators.family.Parts.numbered;
import static org.drobench.generators.family.Parts.points;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.drobench.generators.config.Catalog;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Values;
import org.drobench.generators.instance.Euclidean;
import org.drobench.model.Problem;
import org.drobench.steiner.SteinerTree;
import org.jgrapht.alg.util.UnionFind;

/** Connected graphs for Steiner tree. The root is v1 and the terminals follow it, so names mean the same each time. */
final class RandomSteiner {
    private static final Key<Integer> NODES = count("nodes", 2, 12, "how many, named v1, v2, ...; v1 is the root");
    private static final Key<Integer> TERMINALS = count("terminals", 1, 5, "how many, named from v2 on");
    private static final Key<Integer> ROWS = count("rows", 1, 3, "of the grid");
    private static final Key<Integer> COLUMNS = count("columns", 2, 4, "of the grid");

    static final List<Catalog.Entry<Generator>> ALL = List.of(
            family(
                    "geometric-steiner-tree",
                    "uniform points in a square of side 100, with a minimum spanning tree and the shortest other edges",
                    RandomSteiner::geometric,
                    NODES,
                    TERMINALS,
                    Edges.COUNT,
                    INFLATION),
            family(
                    "grid-steiner-tree",
                    "a grid whose root and terminals are placed at random",
                    RandomSteiner::grid,
                    ROWS,
                    COLUMNS,
                    TERMINALS,
                    MIN_COST,
                    MAX_COST,
                    INFLATION),
            family(
                    "random-steiner-tree",
                    "a random spanning tree, and uniform edges besides",
                    RandomSteiner::sparse,
                    NODES,
                    TERMINALS,
                    Edges.COUNT,
                    MIN_COST,
                    MAX_COST,
                    INFLATION));

    private RandomSteiner() {}

    static Problem tree(Values keys, int nodes, int terminals, int[][] ends, double[] costs) {
        if (terminals >= nodes) {
            throw keys.fault(TERMINALS, "there are only " + (nodes - 1) + " nodes besides the root");
        }
        return SteinerTree.of(
                numbered("v", nodes),
                0,
                IntStream.rangeClosed(1, terminals).toArray(),
                numbered("e", ends.length),
                ends,
                costs,
                keys.get(INFLATION));
    }

    private static Problem geometric(Values keys, UniformRandomProvider random) {
        int nodes = keys.get(NODES);
        int count = Edges.wanted(keys, nodes, nodes - 1);
        checkSize(keys, nodes, count, (long) nodes * nodes);
        double[][] at = points(nodes, random);
        record Pair(int one, int other, double length) {}
        List<Pair> pairs = new ArrayList<>();
        for (int one = 0; one < nodes; one++) {
            for (int other = 0; other < one; other++) {
                pairs.add(new Pair(one, other, Euclidean.distance(at[one], at[other])));
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::length));
        UnionFind<Integer> parts =
                new UnionFind<>(IntStream.range(0, nodes).boxed().collect(Collectors.toSet()));
        Edges edges = new Edges(nodes);
        int spare = count - (nodes - 1);
        for (int next = 0; edges.size() < count; next++) {
            Pair pair = pairs.get(next);
            if (!parts.inSameSet(pair.one(), pair.other()) || spare-- > 0) {
                parts.union(pair.one(), pair.other());
                edges.add(pair.one(), pair.other());
            }
        }
        int[][] ends = edges.ends();
        double[] lengths = Stream.of(ends)
                .mapToDouble(edge -> Euclidean.distance(at[edge[0]], at[edge[1]]))
                .toArray();
        return tree(keys, nodes, keys.get(TERMINALS), ends, lengths);
    }

    private static Problem grid(Values keys, UniformRandomProvider random) {
        int columns = keys.get(COLUMNS);
        long cells = (long) keys.get(ROWS) * columns;
        checkSize(keys, cells, 2 * cells, 0);
        int nodes = (int) cells;
        int[] node = ArraySampler.shuffle(random, IntStream.range(0, nodes).toArray());
        Edges edges = new Edges(nodes);
        for (int cell = 0; cell < nodes; cell++) {
            if (cell % columns > 0) {
                edges.add(node[cell], node[cell - 1]);
            }
            if (cell >= columns) {
                edges.add(node[cell], node[cell - columns]);
            }
        }
        return tree(keys, nodes, keys.get(TERMINALS), edges.ends(), costs(keys, edges.size(), random));
    }

    private static Problem sparse(Values keys, UniformRandomProvider random) {
        int nodes = keys.get(NODES);
        int count = Edges.wanted(keys, nodes, nodes - 1);
        int[] order = ArraySampler.shuffle(random, IntStream.range(0, nodes).toArray());
        Edges edges = new Edges(nodes);
        for (int at = 1; at < nodes; at++) {
            edges.add(order[at], order[random.nextInt(at)]);
        }
        return tree(
                keys, nodes, keys.get(TERMINALS), edges.filled(count, random).ends(), costs(keys, count, random));
    }
}
