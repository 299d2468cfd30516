package org.drobench.harness.report;

import java.util.List;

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

    enum Style {
        MARKED_LINE,
        MARKS,
        LINE,
        DASHED,
        /** Thin strokes between points 0 and 1, 2 and 3, and so on. */
        WHISKERS,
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
}
