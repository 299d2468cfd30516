package org.drobench.generators.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/** Which column of a table of places means what, and the names that the places get. */
final class PlaceColumns {
    private static final Set<String> X = Set.of("x", "x coord", "xcoord", "x coordinate", "easting");
    private static final Set<String> Y = Set.of("y", "y coord", "ycoord", "y coordinate", "northing");
    private static final Set<String> LATITUDE = Set.of("lat", "latitude", "latitude deg");
    private static final Set<String> LONGITUDE = Set.of("lon", "long", "lng", "longitude", "longitude deg");
    private static final Set<String> NAME = Set.of("name", "id", "code", "place", "site", "city", "label", "location");
    private static final Set<String> NOT_A_NAME = Set.of("cost", "opening cost", "demand", "weight", "population");

    private final Table table;
    private final PlaceOptions options;
    private final boolean onGlobe;
    private final int first;
    private final int second;
    private final OptionalInt cost;
    private final OptionalInt demand;

    PlaceColumns(Table table, PlaceOptions options) {
        this.table = table;
        this.options = options;
        boolean planeChosen = options.xColumn().isPresent() || options.yColumn().isPresent();
        boolean globeChosen = options.latitudeColumn().isPresent()
                || options.longitudeColumn().isPresent();
        boolean plane = planeChosen || (!globeChosen && hasPlane(table.header(), options));
        onGlobe = globeChosen || (!planeChosen && hasGlobe(table.header(), options));
        if (plane && onGlobe) {
            throw new InputException(
                    table.place(),
                    "there are coordinates both in the plane and on the globe; set either `x-column` and `y-column`,"
                            + " or `latitude-column` and `longitude-column`");
        }
        first = onGlobe
                ? axis("latitude-column", options.latitudeColumn(), LATITUDE)
                : axis("x-column", options.xColumn(), X);
        second = onGlobe
                ? axis("longitude-column", options.longitudeColumn(), LONGITUDE)
                : axis("y-column", options.yColumn(), Y);
        if (first == second) {
            throw new InputException(table.place(), "both coordinates come from one column; name two columns");
        }
        if (options.openingCost().isPresent() && options.openingCostColumn().isPresent()) {
            throw new InputException(table.place(), "`opening-cost` and `opening-cost-column` are both set; keep one");
        }
        cost = optional("opening-cost-column", options.openingCostColumn());
        demand = optional("demand-column", options.demandColumn());
    }

    /** The table under the first header with both coordinates or, for a better error, with one that the user names. */
    static Optional<Table> findTable(Source source) {
        PlaceOptions options = source.options().places();
        List<String> named = Stream.of(
                        options.xColumn(), options.yColumn(), options.latitudeColumn(), options.longitudeColumn())
                .flatMap(Optional::stream)
                .toList();
        return find(source, cells -> hasPlane(cells, options) || hasGlobe(cells, options))
                .or(() -> find(
                        source, cells -> cells.size() > 1 && named.stream().anyMatch(name -> Table.has(cells, name))));
    }

    boolean onGlobe() {
        return onGlobe;
    }

    /** The column of x, or of the latitude. */
    int first() {
        return first;
    }

    /** The column of y, or of the longitude. */
    int second() {
        return second;
    }

    OptionalInt cost() {
        return cost;
    }

    OptionalInt demand() {
        return demand;
    }

    List<Integer> numeric() {
        return Stream.of(IntStream.of(first, second), cost.stream(), demand.stream())
                .flatMap(IntStream::boxed)
                .toList();
    }

    /**
     * A different name for each row. Where a name is repeated, every place that bears it gets a qualifier in
     * parentheses, so that the bare name cannot be taken for the wrong one.
     */
    List<String> names(List<Row> rows) {
        int[] columns = nameColumns();
        if (columns.length == 0) {
            return Source.numbered(rows.size());
        }
        Map<String, List<Integer>> bearers = new LinkedHashMap<>();
        for (int place = 0; place < rows.size(); place++) {
            Row row = rows.get(place);
            String cells = Arrays.stream(columns).mapToObj(row.cells()::get).collect(Collectors.joining(" "));
            String name = String.join(" ", Text.words(cells));
            if (name.isEmpty()) {
                throw new InputException(
                        table.place(row),
                        "this place has no name; give it one, or set `name-column` to another column");
            }
            bearers.computeIfAbsent(name, key -> new ArrayList<>()).add(place);
        }
        String[] names = new String[rows.size()];
        bearers.forEach((name, places) -> {
            List<String> qualifiers = places.size() == 1
                    ? List.of()
                    : qualifiers(places.stream().map(rows::get).toList());
            for (int i = 0; i < places.size(); i++) {
                names[places.get(i)] = qualifiers.isEmpty() ? name : name + " (" + qualifiers.get(i) + ")";
            }
        });
        return List.of(names);
    }

    /** The cells of the first column of text that tells the rows apart, or else 1, 2, ... */
    private List<String> qualifiers(List<Row> rows) {
        for (int column : spare()) {
            List<String> cells =
                    rows.stream().map(row -> row.cells().get(column)).toList();
            if (cells.stream().noneMatch(cell -> cell.isEmpty() || Numbers.isNumber(cell))
                    && cells.stream().map(Names::fold).distinct().count() == rows.size()) {
                return cells;
            }
        }
        return Source.numbered(rows.size());
    }

    private int[] nameColumns() {
        if (options.nameColumn().isPresent()) {
            String chosen = options.nameColumn().get();
            return (Table.has(table.header(), chosen) ? Stream.of(chosen) : Arrays.stream(chosen.split("\\+", -1)))
                    .mapToInt(header -> table.column("name-column", Text.trim(header)))
                    .toArray();
        }
        int[] spare = spare();
        // pandas and R write their row labels under an empty header.
        int leftmost = table.header().get(0).isEmpty() ? 1 : 0;
        if (spare.length == 0) {
            return IntStream.range(0, leftmost).toArray();
        }
        int column = Arrays.stream(spare)
                .filter(candidate -> candidate == leftmost || NAME.contains(folded(candidate)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        table.place(),
                        "it is unclear which column names the places; set `name-column` to one of "
                                + table.describeColumns()));
        return new int[] {column};
    }

    /** The columns with a header and no numeric role. */
    private int[] spare() {
        List<Integer> numeric = numeric();
        return Arrays.stream(table.columns(header -> !header.isEmpty()))
                .filter(column -> !numeric.contains(column))
                .filter(column -> Stream.of(X, Y, LATITUDE, LONGITUDE, NOT_A_NAME)
                        .noneMatch(headers -> headers.contains(folded(column))))
                .toArray();
    }

    private String folded(int column) {
        return Table.foldHeader(table.header().get(column));
    }

    private int axis(String option, Optional<String> chosen, Set<String> usual) {
        if (chosen.isPresent()) {
            return table.column(option, chosen.get());
        }
        int[] fits = table.columns(header -> usual.contains(Table.foldHeader(header)));
        if (fits.length != 1) {
            throw new InputException(
                    table.place(),
                    (fits.length == 0 ? "no column fits" : "several columns fit") + " a coordinate; set `" + option
                            + "` to one of " + table.describeColumns());
        }
        return fits[0];
    }

    private OptionalInt optional(String option, Optional<String> header) {
        return header.stream().mapToInt(name -> table.column(option, name)).findFirst();
    }

    private static Optional<Table> find(Source source, Predicate<List<String>> isHeader) {
        // Blanks come last and apart, or a title such as "Depots by lat and lon" would pass for the header.
        List<Separator> marked = List.of(Separator.COMMA, Separator.SEMICOLON, Separator.TAB, Separator.BAR);
        return Table.find(source.file(), source.text(), 1, marked, isHeader)
                .or(() -> Table.find(source.file(), source.text(), 1, List.of(Separator.BLANK), isHeader));
    }

    private static boolean hasPlane(List<String> cells, PlaceOptions options) {
        return has(cells, options.xColumn(), X) && has(cells, options.yColumn(), Y);
    }

    private static boolean hasGlobe(List<String> cells, PlaceOptions options) {
        return has(cells, options.latitudeColumn(), LATITUDE) && has(cells, options.longitudeColumn(), LONGITUDE);
    }

    private static boolean has(List<String> cells, Optional<String> chosen, Set<String> usual) {
        return chosen.map(name -> Table.has(cells, name))
                .orElseGet(() -> cells.stream().map(Table::foldHeader).anyMatch(usual::contains));
    }
}
