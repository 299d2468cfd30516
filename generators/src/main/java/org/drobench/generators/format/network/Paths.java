package org.drobench.generators.format.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.drobench.generators.format.Locations.Point;

/**
 * Shortest paths by Dijkstra's method: O(m log m) time for each start, and O(m) memory. A general
 * graph library boxes every node, which is too slow for hundreds of starts in a city's streets.
 */
public final class Paths {
    private static final int NOWHERE = -1;

    private final Network network;

    /** By node of the network, its number in all the arrays below. */
    private final int[] numbers;

    private final Arcs arcs;
    private final double[] distance;

    /** The arc by which a node was reached. */
    private final int[] via;

    private final Frontier frontier;

    public Paths(Network network) {
        this(network, false);
    }

    private Paths(Network network, boolean reversed) {
        this.network = network;
        Arcs given = new Arcs(network, reversed);
        numbers = given.localNumbers();
        arcs = given.renumbered(numbers);
        distance = new double[network.nodes()];
        via = new int[network.nodes()];
        frontier = new Frontier(arcs, distance);
    }

    /** From each of the one nodes to each of the others; infinite where there is no way. It searches from the fewer. */
    public static double[][] between(Network network, int[] from, int[] to) {
        boolean backwards = to.length < from.length;
        Paths paths = new Paths(network, backwards);
        int[] starts = backwards ? to : from;
        int[] ends = backwards ? from : to;
        double[][] matrix = new double[from.length][to.length];
        for (int start = 0; start < starts.length; start++) {
            paths.search(paths.numbers[starts[start]], NOWHERE);
            for (int end = 0; end < ends.length; end++) {
                matrix[backwards ? end : start][backwards ? start : end] = paths.distance[paths.numbers[ends[end]]];
            }
        }
        return matrix;
    }

    /** From that node to every node. */
    public synchronized double[] from(int start) {
        search(numbers[start], NOWHERE);
        return Arrays.stream(numbers).mapToDouble(node -> distance[node]).toArray();
    }

    /** The points along a shortest path. Empty if there is none, or if the position of a node on it is not known. */
    public synchronized List<Point> route(int from, int to) {
        search(numbers[from], numbers[to]);
        List<Point> route = new ArrayList<>();
        for (int node = to; node != from && Double.isFinite(distance[numbers[to]]); ) {
            Edge edge = network.edges().get(arcs.edge[via[numbers[node]]]);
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
        frontier.clear();
        for (int node = start; node != goal && node != Frontier.EMPTY; node = frontier.take()) {
            relax(node, distance[node]);
        }
    }

    private void relax(int node, double reached) {
        for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
            double further = reached + arcs.length[arc];
            int next = arcs.head[arc];
            if (further < distance[next]) {
                distance[next] = further;
                via[next] = arc;
                frontier.add(next);
            }
        }
    }
}
