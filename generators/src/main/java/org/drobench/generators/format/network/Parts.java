package org.drobench.generators.format.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.drobench.generators.config.Form;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Text;

/** The parts of a network: the largest sets of nodes that can all reach each other. Kosaraju's method, in O(m) time. */
public final class Parts {
    private static final int PARTS_SHOWN = 5;

    private final Network network;
    private final int[] partOf;

    /** The number of junctions in each part, which is known by one of its nodes. */
    private final int[] sizes;

    private final int largest;

    public Parts(Network network) {
        this.network = network;
        int nodes = network.nodes();
        int[] finished = new int[nodes];
        Search forwards = new Search(new Arcs(network, false));
        for (int node = 0; node < nodes; node++) {
            forwards.from(node, done -> finished[forwards.count] = done);
        }
        partOf = new int[nodes];
        Search backwards = new Search(new Arcs(network, true));
        for (int rank = nodes - 1; rank >= 0; rank--) {
            int first = finished[rank];
            backwards.from(first, done -> partOf[done] = first);
        }
        sizes = new int[nodes];
        Arrays.stream(network.junctions()).forEach(node -> sizes[partOf[node]]++);
        int most = Arrays.stream(sizes).max().orElseThrow();
        largest = Arrays.stream(partOf)
                .filter(part -> sizes[part] == most)
                .findFirst()
                .orElseThrow();
    }

    public int of(int node) {
        return partOf[node];
    }

    /** Of equal ones, the first in the file. */
    public int largest() {
        return largest;
    }

    /** Names each part but that one by a node of it, the largest first. Empty if there is no other. */
    public Optional<String> describeAllBut(int main, String mainName) {
        Map<Integer, Integer> examples = new LinkedHashMap<>();
        for (int node : network.junctions()) {
            examples.putIfAbsent(partOf[node], node);
        }
        examples.remove(main);
        String shown = examples.values().stream()
                .sorted(Comparator.comparing(node -> -sizes[partOf[node]]))
                .limit(PARTS_SHOWN)
                .map(node -> InputSummary.counted(sizes[partOf[node]], "node") + " at " + describe(node))
                .collect(Collectors.joining(", "));
        return Optional.of(InputSummary.counted(examples.size(), "part") + " of the network "
                        + (examples.size() == 1 ? "is" : "are") + " cut off from " + mainName
                        + (network.hasOneWayEdges() ? ", in one direction or both" : "") + ": " + shown
                        + (examples.size() > PARTS_SHOWN ? " and more" : ""))
                .filter(text -> !examples.isEmpty());
    }

    private String describe(int node) {
        Point point = network.points().get(node);
        return network.ownNames() || point == null
                ? Text.quote(network.names().get(node))
                : "(" + Form.number(point.x()) + " " + Form.number(point.y()) + ")";
    }

    /** A depth-first search that never enters a node twice. It keeps a stack of its own, since roads are long. */
    private static final class Search {
        private final Arcs arcs;
        private final int[] nextArc;
        private final int[] stack;
        private final BitSet seen = new BitSet();

        /** The nodes that are finished. */
        int count;

        Search(Arcs arcs) {
            this.arcs = arcs;
            nextArc = arcs.first.clone();
            stack = new int[arcs.nodes()];
        }

        void from(int start, IntConsumer finished) {
            int depth = enter(start, 0);
            while (depth > 0) {
                int node = stack[depth - 1];
                if (nextArc[node] < arcs.first[node + 1]) {
                    depth = enter(arcs.head[nextArc[node]++], depth);
                } else {
                    finished.accept(node);
                    count++;
                    depth--;
                }
            }
        }

        private int enter(int node, int depth) {
            if (seen.get(node)) {
                return depth;
            }
            seen.set(node);
            stack[depth] = node;
            return depth + 1;
        }
    }
}
