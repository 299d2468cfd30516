package org.drobench.generators.format.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.drobench.generators.format.Locations.Point;

/**
 * Shortest paths by Dijkstra's method with a binary heap: O(m log m) time for each start, and O(m) memory. A general
 * graph library boxes every node, which is too slow for hundreds of starts in a city's streets.
 */
public final class Paths {
    private static final int NOWHERE = -1;

    private final Network network;
    private final Arcs arcs;
    private final double[] distance;

    /** The arc by which a node was reached. */
    private final int[] via;

    // A node enters the heap again whenever its distance falls, so at most once for each arc.
    private final double[] heapKeys;
    private final int[] heapNodes;
    private int size;

    public Paths(Network network) {
        this(network, false);
    }

    private Paths(Network network, boolean reversed) {
        this.network = network;
        arcs = new Arcs(network, reversed);
        distance = new double[network.nodes()];
        via = new int[network.nodes()];
        heapKeys = new double[arcs.head.length + 1];
        heapNodes = new int[heapKeys.length];
    }

    /** From each of the one nodes to each of the others; infinite where there is no way. It searches from the fewer. */
    public static double[][] between(Network network, int[] from, int[] to) {
        boolean backwards = to.length < from.length;
        Paths paths = new Paths(network, backwards);
        int[] starts = backwards ? to : from;
        int[] ends = backwards ? from : to;
        double[][] matrix = new double[from.length][to.length];
        for (int start = 0; start < starts.length; start++) {
            paths.search(starts[start], NOWHERE);
            for (int end = 0; end < ends.length; end++) {
                matrix[backwards ? end : start][backwards ? start : end] = paths.distance[ends[end]];
            }
        }
        return matrix;
    }

    /** The points along a shortest path. Empty if there is none, or if the position of a node on it is not known. */
    public synchronized List<Point> route(int from, int to) {
        search(from, to);
        List<Point> route = new ArrayList<>();
        for (int node = to; node != from && Double.isFinite(distance[to]); ) {
            Edge edge = network.edges().get(arcs.edge[via[node]]);
            List<Point> course = network.course(edge, node);
            if (course.isEmpty()) {
                return List.of();
            }
            route.addAll(course.subList(route.isEmpty() ? 0 : 1, course.size()));
            node = edge.opposite(node);
        }
        Collections.reverse(route);
        return route;
    }

    private void search(int start, int goal) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[start] = 0;
        size = 0;
        push(start, 0);
        while (size > 0 && heapNodes[0] != goal) {
            int node = heapNodes[0];
            double reached = heapKeys[0];
            pop();
            if (reached == distance[node]) {
                relax(node, reached);
            }
        }
    }

    private void relax(int node, double reached) {
        for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
            double further = reached + arcs.length[arc];
            int next = arcs.head[arc];
            if (further < distance[next]) {
                distance[next] = further;
                via[next] = arc;
                push(next, further);
            }
        }
    }

    private void push(int node, double key) {
        int at = size++;
        while (at > 0 && heapKeys[(at - 1) / 2] > key) {
            move((at - 1) / 2, at);
            at = (at - 1) / 2;
        }
        heapKeys[at] = key;
        heapNodes[at] = node;
    }

    private void pop() {
        size--;
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && heapKeys[child + 1] < heapKeys[child] ? 1 : 0;
            if (heapKeys[child] >= heapKeys[size]) {
                break;
            }
            move(child, at);
            at = child;
        }
        move(size, at);
    }

    private void move(int from, int to) {
        heapKeys[to] = heapKeys[from];
        heapNodes[to] = heapNodes[from];
    }
}
