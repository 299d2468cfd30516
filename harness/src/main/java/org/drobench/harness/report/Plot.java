package org.drobench.harness.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a figure shows, apart from how it is drawn.
 *
 * @param name for its files, before it is made safe and unique
 * @param categories the labels of x = 0, 1, 2 and so on; empty for a numeric axis
 */
record Plot(
        String name,
        String title,
        String caption,
        String xTitle,
        String yTitle,
        List<String> categories,
        List<Series> series) {

    /** Values that differ by less than this share would be drawn on top of each other. */
    static final double VISIBLE = 1e-3;

    /** More points of a line would not be visible. */
    private static final int RESOLUTION = 100;

    enum Style {
        MARKED_LINE,
        MARKS,
        LINE,
        DASHED,
        /** Thin strokes between points 0 and 1, 2 and 3, and so on. */
        WHISKERS,
        /** The same, but thick. */
        BARS,
        /** Black crosses over other points. */
        CROSSES,
        /** A grey line that is not data. */
        REFERENCE
    }

    record Point(double x, double y) {}

    /** A series without a name is left out of the legend. {@code look} chooses its colour and marker. */
    record Series(String name, int look, Style style, List<Point> points) {}

    Plot {
        series = series.stream().filter(one -> !one.points.isEmpty()).toList();
    }

    /** The indices of the points to draw of a line: evenly spread, the first and the last among them. */
    static int[] thinned(int count) {
        return count <= RESOLUTION
                ? IntStream.range(0, count).toArray()
                : IntStream.rangeClosed(0, RESOLUTION)
                        .map(step -> (int) ((count - 1L) * step / RESOLUTION))
                        .toArray();
    }

    /** Whether its data are not all at one height, which a sentence or a table says better. */
    boolean showsSomething() {
        DoubleSummaryStatistics heights = series.stream()
                .filter(one -> one.style != Style.REFERENCE)
                .flatMap(one -> one.points.stream())
                .mapToDouble(Point::y)
                .summaryStatistics();
        return heights.getCount() > 1 && heights.getMax() - heights.getMin() > VISIBLE * Math.abs(heights.getMax());
    }
}
