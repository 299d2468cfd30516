package org.drobench.generators.format.places;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drobench.generators.config.Key;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Source;
import org.drobench.generators.format.Surface;
import org.drobench.generators.input.FaultyCells;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;

/**
 * The two columns that say where a table's places are.
 *
 * @param first the column of x, or of the latitude
 * @param second the column of y, or of the longitude
 * @param guessed whether neither the user nor the file's format said that they are in the plane or on the globe
 */
public record CoordinateColumns(boolean onGlobe, int first, int second, boolean guessed) {
    /** The headers of one coordinate: the usual ones, and those that only hold a word, such as "Latitude (deg)". */
    private record Axis(Key<String> key, Set<String> usual, Set<String> words) {
        boolean fits(String header, boolean loosely) {
            return loosely
                    ? WORD_BREAK.splitAsStream(header).anyMatch(word -> words.contains(word.toLowerCase(Locale.ROOT)))
                    : usual.contains(Table.foldHeader(header));
        }
    }

    private static final int LONGEST_HEADER = 200;
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\d]++|(?<=\\p{Ll})(?=\\p{Lu})");

    /** Every header of x or of a latitude holds this, so a file without it needs no splitting. */
    private static final Pattern FIRST_AXIS = Pattern.compile("(?i)x|easting|lat");

    private static final Axis X = new Axis(
            FileKeys.X_COLUMN, Set.of("x", "x coord", "xcoord", "x coordinate", "easting"), Set.of("x", "easting"));
    private static final Axis Y = new Axis(
            FileKeys.Y_COLUMN, Set.of("y", "y coord", "ycoord", "y coordinate", "northing"), Set.of("y", "northing"));
    private static final Axis LATITUDE =
            new Axis(FileKeys.LATITUDE_COLUMN, Set.of("lat", "latitude", "latitude deg"), Set.of("lat", "latitude"));
    private static final Axis LONGITUDE = new Axis(
            FileKeys.LONGITUDE_COLUMN,
            Set.of("lon", "long", "lng", "longitude", "longitude deg"),
            Set.of("lon", "long", "lng", "longitude"));

    /** Finds the columns by the keys that it is given, or else by their headers. */
    public record Finder(Map<Key<String>, String> chosen) {
        /** With all the keys of coordinates that the user set. */
        public static Finder of(Source source) {
            Map<Key<String>, String> chosen = new HashMap<>();
            FileKeys.COORDINATES.forEach(key -> source.find(key).ifPresent(header -> chosen.put(key, header)));
            return new Finder(chosen);
        }

        /** The table under the first header with both coordinates or, for a better error, with one that is chosen. */
        public Optional<Table> table(Source source) {
            if (chosen.isEmpty()
                    && source.text().lines().limit(Table.TITLE_LINES).noneMatch(FIRST_AXIS.asPredicate())) {
                return Optional.empty();
            }
            return source.table(cells -> hasBoth(cells, false))
                    .or(() -> source.table(cells -> hasBoth(cells, true)))
                    .or(() -> source.table(cells ->
                            cells.size() > 1 && chosen.values().stream().anyMatch(name -> Table.has(cells, name))));
        }

        CoordinateColumns columns(Table table) {
            List<String> cells = table.header();
            boolean loosely = !hasBoth(cells, false);
            boolean planeChosen = chosen.containsKey(X.key) || chosen.containsKey(Y.key);
            boolean globeChosen = chosen.containsKey(LATITUDE.key) || chosen.containsKey(LONGITUDE.key);
            boolean plane = planeChosen || (!globeChosen && has(cells, X, Y, loosely));
            boolean globe = globeChosen || (!planeChosen && has(cells, LATITUDE, LONGITUDE, loosely));
            if (plane && globe) {
                throw new InputException(
                        table.place(),
                        "there are coordinates both in the plane and on the globe; set either `x-column` and `y-column`,"
                                + " or `latitude-column` and `longitude-column`");
            }
            int first = column(table, globe ? LATITUDE : X, loosely);
            int second = column(table, globe ? LONGITUDE : Y, loosely);
            if (first == second) {
                throw new InputException(table.place(), "both coordinates come from one column; name two columns");
            }
            return new CoordinateColumns(globe, first, second, !planeChosen && !globeChosen);
        }

        /** Whether the table has two columns of coordinates. */
        boolean hasBoth(Table table) {
            return hasBoth(table.header(), true) && Set.copyOf(chosen.values()).size() == chosen.size();
        }

        private boolean hasBoth(List<String> cells, boolean loosely) {
            // Most lines that are tried hold only numbers, and may be very long.
            List<String> words = cells.stream()
                    .filter(cell -> !chosen.isEmpty()
                            || (cell.length() <= LONGEST_HEADER && cell.chars().anyMatch(Character::isLetter)))
                    .toList();
            return words.size() > 1 && (has(words, X, Y, loosely) || has(words, LATITUDE, LONGITUDE, loosely));
        }

        private boolean has(List<String> cells, Axis first, Axis second, boolean loosely) {
            return Stream.of(first, second)
                    .allMatch(axis -> chosen.containsKey(axis.key)
                            ? Table.has(cells, chosen.get(axis.key))
                            : cells.stream()
                                    .anyMatch(cell -> axis.fits(cell, false) || (loosely && axis.fits(cell, true))));
        }

        private int column(Table table, Axis axis, boolean loosely) {
            String header = chosen.get(axis.key);
            if (header != null) {
                return table.column(axis.key.name(), header);
            }
            int[] usual = table.columns(cell -> axis.fits(cell, false));
            int[] fits = usual.length > 0 ? usual : table.columns(cell -> axis.fits(cell, loosely));
            if (fits.length != 1) {
                throw new InputException(
                        table.place(),
                        (fits.length == 0 ? "no column fits" : "several columns fit") + " a coordinate; set `"
                                + axis.key.name() + "` to one of " + table.describeColumns());
            }
            return fits[0];
        }
    }

    static boolean isUsualHeader(String header) {
        return Stream.of(X, Y, LATITUDE, LONGITUDE).anyMatch(axis -> axis.fits(header, false));
    }

    List<Integer> both() {
        return List.of(first, second);
    }

    boolean locates(Row row) {
        return both().stream()
                .map(row.cells()::get)
                .noneMatch(cell -> Numbers.isMissing(cell) || FaultyCells.isError(cell));
    }

    void describe(Table table, InputSummary summary) {
        summary.column((onGlobe ? LATITUDE : X).key.name(), table.headerOf(first));
        summary.column((onGlobe ? LONGITUDE : Y).key.name(), table.headerOf(second));
        if (summary.hasNoDistances()) {
            summary.distanceUnit(
                    onGlobe ? "great circles, in km" : "straight lines, in the unit of x and y",
                    Surface.of(onGlobe).unit());
        }
    }
}
