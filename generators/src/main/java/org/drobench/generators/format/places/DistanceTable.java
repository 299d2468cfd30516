package org.drobench.generators.format.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.NumberColumns;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;
import org.drobench.generators.input.xlsx.Workbook;

/** A table of distances or times as it is written, long or wide. */
final class DistanceTable {
    private static final int SITES_SAMPLED = 20;

    /**
     * The names along one side, and for each the rows of {@code table} that describe it.
     *
     * @param labelled false if the names are only the numbers 1, 2, ...
     */
    record Side(List<String> names, boolean labelled, Table table, List<List<Row>> rows) {
        List<Sites.Site> sites(Source source) {
            Attributes attributes = new Attributes(source, table, FileKeys.OF_SITES);
            return attributes.sites(names, rows, numbers(source, attributes));
        }

        List<Sites.Client> clients(Source source) {
            Attributes attributes = new Attributes(source, table, List.of(FileKeys.DEMAND_COLUMN));
            return attributes.clients(names, rows, numbers(source, attributes));
        }

        private NumberColumns numbers(Source source, Attributes attributes) {
            attributes.describe();
            return source.numbers(
                    rows.stream().flatMap(List::stream).toList(), attributes.numeric(), table.separator());
        }

        /** These names, then those of the other side that are not among them. */
        private Side with(Side other) {
            Names known = Names.of(names);
            List<String> more =
                    other.names.stream().filter(name -> !known.knows(name)).toList();
            List<List<Row>> allRows = new ArrayList<>(rows);
            more.forEach(name -> allRows.add(List.of()));
            return new Side(Stream.concat(names.stream(), more.stream()).toList(), labelled, table, allRows);
        }

        /** For each of these names, its index on the other side, or -1. */
        int[] in(List<String> others) {
            Names known = Names.of(others);
            return names.stream().mapToInt(name -> known.find(name).orElse(-1)).toArray();
        }
    }

    private final Side sites;
    private final Side clients;
    private final double[][] cells;
    private final boolean fixed;

    /** {@code cells} go from each site to each client. They are NaN where the table says nothing, and infinite for never. */
    DistanceTable(Side sites, Side clients, double[][] cells, boolean fixed) {
        this.sites = sites;
        this.clients = clients;
        this.cells = cells;
        this.fixed = fixed;
    }

    Side sites() {
        return sites;
    }

    Side clients() {
        return clients;
    }

    /** Whether the user's keys said which side the sites are on. */
    boolean fixed() {
        return fixed;
    }

    /** {@code alone} says that no table of places stands beside it. */
    static DistanceTable read(Source source, boolean alone) {
        source.requireReadable();
        if (source.text().contains("#N/A") && !Workbook.isWorkbook(source.path())) {
            source.summary()
                    .warn(
                            "cells with the error #N/A were taken for empty; mend their formulas, or write never where there is no way");
        }
        return source.anySet(FileKeys.OF_LONG_TABLE) ? LongDistances.read(source, alone) : WideDistances.read(source);
    }

    static boolean saysNoDistance(String cell) {
        return Numbers.isMissing(cell) || Numbers.isNever(cell);
    }

    /** All cells are to have been shown to {@code numbers}, as one column. */
    static double value(int line, String cell, NumberColumns numbers) {
        if (saysNoDistance(cell)) {
            return Numbers.isMissing(cell) ? Double.NaN : Sites.UNLIMITED;
        }
        return numbers.amount(line, cell, 0, "the distance");
    }

    static double[][] emptyCells(Source source, int sites, int clients) {
        Limits.entries(source.file(), "distances", (long) sites * clients);
        double[][] cells = new double[sites][];
        Arrays.setAll(cells, site -> Numbers.filled(clients, Double.NaN));
        return cells;
    }

    DistanceTable transposed() {
        double[][] turned = new double[clients.names.size()][sites.names.size()];
        for (int site = 0; site < cells.length; site++) {
            for (int client = 0; client < turned.length; client++) {
                turned[client][site] = cells[site][client];
            }
        }
        return new DistanceTable(clients, sites, turned, fixed);
    }

    /** With the pairs filled in that follow from the others: the way back, and from a place to itself. */
    DistanceTable completed(Source source) {
        Optional<FileKeys.Pairs> pairs = source.choice(FileKeys.PAIRS);
        DistanceTable table = pairs.equals(Optional.of(FileKeys.Pairs.BOTH_WAYS)) ? bothWays(source) : this;
        int[] asClient = table.sites.in(table.clients.names);
        if (pairs.isEmpty() && isOneWayOnly(asClient)) {
            source.summary()
                    .warn("no pair of places has a distance in both directions, so none can be travelled back;"
                            + " set `pairs: both-ways`, or `pairs: one-way` if that is meant");
        }
        if (source.anySet(FileKeys.OF_LONG_TABLE) && !source.isSet(FileKeys.NETWORK)) {
            table.missingDetour(asClient)
                    .ifPresent(
                            example -> source.summary()
                                    .warn(
                                            "the table looks like a network, since it leads " + example
                                                    + ", and a pair without a row cannot be served; if the rows are roads, set `network: true`"));
        }
        // Sites 1 to 3 and clients 1 to 9 need not be the same places, but equal lists of names are.
        boolean samePlaces = asClient.length == table.clients.names.size()
                && Arrays.stream(asClient).allMatch(client -> client >= 0);
        int[] both = IntStream.range(0, asClient.length)
                .filter(site -> asClient[site] >= 0)
                .filter(site -> samePlaces || !Numbers.isNumber(table.sites.names.get(site)))
                .toArray();
        if (both.length > 0 && Arrays.stream(both).allMatch(site -> Double.isNaN(table.cells[site][asClient[site]]))) {
            Arrays.stream(both).forEach(site -> table.cells[site][asClient[site]] = 0);
            source.summary().remark("a place is at distance 0 from itself");
        }
        return table;
    }

    /** Where most names are on both sides: a site that reaches a client only by way of a third place. */
    private Optional<String> missingDetour(int[] asClient) {
        int[] asSite = clients.in(sites.names);
        if (2 * Arrays.stream(asClient).filter(client -> client >= 0).count()
                < Math.min(asClient.length, asSite.length)) {
            return Optional.empty();
        }
        for (int site = 0; site < Math.min(asClient.length, SITES_SAMPLED); site++) {
            for (int between = 0; between < asSite.length; between++) {
                for (int client = 0; client < asSite.length && Double.isFinite(at(site, between)); client++) {
                    if (client != asClient[site]
                            && Double.isNaN(at(site, client))
                            && Double.isFinite(at(asSite[between], client))) {
                        return Optional.of("from " + Text.quote(sites.names.get(site)) + " to "
                                + Text.quote(clients.names.get(client)) + " only through "
                                + Text.quote(clients.names.get(between)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private DistanceTable bothWays(Source source) {
        Side from = sites.with(clients);
        Side to = clients.with(sites);
        int[] asClient = from.in(to.names);
        int[] asSite = to.in(from.names);
        double[][] all = emptyCells(source, asClient.length, asSite.length);
        for (int site = 0; site < asClient.length; site++) {
            for (int client = 0; client < asSite.length; client++) {
                double there = at(site, client);
                all[site][client] = Double.isNaN(there) ? at(asSite[client], asClient[site]) : there;
            }
        }
        return new DistanceTable(from, to, all, fixed);
    }

    /** Whether names appear on both sides, as in a triangle of a symmetric matrix, and yet no pair has a way back. */
    private boolean isOneWayOnly(int[] asClient) {
        int[] asSite = clients.in(sites.names);
        long shared = Arrays.stream(asClient).filter(client -> client >= 0).count();
        boolean gaps = Arrays.stream(cells).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
        return shared > 0
                && gaps
                && IntStream.range(0, asClient.length)
                        .noneMatch(site -> IntStream.range(0, asSite.length)
                                .anyMatch(client -> asClient[site] != client
                                        && !Double.isNaN(at(site, client))
                                        && !Double.isNaN(at(asSite[client], asClient[site]))));
    }

    /** NaN outside the table. */
    double at(int site, int client) {
        return site < 0 || client < 0 || site >= cells.length || client >= cells[site].length
                ? Double.NaN
                : cells[site][client];
    }
}
