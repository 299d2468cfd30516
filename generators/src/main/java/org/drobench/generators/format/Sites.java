package org.drobench.generators.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drobench.facility.FacilityLocation;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Numbers;
import org.drobench.model.Action;
import org.drobench.model.Problem;

/** Places with distances between them. Each is both a facility and a client, unless a log narrows either role. */
final class Sites implements Draft {
    private final Source source;
    private final List<String> names;
    private final double[] openingCosts;
    private final double[] demands;
    private final Distance distance;

    /** Symmetric; asked only about two different places. */
    interface Distance {
        double between(int place, int other);
    }

    Sites(Source source, List<String> names, double[] openingCosts, double[] demands, Distance distance) {
        this.source = source;
        this.names = names;
        this.openingCosts = openingCosts;
        this.demands = demands;
        this.distance = distance;
    }

    /** The user's constant opening cost, for each of so many places. */
    static double[] constantCosts(Source source, int count, String alternative) {
        double cost = source.options()
                .places()
                .openingCost()
                .orElseThrow(() ->
                        source.error("the cost of opening a facility is unknown; set `opening-cost`" + alternative));
        if (!(cost >= 0 && cost <= Numbers.LARGEST)) {
            throw source.error("`opening-cost` is " + cost + ", but must be from 0 to 1e100");
        }
        return filled(count, cost);
    }

    static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }

    /** The indices of the names that a log mentions, or all of them without a log. */
    static int[] observed(Source source, Optional<Observed> log, List<String> names, String what) {
        int[] kept = log.map(observed -> observed.mentioned(names, what))
                .orElseGet(() -> IntStream.range(0, names.size()).toArray());
        if (kept.length == 0) {
            throw source.error("the observed scenarios name no " + what + "; an instance needs at least one");
        }
        return kept;
    }

    static double[] select(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
    }

    @Override
    public Problem build(String kind) {
        int[] clients = observed(source, source.options().clients(), names, "place");
        int[] facilities = observed(source, source.options().facilities(), names, "place");
        Limits.entries(
                source.file(),
                "distances (`clients: observed` and `facilities: observed` need fewer)",
                (long) clients.length * Math.max(clients.length, facilities.length));
        List<Action> actions = Arrays.stream(facilities)
                .mapToObj(place -> source.action(names.get(place), openingCosts[place]))
                .toList();
        double[][] amongClients = distances(clients, clients);
        return FacilityLocation.of(
                actions,
                Source.select(names, clients),
                select(demands, clients),
                Arrays.equals(facilities, clients) ? amongClients : distances(facilities, clients),
                amongClients);
    }

    private double[][] distances(int[] from, int[] to) {
        double[][] matrix = new double[from.length][to.length];
        for (int i = 0; i < from.length; i++) {
            for (int j = 0; j < to.length; j++) {
                // The order of the ends is fixed, so that rounding cannot break the symmetry.
                matrix[i][j] =
                        from[i] == to[j] ? 0 : distance.between(Math.min(from[i], to[j]), Math.max(from[i], to[j]));
            }
        }
        return matrix;
    }
}
