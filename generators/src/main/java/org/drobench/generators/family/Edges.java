package org.drobench.generators.family;

import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.Limits;

/** The edges of a simple graph under construction. */
final class Edges {
    static final Key<Integer> COUNT = Key.optional(
            "edges",
            Scalars.whole(1, Limits.MAX_ACTIONS),
            "how many; by default two for each vertex, or all there can be");

    private final int vertices;
    private final TreeSet<Long> pairs = new TreeSet<>();

    Edges(int vertices) {
        this.vertices = vertices;
    }

    static long pairsOf(int vertices) {
        return (long) vertices * (vertices - 1) / 2;
    }

    /** The number of edges that the keys ask for, of which the family needs {@code least}. */
    static int wanted(Values keys, int vertices, int least) {
        long count = keys.find(COUNT).map(Long::valueOf).orElse(Math.min(2L * vertices, pairsOf(vertices)));
        if (count < least || count > pairsOf(vertices)) {
            throw keys.fault(
                    COUNT, "on " + vertices + " vertices it must be from " + least + " to " + pairsOf(vertices));
        }
        Parts.checkSize(keys, vertices, count, 0);
        return (int) count;
    }

    static Edges cycle(int vertices) {
        Edges cycle = new Edges(vertices);
        IntStream.range(0, vertices).forEach(vertex -> cycle.add(vertex, (vertex + 1) % vertices));
        return cycle;
    }

    /** Does nothing for a loop, or for an edge that is there. */
    void add(int one, int other) {
        if (one != other) {
            pairs.add((long) Math.min(one, other) * vertices + Math.max(one, other));
        }
    }

    int size() {
        return pairs.size();
    }

    /** Adds uniform edges until there are that many. */
    Edges filled(int count, UniformRandomProvider random) {
        while (size() < count) {
            add(random.nextInt(vertices), random.nextInt(vertices));
        }
        return this;
    }

    /** In rising order. */
    int[][] ends() {
        return pairs.stream()
                .map(pair -> new int[] {(int) (pair / vertices), (int) (pair % vertices)})
                .toArray(int[][]::new);
    }
}
