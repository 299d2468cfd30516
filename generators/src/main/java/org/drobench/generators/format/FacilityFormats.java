package org.drobench.generators.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drobench.facility.FacilityLocation;
import org.drobench.generators.input.Limits;
import org.drobench.model.Problem;

/** OR-Library's warehouse files and UflLib's simple format. Both give costs of service, and no coordinates. */
final class FacilityFormats implements Draft {
    private final Source source;
    private final double[] openingCosts;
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
        demands = new double[Limits.elements(in.place(), "clients", clients)];
        Limits.entries(in.place(), "distances", facilities * clients);
        distances = new double[openingCosts.length][demands.length];
    }

    /**
     * The file gives the cost of serving all of a client's demand. A client with no demand counts as one unit, which
     * keeps that cost.
     */
    static Draft orlibCap(Cursor in) {
        FacilityFormats file = new FacilityFormats(in);
        for (int facility = 0; facility < file.openingCosts.length; facility++) {
            String capacity = in.word("a facility's capacity");
            if (!capacity.equalsIgnoreCase("capacity")) {
                in.number(capacity, "a facility's capacity");
            }
            file.openingCosts[facility] = in.amount("an opening cost");
        }
        for (int client = 0; client < file.demands.length; client++) {
            double demand = in.amount("a client's demand");
            file.demands[client] = demand == 0 ? 1 : demand;
            for (double[] row : file.distances) {
                row[client] = in.amount("a cost of service") / file.demands[client];
            }
        }
        in.endFile();
        return file;
    }

    static Draft ufllibSimple(Cursor in) {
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
    public Problem build(String kind) {
        List<String> names = Source.numbered(demands.length);
        int[] clients = Sites.observed(source, source.options().clients(), names, "client");
        return FacilityLocation.of(
                IntStream.range(0, openingCosts.length)
                        .mapToObj(facility -> source.action(Integer.toString(facility + 1), openingCosts[facility]))
                        .toList(),
                Source.select(names, clients),
                Sites.select(demands, clients),
                Arrays.stream(distances).map(row -> Sites.select(row, clients)).toArray(double[][]::new));
    }
}
