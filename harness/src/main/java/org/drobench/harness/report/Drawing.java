package org.drobench.harness.report;

import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.drobench.harness.report.Plot.Point;
import org.drobench.harness.report.Plot.Series;
import org.drobench.harness.report.Plot.Style;
import org.drobench.harness.table.Cells;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A plot drawn by XChart. Text becomes outlines, so that the files look the same without this machine's fonts. */
final class Drawing {
    private static final int WIDTH = 560;
    private static final int HEIGHT = 330;
    private static final int LONGEST_LABEL = 24;
    private static final double LOGARITHMIC_SPREAD = 8;
    /** Okabe and Ito's colours, which colour-blind readers can tell apart, without the yellow that fades on white. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000};

    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN);

    private final SvgCanvas canvas = new SvgCanvas();

    /** Throws an {@link Error} or a runtime exception where Java finds no fonts. */
    Drawing(Plot plot) {
        XYChart chart = new XYChart(WIDTH, HEIGHT);
        style(chart.getStyler());
        axes(chart, plot);
        for (int i = 0; i < plot.series().size(); i++) {
            add(chart, Integer.toString(i), plot.series().get(i));
        }
        chart.paint(canvas, WIDTH, HEIGHT);
    }

    String svg(String title) {
        return canvas.svg(WIDTH, HEIGHT, title);
    }

    byte[] pdf() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new PDFProcessor(true)
                    .getDocument(canvas.getCommands(), new PageSize(WIDTH, HEIGHT))
                    .writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void style(XYStyler styler) {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
        styler.setLocale(Locale.ROOT)
                .setChartBackgroundColor(Color.WHITE)
                .setChartTitleVisible(false)
                .setChartPadding(8)
                .setPlotBorderColor(new Color(0x999999))
                .setLegendBorderColor(Color.WHITE)
                .setLegendFont(font)
                .setLegendPadding(6)
                .setLegendSeriesLineLength(22)
                .setMarkerSize(8);
        styler.setAxisTitleFont(font)
                .setAxisTickLabelsFont(font.deriveFont(12f))
                .setAxisTicksLineVisible(false)
                .setPlotMargin(0)
                .setPlotTicksMarksVisible(false)
                .setPlotGridLinesColor(new Color(0xe8e8e8))
                .setPlotGridLinesStroke(new BasicStroke(1));
    }

    private static void axes(XYChart chart, Plot plot) {
        XYStyler styler = chart.getStyler();
        DoubleSummaryStatistics x = extent(plot, Point::x);
        DoubleSummaryStatistics y = extent(plot, Point::y);
        boolean logX = plot.categories().isEmpty() && isWide(x);
        chart.setXAxisTitle(plot.xTitle() + (logX ? " (log scale)" : ""));
        chart.setYAxisTitle(plot.yTitle() + (isWide(y) ? " (log scale)" : ""));
        styler.setXAxisLogarithmic(logX)
                .setYAxisLogarithmic(isWide(y))
                .setXAxisLogarithmicDecadeOnly(false)
                .setYAxisLogarithmicDecadeOnly(false)
                .setXAxisTickLabelsFormattingFunction(value -> tick(value, logX, x))
                .setYAxisTickLabelsFormattingFunction(value -> tick(value, isWide(y), y));
        // Without a least height, rounding noise in a flat line would fill the plot.
        double margin = y.getMax() == 0 ? 0.01 : 0.01 * Math.abs(y.getMax());
        if (y.getMax() - y.getMin() < margin) {
            styler.setYAxisMin(y.getMin() - margin).setYAxisMax(y.getMax() + margin);
        }
        List<String> categories = plot.categories();
        if (!categories.isEmpty()) {
            styler.setXAxisMin(-0.5)
                    .setXAxisMax(categories.size() - 0.5)
                    .setPlotGridVerticalLinesVisible(false)
                    .setXAxisLabelRotation(categories.size() > 2 ? 25 : 0)
                    .setXAxisTickLabelsFormattingFunction(value -> category(categories, value));
        }
    }

    private static DoubleSummaryStatistics extent(Plot plot, ToDoubleFunction<Point> coordinate) {
        return plot.series().stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(coordinate)
                .summaryStatistics();
    }

    private static boolean isWide(DoubleSummaryStatistics extent) {
        return extent.getMin() > 0 && extent.getMax() >= LOGARITHMIC_SPREAD * extent.getMin();
    }

    /** A logarithmic axis is labelled at 1, 2 and 5, or only at the powers of ten if it is long. */
    private static String tick(double value, boolean logarithmic, DoubleSummaryStatistics extent) {
        String text = Cells.rounded(Math.abs(value) < 1e-12 * extent.getMax() ? 0 : value, 6);
        String labelled = extent.getMax() > 1000 * extent.getMin() ? "1" : "[125]";
        return !logarithmic || text.matches("[0.]*" + labelled + "(0*|E.*)") ? text : " ";
    }

    private static String category(List<String> categories, double value) {
        long index = Math.round(value);
        boolean named = Math.abs(value - (double) index) < 1e-6 && index >= 0 && index < categories.size();
        return named ? label(categories.get((int) index)) : " ";
    }

    private static String label(String text) {
        return Cells.cut(Cells.printable(text), LONGEST_LABEL);
    }

    private static void add(XYChart chart, String key, Series series) {
        Style style = series.style();
        List<Point> points = new ArrayList<>();
        for (Point point : series.points()) {
            if (style == Style.WHISKERS && points.size() % 3 == 2) {
                points.add(new Point(point.x(), Double.NaN));
            }
            points.add(point);
        }
        XYSeries drawn = chart.addSeries(
                key,
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray());
        Color colour = switch (style) {
            case REFERENCE -> Color.GRAY;
            case CROSSES -> Color.BLACK;
            default -> new Color(COLOURS[series.look() % COLOURS.length]);
        };
        drawn.setShowInLegend(!series.name().isEmpty()).setLabel(series.name().isEmpty() ? key : label(series.name()));
        drawn.setMarkerColor(colour).setLineColor(colour).setLineStyle(stroke(style));
        drawn.setMarker(
                switch (style) {
                    case MARKED_LINE, MARKS -> MARKERS.get(series.look() % MARKERS.size());
                    case CROSSES -> new Cross();
                    default -> SeriesMarkers.NONE;
                });
        if (style == Style.MARKS || style == Style.CROSSES) {
            drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        }
    }

    private static BasicStroke stroke(Style style) {
        float[] dashes = style == Style.DASHED || style == Style.REFERENCE ? new float[] {5, 3} : null;
        float width = style == Style.WHISKERS ? 0.9f : dashes == null ? 1.8f : 1.3f;
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dashes, 0);
    }

    /** Larger than the markers, so that it shows on top of one. */
    private static final class Cross extends Marker {
        @Override
        public void paint(Graphics2D graphics, double x, double y, int size) {
            double arm = 0.75 * size;
            graphics.setStroke(new BasicStroke(1.2f));
            graphics.draw(new Line2D.Double(x - arm, y - arm, x + arm, y + arm));
            graphics.draw(new Line2D.Double(x - arm, y + arm, x + arm, y - arm));
        }
    }
}
