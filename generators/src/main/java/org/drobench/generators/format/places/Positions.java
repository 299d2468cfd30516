package org.drobench.generators.format.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.drobench.generators.config.Form;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.format.Source;
import org.drobench.generators.format.Surface;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/** Where the places of a table are, as vectors of a {@link Surface}. */
final class Positions {
    private final Source source;
    private final Surface surface;
    private final double[][] points;

    /** The first line of each place that the table has. */
    private final List<Integer> lines;

    private Positions(Source source, Surface surface, double[][] points, List<Integer> lines) {
        this.source = source;
        this.surface = surface;
        this.points = points;
        this.lines = lines;
    }

    /** A place with several rows is at their mean. Each has a row with coordinates. */
    static Positions read(
            Source source,
            Table table,
            CoordinateColumns columns,
            List<String> names,
            List<List<Row>> places,
            NumberColumns numbers) {
        Surface surface = Surface.of(columns.onGlobe());
        List<MergedPlace> merged = new ArrayList<>();
        for (List<Row> rows : places) {
            List<Row> located = rows.stream().filter(columns::locates).toList();
            merged.add(new MergedPlace(
                    names.get(merged.size()),
                    located,
                    located.stream()
                            .map(row -> surface.vector(point(source, columns, numbers, row)))
                            .toList()));
        }
        Positions positions = new Positions(
                source,
                surface,
                merged.stream().map(place -> place.mean(source, surface)).toArray(double[][]::new),
                places.stream().map(rows -> rows.get(0).line()).toList());
        positions.describeFarthestRow(merged);
        Plausibility checks = new Plausibility(source, surface);
        checks.ofRows(table, merged);
        checks.ofPlaces(Arrays.asList(positions.points), positions.lines);
        if (columns.guessed() && !columns.onGlobe() && positions.looksLikeDegrees()) {
            source.summary()
                    .warn("x and y may be degrees, but were taken as a plane; if they are, set `longitude-column` and"
                            + " `latitude-column`, and if not, `x-column`");
        }
        return positions;
    }

    boolean onGlobe() {
        return surface == Surface.GLOBE;
    }

    Point at(int place) {
        return surface.point(points[place]);
    }

    /** With further places after these. */
    Positions plus(Collection<Point> further) {
        return new Positions(
                source,
                surface,
                Stream.concat(Arrays.stream(points), further.stream().map(surface::vector))
                        .toArray(double[][]::new),
                lines);
    }

    /** From a place of these to one of the others, which are on the same surface. */
    Sites.Distance to(Positions others) {
        return (from, to) -> surface.distance(points[from], others.points[to]);
    }

    /** Warns if these sites are implausibly far from the clients. */
    void checkBeside(Positions clients) {
        new Plausibility(source, surface).ofSites(Arrays.asList(points), lines, Arrays.asList(clients.points));
    }

    private void describeFarthestRow(List<MergedPlace> places) {
        double farthest = 0;
        int line = 0;
        for (int place = 0; place < points.length; place++) {
            MergedPlace own = places.get(place);
            for (int row = 0; row < own.rows().size(); row++) {
                double distance = surface.distance(own.vectors().get(row), points[place]);
                if (distance > farthest) {
                    farthest = distance;
                    line = own.rows().get(row).line();
                }
            }
        }
        if (farthest > 0) {
            source.summary()
                    .remark("the row farthest from its place's mean position, by " + Form.rounded(farthest, 3)
                            + ", is on line " + line);
        }
    }

    private static Point point(Source source, CoordinateColumns columns, NumberColumns numbers, Row row) {
        if (!columns.onGlobe()) {
            return new Point(numbers.get(row, columns.first(), "x"), numbers.get(row, columns.second(), "y"));
        }
        double latitude = degrees(source, numbers, row, columns.first(), "the latitude", -90, 90);
        return new Point(degrees(source, numbers, row, columns.second(), "the longitude", -180, 360), latitude);
    }

    private static double degrees(
            Source source, NumberColumns numbers, Row row, int column, String what, int least, int most) {
        double value = numbers.get(row, column, what);
        if (value < least || value > most) {
            throw source.error(
                    row.line(),
                    what + " is " + Text.quote(row.cells().get(column)) + ", but must be from " + least + " to " + most
                            + " degrees; check that the columns are not swapped");
        }
        return value;
    }

    /**
     * Degrees are in range, and either have hundredths or are fractions far from the origin. Points in the unit square
     * are taken for a plane, since as degrees they would lie in the Atlantic.
     */
    private boolean looksLikeDegrees() {
        DoubleSummaryStatistics x =
                Arrays.stream(points).mapToDouble(point -> point[0]).summaryStatistics();
        DoubleSummaryStatistics y =
                Arrays.stream(points).mapToDouble(point -> point[1]).summaryStatistics();
        double wide = Math.max(-x.getMin(), x.getMax());
        double high = Math.max(-y.getMin(), y.getMax());
        double extent = Math.max(wide, high);
        double spread = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        return extent > 1
                && extent <= 180
                && Math.min(wide, high) <= 90
                && (hasFinerSteps(10) || (hasFinerSteps(1) && extent > 2 * spread));
    }

    /** Whether some coordinate is no multiple of 1 / {@code parts}. */
    private boolean hasFinerSteps(int parts) {
        return Arrays.stream(points)
                .flatMapToDouble(Arrays::stream)
                .anyMatch(value -> Math.abs(value * parts - Math.rint(value * parts)) > 1e-9);
    }
}
