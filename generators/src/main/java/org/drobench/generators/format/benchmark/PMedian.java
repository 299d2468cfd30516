package org.drobench.generators.format.benchmark;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Instance;
import org.drobench.generators.format.Source;
import org.drobench.generators.format.Surface;
import org.drobench.generators.format.network.Edge;
import org.drobench.generators.format.network.Network;
import org.drobench.generators.format.network.Parts;
import org.drobench.generators.format.network.Paths;
import org.drobench.generators.format.places.Sites;
import org.drobench.generators.input.Limits;
import org.drobench.generators.instance.NativeInstance;
import org.drobench.generators.instance.PlannerKeys;

/** OR-Library's p-median files: a graph, of whose nodes at most p may be opened, for free and only now. */
public final class PMedian implements Draft {
    private final Source source;
    private final Map<List<Integer>, Edge> byEnds = new LinkedHashMap<>();
    private final Network network;
    private final int nodes;
    private final int medians;
    private int repeats;

    private PMedian(Cursor in) {
        source = in.source();
        in.startLine("");
        long count = in.count("the number of nodes");
        nodes = Limits.elements(in.place(), "nodes", count);
        Limits.entries(in.place(), "distances", count * count);
        long edges = in.count("the number of edges");
        medians = in.index("the number of medians", nodes) + 1;
        in.endLine();

        long found = 0;
        for (; in.startLine(""); found++) {
            add(in.index("a node", nodes), in.index("a node", nodes), in.amount("an edge's length"));
            Limits.actions(in.place(), "edges", byEnds.size());
            in.endLine();
        }
        in.checkCount("edges", edges, found);
        network = new Network(Source.numbered(nodes), true, List.copyOf(byEnds.values()), Surface.PLANE, Map.of());
        Parts parts = new Parts(network);
        if (IntStream.range(0, nodes).anyMatch(node -> parts.of(node) != parts.largest())) {
            throw source.error("its graph is not connected; add the missing edges");
        }
    }

    public static Draft read(Cursor in) {
        return new PMedian(in);
    }

    /** The published optima take the last length of an edge that is listed twice. */
    private void add(int from, int to, double length) {
        if (from != to) {
            Edge earlier = byEnds.put(
                    List.of(Math.min(from, to), Math.max(from, to)),
                    new Edge(from, to, length, false, false, List.of()));
            repeats += earlier == null ? 0 : 1;
        }
    }

    @Override
    public Instance build(String kind) {
        boolean priced = source.isSet(FileKeys.OPENING_COST);
        if (!priced
                && source.find(NativeInstance.INFLATION)
                        .filter(Double::isFinite)
                        .isPresent()) {
            throw source.error("opens its sites for free, so `inflation` would let all open late for nothing;"
                    + " remove it, or set `opening-cost`");
        }
        source.summary().distanceUnit("shortest paths");
        source.summary().merged(repeats, "of an edge that is listed twice, the last length counts");
        source.summary()
                .remark("the file's p is " + medians
                        + (source.isSet(PlannerKeys.MAX_BUY)
                                ? ", but `max-buy` takes its place"
                                : ", the most sites to open now"));
        source.assembly().defaultInflation(Double.POSITIVE_INFINITY);
        Paths paths = new Paths(network);
        Map<Integer, double[]> rows = new HashMap<>();
        Sites.Distance distance = (from, to) -> rows.computeIfAbsent(from, paths::from)[to];
        return Sites.numbered(source, nodes, priced ? Sites.constantCost(source, "") : 0, distance)
                .build(kind, medians);
    }
}
