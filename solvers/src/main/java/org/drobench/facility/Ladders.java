package org.drobench.facility;

import java.util.Arrays;
import org.drobench.lagrange.Choices;
import org.drobench.lp.Ticks;
import org.drobench.model.Scenario;
import org.jspecify.annotations.Nullable;

/** The clients' ladders, each sorted at its first use. Threads that race to do so build equal ones. */
final class Ladders {
    private final FacilityLocation problem;

    /** For scenarios without numbers. They hold only their own rungs, which on large instances are few. */
    private final @Nullable Ladder[] usual;

    private final @Nullable Ladder[] whole;

    Ladders(FacilityLocation problem, int clients) {
        this.problem = problem;
        usual = new Ladder[clients];
        whole = new Ladder[clients];
    }

    /** By position in the scenario. They do not heed capacities. */
    Ladder[] in(Scenario scenario) {
        Ladder[] ladders = new Ladder[scenario.size()];
        if (scenario.hasNumbers()) {
            Ticks.charge((20L + problem.actions()) * ladders.length);
            double[] prices = problem.prices().late(scenario);
            Arrays.setAll(ladders, position -> of(scenario.get(position), scenario.quantityAt(position), prices));
        } else {
            Arrays.setAll(ladders, position -> usual(scenario.get(position)));
        }
        return ladders;
    }

    /** The ladders as if nothing could open late. With capacities, a client may have to go beyond its singleton cost. */
    Ladder[] upToPenalties(Scenario scenario) {
        double[] never = new double[problem.actions()];
        Arrays.fill(never, Double.POSITIVE_INFINITY);
        Ladder[] ladders = new Ladder[scenario.size()];
        Arrays.setAll(ladders, position -> {
            int client = scenario.get(position);
            double quantity = scenario.quantityAt(position);
            return whole(client).in(quantity, never, problem.penalties().of(client, quantity * problem.demand(client)));
        });
        return ladders;
    }

    private Ladder of(int client, double quantity, double[] latePrices) {
        return whole(client).in(quantity, latePrices, problem.unservedCost(client, quantity));
    }

    private Ladder usual(int client) {
        Ladder ladder = usual[client];
        if (ladder == null) {
            double[] prices = problem.prices().late();
            ladder = Ladder.within(problem, client, singletonCost(client, 1, prices))
                    .in(1, prices, problem.unservedCost(client, 1));
            usual[client] = ladder;
        }
        return ladder;
    }

    /** Every facility that can serve the client. */
    Ladder whole(int client) {
        Ladder ladder = whole[client];
        if (ladder == null) {
            ladder = Ladder.within(problem, client, Double.POSITIVE_INFINITY);
            whole[client] = ladder;
        }
        return ladder;
    }

    /** Where the client's ladder would end, without sorting all of it. */
    double singletonCost(int client, double quantity, double[] latePrices) {
        double least = problem.unservedCost(client, quantity);
        double cheapest = Double.POSITIVE_INFINITY;
        for (double price : latePrices) {
            cheapest = price < cheapest ? price : cheapest;
        }
        Choices near = problem.services().choices(client, 0, 1);
        for (int rank = 0; rank < near.actions.length && cheapest + quantity * near.travels[rank] < least; rank++) {
            least = Math.min(least, latePrices[near.actions[rank]] + quantity * near.travels[rank]);
            near = rank + 1 < near.actions.length ? near : problem.services().choices(client, 0, rank + 2);
        }
        return least;
    }
}
