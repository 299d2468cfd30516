package org.drobench.generators.format.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.format.Source;
import org.drobench.generators.format.Surface;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/**
 * Warns of positions that are implausible beside the others: a code for "unknown", a lost sign, swapped axes, or two
 * towns of one name. Each test compares a distance with a median of distances, which a few wrong rows cannot move.
 */
record Plausibility(Source source, Surface surface) {
    /** No position is this far from where it belongs by chance. */
    static final double FAR_KM = 1000;

    /** The rows of one place may always be this far apart. */
    private static final double NEAR_KM = 50;

    /** A row is a stray at this many times the usual distance from the middle of its place. */
    private static final double ROW_FACTOR = 10;

    // The same for a place among all places. A plane has no unit to go by, so it needs more.
    private static final double GLOBE_FACTOR = 20;
    private static final double PLANE_FACTOR = 100;

    /** Swapping the axes fits if it brings the sites this many times nearer to the clients. */
    private static final double SWAP_FACTOR = 4;

    private static final int PLACES_SAMPLED = 100;

    /** Exports write an unknown position as 0, 0, which on the globe is the vector (1, 0, 0). */
    static boolean isNullIsland(Surface surface, double[] point) {
        return surface == Surface.GLOBE && point[0] == 1 && point[1] == 0 && point[2] == 0;
    }

    /** Looks for rows that are far from the others of their place. */
    void ofRows(Table table, List<MergedPlace> places) {
        if (places.stream().allMatch(place -> place.rows().size() == 1)) {
            return;
        }
        List<double[]> middles =
                places.stream().map(place -> middle(place.vectors())).toList();
        List<double[]> distances = IntStream.range(0, places.size())
                .mapToObj(
                        place -> distances(middles.get(place), places.get(place).vectors()))
                .toList();
        double usual =
                quantile(distances.stream().flatMapToDouble(Arrays::stream).toArray(), 0.5);
        double least = surface == Surface.GLOBE ? NEAR_KM : ROW_FACTOR * spacing(middles);
        List<Integer> lines = new ArrayList<>();
        double worst = 0;
        String example = "";
        for (int place = 0; place < places.size(); place++) {
            double[] own = distances.get(place);
            double limit = Math.max(least, ROW_FACTOR * Math.max(usual, quantile(own, 0.5)));
            for (int row = 0; row < own.length; row++) {
                if (own[row] > limit) {
                    lines.add(places.get(place).rows().get(row).line());
                    if (own[row] > worst) {
                        worst = own[row];
                        example = describeStray(table, places.get(place), row, middles.get(place));
                    }
                }
            }
        }
        if (lines.isEmpty()) {
            return;
        }
        Collections.sort(lines);
        String text = example
                + (lines.size() > 1
                        ? ". Rows that far from their places are on " + InputSummary.lineNumbers(lines)
                        : "");
        if (surface == Surface.GLOBE && worst > FAR_KM && !source.isSet(FileKeys.MERGE_ROWS)) {
            source.summary().doubt(text + ". `merge-rows: true` takes the mean all the same");
        } else {
            source.summary().warn(text);
        }
    }

    /** Looks for places that are far from all others. */
    void ofPlaces(List<double[]> places, List<Integer> lines) {
        List<Integer> zeros = linesWhere(lines, place -> isNullIsland(surface, places.get(place)));
        boolean unknown = !zeros.isEmpty()
                && zeros.size() < places.size()
                && places.stream()
                        .allMatch(point -> isNullIsland(surface, point)
                                || surface.distance(point, new double[] {1, 0, 0}) > FAR_KM);
        if (unknown) {
            source.summary()
                    .warn(
                            "the place on line " + zeros.get(0)
                                    + (zeros.size() > 1 ? ", like " + (zeros.size() - 1) + " more," : "")
                                    + " is at latitude 0 and longitude 0, far from the others; if its position is unknown, empty both cells and set `drop-unservable: true`");
        }
        if (places.size() < (surface == Surface.GLOBE ? 3 : 4)) {
            return;
        }
        double[] distances = distances(middle(places), places);
        double limit = limit(quantile(distances, 0.75));
        List<Integer> far = linesWhere(
                lines, place -> distances[place] > limit && !(unknown && isNullIsland(surface, places.get(place))));
        if (!far.isEmpty()) {
            source.summary()
                    .warn("most places are close together, but over " + surface.describe(limit)
                            + " from the position on "
                            + InputSummary.lineNumbers(far)
                            + "; check the signs and the order of the coordinates, and if a position is unknown,"
                            + " empty both cells and set `drop-unservable: true`");
        }
    }

    /** Looks for sites that are far from the clients. */
    void ofSites(List<double[]> sites, List<Integer> lines, List<double[]> clients) {
        double[] middle = middle(clients);
        double[] amongClients = distances(middle, clients);
        double spread = Arrays.stream(amongClients).max().orElse(0);
        double[] distances = distances(middle, sites);
        double[] swapped = distances(
                middle,
                sites.stream()
                        .map(surface::point)
                        .map(point -> surface.vector(new Point(point.y(), point.x())))
                        .toList());
        double least = Math.max(
                2 * spread,
                surface == Surface.GLOBE ? NEAR_KM : spread > 0 ? ROW_FACTOR * spread : Double.POSITIVE_INFINITY);
        List<Integer> turned =
                linesWhere(lines, site -> distances[site] > least && distances[site] > SWAP_FACTOR * swapped[site]);
        List<Integer> far = turned.isEmpty() ? linesWhere(lines, site -> distances[site] > limit(spread)) : turned;
        if (!far.isEmpty()) {
            String axes = surface == Surface.GLOBE ? "latitude and longitude" : "x and y";
            source.summary()
                    .warn((far.size() == sites.size() ? "every site is" : "some sites are")
                            + " far from the clients, by up to "
                            + surface.describe(Arrays.stream(distances).max().orElse(0)) + " ("
                            + InputSummary.lineNumbers(far) + "); "
                            + (turned.isEmpty()
                                    ? "check the signs and the order of the coordinates in both files"
                                    : "with " + axes
                                            + " swapped they would fit, so check those columns in both files"));
        }
    }

    private String describeStray(Table table, MergedPlace place, int stray, double[] middle) {
        Row far = place.rows().get(stray);
        Row near = place.rows().get(place.vectors().indexOf(middle));
        // A column of words that tells the two apart, such as a state, suggests two places of one name.
        String qualifier = IntStream.range(0, Table.filled(table.header()))
                .filter(column -> !Names.likeness(far.cells().get(column))
                        .equals(Names.likeness(near.cells().get(column))))
                .filter(column -> Stream.of(far, near)
                        .allMatch(row -> row.cells().get(column).matches("\\D+")))
                .mapToObj(column -> ", such as " + Text.quote(table.headerOf(column)) + ", in which they differ")
                .findFirst()
                .orElse("");
        return Text.quote(place.name()) + " on line " + far.line() + " is "
                + surface.describe(surface.distance(middle, place.vectors().get(stray)))
                + " from " + Text.quote(place.name()) + " on line " + near.line()
                + ", so their mean is at neither. If a position is"
                + " unknown, empty both cells; if they are two places, add a column to `"
                + (source.namesAsLog().isPresent() ? "element-column" : "name-column") + "` with +" + qualifier;
    }

    /** The distance beyond which a place is implausible, where most are within {@code usual}. */
    private double limit(double usual) {
        if (surface == Surface.GLOBE) {
            return Math.max(FAR_KM, GLOBE_FACTOR * usual);
        }
        return usual > 0 ? PLANE_FACTOR * usual : Double.POSITIVE_INFINITY;
    }

    /** The usual distance from a place to the next. */
    private double spacing(List<double[]> places) {
        return quantile(
                places.stream()
                        .limit(PLACES_SAMPLED)
                        .mapToDouble(place -> Arrays.stream(distances(place, places))
                                .filter(distance -> distance > 0)
                                .min()
                                .orElse(Double.POSITIVE_INFINITY))
                        .toArray(),
                0.5);
    }

    /** The one nearest to the median along each axis. */
    private static double[] middle(List<double[]> points) {
        double[] median = new double[3];
        Arrays.setAll(
                median,
                axis -> quantile(
                        points.stream().mapToDouble(point -> point[axis]).toArray(), 0.5));
        return Collections.min(points, Comparator.comparingDouble(point -> Surface.chord(point, median)));
    }

    private double[] distances(double[] from, List<double[]> points) {
        return points.stream()
                .mapToDouble(point -> surface.distance(from, point))
                .toArray();
    }

    /** Between two values, the lower. */
    private static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(int) (share * (sorted.length - 1))];
    }

    private static List<Integer> linesWhere(List<Integer> lines, IntPredicate test) {
        return IntStream.range(0, lines.size())
                .filter(test)
                .mapToObj(lines::get)
                .toList();
    }
}
