package org.drobench.generators.format.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Instance;
import org.drobench.generators.format.Source;
import org.drobench.generators.format.places.Sites;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Numbers;

/** OR-Library's warehouse files and UflLib's simple format. Both give costs of service, and no coordinates. */
public final class FacilityFormats implements Draft {
    private final Source source;
    private final double[] openingCosts;
    private final double[] capacities;
    private final double[] demands;
    private final double[][] distances;

    private FacilityFormats(Cursor in) {
        source = in.source();
        long facilities = in.count("the number of facilities");
        long clients = in.count("the number of clients");
        if (facilities == 0 || clients == 0) {
            throw in.error("an instance needs at least one facility and one client");
        }
        openingCosts = new double[Limits.actions(in.place(), "facilities", facilities)];
        capacities = Numbers.filled(openingCosts.length, Sites.UNLIMITED);
        demands = new double[Limits.elements(in.place(), "clients", clients)];
        Limits.entries(in.place(), "distances", facilities * clients);
        distances = new double[openingCosts.length][demands.length];
    }

    /**
     * The file gives the cost of serving all of a client's demand. A client with no demand counts as one unit, which
     * keeps that cost.
     */
    public static Draft orlibCap(Cursor in) {
        FacilityFormats file = new FacilityFormats(in);
        for (int facility = 0; facility < file.openingCosts.length; facility++) {
            String capacity = in.word("a facility's capacity");
            if (!capacity.equalsIgnoreCase("capacity")) {
                file.capacities[facility] = in.number(capacity, "a facility's capacity");
            }
            file.openingCosts[facility] = in.amount("an opening cost");
        }
        for (int client = 0; client < file.demands.length; client++) {
            double demand = in.amount("a client's demand");
            file.demands[client] = demand == 0 ? 1 : demand;
            for (double[] row : file.distances) {
                row[client] = in.amount("a cost of service") / file.demands[client];
                if (Double.isInfinite(row[client])) {
                    throw in.error("this cost is too large for so small a demand; correct one of them");
                }
            }
        }
        in.endFile();
        return file;
    }

    public static Draft ufllibSimple(Cursor in) {
        in.startLine("");
        if (!in.keyword("`FILE:`").startsWith("file")) {
            throw in.error("the first line must be `FILE: name`");
        }
        in.skipLine();
        FacilityFormats file = new FacilityFormats(in);
        if (in.count("the 0 after the counts") != 0) {
            throw in.otherProblem("a third number other than 0", "capacitated facility location");
        }
        Arrays.fill(file.demands, 1);
        for (int facility = 0; facility < file.openingCosts.length; facility++) {
            if (in.count("a facility's number") != facility + 1) {
                throw in.error("the row of facility " + (facility + 1) + " should start here; number the rows in"
                        + " order, each with an opening cost and " + file.demands.length + " costs of service");
            }
            file.openingCosts[facility] = in.amount("an opening cost");
            for (int client = 0; client < file.demands.length; client++) {
                file.distances[facility][client] = in.amount("a cost of service");
            }
        }
        in.endFile();
        return file;
    }

    @Override
    public Instance build(String kind) {
        double[] limits = limits();
        List<String> sites = Source.numbered(openingCosts.length);
        List<String> clients = Source.numbered(demands.length);
        source.summary().distanceUnit("the cost of serving one unit of demand");
        return new Sites(
                        source,
                        IntStream.range(0, sites.size())
                                .mapToObj(site ->
                                        new Sites.Site(sites.get(site), site, openingCosts[site], limits[site], false))
                                .toList(),
                        IntStream.range(0, clients.size())
                                .mapToObj(client -> new Sites.Client(clients.get(client), client, demands[client]))
                                .toList(),
                        new Sites.Distances((site, client) -> distances[site][client], Optional.empty(), true),
                        Optional.empty())
                .build(kind);
    }

    /** The capacities that the user asks for. Some files have the word "capacity" where the user is to choose one. */
    private double[] limits() {
        boolean written = Arrays.stream(capacities).anyMatch(capacity -> capacity != Sites.UNLIMITED);
        if (source.find(FileKeys.CAPACITY)
                .filter(capacity -> capacity.value().isEmpty())
                .isPresent()) {
            if (Arrays.stream(capacities).anyMatch(capacity -> capacity == Sites.UNLIMITED || capacity < 0)) {
                throw source.error("does not give every facility a capacity from 0 up; set `capacity` to a number");
            }
            return capacities;
        } else if (written && !source.isSet(FileKeys.CAPACITY)) {
            String text = "the file's capacities were not used; set `capacity: file` to use them";
            if (Arrays.stream(capacities).min().orElseThrow()
                    < Arrays.stream(demands).sum()) {
                source.summary().warn(text);
            } else {
                source.summary().remark(text);
            }
        }
        return Numbers.filled(capacities.length, Sites.constantCapacity(source));
    }
}
