package org.drobench.harness.hunt;

import org.drobench.model.Knapsack;
import org.drobench.model.ScenarioSpace;

/** A start's scenario space, carried over to search points. A copy of an element keeps its weight and its group. */
record SearchSpace(ScenarioSpace original) {
    ScenarioSpace at(SearchPoint point) {
        ScenarioSpace space = new ScenarioSpace(point.elements(), isBounded() ? original.maxSize() : point.elements());
        for (Knapsack limit : original.limits()) {
            space = space.withMaxWeight(
                    point.demands().stream()
                            .mapToDouble(element -> limit.weight(element.origin()))
                            .toArray(),
                    limit.capacity());
        }
        return original.sampleOnly() ? space.withSampleOnly() : space;
    }

    /** Whether the centre lies in the space, and the limits still bind, so that the point stays in its cell. */
    boolean admits(SearchPoint point) {
        ScenarioSpace space = at(point);
        return (!isBounded() || point.elements() > original.maxSize())
                && space.limits().isEmpty() == original.limits().isEmpty()
                && point.centre().keySet().stream().allMatch(space::contains);
    }

    private boolean isBounded() {
        return original.maxSize() < original.elements();
    }
}
