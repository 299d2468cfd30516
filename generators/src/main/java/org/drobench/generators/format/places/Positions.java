package org.drobench.generators.format.places;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.drobench.generators.config.Form;
import org.drobench.generators.format.Locations;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Text;

/** Where places are: in the plane, or on the globe with great-circle distances in kilometres. */
final class Positions {
    /** The mean radius of the WGS 84 ellipsoid, in kilometres. */
    private static final double EARTH_RADIUS = 6371.0088;

    /** At this distance from all the others, a point at latitude 0 and longitude 0 is taken for a missing position. */
    private static final double FAR_KM = 1000;

    private final Source source;
    private final CoordinateColumns columns;
    private final NumberColumns numbers;

    /** By place: x, y and 0, or a unit vector. */
    private final double[][] points;

    private double farthest;
    private int farthestLine;

    /** A place with several rows is at their mean. Each has a row with coordinates. */
    Positions(Source source, CoordinateColumns columns, List<List<Row>> places, NumberColumns numbers) {
        this.source = source;
        this.columns = columns;
        this.numbers = numbers;
        points = new double[places.size()][];
        Arrays.setAll(
                points,
                place ->
                        mean(places.get(place).stream().filter(columns::locates).toList()));
        if (farthest > 0) {
            source.summary()
                    .remark("the row farthest from its place's mean position, by "
                            + Form.rounded(farthest, 3) + ", is on line "
                            + farthestLine);
        }
        warnOfUnknownPosition(places);
        if (columns.guessed() && !columns.onGlobe() && looksLikeDegrees()) {
            source.summary()
                    .warn("x and y may be degrees, but were taken as a plane; if they are, set `longitude-column` and"
                            + " `latitude-column`, and if not, `x-column`");
        }
    }

    boolean onGlobe() {
        return columns.onGlobe();
    }

    Locations.Point at(int place) {
        double[] point = points[place];
        return onGlobe()
                ? new Locations.Point(
                        Math.toDegrees(StrictMath.atan2(point[1], point[0])),
                        Math.toDegrees(StrictMath.atan2(point[2], length(point[0], point[1], 0))))
                : new Locations.Point(point[0], point[1]);
    }

    /** From a place of these to one of the others, which are on the same surface. */
    Sites.Distance to(Positions others) {
        return (from, to) -> distance(points[from], others.points[to]);
    }

    /** The angle between unit vectors p and q is 2 atan(|p - q| / |p + q|), which is accurate near and far. */
    private double distance(double[] p, double[] q) {
        double apart = length(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
        return onGlobe()
                ? 2 * EARTH_RADIUS * StrictMath.atan2(apart, length(p[0] + q[0], p[1] + q[1], p[2] + q[2]))
                : apart;
    }

    private double[] mean(List<Row> rows) {
        List<double[]> all = rows.stream().map(this::point).toList();
        if (all.stream().allMatch(point -> Arrays.equals(point, all.get(0)))) {
            return all.get(0);
        }
        double[] sum = new double[3];
        Arrays.setAll(
                sum, axis -> all.stream().mapToDouble(point -> point[axis]).sum());
        double divisor = onGlobe() ? length(sum[0], sum[1], sum[2]) : all.size();
        if (divisor < 1e-9) {
            throw source.error(
                    rows.get(0).line(), "the rows of this place are on opposite sides of the globe; correct them");
        }
        double[] mean = Arrays.stream(sum).map(total -> total / divisor).toArray();
        for (int row = 0; row < all.size(); row++) {
            double[] point = all.get(row);
            if (isNullIsland(point) && distance(point, mean) > FAR_KM) {
                throw source.error(
                        rows.get(row).line(),
                        "this row is at latitude 0 and longitude 0, far from the other rows of its place;"
                                + " empty both cells if its position is unknown");
            }
            double distance = distance(point, mean);
            if (distance > farthest) {
                farthest = distance;
                farthestLine = rows.get(row).line();
            }
        }
        return mean;
    }

    /** Exports write an unknown position as 0, 0, which on the globe is the vector (1, 0, 0). */
    private boolean isNullIsland(double[] point) {
        return onGlobe() && point[0] == 1 && point[1] == 0 && point[2] == 0;
    }

    private void warnOfUnknownPosition(List<List<Row>> places) {
        int[] zeros = IntStream.range(0, points.length)
                .filter(place -> isNullIsland(points[place]))
                .toArray();
        if (zeros.length > 0
                && zeros.length < points.length
                && Arrays.stream(points)
                        .allMatch(point -> isNullIsland(point) || distance(point, points[zeros[0]]) > FAR_KM)) {
            source.summary()
                    .warn(
                            "the place on line " + places.get(zeros[0]).get(0).line()
                                    + (zeros.length > 1 ? ", like " + (zeros.length - 1) + " more," : "")
                                    + " is at latitude 0 and longitude 0, far from the others; if its position is unknown, empty both cells and set `drop-unservable: true`");
        }
    }

    private double[] point(Row row) {
        if (!onGlobe()) {
            return new double[] {numbers.get(row, columns.first(), "x"), numbers.get(row, columns.second(), "y"), 0};
        }
        double north = Math.toRadians(degrees(row, columns.first(), "the latitude", -90, 90));
        double east = Math.toRadians(degrees(row, columns.second(), "the longitude", -180, 360));
        double ring = StrictMath.cos(north);
        return new double[] {ring * StrictMath.cos(east), ring * StrictMath.sin(east), StrictMath.sin(north)};
    }

    private double degrees(Row row, int column, String what, int least, int most) {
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

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
