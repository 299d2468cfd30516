package org.drobench.harness.solve.out;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import org.drobench.generators.format.Locations.Point;
import org.drobench.harness.report.Html;
import org.drobench.harness.table.Amounts;
import org.drobench.harness.table.Cells;

/**
 * From coordinates to percentages of a map's width and height. The globe is drawn equirectangular, true to scale at the
 * middle latitude, and is cut open at the widest gap between the places' longitudes.
 */
final class Projection {
    private static final double MARGIN = 0.08;
    private static final double NARROWEST = 1.1;
    private static final double WIDEST = 2.2;
    private static final double KM_PER_DEGREE = 111.195;

    /** Over more degrees of latitude, one scale bar would mislead. */
    private static final double MOST_DEGREES_TO_SCALE = 12;

    private final boolean onGlobe;
    private final double west;

    /** The length of a unit of x, in units of y. */
    private final double squeeze;

    private final Scale across;
    private final Scale up;

    Projection(Collection<Point> points, boolean onGlobe) {
        this.onGlobe = onGlobe;
        west = onGlobe ? cut(points.stream().mapToDouble(Point::x).sorted().toArray()) : 0;
        DoubleSummaryStatistics x = points.stream().mapToDouble(this::east).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        squeeze = onGlobe ? Math.max(0.1, Math.cos(Math.toRadians((y.getMin() + y.getMax()) / 2))) : 1;
        double width = squeeze * (x.getMax() - x.getMin());
        double height = y.getMax() - y.getMin();
        double size = Math.max(width, height);
        double spare = size == 0 ? 1 : MARGIN * size;
        across = centred(x, Math.max(width + 2 * spare, NARROWEST * (height + 1.5 * spare)) / squeeze);
        up = centred(y, Math.max(height + 1.5 * spare, (width + 2 * spare) / WIDEST));
    }

    /** The middle of the widest gap, as the longitude at which the map's 360 degrees start. */
    private static double cut(double[] longitudes) {
        double widest = longitudes[0] + 360 - longitudes[longitudes.length - 1];
        double cut = longitudes[0] - widest / 2;
        for (int place = 1; place < longitudes.length; place++) {
            double gap = longitudes[place] - longitudes[place - 1];
            if (gap > widest) {
                widest = gap;
                cut = longitudes[place] - gap / 2;
            }
        }
        return cut;
    }

    private static Scale centred(DoubleSummaryStatistics extent, double length) {
        double middle = (extent.getMin() + extent.getMax()) / 2;
        return new Scale(middle - length / 2, middle + length / 2);
    }

    private double east(Point point) {
        return onGlobe && point.x() < west ? point.x() + 360 : point.x();
    }

    /** Whether the short way between two points leaves the map at one side, and comes back at the other. */
    boolean isCutBetween(Point one, Point other) {
        return onGlobe && Math.abs(east(one) - east(other)) > 180;
    }

    double x(Point point) {
        return across.percent(east(point));
    }

    double y(Point point) {
        return 100 - up.percent(point.y());
    }

    /** The width over the height. */
    double aspect() {
        return squeeze * across.length() / up.length();
    }

    /** Lines of round coordinates with their labels, and on the globe a scale bar. */
    void drawGrid(Html html) {
        html.raw("<g class=\"grid\">");
        for (double tick : onGlobe && across.length() > 120 ? across.multiples(30) : across.ticks(6)) {
            double x = across.percent(tick);
            html.raw("<line" + Scale.at("x1", x) + Scale.at("x2", x) + " y1=\"0\" y2=\"100%\"/>");
            if (x > 8 && x < 88) {
                html.element(
                        "text y=\"12\" dx=\"3\"" + Scale.at("x", x),
                        label(tick > 180 && onGlobe ? tick - 360 : tick, "E", "W"));
            }
        }
        for (double tick : up.ticks(5)) {
            double y = 100 - up.percent(tick);
            if (y > 8 && !(onGlobe && Math.abs(tick) > 90)) {
                html.raw("<line" + Scale.at("y1", y) + Scale.at("y2", y) + " x1=\"0\" x2=\"100%\"/>")
                        .element("text x=\"3\" dy=\"-3\"" + Scale.at("y", y), label(tick, "N", "S"));
            }
        }
        html.raw("</g>\n");
        if (onGlobe && up.length() < MOST_DEGREES_TO_SCALE) {
            double width = KM_PER_DEGREE * squeeze * across.length();
            double bar = Scale.roundUp(width / 10);
            html.raw("<g class=\"bar\"><line x2=\"97%\" y1=\"98%\" y2=\"98%\"" + Scale.at("x1", 97 - 100 * bar / width)
                            + "/>")
                    .element("text x=\"97%\" y=\"98%\" dy=\"-5\"", Amounts.of(bar) + " km")
                    .raw("</g>\n");
        }
    }

    private String label(double tick, String positive, String negative) {
        return onGlobe
                ? Cells.rounded(Math.abs(tick), 8) + "°" + (tick > 0 ? positive : tick < 0 ? negative : "")
                : Cells.rounded(tick, 8);
    }
}
