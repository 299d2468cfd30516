package org.drobench.facility;

import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.drobench.model.Service;

/** A scenario of an instance without capacities: each client goes to the nearest open facility, or pays its penalty. */
record UncapacitatedScenario(FacilityLocation problem, Scenario scenario) {
    double serviceCost(Purchase available) {
        Purchase open = problem.prices().withExisting(available);
        double sum = 0;
        for (int position = 0; position < scenario.size(); position++) {
            int client = scenario.get(position);
            double quantity = scenario.quantityAt(position);
            sum += Math.min(travel(nearest(open, client), client, quantity), problem.unservedCost(client, quantity));
        }
        return sum;
    }

    Service service(Purchase available) {
        Purchase open = problem.prices().withExisting(available);
        return new Service(
                scenario.stream().mapToObj(client -> share(open, client)).toList());
    }

    private Service.Share share(Purchase open, int client) {
        double quantity = scenario.quantity(client);
        int facility = nearest(open, client);
        double travel = travel(facility, client, quantity);
        double unserved = problem.unservedCost(client, quantity);
        return new Service.Share(
                client,
                travel <= unserved ? facility : Service.UNSERVED,
                quantity * problem.demand(client),
                Math.min(travel, unserved));
    }

    /** The first of the nearest, or {@link Service#UNSERVED} if none of them can serve the client. */
    private int nearest(Purchase open, int client) {
        int nearest = Service.UNSERVED;
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < open.size(); place++) {
            double distance = problem.distance(open.get(place), client);
            if (distance < least) {
                least = distance;
                nearest = open.get(place);
            }
        }
        return nearest;
    }

    private double travel(int facility, int client, double quantity) {
        return facility == Service.UNSERVED ? Double.POSITIVE_INFINITY : quantity * problem.travel(facility, client);
    }
}
