package org.drobench.testing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.drobench.cover.CoverProblem;
import org.drobench.facility.FacilityLocation;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.drobench.steiner.SteinerTree;

/** What serving a scenario costs, from the built-in problems' definitions and their data alone. */
final class ServiceCosts {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private ServiceCosts() {}

    /** Any other problem is its own definition. */
    static double of(Problem problem, Purchase bought, Scenario scenario) {
        Purchase held = bought.plus(problem.firstStageLimits().existing());
        if (problem instanceof CoverProblem cover) {
            return scenario.stream()
                    .filter(element -> held.stream()
                            .flatMap(set -> Arrays.stream(cover.elementsOf(set)))
                            .noneMatch(covered -> covered == element))
                    .mapToDouble(element -> cover.penalty(element) * scenario.quantity(element))
                    .sum();
        }
        if (problem instanceof SteinerTree tree) {
            Set<Integer> reached = new HashSet<>(Set.of(tree.root()));
            for (int pass = 0; pass < held.size(); pass++) {
                held.stream()
                        .mapToObj(tree::ends)
                        .filter(ends -> reached.contains(ends[0]) || reached.contains(ends[1]))
                        .forEach(ends -> reached.addAll(List.of(ends[0], ends[1])));
            }
            return scenario.stream().allMatch(element -> reached.contains(tree.terminal(element))) ? 0 : INFINITY;
        }
        return problem instanceof FacilityLocation sites
                ? transport(sites, held.toArray(), scenario)
                : problem.serviceCost(bought, scenario);
    }

    /** Successive shortest paths. The last sink takes what is left unserved. */
    private static double transport(FacilityLocation problem, int[] open, Scenario scenario) {
        int[] clients = scenario.toArray();
        int sinks = open.length + 1;
        double[] room = new double[sinks];
        Arrays.setAll(room, sink -> sink < open.length ? problem.capacity(open[sink]) : INFINITY);
        double[][] price = new double[clients.length][sinks];
        double[][] flow = new double[clients.length][sinks];
        double total = 0;
        for (int next = 0; next < clients.length; next++) {
            int client = clients[next];
            Arrays.setAll(
                    price[next],
                    sink -> sink < open.length ? problem.distance(open[sink], client) : problem.penalty(client));
            double demand = problem.demand(client) * scenario.quantity(client);
            if (Arrays.stream(price[next]).allMatch(Double::isInfinite)) {
                return INFINITY;
            }
            for (double left = demand; left > 1e-12 * demand; ) {
                // A path reaches a sink directly, or by moving some client there from the sink before.
                double[] length = price[next].clone();
                int[] before = new int[sinks];
                int[] moved = new int[sinks];
                Arrays.fill(before, -1);
                for (int pass = 0; pass < sinks; pass++) {
                    for (int other = 0; other < next; other++) {
                        for (int from = 0; from < sinks; from++) {
                            for (int to = 0; to < sinks && flow[other][from] > 0; to++) {
                                double longer = length[from] + (price[other][to] - price[other][from]);
                                if (to != from
                                        && longer + 1e-13 * (Math.abs(length[from]) + price[other][from])
                                                < length[to]) {
                                    length[to] = longer;
                                    before[to] = from;
                                    moved[to] = other;
                                }
                            }
                        }
                    }
                }
                int end = IntStream.range(0, sinks)
                        .filter(sink -> room[sink] > 0)
                        .boxed()
                        .min(Comparator.comparingDouble(sink -> length[sink]))
                        .orElseThrow();
                if (Double.isInfinite(length[end])) {
                    return INFINITY;
                }
                double amount = Math.min(left, room[end]);
                for (int sink = end; before[sink] >= 0; sink = before[sink]) {
                    amount = Math.min(amount, flow[moved[sink]][before[sink]]);
                }
                int sink = end;
                for (; before[sink] >= 0; sink = before[sink]) {
                    flow[moved[sink]][before[sink]] -= amount;
                    flow[moved[sink]][sink] += amount;
                }
                flow[next][sink] += amount;
                room[end] -= amount;
                left -= amount;
                total += amount * length[end];
            }
        }
        return total;
    }
}
