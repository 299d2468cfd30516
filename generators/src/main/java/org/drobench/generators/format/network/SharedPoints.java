package org.drobench.generators.format.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.format.Source;
import org.drobench.generators.format.Surface;
import org.drobench.generators.input.Names;
import org.jspecify.annotations.Nullable;

/** Gathers a network whose lines join wherever they share a point. Every point is a node, and every segment an edge. */
final class SharedPoints {
    /** A point's own hash is the same for many points of a grid. */
    private record Position(double x, double y) {
        @Override
        public int hashCode() {
            return Long.hashCode((Double.doubleToLongBits(x) * 0x9E3779B97F4A7C15L) >>> 16) * 0x9E3779B1
                    + Double.hashCode(y);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Position that && x == that.x && y == that.y;
        }
    }

    private final Source source;
    private final Directions directions;
    private final Map<Position, Integer> nodes = new HashMap<>();
    private final Map<Integer, Point> points = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final BitSet junctions = new BitSet();

    /** What the lines' own properties call their ends. */
    private final Map<Integer, String> labels = new HashMap<>();

    private boolean labelsAgree = true;

    SharedPoints(Source source) {
        this.source = source;
        directions = new Directions(source);
    }

    /** {@code lengths} has one for each segment. */
    void add(int line, List<Point> course, double[] lengths, String mark) {
        int[] along = course.stream().mapToInt(this::node).toArray();
        junctions.set(along[0]);
        junctions.set(along[along.length - 1]);
        Directions.Way way = directions.of(mark, line);
        for (int step = 0; step < lengths.length; step++) {
            int back = lengths.length - step;
            edges.add(
                    way == Directions.Way.BACKWARDS
                            ? new Edge(along[back], along[back - 1], lengths[back - 1], true, step > 0, List.of())
                            : new Edge(
                                    along[step],
                                    along[step + 1],
                                    lengths[step],
                                    way == Directions.Way.FORWARDS,
                                    step > 0,
                                    List.of()));
        }
    }

    /** Offers a name for the end of a line. The names count only if each point gets one, and no two get the same. */
    void label(Point end, String name) {
        String earlier = labels.put(node(end), name);
        labelsAgree &= !name.isEmpty() && (earlier == null || earlier.equals(name));
    }

    Network network(Surface surface, Collection<String> headers) {
        if (edges.isEmpty()) {
            throw source.error("has no line with a length; give at least one");
        }
        boolean ownNames =
                labelsAgree && !labels.isEmpty() && Set.copyOf(labels.values()).size() == labels.size();
        Names taken = Names.of(ownNames ? List.copyOf(labels.values()) : List.of());
        List<String> names = new ArrayList<>(Collections.nCopies(points.size(), ""));
        int number = 0;
        for (int node = junctions.nextSetBit(0); node >= 0; node = junctions.nextSetBit(node + 1)) {
            String name = ownNames ? labels.get(node) : null;
            while (name == null) {
                number++;
                name = ownNames && taken.knows("n" + number) ? null : "n" + number;
            }
            names.set(node, name);
        }
        Network network = new Network(names, ownNames, edges, surface, points);
        source.summary()
                .remark("lines join where they share a point; "
                        + (ownNames
                                ? "their properties name their ends"
                                : "their ends and junctions are n1, n2, ... in the order of the file"));
        directions.describe(network, headers);
        return network;
    }

    /** A point that comes a second time is a junction. */
    private int node(Point point) {
        Integer known = nodes.putIfAbsent(new Position(point.x(), point.y()), points.size());
        if (known != null) {
            junctions.set(known);
            return known;
        }
        points.put(points.size(), point);
        return points.size() - 1;
    }
}
