package org.drobench.facility;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.drobench.lp.Ticks;
import org.drobench.model.PolicyBounds;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;

/** Bounds on what any scenario costs after one first stage, without capacities. */
final class FacilityPolicies implements PolicyBounds {
    /** A move must save this share of the cost. */
    private static final double SAVING = 1e-9;

    private final FacilityLocation problem;
    private final Scenario largest;
    private final double[] prices;

    /** What each client costs alone. */
    private final double[] alone;

    FacilityPolicies(FacilityLocation problem, Purchase firstStage, Scenario largest) {
        this.problem = problem;
        this.largest = largest;
        prices = problem.prices().late(largest);
        alone = lowered(
                largest.stream()
                        .mapToDouble(client -> problem.singletonCost(client, largest))
                        .toArray(),
                problem.prices().withExisting(firstStage));
    }

    @Override
    public double[] costsAloneAfter(Purchase late) {
        return lowered(alone.clone(), late);
    }

    private double[] lowered(double[] costs, Purchase open) {
        Ticks.charge(costs.length * (1 + 3L * open.size()));
        for (int place = 0; place < open.size(); place++) {
            for (int client = 0; client < costs.length; client++) {
                costs[client] = Math.min(costs[client], travel(open.get(place), client));
            }
        }
        return costs;
    }

    private double travel(int facility, int client) {
        return largest.quantityAt(client) * problem.travel(facility, client);
    }

    /** Opens, closes or swaps one facility at a time while that lowers the expected cost. */
    @Override
    public Purchase adapted(Purchase late, double[] shares) {
        int[] clients = IntStream.range(0, shares.length)
                .filter(client -> shares[client] > 0)
                .toArray();
        // By client: its expected cost with each facility, and last with none.
        double[][] costs = new double[clients.length][prices.length + 1];
        for (int row = 0; row < clients.length; row++) {
            int client = clients[row];
            for (int facility = 0; facility < prices.length; facility++) {
                costs[row][facility] = shares[client] * Math.min(alone[client], travel(facility, client));
            }
            costs[row][prices.length] = shares[client] * alone[client];
        }
        Ticks.charge(4L * clients.length * prices.length);
        Purchase best = late;
        double least = Double.POSITIVE_INFINITY;
        for (Purchase current = Purchase.NOTHING; least == Double.POSITIVE_INFINITY || !best.equals(current); ) {
            current = best;
            for (int place = -1; place < current.size(); place++) {
                Purchase kept = place < 0 ? current : current.minus(Purchase.of(current.get(place)));
                double[] totals = totalsWithOneMore(kept, costs);
                for (int added = prices.length; added >= 0; added--) {
                    if (totals[added] < least * (1 - SAVING)) {
                        least = totals[added];
                        best = added == prices.length ? kept : kept.plus(Purchase.of(added));
                    }
                }
            }
        }
        return best;
    }

    /** The expected cost with the open facilities and each further one, and last with no further one. */
    private double[] totalsWithOneMore(Purchase open, double[][] costs) {
        Ticks.charge(200 + (long) costs.length * (prices.length + 2L * open.size()));
        double paid = open.stream().mapToDouble(facility -> prices[facility]).sum();
        double[] totals = Arrays.copyOf(prices, prices.length + 1);
        Arrays.setAll(totals, facility -> totals[facility] + paid);
        for (double[] row : costs) {
            double now = row[prices.length];
            for (int place = 0; place < open.size(); place++) {
                now = Math.min(now, row[open.get(place)]);
            }
            for (int facility = 0; facility < totals.length; facility++) {
                totals[facility] += Math.min(now, row[facility]);
            }
        }
        return totals;
    }
}
