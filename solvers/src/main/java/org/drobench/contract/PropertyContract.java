package org.drobench.contract;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.drobench.model.GroundDistance;
import org.drobench.model.Problem;
import org.drobench.model.Property;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;

/** That a problem has the properties which it declares, and that its distances are distances. */
record PropertyContract(ProblemCase instance) {
    void check() {
        Scenario scenario = instance.scenario();
        double[] point = instance.point();
        Purchase firstStage = instance.purchase();
        checkParts("relaxed", point, scenario, part -> instance.relaxed(point, part));
        checkParts("integer", instance.point(firstStage), scenario, part -> instance.integer(firstStage, part));
        checkAlone(scenario);
        Problem problem = instance.problem;
        if (instance.has(Property.COMPLETE_RECOURSE)) {
            instance.claim("COMPLETE_RECOURSE holds", instance.point(Purchase.NOTHING), scenario)
                    .holds(Double.isFinite(instance.integer(Purchase.NOTHING, scenario.withRecourseCosts(Map.of()))));
        }
        new Statement("ANY_FIRST_STAGE holds exactly if every action may be bought")
                .holds(instance.has(Property.ANY_FIRST_STAGE)
                        == problem.allows(Purchase.where(problem.actions(), action -> true)));
        problem.groundDistance().ifPresent(this::checkDistances);
    }

    private void checkParts(String which, double[] point, Scenario scenario, ToDoubleFunction<Scenario> cost) {
        Scenario some = scenario.filter(element -> instance.random.nextBoolean());
        double whole = cost.applyAsDouble(scenario);
        double one = cost.applyAsDouble(some);
        double other = cost.applyAsDouble(scenario.filter(element -> !some.contains(element)));
        String of = " holds of the " + which + " recourse, split at " + some.namesIn(instance.problem.elementNames());
        if (instance.has(Property.MONOTONE)) {
            instance.claim("MONOTONE" + of, point, scenario).atMost(Math.max(one, other), whole);
            if (scenario.hasQuantities()) {
                instance.claim("MONOTONE holds of the quantities in the " + which + " recourse", point, scenario)
                        .atMost(cost.applyAsDouble(scenario.withQuantities(e -> scenario.quantity(e) / 2)), whole);
            }
        }
        if (instance.has(Property.SUBADDITIVE)) {
            instance.claim("SUBADDITIVE" + of, point, scenario).atMost(whole, one + other);
        }
    }

    private void checkAlone(Scenario scenario) {
        double[] origin = instance.point(Purchase.NOTHING);
        for (int element : scenario.stream().limit(2).toArray()) {
            Scenario alone = scenario.part(element);
            Statement claim = instance.claim("an element's cost alone is its recourse", origin, alone);
            double singleton = instance.problem.singletonCost(element, scenario);
            claim.atMost(instance.relaxed(origin, alone), singleton);
            if (instance.has(Property.SUBADDITIVE)) {
                claim.equal(singleton, instance.integer(Purchase.NOTHING, alone));
            }
        }
    }

    private void checkDistances(GroundDistance ground) {
        List<String> names = instance.problem.elementNames();
        for (int element = 0; element < names.size(); element++) {
            new Statement("the distance from " + names.get(element) + " to no demand is finite and at least 0")
                    .holds(ground.toEmpty(element) >= 0 && Double.isFinite(ground.toEmpty(element)));
            for (int other = 0; other <= element; other++) {
                double distance = ground.between(element, other);
                Statement claim = new Statement("the distance from " + names.get(element) + " to " + names.get(other)
                        + " is finite, at least 0, the same both ways, and 0 from an element to itself");
                claim.holds(Double.isFinite(distance) && (element == other ? distance == 0 : distance >= 0));
                claim.equal(distance, ground.between(other, element));
            }
        }
    }
}
