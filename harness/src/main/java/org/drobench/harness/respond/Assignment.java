package org.drobench.harness.respond;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drobench.generators.instance.Travel;
import org.drobench.harness.result.Tolerance;
import org.drobench.harness.spec.ServiceTerms;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.drobench.model.Service;
import org.drobench.model.Service.Share;

/** Who is served from where, in the user's own amounts. Every output that names a load or a distance takes it from here. */
public final class Assignment {
    private final Travel travel;
    private final int[] open;
    private final Map<Integer, Double> loads = new HashMap<>();

    private Assignment(Travel travel, int[] open) {
        this.travel = travel;
        this.open = open;
    }

    /** Empty if the problem assigns nothing. */
    public static Optional<List<Share>> of(Problem problem, ServiceTerms terms, Purchase bought, Scenario scenario) {
        return problem.service(bought, scenario)
                .map(service -> terms.travel()
                        .map(travel -> new Assignment(
                                        travel,
                                        bought.plus(problem.firstStageLimits().existing())
                                                .toArray())
                                .of(service))
                        .orElse(service.shares()));
    }

    private List<Share> of(Service service) {
        List<Share> shares = service.shares().stream()
                .map(share -> new Share(share.element(), share.action(), travel.amount(share), share.cost()))
                .toList();
        if (travel.travelCost() > 0) {
            return shares;
        }
        shares.forEach(share -> loads.merge(share.action(), share.demand(), Double::sum));
        Map<List<Integer>, Share> byPair = new LinkedHashMap<>();
        shares.stream()
                .flatMap(share -> nearer(share).stream())
                .forEach(share -> byPair.merge(
                        List.of(share.element(), share.action()),
                        share,
                        (one, other) -> new Share(
                                one.element(),
                                one.action(),
                                one.demand() + other.demand(),
                                one.cost() + other.cost())));
        return List.copyOf(byPair.values());
    }

    /** Where travel is free, the problem may name any site within reach. Demand goes to the nearest that have room. */
    private List<Share> nearer(Share share) {
        if (share.action() == Service.UNSERVED) {
            return List.of(share);
        }
        int client = share.element();
        double own = travel.distance(share.action(), client);
        List<Share> parts = new ArrayList<>();
        double left = share.demand();
        for (int site : IntStream.of(open)
                .filter(site -> travel.distance(site, client) < own)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> travel.distance(site, client)))
                .toList()) {
            double load = loads.getOrDefault(site, 0.0);
            if (Tolerance.isBelow(load, travel.capacity(site))) {
                double moved = Math.min(left, travel.capacity(site) - load);
                loads.put(site, load + moved);
                loads.merge(share.action(), -moved, Double::sum);
                parts.add(new Share(client, site, moved, 0));
                left -= moved;
                if (left == 0) {
                    return parts;
                }
            }
        }
        parts.add(new Share(client, share.action(), left, 0));
        return parts;
    }
}
