package org.drobench.generators.format.network;

import java.util.Arrays;
import java.util.List;

/** A network's edges by the node from which they can be entered, in arrays, since networks have millions. */
final class Arcs {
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

    int nodes() {
        return first.length - 1;
    }

    private void set(int arc, int to, int index, double size) {
        head[arc] = to;
        edge[arc] = index;
        length[arc] = size;
    }
}
