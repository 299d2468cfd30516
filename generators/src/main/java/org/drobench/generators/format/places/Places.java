package org.drobench.generators.format.places;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.Features;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Instance;
import org.drobench.generators.format.Locations;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;

/** Tables of places: one whose places are both sites and clients, or one of each. Distances may come from a third. */
public final class Places {
    public static final String NO_COORDINATES = "has no header with x and y, or with latitude and longitude; add one,"
            + " or name the columns with `x-column` and `y-column`, or `latitude-column` and `longitude-column`";

    private Places() {}

    /** Reads a table, or GeoJSON. */
    public static Draft read(Cursor in) {
        Source source = in.source();
        Optional<Source> distances = source.beside(FileKeys.DISTANCES, FileKeys.DISTANCES_SHEET);
        if (distances
                .filter(file -> Networks.isAsked(source) || Features.hasLines(file.text()))
                .isPresent()) {
            return kind -> Networks.besidePlaces(source, distances.get(), kind);
        } else if (distances.isPresent()) {
            source.refuse(FileKeys.COORDINATES, "does not apply beside `distances`");
            source.refuse(
                    FileKeys.OF_NETWORKS,
                    "applies only if `distances` is GeoJSON with lines, or beside `network: true`");
        } else {
            source.refuse(FileKeys.OF_DISTANCES, "applies only to a table of distances, which `distances` would name");
            source.refuse(List.of(FileKeys.NETWORK), "applies only to a network, which `distances` would name");
            source.refuse(FileKeys.OF_NETWORKS, "applies only to a network, which `distances` would name");
        }
        PlaceTable.Header header = header(source, PlaceTable.Role.CLIENTS, distances.isEmpty());
        return kind -> instance(header, distances, kind);
    }

    /** Whether the file has a header with coordinates, or a column of points. */
    public static boolean hasCoordinates(Source source) {
        return CoordinateColumns.Finder.of(source).table(source).isPresent() || WktPoints.matches(source);
    }

    /** The table that {@code sites} names, if it is set. */
    static Optional<PlaceTable> siteTable(Source source, boolean located) {
        return siteTable(source, sites -> header(sites, PlaceTable.Role.SITES, located));
    }

    static Optional<PlaceTable> siteTable(Source source, Function<Source, PlaceTable.Header> header) {
        if (!source.isSet(FileKeys.SITES)) {
            source.refuse(List.of(FileKeys.SITES_NAME_COLUMN), "applies only beside `sites`");
        }
        return source.beside(FileKeys.SITES, FileKeys.SITES_SHEET).map(sites -> {
            sites.summary().format("sites");
            return new PlaceTable(header.apply(sites), PlaceTable.Role.SITES);
        });
    }

    private static Instance instance(PlaceTable.Header header, Optional<Source> distances, String kind) {
        Source source = header.source();
        PlaceTable clients = new PlaceTable(
                header, source.isSet(FileKeys.SITES) ? PlaceTable.Role.CLIENTS : PlaceTable.Role.SITES_AND_CLIENTS);
        Optional<PlaceTable> sites = siteTable(source, header.coordinates().isPresent());
        Locations locations =
                clients.locations().withSitesOf(sites.orElse(clients).locations());
        if (distances.isPresent()) {
            return DistanceJoin.besidePlaces(clients, sites, distances.get())
                    .build(kind)
                    .at(locations);
        }
        Map<String, Point> further =
                FurtherClients.of(clients, clients.positions().onGlobe());
        Positions homes = clients.positions().plus(further.values());
        if (sites.filter(table -> table.positions().onGlobe() != homes.onGlobe())
                .isPresent()) {
            throw source.error("its places and those of `sites` have different kinds of coordinates; give both x and y,"
                    + " or both latitude and longitude");
        }
        sites.ifPresent(table -> table.positions().checkBeside(homes));
        List<Sites.Site> candidates = sites.orElse(clients).sites();
        List<Sites.Client> all = new ArrayList<>(clients.clients());
        further.keySet().forEach(name -> all.add(new Sites.Client(name, all.size(), 1)));
        Sites.Distance amongClients = homes.to(homes);
        return new Sites(
                        source,
                        candidates,
                        all,
                        new Sites.Distances(
                                sites.map(table -> table.positions().to(homes)).orElse(amongClients),
                                Optional.of(amongClients),
                                true,
                                true),
                        Optional.of(clients.nameColumn()))
                .build(kind)
                .at(locations.withClients(further));
    }

    static PlaceTable.Header header(Source source, PlaceTable.Role role, boolean located) {
        source.requireReadable();
        if (Features.matches(source.text())) {
            if (!role.isBeside() && !source.anySet(List.of(FileKeys.SITES, FileKeys.NODES))) {
                source.refuse(FileKeys.COORDINATES, "does not apply to GeoJSON, whose points say where they are");
            }
            return GeoJson.header(source, located);
        } else if (!located) {
            return new PlaceTable.Header(source, withoutCoordinates(source), Optional.empty());
        }
        CoordinateColumns.Finder finder = CoordinateColumns.Finder.of(source);
        // The keys of coordinates apply to a further table only if it has those headers too.
        if (role.isBeside()
                && source.table(cells -> finder.chosen().values().stream().allMatch(name -> Table.has(cells, name)))
                        .isEmpty()) {
            return located(source, new CoordinateColumns.Finder(Map.of()));
        }
        return located(source, finder);
    }

    private static PlaceTable.Header located(Source source, CoordinateColumns.Finder finder) {
        Optional<Table> found = finder.table(source);
        Optional<PlaceTable.Header> points =
                found.filter(finder::hasBoth).isPresent() ? Optional.empty() : WktPoints.header(source);
        return points.orElseGet(() -> {
            Table table = found.orElseThrow(() -> source.error(NO_COORDINATES));
            return new PlaceTable.Header(source, table, Optional.of(finder.columns(table)));
        });
    }

    /** The header is the first line with a column that a key names, or else the first with several cells. */
    private static Table withoutCoordinates(Source source) {
        List<String> named = Stream.concat(
                        Stream.of(FileKeys.NAME_COLUMN, FileKeys.SITES_NAME_COLUMN)
                                .flatMap(key -> source.find(key).stream()),
                        Attributes.headers(source).stream())
                .toList();
        Separator separator = WideDistances.separator(source.text());
        Predicate<List<String>> several = cells -> Table.filled(cells) > 1;
        return source.table(several.and(cells -> named.stream().anyMatch(name -> Table.hasJoined(cells, name))))
                .or(() -> separator == Separator.BLANK
                        ? Optional.empty()
                        : Table.find(source.file(), source.text(), 1, List.of(separator), several))
                .orElseGet(() -> oneColumn(source));
    }

    private static Table oneColumn(Source source) {
        List<Row> rows = WideDistances.filledRows(source, Separator.COMMA);
        if (rows.isEmpty()) {
            throw source.error("has no place; an instance needs at least one");
        }
        return Table.of(source.file(), Separator.COMMA, rows.get(0), rows.subList(1, rows.size()));
    }
}
