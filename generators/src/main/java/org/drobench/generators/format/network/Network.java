package org.drobench.generators.format.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.format.Surface;
import org.drobench.generators.input.Names;

/**
 * Nodes and edges, as a file gives them.
 *
 * @param names by node; empty for a mere bend of a line
 * @param ownNames whether the names are the user's, and were not made up
 * @param points by node, for those whose position is known
 */
public record Network(
        List<String> names, boolean ownNames, List<Edge> edges, Surface surface, Map<Integer, Point> points) {
    public int nodes() {
        return names.size();
    }

    public boolean hasOneWayEdges() {
        return edges.stream().anyMatch(Edge::oneWay);
    }

    /** The nodes that are no mere bends. */
    public int[] junctions() {
        return IntStream.range(0, nodes())
                .filter(node -> !names.get(node).isEmpty())
                .toArray();
    }

    /** The same network, with its nodes where the places of their names are. */
    public Network at(Surface other, Map<String, Point> places) {
        Names known = Names.of(names);
        Map<Integer, Point> located = new HashMap<>();
        new TreeMap<>(places)
                .forEach((name, point) -> known.find(name).ifPresent(node -> located.putIfAbsent(node, point)));
        return new Network(names, ownNames, edges, other, located);
    }

    /** With one edge for each run of segments between junctions, or bends that are {@code kept}. Nodes keep their numbers. */
    public Network simplified(BitSet kept) {
        List<Edge> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= edges.size(); end++) {
            if (end == edges.size()
                    || !edges.get(end).continues()
                    || kept.get(edges.get(end).from())
                    || !names.get(edges.get(end).from()).isEmpty()) {
                runs.add(joined(edges.subList(start, end)));
                start = end;
            }
        }
        return new Network(names, ownNames, runs, surface, points);
    }

    /** The points of an edge, starting at that end. Empty if the position of an end is not known. */
    public List<Point> course(Edge edge, int start) {
        Point first = points.get(edge.from());
        Point last = points.get(edge.to());
        if (first == null || last == null) {
            return List.of();
        }
        List<Point> course = new ArrayList<>(edge.bends().size() + 2);
        course.add(first);
        course.addAll(edge.bends());
        course.add(last);
        if (start != edge.from()) {
            Collections.reverse(course);
        }
        return course;
    }

    private Edge joined(List<Edge> run) {
        Edge first = run.get(0);
        return run.size() == 1
                ? first
                : new Edge(
                        first.from(),
                        run.get(run.size() - 1).to(),
                        run.stream().mapToDouble(Edge::length).sum(),
                        first.oneWay(),
                        false,
                        run.stream()
                                .skip(1)
                                .map(edge -> Objects.requireNonNull(points.get(edge.from())))
                                .toList());
    }
}
