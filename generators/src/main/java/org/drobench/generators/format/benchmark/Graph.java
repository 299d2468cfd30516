package org.drobench.generators.format.benchmark;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.cover.CoverProblem;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.Format;
import org.drobench.generators.format.Instance;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Text;
import org.drobench.model.Action;
import org.drobench.model.Problem;
import org.drobench.steiner.SteinerTree;
import org.jgrapht.alg.util.UnionFind;

/** An undirected graph being read. Of parallel edges only the cheapest is kept, since no solution needs the others. */
final class Graph implements Draft {
    private final Source source;
    private final List<String> vertices;
    private final double[] vertexCosts;
    private final Map<Ends, Edge> edges = new LinkedHashMap<>();
    private long listings;

    private record Ends(int low, int high) {
        /** The default, 31 low + high, collides all over a dense graph. */
        @Override
        public int hashCode() {
            return low * 0x9E3779B1 + high;
        }
    }

    private record Edge(Ends ends, double weight, int line) {}

    /** An edge is named by its ends in the order of {@code vertices}. */
    Graph(Source source, List<String> vertices) {
        this.source = source;
        this.vertices = vertices;
        vertexCosts = Numbers.filled(vertices.size(), 1);
    }

    /** A graph on the vertices 1 to n, where n is the next word. */
    static Graph numbered(Cursor in) {
        long count = in.count("the number of vertices");
        return new Graph(in.source(), Source.numbered(Limits.elements(in.place(), "vertices", count)));
    }

    int size() {
        return vertices.size();
    }

    int distinctEdges() {
        return edges.size();
    }

    int vertex(Cursor in) {
        return in.index("a vertex", size());
    }

    /** The lowest that the edge between those two vertices was listed with. */
    double weight(int[] ends) {
        return Objects.requireNonNull(edges.get(new Ends(Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1]))))
                .weight;
    }

    void setCost(int vertex, double cost) {
        vertexCosts[vertex] = cost;
    }

    void add(int u, int v, double weight, int line) {
        listings++;
        Ends ends = new Ends(Math.min(u, v), Math.max(u, v));
        edges.merge(ends, new Edge(ends, weight, line), (old, next) -> next.weight < old.weight ? next : old);
        Limits.actions(source.file(), "edges", edges.size());
    }

    @Override
    public Instance build(String kind) {
        List<Edge> all = List.copyOf(edges.values());
        if (all.isEmpty()) {
            throw source.error("has no edge; an instance needs at least one");
        }
        describe();
        if (kind.equals(Format.VERTEX_COVER) && all.stream().anyMatch(edge -> edge.weight != 1)) {
            source.summary().remark("the edges' weights were not used, since vertex cover pays for vertices");
        } else if (kind.equals(Format.EDGE_COVER) && Arrays.stream(vertexCosts).anyMatch(cost -> cost != 1)) {
            source.summary().remark("the vertices' weights were not used, since edge cover pays for edges");
        }
        return source.assembly().instance(kind.equals(Format.VERTEX_COVER) ? vertexCover(all) : edgeCover(all));
    }

    /** Loops are left out, since no tree uses one. */
    SteinerTree steinerTree(int root, Collection<Integer> listed) {
        describe();
        source.summary().remark("the root is " + Text.quote(vertices.get(root)));
        List<Edge> links = edges.values().stream()
                .filter(edge -> edge.ends.low != edge.ends.high)
                .toList();
        int[] terminals = listed.stream()
                .mapToInt(node -> node)
                .filter(node -> node != root)
                .distinct()
                .toArray();
        UnionFind<Integer> parts =
                new UnionFind<>(IntStream.range(0, size()).boxed().collect(Collectors.toSet()));
        links.forEach(link -> parts.union(link.ends.low, link.ends.high));
        int[] kept = source.assembly()
                .servable(
                        "terminal",
                        Source.select(vertices, terminals),
                        index -> parts.inSameSet(terminals[index], root),
                        "has no path to the root " + Text.quote(vertices.get(root)));
        return SteinerTree.of(
                vertices,
                root,
                Arrays.stream(kept).map(index -> terminals[index]).toArray(),
                names(links),
                ends(links, vertex -> vertex),
                links.stream().mapToDouble(this::cost).toArray(),
                source.assembly().inflation());
    }

    private void describe() {
        if (listings > edges.size()) {
            source.summary()
                    .remark(InputSummary.counted(listings, "edge") + " listed and " + edges.size()
                            + " distinct; a repeated one counts once, at its lowest weight");
        }
    }

    private Problem vertexCover(List<Edge> all) {
        List<Action> actions = IntStream.range(0, size())
                .mapToObj(vertex -> source.assembly().action(vertices.get(vertex), vertexCosts[vertex]))
                .toList();
        return CoverProblem.vertexCover(actions, names(all), ends(all, vertex -> vertex));
    }

    private Problem edgeCover(List<Edge> all) {
        BitSet touched = new BitSet();
        for (Edge edge : all) {
            touched.set(edge.ends.low);
            touched.set(edge.ends.high);
        }
        int[] kept = source.assembly().servable("vertex", vertices, touched::get, "has no edge");
        List<String> names = names(all);
        List<Action> actions = IntStream.range(0, all.size())
                .mapToObj(edge -> source.assembly().action(names.get(edge), cost(all.get(edge))))
                .toList();
        List<String> served = Source.select(vertices, kept);
        return CoverProblem.edgeCover(
                served,
                actions,
                ends(all, vertex -> Arrays.binarySearch(kept, vertex)),
                source.assembly().penalties(served));
    }

    /** Checked only now, since vertex cover does not use the edges' weights. */
    private double cost(Edge edge) {
        if (edge.weight < 0) {
            throw source.error(edge.line, "this edge weighs " + edge.weight + ", but a cost cannot be negative");
        }
        return edge.weight;
    }

    private List<String> names(List<Edge> list) {
        Set<String> names = new LinkedHashSet<>();
        for (Edge edge : list) {
            String name = vertices.get(edge.ends.low) + "-" + vertices.get(edge.ends.high);
            if (!names.add(name)) {
                throw source.error(
                        edge.line,
                        "a second edge would be called " + Text.quote(name)
                                + "; take the hyphen out of a vertex's name");
            }
        }
        return List.copyOf(names);
    }

    private static int[][] ends(List<Edge> list, IntUnaryOperator index) {
        return list.stream()
                .map(edge -> new int[] {index.applyAsInt(edge.ends.low), index.applyAsInt(edge.ends.high)})
                .toArray(int[][]::new);
    }
}
