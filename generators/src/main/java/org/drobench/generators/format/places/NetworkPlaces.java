package org.drobench.generators.format.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drobench.generators.format.Locations;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.format.Surface;

/**
 * The places of a table, each at its node.
 *
 * @param names those of the table, and then any that only a log brings
 * @param nodes by place; {@link NetworkJoin#NONE} for one that has none
 */
record NetworkPlaces(PlaceTable table, List<String> names, List<Integer> nodes, Map<String, Point> points) {
    static NetworkPlaces of(PlaceTable table, NetworkJoin join, boolean clients) {
        Locations at = table.locations();
        boolean onGlobe = join.network().surface() == Surface.GLOBE;
        Map<String, Point> points = new HashMap<>(at.onGlobe() == onGlobe ? at.clients() : Map.of());
        List<String> names = new ArrayList<>(table.names());
        if (clients && !join.network().points().isEmpty()) {
            Map<String, Point> further = FurtherClients.of(table, onGlobe);
            names.addAll(further.keySet());
            points.putAll(further);
        }
        List<Integer> nodes = Arrays.stream(join.nodesOf(names, points, table.source()))
                .boxed()
                .toList();
        for (int place = 0; place < names.size(); place++) {
            Point ofNode = join.network().points().get(nodes.get(place));
            if (ofNode != null) {
                points.putIfAbsent(names.get(place), ofNode);
            }
        }
        return new NetworkPlaces(table, names, nodes, points);
    }

    /** The indices of those places that have a node. The others are left out, and the account says so. */
    int[] joined(String what) {
        return table.source()
                .assembly()
                .keep(what, names, place -> nodes.get(place) != NetworkJoin.NONE, "is not on the network", "");
    }
}
