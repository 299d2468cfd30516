package org.drobench.generators.format.network;

import java.util.List;
import org.drobench.generators.format.Locations.Point;

/**
 * A road or a cable between two nodes.
 *
 * @param oneWay whether it can be travelled only from {@code from} to {@code to}
 * @param continues whether it is the next segment of the same line as the edge before it
 * @param bends the points between its ends, in order
 */
public record Edge(int from, int to, double length, boolean oneWay, boolean continues, List<Point> bends) {
    /** The end that is not that one. */
    public int opposite(int node) {
        return node == from ? to : from;
    }
}
