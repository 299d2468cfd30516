package org.drobench.generators.format.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.format.Source;
import org.drobench.generators.format.Surface;
import org.drobench.generators.input.NameIndex;

/** Gathers a network whose edges name their ends. */
final class NamedEdges {
    private final Source source;
    private final NameIndex names;
    private final Directions directions;
    private final List<Edge> edges = new ArrayList<>();
    private final Map<Integer, Point> points = new HashMap<>();

    NamedEdges(Source source) {
        this.source = source;
        names = new NameIndex(source.file());
        directions = new Directions(source);
    }

    /** An edge without a length only brings its nodes. {@code course} has its points from end to end, if they are known. */
    void add(int line, String start, String end, OptionalDouble length, String mark, List<Point> course) {
        int from = names.of(start, line);
        int to = names.of(end, line);
        List<Point> bends = List.of();
        if (!course.isEmpty()) {
            points.putIfAbsent(from, course.get(0));
            points.putIfAbsent(to, course.get(course.size() - 1));
            bends = new ArrayList<>(course.subList(1, course.size() - 1));
        }
        Directions.Way way = directions.of(mark, line);
        if (length.isPresent() && way == Directions.Way.BACKWARDS) {
            bends = new ArrayList<>(bends);
            Collections.reverse(bends);
            edges.add(new Edge(to, from, length.getAsDouble(), true, false, bends));
        } else if (length.isPresent()) {
            edges.add(new Edge(from, to, length.getAsDouble(), way == Directions.Way.FORWARDS, false, bends));
        }
    }

    Network network(Surface surface, Collection<String> headers) {
        if (edges.isEmpty()) {
            throw source.error("has no edge with a length; give at least one");
        }
        Network network = new Network(names.names(), true, edges, surface, points);
        directions.describe(network, headers);
        return network;
    }
}
