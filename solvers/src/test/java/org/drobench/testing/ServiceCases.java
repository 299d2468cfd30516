package org.drobench.testing;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.drobench.cover.CoverProblem;
import org.drobench.facility.FacilityLocation;
import org.drobench.model.Distribution;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Repricing;
import org.drobench.model.Scenario;

/** Small covers and facility locations as a solver sees them, and their costs under one distribution by brute force. */
public final class ServiceCases {
    /** Replaces infinite prices by high finite ones. */
    public static final Repricing CAPPED = new Repricing(1, 1e4, 1e5);

    private ServiceCases() {}

    /** Half of them have a planner's features. */
    public static Problem cover(Random random, CoverProblem plain) {
        return (random.nextBoolean() ? plain : PlannerCases.cover(random, plain)).repriced(CAPPED);
    }

    public static Problem facilityLocation(Random random) {
        FacilityLocation plain =
                (FacilityLocation) AnyProblem.facilityLocation(random, 1 + random.nextInt(6), 1 + random.nextInt(6));
        return (random.nextInt(3) == 0 ? plain : PlannerCases.facilityLocation(random, plain)).repriced(CAPPED);
    }

    /** Up to four scenarios, which in half of the distributions may carry numbers. */
    public static Distribution weights(Random random, Problem problem) {
        boolean numbers = random.nextBoolean();
        Map<Scenario, Double> weights = new HashMap<>();
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            Scenario scenario = Scenario.full(problem.elements()).filter(element -> random.nextInt(4) > 0);
            weights.put(
                    numbers ? PlannerCases.withNumbers(random, problem, scenario) : scenario,
                    0.1 + random.nextDouble());
        }
        return Distribution.of(weights);
    }

    /** The expected cost of each allowed first stage. */
    public static Map<Purchase, Double> costs(Problem problem, Distribution weights) {
        Map<Purchase, Double> costs = new HashMap<>();
        BruteForce.purchases(problem).stream()
                .filter(problem::allows)
                .forEach(firstStage -> costs.put(firstStage, problem.cost(firstStage)));
        for (Scenario scenario : weights.scenarios()) {
            double[] recourses = BruteForce.integerRecourses(problem, scenario);
            costs.replaceAll((firstStage, cost) ->
                    cost + weights.probabilityOf(scenario) * recourses[BruteForce.mask(firstStage)]);
        }
        return costs;
    }
}
