package org.drobench.generators.format.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.format.Surface;

/** Finds the node nearest to a point. The nodes are sorted along their widest axis, and searched outwards from there. */
public final class NearestNode {
    /** {@code distance} is that on the network's surface. */
    public record Found(int node, double distance) {}

    private static final class Candidate {
        final int node;
        final double[] vector;

        Candidate(int node, double[] vector) {
            this.node = node;
            this.vector = vector;
        }
    }

    private final Surface surface;
    private final int axis;
    private final Candidate[] sorted;
    private final double[] along;

    /** Among the nodes with a position that pass the test. */
    public NearestNode(Network network, IntPredicate eligible) {
        surface = network.surface();
        sorted = network.points().entrySet().stream()
                .filter(point -> eligible.test(point.getKey()))
                .map(point -> new Candidate(point.getKey(), surface.vector(point.getValue())))
                .toArray(Candidate[]::new);
        int widest = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(this::width))
                .orElseThrow();
        axis = widest;
        Arrays.sort(sorted, Comparator.comparingDouble(candidate -> candidate.vector[widest]));
        along = Arrays.stream(sorted)
                .mapToDouble(candidate -> candidate.vector[widest])
                .toArray();
    }

    /** The distance between the outermost nodes along that axis, which is about the size of the network. */
    public double extent() {
        return sorted.length == 0 ? 0 : surface.distance(sorted[0].vector, sorted[sorted.length - 1].vector);
    }

    /** Of equally near ones, the first in the file. Empty if there is no node to choose. */
    public Optional<Found> to(Point point) {
        double[] vector = surface.vector(point);
        int found = Arrays.binarySearch(along, vector[axis]);
        int above = found < 0 ? -found - 1 : found;
        int below = above - 1;
        Candidate best = null;
        double least = Double.POSITIVE_INFINITY;
        while (below >= 0 || above < along.length) {
            boolean up =
                    below < 0 || (above < along.length && along[above] - vector[axis] < vector[axis] - along[below]);
            Candidate next = sorted[up ? above++ : below--];
            if (Math.abs(next.vector[axis] - vector[axis]) > least) {
                break;
            }
            double chord = Surface.chord(vector, next.vector);
            if (best == null || chord < least || (chord == least && next.node < best.node)) {
                best = next;
                least = chord;
            }
        }
        return Optional.ofNullable(best)
                .map(nearest -> new Found(nearest.node, surface.distance(vector, nearest.vector)));
    }

    private double width(int coordinate) {
        DoubleSummaryStatistics range = Arrays.stream(sorted)
                .mapToDouble(candidate -> candidate.vector[coordinate])
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
