package org.drobench.harness.solve.out;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.format.Locations;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.format.Roads;
import org.drobench.generators.instance.RootedGraph;
import org.drobench.harness.report.Html;
import org.drobench.harness.solve.Usage;
import org.drobench.harness.spec.Question;
import org.drobench.harness.table.Amounts;

/** The drawing of a Steiner network: the edges bought now and late, and the terminals' demand. */
final class NetworkMap {
    /** Discs of full size would hide the edges, which are the plan. */
    private static final double DISC_SCALE = 0.4;

    private NetworkMap() {}

    /** Where each node is, if the file says so. Some files give every node the same position, for want of any. */
    static Optional<List<Point>> positions(RootedGraph graph, Locations locations) {
        Map<String, Point> points = locations.clients();
        return points.keySet().containsAll(graph.nodes())
                        && Set.copyOf(points.values()).size() > 1
                ? Optional.of(graph.nodes().stream()
                        .map(name -> Objects.requireNonNull(points.get(name)))
                        .toList())
                : Optional.empty();
    }

    /** Each edge's course: as the file draws it, or else straight between its ends. */
    static List<List<Point>> courses(Question question, RootedGraph graph, List<Point> nodes) {
        return question.locations()
                .roads()
                .map(Roads::lines)
                .orElseGet(() -> IntStream.range(0, question.problem().actions())
                        .mapToObj(edge -> Arrays.stream(graph.ends(edge))
                                .mapToObj(nodes::get)
                                .toList())
                        .toList());
    }

    static void draw(Html html, Question question, RootedGraph tree, Usage usage, Html beside) {
        Optional<List<Point>> positions = positions(tree, question.locations());
        boolean located = positions.isPresent();
        List<Point> nodes = positions.orElseGet(() -> NetworkLayout.of(question.problem(), tree));
        List<List<Point>> courses = courses(question, tree, nodes);
        IntFunction<List<Point>> ends = courses::get;
        Function<Usage.Client, Point> terminal = client -> nodes.get(tree.terminal(client.element()));

        boolean onGlobe = located && question.locations().onGlobe();
        Projection projection = new Projection(
                Stream.concat(nodes.stream(), courses.stream().flatMap(List::stream))
                        .toList(),
                onGlobe);
        MapFigure map = new MapFigure(html, projection, "Drawing of the network and the plan's edges");
        if (onGlobe) {
            projection.drawGrid(html);
        }
        map.lines("edge", "edge", courses);
        edges(map, usage, Usage.Status.LATE, ends, "edge bought late, wider if more often");
        edges(map, usage, Usage.Status.EXISTING, ends, "existing edge");
        edges(map, usage, Usage.Status.BUY, ends, "edge to buy now");
        map.demands(usage.clients(), terminal, "terminal", DISC_SCALE);
        String root = tree.nodes().get(tree.root());
        map.circle("root", nodes.get(tree.root()), 6, root + ": the root");
        map.key("root", "root");
        map.label("major", nodes.get(tree.root()), root);
        map.labelBusiest(usage.clients(), terminal);
        map.close(
                "A circle's area is in proportion to the terminal's demand. "
                        + (located
                                ? "Nodes are at the file's coordinates."
                                : "The file has no coordinates, so nodes are placed by the cost of the paths between them."),
                beside);
    }

    private static void edges(
            MapFigure map, Usage usage, Usage.Status status, IntFunction<List<Point>> ends, String meaning) {
        List<Usage.Site> edges =
                usage.sites().stream().filter(edge -> edge.status() == status).toList();
        String style = status.label() + "-edge";
        for (Usage.Site edge : edges) {
            map.line(
                    style,
                    ends.apply(edge.action()),
                    edge.lateProbability().map(chance -> 1.2 + 3 * chance).orElse(3.5),
                    edge.name() + ": "
                            + edge.lateProbability()
                                    .map(chance -> "bought late in " + Amounts.percent(chance) + " of the log")
                                    .orElse(meaning));
        }
        if (!edges.isEmpty()) {
            map.key(style, meaning);
        }
    }
}
