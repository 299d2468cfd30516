package org.drobench.generators.format.benchmark;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Instance;
import org.drobench.generators.format.Source;
import org.drobench.generators.format.places.Sites;
import org.drobench.generators.input.Limits;
import org.drobench.generators.instance.NativeInstance;
import org.drobench.generators.instance.PlannerKeys;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** OR-Library's p-median files: a graph, of whose nodes at most p may be opened, for free and only now. */
public final class PMedian implements Draft {
    private final Source source;
    private final SimpleWeightedGraph<Integer, DefaultWeightedEdge> graph =
            new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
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
        IntStream.range(0, nodes).forEach(graph::addVertex);
        long found = 0;
        for (; in.startLine(""); found++) {
            add(in.index("a node", nodes), in.index("a node", nodes), in.amount("an edge's length"));
            Limits.actions(in.place(), "edges", graph.edgeSet().size());
            in.endLine();
        }
        in.checkCount("edges", edges, found);
        if (!new ConnectivityInspector<>(graph).isConnected()) {
            throw source.error("its graph is not connected; add the missing edges");
        }
    }

    public static Draft read(Cursor in) {
        return new PMedian(in);
    }

    /** The published optima take the last length of an edge that is listed twice. */
    private void add(int from, int to, double length) {
        if (from != to) {
            repeats += graph.addEdge(from, to) == null ? 1 : 0;
            graph.setEdgeWeight(from, to, length);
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
        DijkstraShortestPath<Integer, DefaultWeightedEdge> paths = new DijkstraShortestPath<>(graph);
        Map<Integer, double[]> rows = new HashMap<>();
        Sites.Distance distance = (from, to) -> rows.computeIfAbsent(from, start -> lengths(paths.getPaths(start)))[to];
        return Sites.numbered(source, nodes, priced ? Sites.constantCost(source, "") : 0, distance)
                .build(kind, medians);
    }

    private double[] lengths(SingleSourcePaths<Integer, DefaultWeightedEdge> paths) {
        return IntStream.range(0, nodes).mapToDouble(paths::getWeight).toArray();
    }
}
