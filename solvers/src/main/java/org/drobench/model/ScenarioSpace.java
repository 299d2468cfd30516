package org.drobench.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Every subset of at most {@code maxSize} of the elements. A size beyond their number is cut down to it. */
public record ScenarioSpace(int elements, int maxSize) {
    public ScenarioSpace {
        if (elements < 0 || maxSize < 0) {
            throw new IllegalArgumentException(
                    "a scenario space cannot have " + elements + " elements and the size " + maxSize);
        }
        maxSize = Math.min(maxSize, elements);
    }

    public static ScenarioSpace unrestricted(int elements) {
        return new ScenarioSpace(elements, elements);
    }

    public boolean isUnrestricted() {
        return maxSize == elements;
    }

    public boolean contains(Scenario scenario) {
        return scenario.size() <= maxSize && (scenario.isEmpty() || scenario.get(scenario.size() - 1) < elements);
    }

    /** The number of scenarios; approximate beyond 2^53, and possibly infinite. */
    public double count() {
        double total = 1;
        double ofSize = 1;
        for (int size = 1; size <= maxSize; size++) {
            ofSize = ofSize * (elements - size + 1) / size;
            total += ofSize;
        }
        return total;
    }

    /** Every scenario, smaller ones first, unless there are more than {@code limit}. */
    public Optional<List<Scenario>> list(int limit) {
        if (count() > limit) {
            return Optional.empty();
        }
        List<Scenario> all = new ArrayList<>(List.of(Scenario.EMPTY));
        for (int index = 0; index < all.size() && all.get(index).size() < maxSize; index++) {
            Scenario stem = all.get(index);
            for (int element = stem.isEmpty() ? 0 : stem.get(stem.size() - 1) + 1; element < elements; element++) {
                all.add(stem.with(element));
            }
        }
        return Optional.of(all);
    }
}
