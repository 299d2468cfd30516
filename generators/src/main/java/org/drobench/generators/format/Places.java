package org.drobench.generators.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/** A table of places in the plane, or on the globe with great-circle distances in kilometres. */
final class Places {
    /** The mean radius of the WGS 84 ellipsoid, in kilometres. */
    private static final double EARTH_RADIUS = 6371.0088;

    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-");

    private final Source source;
    private final Table table;
    private final PlaceColumns columns;

    private Places(Source source, Table table) {
        this.source = source;
        this.table = table;
        columns = new PlaceColumns(table, source.options().places());
    }

    static Draft read(Cursor in) {
        Source source = in.source();
        int unreadable = source.text().indexOf(Text.UNREADABLE);
        if (unreadable >= 0) {
            int line = (int) source.text().substring(0, unreadable + 1).lines().count();
            throw source.error(line, "this line is not UTF-8; " + Text.ASK_FOR_ENCODING);
        }
        Table table = PlaceColumns.findTable(source)
                .orElseThrow(() -> source.error("has no header with x and y, or with latitude and longitude; add one,"
                        + " or name the columns with `x-column` and `y-column`, or `latitude-column` and"
                        + " `longitude-column`"));
        return kind -> new Places(source, table).sites().build(kind);
    }

    private Sites sites() {
        List<Row> all = new ArrayList<>();
        table.forEachRow(row -> {
            all.add(row);
            Limits.elements(source.file(), "places", all.size());
        });
        List<String> allNames = columns.names(all);
        int[] kept = source.servable("place", allNames, place -> isLocated(all.get(place)), "has no coordinates");
        List<Row> rows = Arrays.stream(kept).mapToObj(all::get).toList();
        NumberColumns numbers = new NumberColumns(
                source.file(),
                rows,
                columns.numeric(),
                table.separator(),
                source.options().decimal());
        double[] costs = columns.cost().isPresent()
                ? read(rows, numbers, columns.cost().getAsInt(), "the opening cost", 0, Numbers.LARGEST)
                : Sites.constantCosts(
                        source, rows.size(), ", or `opening-cost-column` to one of " + table.describeColumns());
        double[] demands = columns.demand().isPresent()
                ? read(rows, numbers, columns.demand().getAsInt(), "the demand", 0, Numbers.LARGEST)
                : Sites.filled(rows.size(), 1);
        Sites.Distance distance = columns.onGlobe() ? greatCircle(rows, numbers) : straightLine(rows, numbers);
        return new Sites(source, Source.select(allNames, kept), costs, demands, distance);
    }

    private boolean isLocated(Row row) {
        return IntStream.of(columns.first(), columns.second())
                .noneMatch(column -> MISSING.contains(row.cells().get(column).toLowerCase(Locale.ROOT)));
    }

    private Sites.Distance straightLine(List<Row> rows, NumberColumns numbers) {
        double[] x = read(rows, numbers, columns.first(), "x", -Numbers.LARGEST, Numbers.LARGEST);
        double[] y = read(rows, numbers, columns.second(), "y", -Numbers.LARGEST, Numbers.LARGEST);
        return (a, b) -> length(x[a] - x[b], y[a] - y[b], 0);
    }

    /** The angle between unit vectors p and q is 2 atan(|p - q| / |p + q|), which is accurate near and far. */
    private Sites.Distance greatCircle(List<Row> rows, NumberColumns numbers) {
        double[] latitudes = read(rows, numbers, columns.first(), "the latitude", -90, 90);
        double[] longitudes = read(rows, numbers, columns.second(), "the longitude", -180, 360);
        double[][] points = new double[rows.size()][];
        for (int place = 0; place < points.length; place++) {
            double north = Math.toRadians(latitudes[place]);
            double east = Math.toRadians(longitudes[place]);
            double ring = StrictMath.cos(north);
            points[place] =
                    new double[] {ring * StrictMath.cos(east), ring * StrictMath.sin(east), StrictMath.sin(north)};
        }
        return (a, b) -> {
            double[] p = points[a];
            double[] q = points[b];
            double apart = length(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
            return 2 * EARTH_RADIUS * StrictMath.atan2(apart, length(p[0] + q[0], p[1] + q[1], p[2] + q[2]));
        };
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    private double[] read(List<Row> rows, NumberColumns numbers, int column, String what, double least, double most) {
        double[] values = new double[rows.size()];
        for (int place = 0; place < values.length; place++) {
            Row row = rows.get(place);
            values[place] = numbers.get(row, column, what);
            if (values[place] < least || values[place] > most) {
                throw source.error(
                        row.line(),
                        what + " is " + Text.quote(row.cells().get(column)) + ", but "
                                + (least == 0
                                        ? "cannot be negative"
                                        : "must be from " + (int) least + " to " + (int) most
                                                + " degrees; check that the columns are not swapped"));
            }
        }
        return values;
    }
}
