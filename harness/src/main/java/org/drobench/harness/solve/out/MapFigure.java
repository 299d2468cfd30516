package org.drobench.harness.solve.out;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.drobench.generators.format.Locations.Point;
import org.drobench.harness.report.Html;
import org.drobench.harness.result.Tolerance;
import org.drobench.harness.solve.Usage;
import org.drobench.harness.table.Cells;

/** What the map of places and the drawing of a network share: the frame, the marks, the labels and the legend. */
final class MapFigure {
    private static final int MOST_CLIENT_LABELS = 150;
    private static final double FOCUS_TAIL = 0.02;
    private static final int CROWD = 500;

    /** The area of all discs together, in pixels. Many equal demands would otherwise cover the map. */
    private static final double MOST_INK = 60_000;

    private static final int MOST_LABELS = 300;

    /** Without the script that keeps labels apart, only so many are shown. */
    private static final int LABELS_WITHOUT_SCRIPT = 15;

    private final Html html;
    private final Projection projection;
    private final List<Point> focus = new ArrayList<>();
    private final Html labels = new Html();
    private final Html legend = new Html();
    private final Map<Point, Double> radii = new HashMap<>();
    private final Set<String> labelled = new HashSet<>();

    /** Opens the figure. What is drawn later lies on top. */
    MapFigure(Html html, Projection projection, String description) {
        this.html = html;
        this.projection = projection;
        html.raw("<figure class=\"atlas\"><div class=\"frame\" style=\"--aspect:" + Scale.number(projection.aspect())
                + "\"><div class=\"map\" tabindex=\"0\"><svg role=\"img\" aria-label=\"" + Html.escape(description)
                + "\">\n");
    }

    /** An entry of the legend, whose box hides and shows what has that style. */
    void key(String style, String meaning) {
        legend.raw("<label><input type=\"checkbox\" checked data-layer=\"" + style + "\"><i class=\"key " + style
                        + "\"></i>")
                .text(meaning)
                .raw("</label>\n");
    }

    /** Lines through their points, as one path. */
    void lines(String style, String meaning, List<List<Point>> lines) {
        if (!lines.isEmpty()) {
            html.raw("<svg class=\"" + style + "\" viewBox=\"0 0 100 100\" preserveAspectRatio=\"none\"><path d=\""
                    + new Courses(projection, lines).path() + "\"/></svg>\n");
            key(style, meaning);
        }
    }

    private String position(Point point) {
        return Scale.number(projection.x(point)) + " " + Scale.number(projection.y(point));
    }

    /** A line of that width in pixels, which says {@code tip} when it is pointed at. */
    void line(String style, List<Point> course, double width, String tip) {
        html.raw("<svg viewBox=\"0 0 100 100\" preserveAspectRatio=\"none\"><path class=\"" + style
                        + "\" stroke-width=\"" + Scale.number(width) + "\" d=\""
                        + new Courses(projection, List.of(course)).path() + "\">")
                .element("title", tip)
                .raw("</path></svg>\n");
    }

    void circle(String style, Point at, double radius, String tip) {
        radii.merge(at, radius, Math::max);
        html.raw("<circle class=\"" + style + "\" r=\"" + Scale.number(radius) + "\"" + Scale.at("cx", projection.x(at))
                        + Scale.at("cy", projection.y(at)) + ">")
                .element("title", tip)
                .raw("</circle>\n");
    }

    /** Discs whose areas are the clients' mean demands, on the log and in the worst case. */
    void demands(List<Usage.Client> clients, Function<Usage.Client, Point> place, String noun, double scale) {
        List<Usage.Client> falling = byFallingDemand(clients);
        double most = clients.stream()
                .mapToDouble(
                        client -> Math.max(client.demand(), client.worstDemand().orElse(0.0)))
                .max()
                .orElse(1);
        double fullDiscs = clients.stream().mapToDouble(Usage.Client::demand).sum() / most;
        double bySize = Math.max(11, Math.min(24, 170 / Math.sqrt(clients.size())));
        double largest = scale * Math.min(bySize, fullDiscs > 0 ? Math.sqrt(MOST_INK / Math.PI / fullDiscs) : bySize);
        DoubleUnaryOperator radius = demand -> Math.max(1, largest * Math.sqrt(demand / most));
        List<Usage.Client> idle =
                falling.stream().filter(client -> client.demand() == 0).toList();
        List<Usage.Client> busy = falling.subList(0, falling.size() - idle.size());
        boolean crowded = clients.size() > CROWD;
        boolean worstDiffers = clients.stream().anyMatch(MapFigure::changesInWorstCase);
        BiConsumer<String, Usage.Client> ring = (style, client) -> client.worstDemand()
                .filter(worst -> worstDiffers && worst > 0)
                .ifPresent(worst -> circle(style, place.apply(client), radius.applyAsDouble(worst), tip(client)));
        for (Usage.Client client : idle) {
            circle("idle", place.apply(client), crowded ? 1 : 2.5, tip(client));
            ring.accept(crowded ? "worst faint" : "worst", client);
        }
        for (Usage.Client client : busy) {
            circle("demand", place.apply(client), radius.applyAsDouble(client.demand()), tip(client));
            ring.accept("worst", client);
        }
        focusOnBulk(busy, place);
        key("demand", "mean demand on the log");
        if (worstDiffers) {
            key("worst", "mean demand in the worst case");
        }
        if (!idle.isEmpty()) {
            key("idle", noun + " that the log never names");
        }
    }

    /** In a large instance, a few remote places should not decide the first view. */
    private void focusOnBulk(List<Usage.Client> clients, Function<Usage.Client, Point> place) {
        double total = clients.stream().mapToDouble(Usage.Client::demand).sum();
        Set<Point> remote = new HashSet<>();
        double tail = clients.size() > 50 ? FOCUS_TAIL * total : 0;
        for (ToDoubleFunction<Point> axis : List.<ToDoubleFunction<Point>>of(projection::x, projection::y)) {
            double before = 0;
            for (Usage.Client client : clients.stream()
                    .sorted(Comparator.comparing(place, Comparator.comparingDouble(axis)))
                    .toList()) {
                before += client.demand();
                if (before < tail || before - client.demand() > total - tail) {
                    remote.add(place.apply(client));
                }
            }
        }
        clients.stream().map(place).filter(point -> !remote.contains(point)).forEach(focus::add);
    }

    /** The first view holds this point. */
    void focusOn(Point point) {
        focus.add(point);
    }

    /** The left, top, right and bottom of the first view, in percent. */
    private String firstView() {
        DoubleSummaryStatistics x = focus.stream().mapToDouble(projection::x).summaryStatistics();
        DoubleSummaryStatistics y = focus.stream().mapToDouble(projection::y).summaryStatistics();
        return radii.size() <= 100 || focus.size() < 10
                ? "0 0 100 100"
                : DoubleStream.of(x.getMin(), y.getMin(), x.getMax(), y.getMax())
                        .mapToObj(Scale::number)
                        .collect(Collectors.joining(" "));
    }

    private static boolean changesInWorstCase(Usage.Client client) {
        double worst = client.worstDemand().orElse(client.demand());
        return Tolerance.exceeds(worst, client.demand()) || Tolerance.exceeds(client.demand(), worst);
    }

    static List<Usage.Client> byFallingDemand(List<Usage.Client> clients) {
        return clients.stream()
                .sorted(Comparator.comparingDouble(Usage.Client::demand).reversed())
                .toList();
    }

    private static String tip(Usage.Client client) {
        return client.name() + ": mean demand " + Cells.rounded(client.demand(), 3)
                + client.worstDemand()
                        .map(worst -> ", in the worst case " + Cells.rounded(worst, 3))
                        .orElse("")
                + client.siteName().map(site -> "; served from " + site).orElse("")
                + client.distance().map(far -> ", at " + Cells.rounded(far, 3)).orElse("");
    }

    /** It stands clear of the circles that have been drawn there. Where labels collide, the earlier one stays. */
    void label(String style, Point at, String name) {
        if (labelled.size() < MOST_LABELS && labelled.add(position(at) + name)) {
            long clear = Math.round(radii.getOrDefault(at, 0.0)) + 3;
            labels.element(
                    "text dx=\"" + clear + "\" data-clear=\"" + clear + "\" dy=\"4\" class=\"" + style
                            + (labelled.size() > LABELS_WITHOUT_SCRIPT ? " spare" : "") + "\""
                            + Scale.at("x", projection.x(at)) + Scale.at("y", projection.y(at)),
                    Cells.cut(name, 28));
        }
    }

    void labelBusiest(List<Usage.Client> clients, Function<Usage.Client, Point> place) {
        byFallingDemand(clients).stream()
                .filter(client -> client.demand() > 0 || clients.size() <= MOST_CLIENT_LABELS)
                .limit(MOST_CLIENT_LABELS)
                .forEach(client -> label("minor", place.apply(client), client.name()));
    }

    /** {@code beside} goes under the legend. */
    void close(String caption, Html beside) {
        html.raw("<g class=\"names\">" + labels + "</g></svg></div>\n")
                .raw(
                        "<div class=\"zoom\" hidden data-view=\"" + firstView()
                                + "\"><button aria-label=\"zoom in\">+</button>"
                                + "<button aria-label=\"zoom out\">−</button><span>zoom out to see every place</span></div></div>\n")
                .raw(
                        "<div class=\"side\"><div class=\"legend\">" + legend
                                + "<label><input type=\"checkbox\" checked data-layer=\"names\"><i class=\"key\">Aa</i>names</label></div>")
                .element("p class=\"tip\" aria-live=\"polite\"", "")
                .element("p class=\"note\"", caption)
                .raw(beside + "</div></figure>\n");
    }
}
