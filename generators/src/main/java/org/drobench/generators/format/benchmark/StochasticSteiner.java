package org.drobench.generators.format.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drobench.generators.config.Form;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.Locations;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.instance.NativeInstance;
import org.drobench.model.Scenario;
import org.drobench.steiner.SteinerTree;

/**
 * The scenarios of a stochastic Steiner tree file of the 11th DIMACS challenge: their probabilities, their terminals,
 * and each edge's late price in each. They come as further sections of an STP file, or in the format {@code sstp}.
 */
public final class StochasticSteiner {
    private static final String COMMENTS = "#";
    private static final double SUM_TOLERANCE = 0.005;
    private static final int HEAP_PER_SCENARIO = 500;

    private final Cursor in;
    private final int count;
    private final List<double[]> latePrices = new ArrayList<>();
    private final SortedMap<Integer, BitSet> marks = new TreeMap<>();
    private double[] probabilities = {};
    private int line;

    /** The number of scenarios is the next word. */
    StochasticSteiner(Cursor in) {
        this.in = in;
        long scenarios = in.count("the number of scenarios");
        count = Limits.check(in.place(), "scenarios", scenarios, Limits.MAX_ROWS, HEAP_PER_SCENARIO);
    }

    public static Draft sstp(Cursor in) {
        heading(in, "general");
        in.startLine(COMMENTS);
        StochasticSteiner scenarios = new StochasticSteiner(in);
        long root = in.count("the root");
        in.endLine();
        heading(in, "probabilities");
        in.startLine(COMMENTS);
        scenarios.readProbabilities();
        in.endLine();
        heading(in, "node");
        int nodes = 0;
        Map<String, Locations.Point> points = new HashMap<>();
        for (String word = nextWord(in); !word.equalsIgnoreCase("link"); word = nextWord(in)) {
            if (in.count(word, "a node's number") != Limits.elements(in.place(), "nodes", ++nodes)) {
                throw in.error("node " + nodes + " should stand here; number the nodes in order, from 1");
            }
            points.put(Integer.toString(nodes), new Locations.Point(in.number("a node's x"), in.number("a node's y")));
            scenarios.readMarks(nodes - 1);
            in.endLine();
        }
        in.endLine();
        if (root < 1 || root > nodes) {
            throw in.source()
                    .error("the root is " + root + ", but the nodes are numbered from 1 to " + nodes + "; correct it");
        }
        Graph graph = new Graph(in.source(), Source.numbered(nodes));
        List<int[]> ends = new ArrayList<>();
        while (in.startLine(COMMENTS)) {
            in.count("a link's number");
            ends.add(SteinerFormats.edge(in, graph));
            scenarios.readLatePrices();
            in.endLine();
        }
        return scenarios.draft(graph, (int) root - 1, ends).at(Locations.ofNodes(points));
    }

    private static void heading(Cursor in, String name) {
        if (!nextWord(in).equalsIgnoreCase(name)) {
            throw in.error("the heading `" + name + "` should stand here; add it");
        }
        in.endLine();
    }

    private static String nextWord(Cursor in) {
        in.startLine(COMMENTS);
        return in.word("the next row or heading");
    }

    void readProbabilities() {
        if (probabilities.length > 0) {
            throw in.error("these are the probabilities for a second time; keep one line");
        }
        probabilities = amounts("a scenario's probability");
        line = in.line();
        double sum = Arrays.stream(probabilities).sum();
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            throw in.error("the probabilities add up to " + sum + "; they must add up to 1");
        }
    }

    /** Those of the next edge in the file's order. */
    void readLatePrices() {
        Limits.entries(in.place(), "late prices", (latePrices.size() + 1L) * count);
        latePrices.add(amounts("an edge's late price"));
    }

    void readMarks(int node) {
        BitSet demanded = new BitSet();
        for (int scenario = 0; scenario < count; scenario++) {
            long mark = in.count("a terminal's mark");
            if (mark > 1) {
                throw in.error("a terminal's mark is " + mark + "; write 0 or 1");
            }
            demanded.set(scenario, mark == 1);
        }
        if (marks.put(node, demanded) != null) {
            throw in.error("node " + (node + 1) + " has marks already; keep one line");
        }
    }

    /** {@code ends} are those of the edges as the file lists them, with any repeats. */
    Draft draft(Graph graph, int root, List<int[]> ends) {
        in.checkCount("edges with late prices", ends.size(), latePrices.size());
        in.checkCount("nodes with marks", graph.size(), marks.size());
        if (probabilities.length == 0 || root < 0) {
            throw in.source()
                    .error("has scenarios, but no " + (root < 0 ? "`Root`" : "probabilities") + "; add that line");
        }
        List<Integer> terminals = marks.entrySet().stream()
                .filter(node -> !node.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        return kind -> {
            Source source = in.source();
            double inflation = largestInflation(graph, ends);
            source.assembly().defaultInflation(inflation);
            SteinerTree tree = graph.steinerTree(root, terminals);
            source.summary()
                    .remark("it has " + InputSummary.counted(count, "scenario") + " with late prices of their own;"
                            + " other scenarios pay `inflation`"
                            + (source.isSet(NativeInstance.INFLATION)
                                    ? ""
                                    : ", by default the file's largest, " + Form.rounded(inflation, 4)));
            if (source.log().isPresent()) {
                source.summary()
                        .warn("its own scenarios and their prices were not used, since a log is given;"
                                + " leave the log out, or in a spec set `sampler: {type: from-instance}`");
            }
            return source.assembly().instance(tree).withScenarios(rows(tree, ends));
        };
    }

    private double largestInflation(Graph graph, List<int[]> ends) {
        return Math.min(
                Numbers.LARGEST,
                IntStream.range(0, ends.size())
                        .filter(edge -> graph.weight(ends.get(edge)) > 0)
                        .mapToDouble(edge ->
                                Arrays.stream(latePrices.get(edge)).max().orElseThrow() / graph.weight(ends.get(edge)))
                        .max()
                        .orElse(1));
    }

    /** Of parallel edges, the cheapest is bought, whether now or late. Loops are no actions. */
    private List<Observed.Row> rows(SteinerTree tree, List<int[]> ends) {
        Map<List<Integer>, Integer> actions = new HashMap<>();
        for (int action = 0; action < tree.actions(); action++) {
            actions.put(sorted(tree.ends(action)), action);
        }
        int[] actionOfEdge = ends.stream()
                .mapToInt(edge -> actions.getOrDefault(sorted(edge), -1))
                .toArray();
        List<BitSet> demands = IntStream.range(0, tree.elements())
                .mapToObj(element -> Objects.requireNonNull(marks.get(tree.terminal(element))))
                .toList();
        return IntStream.range(0, count)
                .mapToObj(scenario -> {
                    Map<Integer, Double> prices = new HashMap<>();
                    for (int edge = 0; edge < actionOfEdge.length; edge++) {
                        if (actionOfEdge[edge] >= 0) {
                            prices.merge(actionOfEdge[edge], latePrices.get(edge)[scenario], Math::min);
                        }
                    }
                    Scenario demanded = Scenario.full(demands.size())
                            .filter(element -> demands.get(element).get(scenario));
                    return new Observed.Row(
                            line,
                            Integer.toString(scenario + 1),
                            demanded.withRecourseCosts(prices),
                            probabilities[scenario]);
                })
                .toList();
    }

    private static List<Integer> sorted(int[] ends) {
        return Arrays.stream(ends).sorted().boxed().toList();
    }

    private double[] amounts(String what) {
        double[] amounts = new double[count];
        Arrays.setAll(amounts, scenario -> in.amount(what));
        return amounts;
    }
}
