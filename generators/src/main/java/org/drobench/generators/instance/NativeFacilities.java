package org.drobench.generators.instance;

import static org.drobench.generators.instance.InstanceKeys.AT;
import static org.drobench.generators.instance.InstanceKeys.CAPACITY;
import static org.drobench.generators.instance.InstanceKeys.CLIENTS;
import static org.drobench.generators.instance.InstanceKeys.CLIENT_DISTANCES;
import static org.drobench.generators.instance.InstanceKeys.DEMAND;
import static org.drobench.generators.instance.InstanceKeys.DISTANCES;
import static org.drobench.generators.instance.InstanceKeys.FACILITIES;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.facility.FacilityLocation;
import org.drobench.generators.config.Form;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.Limits;
import org.drobench.model.Action;
import org.drobench.model.GroundDistance;
import org.drobench.model.Problem;

/** Reads and writes facility location in the native format. */
final class NativeFacilities {
    private NativeFacilities() {}

    static Problem read(InstanceBuilder in) {
        return uncapacitated(in)
                .withCapacities(in.listed(FACILITIES).stream()
                        .mapToDouble(facility -> facility.find(CAPACITY).orElse(Double.POSITIVE_INFINITY))
                        .toArray());
    }

    private static FacilityLocation uncapacitated(InstanceBuilder in) {
        List<Values> facilities = in.listed(FACILITIES);
        List<Values> clients = in.listed(CLIENTS);
        List<Action> actions = in.actions(FACILITIES, "facility");
        List<String> names = in.names(CLIENTS, "client");
        double[] demands =
                clients.stream().mapToDouble(client -> client.get(DEMAND)).toArray();
        if (in.keys().find(DISTANCES).isEmpty()) {
            if (in.keys().find(CLIENT_DISTANCES).isPresent()) {
                throw in.keys().place(CLIENT_DISTANCES).fault("client-distances needs distances beside it");
            }
            return FacilityLocation.of(
                            actions, names, demands, between(in, facilities, clients), between(in, clients, clients))
                    .knownMetric();
        }
        for (Values site : Stream.concat(facilities.stream(), clients.stream()).toList()) {
            if (site.find(AT).isPresent()) {
                throw site.fault(AT, "the instance has distances too; keep one of the two");
            }
        }
        double[][] distances = matrix(in, DISTANCES, facilities.size(), "facility", clients.size());
        int[] kept = reachable(in, names, distances);
        List<String> keptNames = IntStream.of(kept).mapToObj(names::get).toList();
        double[][] toKept = Stream.of(distances).map(row -> select(row, kept)).toArray(double[][]::new);
        if (in.keys().find(CLIENT_DISTANCES).isEmpty()) {
            return FacilityLocation.of(actions, keptNames, select(demands, kept), toKept);
        }
        double[][] among = matrix(in, CLIENT_DISTANCES, clients.size(), "client", clients.size());
        return FacilityLocation.of(
                actions,
                keptNames,
                select(demands, kept),
                toKept,
                IntStream.of(kept)
                        .mapToObj(client -> select(among[client], kept))
                        .toArray(double[][]::new));
    }

    /** All clients, unless {@code drop-unservable} leaves out those with neither a finite distance nor a penalty. */
    private static int[] reachable(InstanceBuilder in, List<String> clients, double[][] distances) {
        double[] penalties = in.penalties(clients);
        int[] kept = IntStream.range(0, clients.size())
                .filter(client -> !in.dropsUnservable()
                        || Double.isFinite(penalties[client])
                        || Stream.of(distances).anyMatch(row -> Double.isFinite(row[client])))
                .toArray();
        if (kept.length == 0) {
            throw in.keys().place(DISTANCES).fault("every distance is never, so no client is left; give a finite one");
        }
        return kept;
    }

    private static double[] select(double[] values, int[] indices) {
        return IntStream.of(indices).mapToDouble(index -> values[index]).toArray();
    }

    private static double[][] between(InstanceBuilder in, List<Values> rows, List<Values> columns) {
        Limits.entries(in.keys().place().toString(), "distances", (long) rows.size() * columns.size());
        return Euclidean.distances(points(rows), points(columns));
    }

    private static double[][] points(List<Values> sites) {
        return sites.stream().map(NativeFacilities::point).toArray(double[][]::new);
    }

    private static double[] point(Values site) {
        List<Double> at = site.find(AT)
                .filter(coordinates -> coordinates.size() == 2)
                .orElseThrow(() -> site.fault(
                        AT,
                        "each facility and client needs `at: [x, y]`, with decimal points,"
                                + " unless the instance has `distances:`"));
        return new double[] {at.get(0), at.get(1)};
    }

    private static double[][] matrix(
            InstanceBuilder in, Key<List<List<Double>>> key, int rows, String rowName, int clients) {
        List<List<Double>> matrix = in.keys().get(key);
        if (matrix.size() != rows) {
            throw in.keys()
                    .place(key)
                    .fault(key.name() + " has " + matrix.size() + " rows, but needs " + rows + ": one for each "
                            + rowName);
        }
        for (int row = 0; row < rows; row++) {
            if (matrix.get(row).size() != clients) {
                throw in.keys()
                        .place(key)
                        .fault("row " + (row + 1) + " of " + key.name() + " has "
                                + matrix.get(row).size() + " numbers, but needs " + clients
                                + ": one for each client, with decimal points");
            }
        }
        return matrix.stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    static void write(FacilityLocation instance, NativeWriter out) {
        int clients = instance.elements();
        out.items(
                "facilities",
                instance.actions(),
                facility -> out.action(facility)
                        + (Double.isFinite(instance.capacity(facility))
                                ? ", capacity: " + Form.number(instance.capacity(facility))
                                : ""));
        out.items(
                "clients",
                clients,
                client -> "name: " + NativeWriter.quote(instance.elementNames().get(client)) + ", demand: "
                        + Form.number(instance.demand(client)));
        out.matrix("distances", instance.actions(), facility -> client -> instance.givenDistance(facility, client));
        GroundDistance ground = instance.groundDistance().orElseThrow();
        boolean implied = IntStream.range(0, clients)
                .allMatch(one -> IntStream.range(0, one)
                        .allMatch(other -> ground.between(one, other) == throughFacility(instance, one, other)));
        if (!implied) {
            out.matrix("client-distances", clients, one -> other -> ground.between(one, other));
        }
        if (instance.travelCost() != 1) {
            out.entry(PlannerKeys.TRAVEL_COST.name(), Form.number(instance.travelCost()));
        }
        out.penalties(instance::penalty);
    }

    private static double throughFacility(FacilityLocation instance, int one, int other) {
        return IntStream.range(0, instance.actions())
                .mapToDouble(
                        facility -> instance.givenDistance(facility, one) + instance.givenDistance(facility, other))
                .min()
                .orElseThrow();
    }
}
