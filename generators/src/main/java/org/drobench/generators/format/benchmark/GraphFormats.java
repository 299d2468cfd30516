package org.drobench.generators.format.benchmark;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Text;

/** The graph formats whose vertices are numbered from 1: DIMACS, PACE 2019, METIS and Matrix Market. */
public final class GraphFormats {
    public static final String DIMACS_COMMENTS = "cC%#";

    // The digits of METIS's format code, read in base 2.
    private static final int METIS_SIZES = 0b100;
    private static final int METIS_VERTEX_WEIGHTS = 0b010;
    private static final int METIS_EDGE_WEIGHTS = 0b001;

    private static final Map<String, String> OTHER_PROBLEMS = Map.of(
            "sp", "shortest paths on directed arcs",
            "max", "maximum flow on directed arcs",
            "min", "minimum-cost flow on directed arcs",
            "asn", "the assignment problem",
            "cnf", "satisfiability",
            "wcnf", "weighted satisfiability",
            "tw", "treewidth",
            "ds", "dominating set",
            "cep", "cluster editing");

    private GraphFormats() {}

    public static Draft dimacs(Cursor in) {
        problemLine(in, List.of("edge", "edges", "col"));
        Graph graph = Graph.numbered(in);
        long announced = edgeCount(in);
        in.endLine();
        long listed = 0;
        BitSet weighed = new BitSet();
        while (in.startLine(DIMACS_COMMENTS)) {
            String kind = in.keyword("a letter");
            switch (kind) {
                case "e" -> {
                    graph.add(graph.vertex(in), graph.vertex(in), in.hasNext() ? in.number("a weight") : 1, in.line());
                    listed++;
                }
                case "n" -> {
                    int vertex = graph.vertex(in);
                    if (weighed.get(vertex)) {
                        throw in.error("vertex " + (vertex + 1) + " gets a second weight; keep one");
                    }
                    weighed.set(vertex);
                    graph.setCost(vertex, in.amount("a weight"));
                }
                case "a" -> throw in.otherProblem("an `a` line", "a problem on directed arcs");
                default -> throw in.error("a line starts with " + Text.quote(kind) + "; start it with c, e or n");
            }
            in.endLine();
        }
        boolean bothWaysCountedOnce = listed == 2 * announced && graph.distinctEdges() == announced;
        in.checkCount("edges", announced, bothWaysCountedOnce ? announced : listed);
        return graph;
    }

    public static Draft pace2019(Cursor in) {
        problemLine(in, List.of("td"));
        Graph graph = Graph.numbered(in);
        long announced = edgeCount(in);
        in.endLine();
        long listed = 0;
        for (; in.startLine(DIMACS_COMMENTS); listed++) {
            graph.add(graph.vertex(in), graph.vertex(in), 1, in.line());
            in.endLine();
        }
        in.checkCount("edges", announced, listed);
        return graph;
    }

    /** Blank lines at the end may be missing, as editors strip them; the count of edges shows that nothing else is. */
    public static Draft metis(Cursor in) {
        in.startLine("%");
        Graph graph = Graph.numbered(in);
        long announced = edgeCount(in);
        String code = in.hasNext() ? in.word("the format code") : "0";
        if (!code.matches("[01]{1,3}")) {
            throw in.error("the format code is " + Text.quote(code) + "; write up to three digits, each 0 or 1");
        }
        int flags = Integer.parseInt(code, 2);
        if (in.hasNext() && in.count("the number of weights") > 1) {
            throw in.error("each vertex has several weights, so its cost is unclear; keep one");
        }
        in.endLine();
        Arcs arcs = new Arcs();
        int vertex = 0;
        for (; vertex < graph.size() && in.startAnyLine("%"); vertex++) {
            if ((flags & METIS_SIZES) != 0) {
                in.amount("a vertex's size");
            }
            if ((flags & METIS_VERTEX_WEIGHTS) != 0) {
                graph.setCost(vertex, in.amount("a vertex's weight"));
            }
            while (in.hasNext()) {
                arcs.add(
                        graph,
                        vertex,
                        graph.vertex(in),
                        (flags & METIS_EDGE_WEIGHTS) != 0 ? in.number("a weight") : 1,
                        in);
            }
            in.endLine();
        }
        in.startLine("%");
        in.endFile();
        if ((flags & (METIS_SIZES | METIS_VERTEX_WEIGHTS)) != 0) {
            in.checkCount("vertices", graph.size(), vertex);
        }
        arcs.requireSymmetry(in.source());
        in.checkCount("edges", announced, graph.distinctEdges());
        return graph;
    }

    public static Draft matrixMarket(Cursor in) {
        in.startLine("");
        List<String> banner = Text.words(in.skipLine().toLowerCase(Locale.ROOT));
        if (banner.size() != 5
                || !banner.get(2).equals("coordinate")
                || !List.of("pattern", "integer", "real", "double").contains(banner.get(3))
                || !List.of("symmetric", "general").contains(banner.get(4))) {
            throw in.error("this matrix is not a graph; the banner must be `%%MatrixMarket matrix coordinate`,"
                    + " then pattern, integer or real, then symmetric or general");
        }
        boolean pattern = banner.get(3).equals("pattern");
        in.startLine("%");
        Graph graph = Graph.numbered(in);
        if (in.count("the number of columns") != graph.size()) {
            throw in.error("the matrix is not square, so it is not a graph's; use an adjacency matrix");
        }
        long announced = in.count("the number of entries");
        in.endLine();
        Arcs arcs = new Arcs();
        long listed = 0;
        for (; in.startLine("%"); listed++) {
            arcs.add(graph, graph.vertex(in), graph.vertex(in), pattern ? 1 : in.number("a value"), in);
            in.endLine();
        }
        in.checkCount("entries", announced, listed);
        if (banner.get(4).equals("general") && arcs.inBothTriangles()) {
            arcs.requireSymmetry(in.source());
        }
        return graph;
    }

    private static void problemLine(Cursor in, List<String> accepted) {
        String expected = "a line `p " + accepted.get(0) + " VERTICES EDGES`";
        in.startLine(DIMACS_COMMENTS);
        String kind = in.keyword(expected).equals("p") ? in.keyword("the kind of problem") : "";
        String other = OTHER_PROBLEMS.get(kind);
        if (other != null) {
            throw in.otherProblem("`p " + kind + "`", other);
        }
        if (!accepted.contains(kind)) {
            throw in.error("after the comments there must be " + expected);
        }
    }

    private static long edgeCount(Cursor in) {
        return in.count("the number of edges");
    }

    /** The entries of an adjacency matrix, kept to tell a directed graph from an undirected one. */
    private static final class Arcs {
        private static final long BASE = Limits.MAX_ELEMENTS + 1L;

        private final Map<Long, Entry> entries = new LinkedHashMap<>();

        private record Entry(int from, int to, double weight, int line) {}

        void add(Graph graph, int from, int to, double weight, Cursor in) {
            Entry earlier = entries.put(from * BASE + to, new Entry(from, to, weight, in.line()));
            if (earlier != null && earlier.weight != weight) {
                throw in.error("the entry from " + (from + 1) + " to " + (to + 1) + " has two weights; keep one");
            }
            graph.add(from, to, weight, in.line());
        }

        boolean inBothTriangles() {
            return entries.values().stream().anyMatch(entry -> entry.from < entry.to)
                    && entries.values().stream().anyMatch(entry -> entry.from > entry.to);
        }

        void requireSymmetry(Source source) {
            for (Entry entry : entries.values()) {
                Entry back = entries.get(entry.to * BASE + entry.from);
                if (back == null || back.weight != entry.weight) {
                    throw source.error(
                            entry.line,
                            "the arc from " + (entry.from + 1) + " to " + (entry.to + 1) + " has no equal arc back,"
                                    + " so the graph is directed or cut short; give every edge from both ends");
                }
            }
        }
    }
}
