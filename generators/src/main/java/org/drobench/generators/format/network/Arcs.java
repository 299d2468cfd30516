package org.drobench.generators.format.network;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** A network's edges by the node from which they can be entered, in arrays, since networks have millions. */
final class Arcs {
    private static final int CLUSTER = 256;

    /** The arcs that leave a node are those from its entry up to the next node's. */
    final int[] first;

    final int[] head;
    final int[] edge;
    final double[] length;

    /** {@code reversed} turns every one-way edge round. */
    Arcs(Network network, boolean reversed) {
        List<Edge> edges = network.edges();
        first = new int[network.nodes() + 1];
        for (Edge each : edges) {
            int tail = reversed ? each.to() : each.from();
            first[tail + 1]++;
            first[each.opposite(tail) + 1] += each.oneWay() ? 0 : 1;
        }
        Arrays.parallelPrefix(first, Integer::sum);
        int[] next = first.clone();
        head = new int[first[network.nodes()]];
        edge = new int[head.length];
        length = new double[head.length];
        for (int index = 0; index < edges.size(); index++) {
            Edge each = edges.get(index);
            int tail = reversed ? each.to() : each.from();
            set(next[tail]++, each.opposite(tail), index, each.length());
            if (!each.oneWay()) {
                set(next[each.opposite(tail)]++, tail, index, each.length());
            }
        }
    }

    /** The same arcs, between nodes with those new numbers. */
    private Arcs(Arcs old, int[] numbers) {
        first = new int[old.first.length];
        for (int node = 0; node < numbers.length; node++) {
            first[numbers[node] + 1] = old.first[node + 1] - old.first[node];
        }
        Arrays.parallelPrefix(first, Integer::sum);
        head = new int[old.head.length];
        edge = new int[head.length];
        length = new double[head.length];
        for (int node = 0; node < numbers.length; node++) {
            for (int arc = old.first[node]; arc < old.first[node + 1]; arc++) {
                set(
                        first[numbers[node]] + arc - old.first[node],
                        numbers[old.head[arc]],
                        old.edge[arc],
                        old.length[arc]);
            }
        }
    }

    Arcs renumbered(int[] numbers) {
        return new Arcs(this, numbers);
    }

    /**
     * New numbers for the nodes, in small clusters of neighbours. A search then finds most of what it needs in the
     * processor's cache, in whatever order the file had its rows.
     */
    int[] localNumbers() {
        int[] numbers = new int[nodes()];
        Arrays.fill(numbers, -1);
        int count = 0;
        Deque<Integer> seeds = new ArrayDeque<>();
        Deque<Integer> frontier = new ArrayDeque<>();
        for (int start = 0; start < numbers.length; start++) {
            seeds.add(start);
            while (!seeds.isEmpty()) {
                frontier.add(seeds.remove());
                for (int end = count + CLUSTER; count < end && !frontier.isEmpty(); ) {
                    int node = frontier.remove();
                    if (numbers[node] < 0) {
                        numbers[node] = count++;
                        Arrays.stream(head, first[node], first[node + 1])
                                .filter(next -> numbers[next] < 0)
                                .forEach(frontier::add);
                    }
                }
                seeds.addAll(frontier);
                frontier.clear();
            }
        }
        return numbers;
    }

    int nodes() {
        return first.length - 1;
    }

    private void set(int arc, int to, int index, double size) {
        head[arc] = to;
        edge[arc] = index;
        length[arc] = size;
    }
}
