package org.drobench.generators.format.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Format;
import org.drobench.generators.format.NameColumn;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Lines;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Text;
import org.drobench.generators.input.UnknownNames;

/** Makes sites and clients of a table of distances, alone or by matching its names with those of tables of places. */
public final class DistanceJoin {
    private final Source source;
    private final Source distances;
    private final DistanceTable table;

    private DistanceJoin(Source source, Source distances, DistanceTable table) {
        this.source = source;
        this.distances = distances;
        this.table = table.completed(distances);
    }

    /** The instance file is the table of distances. */
    public static Draft alone(Cursor in) {
        Source source = in.source();
        DistanceTable table = DistanceTable.read(source, true);
        return kind -> {
            Optional<PlaceTable> sites = Places.siteTable(source, false);
            DistanceJoin join = new DistanceJoin(source, source, oriented(table, sites, Optional.empty()));
            return join.sites(join.sites(sites), join.table.clients().clients(source), Optional.empty())
                    .build(kind);
        };
    }

    static Sites besidePlaces(PlaceTable places, Optional<PlaceTable> sites, Source distances) {
        distances.summary().format(Format.DISTANCES.key());
        DistanceTable written = oriented(DistanceTable.read(distances, false), sites, Optional.of(places));
        DistanceJoin join = new DistanceJoin(places.source(), distances, written);
        // With one table of places, the sites are among them unless the distances name others altogether.
        Optional<PlaceTable> candidates =
                sites.or(() -> Optional.of(places).filter(own -> known(written.sites(), own) > 0));
        return join.sites(
                join.sites(candidates), join.clients(places, sites.isEmpty()), Optional.of(places.nameColumn()));
    }

    /** A wide table is turned if the places' names fit it better that way. */
    private static DistanceTable oriented(
            DistanceTable table, Optional<PlaceTable> sites, Optional<PlaceTable> clients) {
        if (table.fixed() || !table.sites().labelled() || !table.clients().labelled()) {
            return table;
        }
        ToIntBiFunction<DistanceTable.Side, DistanceTable.Side> fit =
                (from, to) -> sites.map(places -> known(from, places)).orElse(0)
                        + clients.map(places -> known(to, places)).orElse(0);
        return fit.applyAsInt(table.clients(), table.sites()) > fit.applyAsInt(table.sites(), table.clients())
                ? table.transposed()
                : table;
    }

    private static int known(DistanceTable.Side side, PlaceTable places) {
        if (!side.labelled()) {
            return side.names().size() == places.names().size() ? side.names().size() : 0;
        }
        return (int) Arrays.stream(side.in(places.names()))
                .filter(place -> place >= 0)
                .count();
    }

    /** Their places are their indices in the table of distances. */
    private List<Sites.Site> sites(Optional<PlaceTable> places) {
        if (places.isEmpty()) {
            return table.sites().sites(distances);
        }
        boolean ownTable = !places.get().source().equals(source);
        int[] indices = match(table.sites(), places.get(), "site", ownTable);
        Map<Boolean, List<Sites.Site>> listed =
                places.get().sites().stream().collect(Collectors.partitioningBy(site -> indices[site.place()] >= 0));
        List<Sites.Site> absent = Objects.requireNonNull(listed.get(false));
        if (!absent.isEmpty()) {
            String text = "no distances from them, so no candidates: "
                    + InputSummary.quoted(absent.stream().map(Sites.Site::name).toList());
            if (ownTable || source.isSet(FileKeys.COST_COLUMN)) {
                distances.summary().warn(text + "; add them to the table of `distances`, or empty their opening costs");
            } else {
                distances.summary().remark(text);
            }
        }
        return Objects.requireNonNull(listed.get(true)).stream()
                .map(site -> new Sites.Site(
                        site.name(), indices[site.place()], site.cost(), site.capacity(), site.existing()))
                .toList();
    }

    /** A place that the distances never lead to has the place -1, and cannot be served. */
    private List<Sites.Client> clients(PlaceTable places, boolean holdsSites) {
        int[] indices = match(table.clients(), places, "client", true);
        Names sites =
                Names.of(holdsSites && table.sites().labelled() ? table.sites().names() : List.of());
        List<Sites.Client> clients = new ArrayList<>();
        List<String> onlySites = new ArrayList<>();
        for (Sites.Client client : places.clients()) {
            if (indices[client.place()] < 0 && sites.knows(client.name())) {
                onlySites.add(client.name());
            } else {
                clients.add(new Sites.Client(client.name(), indices[client.place()], client.demand()));
            }
        }
        if (!onlySites.isEmpty()) {
            distances.summary().remark("no distances to them, so no clients: " + InputSummary.quoted(onlySites));
        }
        return clients;
    }

    /**
     * For each place, its index along that side of the table, or -1. A table may hold more than the places. But if it
     * also lacks some that it {@code shouldHold}, its unknown names are likely their misspellings.
     */
    private int[] match(DistanceTable.Side side, PlaceTable places, String what, boolean shouldHold) {
        int count = places.names().size();
        if (!side.labelled()) {
            if (side.names().size() != count) {
                throw distances.error(
                        "has no labels and " + InputSummary.counted(side.names().size(), what) + ", but "
                                + places.source().file() + " has " + count + "; add labels, or correct `matrix-rows`");
            }
            distances.summary().remark("the " + what + "s are in the order of their table");
            return IntStream.range(0, count).toArray();
        }
        int[] found = side.in(places.names());
        int[] indices = new int[count];
        Arrays.fill(indices, -1);
        UnknownNames unknown = new UnknownNames(new Lines(distances.file()), Names.of(places.names()), what);
        for (int index = 0; index < found.length; index++) {
            if (found[index] < 0) {
                unknown.add(
                        side.names().get(index),
                        side.rows().get(index).stream()
                                .mapToInt(Row::line)
                                .findFirst()
                                .orElse(1));
            } else if (indices[found[index]] >= 0) {
                throw distances.error(Text.quote(side.names().get(index)) + " and "
                        + Text.quote(side.names().get(indices[found[index]])) + " are one " + what + "; keep one");
            } else {
                indices[found[index]] = index;
            }
        }
        if (!unknown.isEmpty()) {
            if (shouldHold
                    && !source.dropsUnservable()
                    && Arrays.stream(indices).anyMatch(index -> index < 0)) {
                throw unknown.error(places.nameColumn().hint(side.names()));
            }
            distances
                    .summary()
                    .warn("these " + what + "s are not among the places, so their distances were not used: "
                            + InputSummary.quoted(unknown.names()) + "; check their spelling, and `name-column`");
        }
        Map<String, String> meanings = new HashMap<>();
        IntStream.range(0, found.length)
                .filter(index -> found[index] >= 0)
                .forEach(index ->
                        meanings.put(side.names().get(index), places.names().get(found[index])));
        places.nameColumn().checkJoin(meanings, Optional.empty(), distances.summary());
        return indices;
    }

    private Sites sites(List<Sites.Site> sites, List<Sites.Client> clients, Optional<NameColumn> origin) {
        Sites.Distance travel = (site, client) -> {
            double distance = table.at(site, client);
            return Double.isNaN(distance) ? Sites.UNLIMITED : distance;
        };
        long missing = sites.stream()
                .mapToLong(site -> clients.stream()
                        .filter(client -> travel.between(site.place(), client.place()) == Sites.UNLIMITED)
                        .count())
                .sum();
        if (!sites.isEmpty() && !clients.isEmpty()) {
            distances
                    .summary()
                    .remark("from " + InputSummary.counted(sites.size(), "site") + ", such as "
                            + Text.quote(sites.get(0).name()) + ", to " + InputSummary.counted(clients.size(), "client")
                            + ", such as "
                            + Text.quote(clients.get(clients.size() - 1).name())
                            + (table.fixed() ? "" : "; `matrix-rows` can swap them"));
        }
        if (missing > 0) {
            distances.summary().remark("no distance, so no service, for " + InputSummary.counted(missing, "pair"));
        }
        return new Sites(source, sites, clients, new Sites.Distances(travel, Optional.empty(), missing == 0), origin);
    }
}
