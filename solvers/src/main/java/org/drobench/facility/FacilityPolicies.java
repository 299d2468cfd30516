package org.drobench.facility;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.drobench.convex.Vectors;
import org.drobench.lp.Ticks;
import org.drobench.model.PolicyBounds;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.jspecify.annotations.Nullable;

/** Bounds on what any scenario costs after one first stage, without capacities. */
final class FacilityPolicies implements PolicyBounds {
    /** A move must save this share of the cost. */
    private static final double SAVING = 1e-9;

    /** With more pairs of a client and a facility, their costs are not kept. */
    private static final int MOST_KEPT = 2_000_000;

    private final FacilityLocation problem;
    private final Scenario largest;
    private final double[] point;

    /** For the part of each facility that the first stage lacks. */
    private final double[] prices;

    /** By client: the facilities of the first stage, nearest first, until their shares add up to 1. */
    private final int[][] nearest;

    /** What each client costs alone. */
    private final double[] alone;

    private final double[] @Nullable [] rows;

    FacilityPolicies(FacilityLocation problem, double[] firstStage, Scenario largest) {
        this.problem = problem;
        this.largest = largest;
        point = firstStage.clone();
        problem.prices().limits().existing().stream().forEach(facility -> point[facility] = 1);
        prices = problem.prices().late(largest).clone();
        Arrays.setAll(prices, facility -> point[facility] >= 1 ? 0 : (1 - point[facility]) * prices[facility]);
        int[] held = IntStream.range(0, point.length)
                .filter(facility -> point[facility] > 0)
                .toArray();
        nearest = new int[largest.size()][];
        Arrays.setAll(nearest, client -> nearest(held, client));
        alone = new double[largest.size()];
        Arrays.setAll(alone, client -> capped(client, problem.singletonCost(client, largest)));
        rows = new double[largest.size()][];
        Ticks.charge(largest.size() * (200 + 20L * held.length));
    }

    private int[] nearest(int[] held, int client) {
        int[] rising = Vectors.rising(Arrays.stream(held), facility -> travel(facility, client));
        int count = 0;
        for (double missing = 1; missing > 0 && count < rising.length; count++) {
            missing -= point[rising[count]];
        }
        return Arrays.copyOf(rising, count);
    }

    private double travel(int facility, int client) {
        return largest.quantityAt(client) * problem.travel(facility, client);
    }

    /** What a client pays if it uses the first stage as far as that is cheaper than another way to be served. */
    private double capped(int client, double otherwise) {
        double cost = 0;
        double missing = 1;
        for (int facility : nearest[client]) {
            double share = Math.min(missing, point[facility]);
            cost += share * Math.min(otherwise, travel(facility, client));
            missing -= share;
        }
        return missing > 0 ? cost + missing * otherwise : cost;
    }

    private double costWith(int facility, int client) {
        return Math.min(alone[client], capped(client, travel(facility, client)));
    }

    /** A client's cost with each facility opened, and last with none. */
    private double[] row(int client) {
        double[] row = rows[client];
        if (row == null) {
            Ticks.charge(prices.length * (6 + 4L * nearest[client].length));
            row = new double[prices.length + 1];
            Arrays.setAll(row, facility -> facility < prices.length ? costWith(facility, client) : alone[client]);
            rows[client] = (long) rows.length * prices.length <= MOST_KEPT ? row : null;
        }
        return row;
    }

    @Override
    public double held(int facility) {
        return point[facility];
    }

    @Override
    public double[] costsAloneAfter(Purchase late) {
        Ticks.charge(alone.length * (1 + 6L * late.size()));
        double[] costs = alone.clone();
        for (int place = 0; place < late.size(); place++) {
            for (int client = 0; client < costs.length; client++) {
                costs[client] = Math.min(costs[client], costWith(late.get(place), client));
            }
        }
        return costs;
    }

    /** Opens, closes or swaps one facility at a time while that lowers the expected cost. */
    @Override
    public Purchase adapted(Purchase late, double[] shares) {
        int[] clients = IntStream.range(0, shares.length)
                .filter(client -> shares[client] > 0)
                .toArray();
        Purchase best = late;
        double least = Double.POSITIVE_INFINITY;
        Purchase current;
        do {
            current = best;
            for (int place = -1; place < current.size(); place++) {
                Purchase kept = place < 0 ? current : current.minus(Purchase.of(current.get(place)));
                double[] totals = totalsWithOneMore(kept, clients, shares);
                for (int added = prices.length; added >= 0; added--) {
                    if (totals[added] < least * (1 - SAVING)) {
                        least = totals[added];
                        best = added == prices.length ? kept : kept.plus(Purchase.of(added));
                    }
                }
            }
        } while (!best.equals(current));
        return best;
    }

    /** The expected cost with the open facilities and each further one, and last with no further one. */
    private double[] totalsWithOneMore(Purchase open, int[] clients, double[] shares) {
        Ticks.charge(200 + (long) clients.length * (prices.length + 2L * open.size()));
        double paid = open.stream().mapToDouble(facility -> prices[facility]).sum();
        double[] totals = Arrays.copyOf(prices, prices.length + 1);
        Arrays.setAll(totals, facility -> totals[facility] + paid);
        for (int client : clients) {
            double[] row = row(client);
            double now = row[prices.length];
            for (int place = 0; place < open.size(); place++) {
                now = Math.min(now, row[open.get(place)]);
            }
            double share = shares[client];
            for (int facility = 0; facility < totals.length; facility++) {
                totals[facility] += share * Math.min(now, row[facility]);
            }
        }
        return totals;
    }
}
