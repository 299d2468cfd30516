package org.drobench.generators.instance;

import static org.drobench.generators.instance.InstanceKeys.COST;
import static org.drobench.generators.instance.InstanceKeys.ENDS;
import static org.drobench.generators.instance.InstanceKeys.NODES;
import static org.drobench.generators.instance.InstanceKeys.ROOT;
import static org.drobench.generators.instance.InstanceKeys.TERMINALS;
import static org.drobench.generators.instance.InstanceKeys.TREE_EDGES;
import static org.drobench.generators.instance.InstanceKeys.TREE_RECOURSE_COST;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Text;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.PriceList;
import org.drobench.model.Problem;
import org.drobench.steiner.SteinerTree;
import org.jgrapht.alg.util.UnionFind;

/** The registration of Steiner tree. */
final class SteinerView extends ProblemView implements RootedGraph {
    static final Registration<SteinerTree> STEINER_TREE = new Registration<>(
            Section.of("steiner-tree", "join terminals to a root", ROOT, TERMINALS, TREE_EDGES, NODES),
            PlannerKeys.OF_TREES,
            SteinerView::read,
            SteinerTree.class,
            SteinerView::new);

    /** The share by which a written recourse cost may differ from the computed one. */
    private static final double ROUNDING = 1e-9;

    private static final Nouns NOUNS = new Nouns("edge", "edges", "terminal", "Buy");
    private static final MatrixForm FORM = new MatrixForm(MatrixForm.Links.ROOTED, true, SteinerView::build);

    private final SteinerTree tree;

    private SteinerView(SteinerTree tree) {
        super(tree, NOUNS);
        this.tree = tree;
    }

    @Override
    public Names actions() {
        return Names.ofEdges(tree.actionNames());
    }

    @Override
    public Optional<PriceList> prices() {
        return Optional.of(tree.prices());
    }

    @Override
    public Optional<RootedGraph> graph() {
        return Optional.of(this);
    }

    @Override
    public List<String> nodes() {
        return tree.nodeNames();
    }

    @Override
    public int root() {
        return tree.root();
    }

    @Override
    public int terminal(int element) {
        return tree.terminal(element);
    }

    @Override
    public int[] ends(int edge) {
        return tree.ends(edge);
    }

    @Override
    public Optional<MatrixForm> matrixForm() {
        return Optional.of(FORM);
    }

    @Override
    public Optional<MatrixForm.Matrix> matrix() {
        return matrixOf(this::links, element -> 1, tree.lateFactor());
    }

    @Override
    Optional<Problem> withLimits(FirstStageLimits limits) {
        return Optional.of(tree.withLimits(limits));
    }

    @Override
    void write(NativeWriter out) {
        out.entry("inflation", NativeWriter.orNever(tree.lateFactor()));
        out.entry("nodes", NativeWriter.names(nodes().stream()));
        out.entry("root", NativeWriter.quote(nodes().get(root())));
        out.entry("terminals", NativeWriter.names(tree.elementNames().stream()));
        out.items("edges", tree.actions(), edge -> out.pricedNow(edge) + NativeWriter.ends(nodes(), ends(edge)));
    }

    private List<Double> links(int edge) {
        int[] ends = ends(edge);
        return IntStream.concat(
                        IntStream.range(0, tree.elements()).map(tree::terminal), IntStream.range(0, nodes().size()))
                .distinct()
                .filter(node -> node != root())
                .mapToObj(node -> (node == ends[0]) != (node == ends[1]) ? 1.0 : 0.0)
                .toList();
    }

    private static Problem build(MatrixForm.Matrix matrix) {
        List<MatrixForm.Row> rows = matrix.rows();
        int root = rows.get(0).links().size();
        return SteinerTree.of(
                Stream.of(
                                MatrixForm.names("t", matrix.elements()),
                                MatrixForm.names("s", root - matrix.elements()),
                                List.of("root"))
                        .flatMap(List::stream)
                        .toList(),
                root,
                IntStream.range(0, matrix.elements()).toArray(),
                MatrixForm.names("e", rows.size()),
                rows.stream()
                        .map(row -> IntStream.concat(IntStream.of(row.touched()), IntStream.of(root, root))
                                .limit(2)
                                .toArray())
                        .toArray(int[][]::new),
                rows.stream().mapToDouble(MatrixForm.Row::cost).toArray(),
                matrix.inflation());
    }

    private static Problem read(InstanceBuilder in) {
        List<String> nodes = in.keys()
                .find(NODES)
                .map(given -> InstanceBuilder.distinct(given, "node"))
                .orElseGet(() -> nodesOfEdges(in));
        Names names = Names.of(nodes);
        int[][] ends = in.ends(TREE_EDGES, names, "node");
        int root = in.keys().get(ROOT).in(names, "node");
        UnionFind<Integer> parts =
                new UnionFind<>(IntStream.range(0, nodes.size()).boxed().collect(Collectors.toSet()));
        Stream.of(ends).forEach(edge -> parts.union(edge[0], edge[1]));
        Set<Integer> terminals = new LinkedHashSet<>();
        for (Name terminal : in.keys().get(TERMINALS)) {
            int node = terminal.in(names, "node");
            if (!parts.inSameSet(root, node)) {
                in.refuseUnlessDropped(terminal, "terminal", "is cut off from the root");
            } else if (node != root && !terminals.add(node)) {
                throw terminal.place().fault("terminal " + Text.quote(terminal.text()) + " is listed twice; keep one");
            }
        }
        double inflation = in.inflation()
                .orElseThrow(() ->
                        in.keys().place().fault("steiner-tree needs the key \"inflation\": recourse cost / cost"));
        in.listed(TREE_EDGES).forEach(edge -> checkRecourseCost(edge, inflation));
        return SteinerTree.of(
                nodes,
                root,
                terminals.stream().mapToInt(Integer::intValue).toArray(),
                in.names(TREE_EDGES, "edge"),
                ends,
                in.listed(TREE_EDGES).stream()
                        .mapToDouble(edge -> edge.get(COST))
                        .toArray(),
                inflation);
    }

    private static void checkRecourseCost(Values edge, double inflation) {
        double late = PlannerKeys.inflated(edge.get(COST), inflation);
        double given = edge.find(TREE_RECOURSE_COST).orElse(late);
        if (given != late && !(Math.abs(given - late) <= ROUNDING * Math.min(given, late))) {
            throw edge.fault(
                    TREE_RECOURSE_COST,
                    "in a tree it must be inflation x cost, which is " + NativeWriter.orNever(late) + "; remove it");
        }
    }

    private static List<String> nodesOfEdges(InstanceBuilder in) {
        Map<String, String> spellings = new LinkedHashMap<>();
        for (Values edge : in.listed(TREE_EDGES)) {
            for (Name end : edge.get(ENDS)) {
                String first = spellings.computeIfAbsent(Names.fold(end.text()), folded -> end.text());
                if (!first.equals(end.text())) {
                    throw end.place()
                            .fault(Text.quote(end.text()) + " and " + Text.quote(first)
                                    + " may be one node or two; spell them alike, or list the nodes under `nodes:`");
                }
            }
        }
        return List.copyOf(spellings.values());
    }
}
