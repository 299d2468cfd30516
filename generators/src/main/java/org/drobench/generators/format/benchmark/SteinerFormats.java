package org.drobench.generators.format.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.Locations;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Text;
import org.jspecify.annotations.Nullable;

/** SteinLib's sections, which PACE 2018 and the stochastic files share, and OR-Library's stream of numbers. */
public final class SteinerFormats {
    private static final String COMMENTS = "#";
    private static final Set<String> STOCHASTIC =
            Set.of("stochasticprobabilities", "stochasticweights", "stochasticterminals");
    private static final String DIRECTED = "the directed Steiner problem (arcs)";
    private static final String PRIZES = "the prize-collecting Steiner problem (prizes)";
    private static final Map<String, String> OTHER_PROBLEMS = Map.of(
            "arcs",
            DIRECTED,
            "a",
            DIRECTED,
            "aa",
            DIRECTED,
            "tp",
            PRIZES,
            "rootp",
            PRIZES,
            "nodeweights",
            "the node-weighted Steiner problem",
            "maximumdegrees",
            "the degree-constrained Steiner problem",
            "hoplimit",
            "the hop-constrained Steiner problem",
            "obstacles",
            "the obstacle-avoiding Steiner problem",
            "groups",
            "the group Steiner problem");

    private final Cursor in;
    private final Map<String, Long> announced = new HashMap<>();
    private final List<Integer> terminals = new ArrayList<>();
    private final Map<String, Locations.Point> points = new HashMap<>();
    private @Nullable Graph graph;
    private int root = -1;
    private final List<int[]> edges = new ArrayList<>();
    private @Nullable StochasticSteiner scenarios;

    private SteinerFormats(Cursor in) {
        this.in = in;
    }

    public static Draft stp(Cursor in) {
        return new SteinerFormats(in).sections();
    }

    public static Draft orlibStein(Cursor in) {
        Graph graph = Graph.numbered(in);
        for (long left = in.count("the number of edges"); left > 0; left--) {
            edge(in, graph);
        }
        List<Integer> terminals = new ArrayList<>();
        for (long left = in.count("the number of terminals"); left > 0; left--) {
            terminals.add(graph.vertex(in));
        }
        in.endFile();
        return draft(in, graph, -1, terminals);
    }

    /** Adds the edge that the next three words give, and returns its ends. */
    static int[] edge(Cursor in, Graph graph) {
        int[] ends = {graph.vertex(in), graph.vertex(in)};
        graph.add(ends[0], ends[1], in.amount("an edge's cost"), in.line());
        return ends;
    }

    private static Draft draft(Cursor in, Graph graph, int root, List<Integer> terminals) {
        if (terminals.isEmpty()) {
            throw in.error("there is no terminal; an instance needs a root and at least one other");
        }
        return kind ->
                in.source().assembly().instance(graph.steinerTree(root < 0 ? terminals.get(0) : root, terminals));
    }

    private Draft sections() {
        while (in.startLine(COMMENTS)) {
            String word = in.word("a keyword");
            if (word.equalsIgnoreCase("section")) {
                section(keyword(in.skipLine()));
            } else if (word.equalsIgnoreCase("33D32945") || word.equalsIgnoreCase("eof")) {
                in.skipLine();
            } else {
                throw in.error(Text.quote(word) + " stands outside any section; put it between SECTION and END");
            }
        }
        in.checkCount("edges", announced("Edges"), edges.size());
        if (scenarios != null) {
            if (!terminals.isEmpty()) {
                throw in.source().error("has `T` lines beside its scenarios; mark the terminals in `ST` lines alone");
            }
            return scenarios.draft(graph(), root, edges).at(Locations.ofNodes(points));
        }
        in.checkCount("terminals", announced("Terminals"), terminals.size());
        return draft(in, graph(), root, terminals).at(Locations.ofNodes(points));
    }

    private void section(String name) {
        boolean used = name.equals("graph") || name.equals("terminals") || STOCHASTIC.contains(name);
        while (in.startLine(COMMENTS)) {
            String word = in.word("a keyword");
            if (word.equalsIgnoreCase("end")) {
                in.skipLine();
                return;
            } else if (word.equalsIgnoreCase("section")) {
                break;
            } else if (used) {
                entry(keyword(word));
                in.endLine();
            } else if (word.equalsIgnoreCase("dd")) {
                point(Text.words(in.skipLine()));
            } else {
                in.skipLine();
            }
        }
        throw in.error("section " + Text.quote(name) + " has no END; the file is cut short, or END needs adding");
    }

    /** A node, x and y. Only a drawing uses them, so a fault costs only that. */
    private void point(List<String> words) {
        double[] numbers = words.stream()
                .map(Numbers::plain)
                .flatMapToDouble(OptionalDouble::stream)
                .toArray();
        if (words.size() == 3 && numbers.length == 3) {
            points.put(words.get(0), new Locations.Point(numbers[1], numbers[2]));
        }
    }

    private void entry(String keyword) {
        switch (keyword) {
            case "nodes" -> {
                once(keyword, graph == null);
                graph = Graph.numbered(in);
            }
            case "edges", "terminals" ->
                once(keyword, announced.put(keyword, in.count("the number of " + keyword)) == null);
            case "e" -> {
                edges.add(edge(in, graph()));
                Limits.actions(in.place(), "edges", edges.size());
            }
            case "scenarios" -> {
                once(keyword, scenarios == null);
                scenarios = new StochasticSteiner(in);
            }
            case "sp" -> scenarios().readProbabilities();
            case "se" -> scenarios().readLatePrices();
            case "st" -> scenarios().readMarks(graph().vertex(in));
            case "t" -> terminals.add(graph().vertex(in));
            case "root" -> {
                once(keyword, root < 0);
                root = graph().vertex(in);
            }
            default ->
                throw in.error(
                        "unknown keyword " + Text.quote(keyword) + "; use Nodes, Edges, E, Terminals, T or Root");
        }
    }

    private String keyword(String word) {
        String keyword = word.toLowerCase(Locale.ROOT);
        String other = OTHER_PROBLEMS.get(keyword);
        if (other != null) {
            throw in.otherProblem("`" + word + "`", other);
        }
        return keyword;
    }

    private void once(String keyword, boolean first) {
        if (!first) {
            throw in.error("this is a second `" + keyword + "` line; keep one");
        }
    }

    private long announced(String keyword) {
        Long count = announced.get(keyword.toLowerCase(Locale.ROOT));
        if (count == null) {
            throw in.source().error("has no `" + keyword + "` line; it is cut short, or the line needs adding");
        }
        return count;
    }

    private StochasticSteiner scenarios() {
        if (scenarios == null) {
            throw in.error("no `Scenarios` line has come yet; put it in section Graph");
        }
        return scenarios;
    }

    private Graph graph() {
        if (graph == null) {
            throw in.error("no `Nodes` line has come yet; put it first in section Graph");
        }
        return graph;
    }
}
