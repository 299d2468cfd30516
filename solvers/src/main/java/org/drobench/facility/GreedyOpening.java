package org.drobench.facility;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.drobench.convex.Vectors;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;

/**
 * The greedy algorithm of Jain, Mahdian and Saberi, with demands.
 *
 * <p>The multipliers of unserved clients rise together. Each offers a closed facility what its multiplier exceeds the distance
 * by, and a served client offers what it would save by switching. A facility opens when the offers reach its price.
 * Takes O(n m) time for each facility opened, after sorting.
 */
final class GreedyOpening {
    private final double[] prices;
    private final double[] demands;
    private final double[][] distances;
    private final int[][] nearestFirst;
    private final boolean[] open;

    /** Each client's distance to the nearest open facility. */
    private final double[] nearest;

    private double time;

    private GreedyOpening(double[] prices, double[] demands, double[][] distances) {
        this.prices = prices;
        this.demands = demands;
        this.distances = distances;
        nearestFirst = Arrays.stream(distances)
                .map(row -> Vectors.rising(IntStream.range(0, row.length), client -> row[client]))
                .toArray(int[][]::new);
        open = new boolean[prices.length];
        nearest = new double[demands.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    }

    /** The facilities to open late for a scenario that is not empty, under a distance from facility to client. */
    static Purchase open(
            FacilityLocation problem,
            Purchase bought,
            Scenario scenario,
            ToDoubleBiFunction<Integer, Integer> distance) {
        double[][] distances = IntStream.range(0, problem.actions())
                .mapToObj(facility -> scenario.stream()
                        .mapToDouble(client -> distance.applyAsDouble(facility, client))
                        .toArray())
                .toArray(double[][]::new);
        double[] demands = scenario.stream()
                .mapToDouble(client -> problem.demand(client) * scenario.quantity(client))
                .toArray();
        GreedyOpening greedy = new GreedyOpening(problem.pricesAfter(bought, scenario), demands, distances);
        bought.stream().forEach(greedy::openFacility);
        greedy.run();
        return Purchase.where(problem.actions(), facility -> greedy.open[facility] && !bought.contains(facility));
    }

    private void run() {
        while (true) {
            int next = -1;
            double soonest = Double.POSITIVE_INFINITY;
            for (int facility = 0; facility < prices.length; facility++) {
                double paid = open[facility] ? Double.POSITIVE_INFINITY : paidAt(facility);
                if (paid < soonest) {
                    soonest = paid;
                    next = facility;
                }
            }
            if (next < 0) {
                break;
            }
            time = soonest;
            openFacility(next);
        }
        if (IntStream.range(0, open.length).noneMatch(facility -> open[facility])) {
            // Clients without demand offer nothing, yet need a facility.
            openFacility(Vectors.rising(IntStream.range(0, prices.length), facility -> prices[facility])[0]);
        }
    }

    /**
     * When the offers reach the facility's price, if nothing else opens first. A client offers from the moment that its
     * multiplier reaches the facility, and raises its offer until the multiplier reaches an open one.
     */
    private double paidAt(int facility) {
        double[] distance = distances[facility];
        double most = 0;
        for (int client = 0; client < demands.length; client++) {
            if (demands[client] > 0 && distance[client] < nearest[client]) {
                most += demands[client] * (nearest[client] - distance[client]);
            }
        }
        if (most <= prices[facility]) {
            return Double.POSITIVE_INFINITY;
        }
        int[] stopping = Vectors.rising(
                IntStream.range(0, demands.length).filter(client -> distance[client] < nearest[client]),
                client -> nearest[client]);
        int[] starting = Arrays.stream(nearestFirst[facility])
                .filter(client -> distance[client] < nearest[client])
                .toArray();
        double now = 0;
        double missing = prices[facility];
        double rate = 0;
        for (int started = 0, stopped = 0; stopped < stopping.length; ) {
            boolean starts = started < starting.length && distance[starting[started]] <= nearest[stopping[stopped]];
            double event = starts ? distance[starting[started]] : nearest[stopping[stopped]];
            if (rate > 0 && rate * (event - now) >= missing) {
                return Math.max(time, now + missing / rate);
            }
            missing -= rate * (event - now);
            now = event;
            rate += starts ? demands[starting[started++]] : -demands[stopping[stopped++]];
        }
        return Double.POSITIVE_INFINITY;
    }

    private void openFacility(int facility) {
        open[facility] = true;
        for (int client = 0; client < nearest.length; client++) {
            nearest[client] = Math.min(nearest[client], distances[facility][client]);
        }
    }
}
