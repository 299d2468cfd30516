package org.drobench.generators.instance;

import static org.drobench.generators.instance.InstanceKeys.COVERS;
import static org.drobench.generators.instance.InstanceKeys.EDGES;
import static org.drobench.generators.instance.InstanceKeys.ELEMENTS;
import static org.drobench.generators.instance.InstanceKeys.PRICED_EDGES;
import static org.drobench.generators.instance.InstanceKeys.PRICED_VERTICES;
import static org.drobench.generators.instance.InstanceKeys.SETS;
import static org.drobench.generators.instance.InstanceKeys.VERTICES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.cover.CoverProblem;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.Section;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Numbers;
import org.drobench.model.Action;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.PriceList;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;

/** The registrations of the three covers. */
final class CoverView extends ProblemView {
    static final Registration<CoverProblem> SET_COVER = cover(
            Section.of("set-cover", "cover elements by sets", ELEMENTS, SETS),
            CoverView::setCover,
            CoverView::writeSets,
            new Nouns("set", "sets", "element", "Buy"),
            new MatrixForm(
                    MatrixForm.Links.ANY,
                    false,
                    matrix -> CoverProblem.setCover(
                            MatrixForm.names("e", matrix.elements()),
                            matrix.actions("S"),
                            matrix.rows().stream().map(MatrixForm.Row::touched).toArray(int[][]::new))));

    static final Registration<CoverProblem> VERTEX_COVER = cover(
            Section.of("vertex-cover", "cover edges by vertices", PRICED_VERTICES, EDGES),
            CoverView::vertexCover,
            CoverView::writeVertices,
            new Nouns("vertex", "vertices", "edge", "Buy"),
            new MatrixForm(
                    MatrixForm.Links.TWO_IN_EACH_COLUMN,
                    false,
                    matrix -> CoverProblem.vertexCover(
                            matrix.actions("v"),
                            MatrixForm.names("e", matrix.elements()),
                            withLoops(IntStream.range(0, matrix.elements())
                                    .mapToObj(column -> rowsTouching(matrix, column))))));

    static final Registration<CoverProblem> EDGE_COVER = cover(
            Section.of("edge-cover", "cover vertices by edges", VERTICES, PRICED_EDGES),
            CoverView::edgeCover,
            CoverView::writeEdges,
            new Nouns("edge", "edges", "node", "Buy"),
            new MatrixForm(
                    MatrixForm.Links.TWO_IN_EACH_ROW,
                    false,
                    matrix -> CoverProblem.edgeCover(
                            MatrixForm.names("v", matrix.elements()),
                            matrix.actions("e"),
                            withLoops(matrix.rows().stream().map(MatrixForm.Row::touched)))));

    private final CoverProblem cover;
    private final BiConsumer<CoverProblem, NativeWriter> writer;
    private final MatrixForm form;

    private CoverView(CoverProblem cover, BiConsumer<CoverProblem, NativeWriter> writer, Nouns nouns, MatrixForm form) {
        super(cover, nouns);
        this.cover = cover;
        this.writer = writer;
        this.form = form;
    }

    private static Registration<CoverProblem> cover(
            Section own,
            Function<InstanceBuilder, Problem> reader,
            BiConsumer<CoverProblem, NativeWriter> writer,
            Nouns nouns,
            MatrixForm form) {
        return new Registration<>(
                own,
                PlannerKeys.OF_COVERS,
                reader,
                CoverProblem.class,
                cover -> new CoverView(cover, writer, nouns, form));
    }

    @Override
    public Names elements() {
        return form.links() == MatrixForm.Links.TWO_IN_EACH_COLUMN
                ? Names.ofEdges(cover.elementNames())
                : super.elements();
    }

    @Override
    public Names actions() {
        return form.links() == MatrixForm.Links.TWO_IN_EACH_ROW ? Names.ofEdges(cover.actionNames()) : super.actions();
    }

    @Override
    public Optional<PriceList> prices() {
        return Optional.of(cover.prices());
    }

    @Override
    public Optional<IntFunction<double[]>> steps() {
        return Optional.of(this::stepsFrom);
    }

    @Override
    public Optional<MatrixForm> matrixForm() {
        return Optional.of(form);
    }

    @Override
    public Optional<MatrixForm.Matrix> matrix() {
        return IntStream.range(0, cover.elements()).mapToDouble(cover::penalty).anyMatch(Double::isFinite)
                ? Optional.empty()
                : matrixOf(this::links, element -> 1, 1);
    }

    @Override
    Optional<Problem> withLimits(FirstStageLimits limits) {
        return Optional.of(cover.withLimits(limits));
    }

    @Override
    public Optional<Problem> withPenalties(double[] penalties) {
        return Optional.of(cover.withPenalties(penalties));
    }

    @Override
    void write(NativeWriter out) {
        writer.accept(cover, out);
        out.penalties(cover::penalty);
    }

    private double[] stepsFrom(int centre) {
        double[] steps = Numbers.filled(cover.elements(), Double.POSITIVE_INFINITY);
        steps[centre] = 0;
        BitSet crossed = new BitSet();
        Deque<Integer> queue = new ArrayDeque<>(List.of(centre));
        while (!queue.isEmpty()) {
            int from = queue.remove();
            for (int action : cover.actionsOf(from)) {
                if (crossed.get(action)) {
                    continue;
                }
                crossed.set(action);
                for (int next : cover.elementsOf(action)) {
                    if (Double.isInfinite(steps[next])) {
                        steps[next] = steps[from] + 1;
                        queue.add(next);
                    }
                }
            }
        }
        return steps;
    }

    private List<Double> links(int action) {
        Scenario covered = Scenario.of(cover.elementsOf(action));
        return IntStream.range(0, cover.elements())
                .mapToObj(element -> covered.contains(element) ? 1.0 : 0.0)
                .toList();
    }

    private static int[] rowsTouching(MatrixForm.Matrix matrix, int column) {
        return IntStream.range(0, matrix.rows().size())
                .filter(row -> matrix.rows().get(row).links().get(column) > 0)
                .toArray();
    }

    /** A loop has one end in a matrix. */
    private static int[][] withLoops(Stream<int[]> edges) {
        return edges.map(ends -> ends.length == 1 ? new int[] {ends[0], ends[0]} : ends)
                .toArray(int[][]::new);
    }

    private static Problem setCover(InstanceBuilder in) {
        List<Name> elements = in.keys().get(ELEMENTS);
        Names names = Names.of(InstanceBuilder.distinct(elements, "element"));
        int[][] covers = in.listed(SETS).stream()
                .map(set -> InstanceBuilder.indices(set.get(COVERS), names, "element"))
                .toArray(int[][]::new);
        List<String> kept = keepServable(in, elements, covers, "element", "is in no set");
        return CoverProblem.setCover(kept, in.actions(SETS, "set"), covers, in.penalties(kept));
    }

    private static Problem vertexCover(InstanceBuilder in) {
        List<Action> vertices = in.actions(PRICED_VERTICES, "vertex");
        int[][] ends =
                in.ends(EDGES, Names.of(vertices.stream().map(Action::name).toList()), "vertex");
        return CoverProblem.vertexCover(vertices, in.names(EDGES, "edge"), ends);
    }

    private static Problem edgeCover(InstanceBuilder in) {
        List<Name> vertices = in.keys().get(VERTICES);
        int[][] ends = in.ends(PRICED_EDGES, Names.of(InstanceBuilder.distinct(vertices, "vertex")), "vertex");
        List<String> kept = keepServable(in, vertices, ends, "vertex", "is on no edge");
        return CoverProblem.edgeCover(kept, in.actions(PRICED_EDGES, "edge"), ends, in.penalties(kept));
    }

    /** The elements that some action holds, or that have a penalty. Renumbers {@code members} to match. */
    private static List<String> keepServable(
            InstanceBuilder in, List<Name> elements, int[][] members, String what, String why) {
        BitSet used = new BitSet();
        Stream.of(members).flatMapToInt(IntStream::of).forEach(used::set);
        double[] penalties = in.penalties(elements.stream().map(Name::text).toList());
        List<String> kept = new ArrayList<>();
        int[] renumbered = new int[elements.size()];
        for (int element = 0; element < elements.size(); element++) {
            renumbered[element] = kept.size();
            if (used.get(element) || Double.isFinite(penalties[element])) {
                kept.add(elements.get(element).text());
            } else {
                in.refuseUnlessDropped(elements.get(element), what, why);
            }
        }
        Stream.of(members).forEach(row -> Arrays.setAll(row, at -> renumbered[row[at]]));
        return kept;
    }

    private static void writeSets(CoverProblem cover, NativeWriter out) {
        List<String> elements = cover.elementNames();
        out.entry("elements", NativeWriter.names(elements.stream()));
        out.items(
                "sets",
                cover.actions(),
                set -> out.action(set) + ", covers: "
                        + NativeWriter.names(IntStream.of(cover.elementsOf(set)).mapToObj(elements::get)));
    }

    private static void writeVertices(CoverProblem cover, NativeWriter out) {
        out.items("vertices", cover.actions(), out::action);
        out.items(
                "edges",
                cover.elements(),
                edge -> "name: " + NativeWriter.quote(cover.elementNames().get(edge))
                        + NativeWriter.ends(cover.actionNames(), cover.actionsOf(edge)));
    }

    private static void writeEdges(CoverProblem cover, NativeWriter out) {
        List<String> vertices = cover.elementNames();
        out.entry("vertices", NativeWriter.names(vertices.stream()));
        out.items(
                "edges",
                cover.actions(),
                edge -> out.action(edge) + NativeWriter.ends(vertices, cover.elementsOf(edge)));
    }
}
