package org.drobench.steiner;

import java.util.Arrays;

/**
 * Shortest augmenting paths from one node to a set of sinks, up to a limit. A flow can be carried on after sinks or
 * capacity have been added.
 */
final class MaxFlow {
    /** Less room than this counts as none. */
    static final double TOLERANCE = 1e-12;

    private final Graph graph;

    /** The room left on each arc. */
    final double[] room;

    final boolean[] sink;

    /** After a push that fell short: the source's side of the minimum cut that is nearest to it. */
    final boolean[] reached;

    private final int[] lastArc;
    private final int[] queue;

    MaxFlow(Graph graph) {
        this.graph = graph;
        room = new double[2 * graph.edges()];
        sink = new boolean[graph.nodes()];
        reached = new boolean[graph.nodes()];
        lastArc = new int[graph.nodes()];
        queue = new int[graph.nodes()];
    }

    /** Sends up to {@code amount} more from a node that is no sink, and returns what it could not send. */
    double push(int source, double amount) {
        double left = amount;
        while (left > TOLERANCE) {
            int end = search(source);
            if (end < 0) {
                return left;
            }
            double step = left;
            for (int node = end; node != source; node = graph.tail(lastArc[node])) {
                step = Math.min(step, room[lastArc[node]]);
            }
            for (int node = end; node != source; node = graph.tail(lastArc[node])) {
                room[lastArc[node]] -= step;
                room[lastArc[node] ^ 1] += step;
            }
            left -= step;
        }
        return 0;
    }

    private int search(int source) {
        Arrays.fill(reached, false);
        reached[source] = true;
        queue[0] = source;
        for (int next = 0, size = 1; next < size; next++) {
            for (int arc : graph.leaving(queue[next])) {
                int node = graph.head(arc);
                if (!reached[node] && room[arc] > TOLERANCE) {
                    reached[node] = true;
                    lastArc[node] = arc;
                    if (sink[node]) {
                        return node;
                    }
                    queue[size++] = node;
                }
            }
        }
        return -1;
    }
}
