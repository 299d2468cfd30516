package org.drobench.model;

import java.util.function.ToDoubleFunction;

/**
 * Finds where the adversary would move a scenario's probability, for the ellipsoid method on a Wasserstein or
 * total-variation ball (Linhares and Swamy, Lemma 3.9).
 *
 * <p>The answer {@code B} must satisfy {@code cost(B) - price * distance(B) >= cost(C) / β₁ - β₂ * price * distance(C)}
 * for every scenario {@code C} of the space. The solver's guarantee then carries the factor {@code β₁ β₂}.
 */
public interface ScenarioOracle {
    /**
     * One question. Prices and distances are in the solver's own units, which {@code setting}'s problem shares.
     *
     * @param from the scenario of the centre whose probability moves
     * @param price what a unit of distance costs the adversary
     * @param cost the value of a scenario's recourse LP after {@code firstStage}
     * @param distance the distance from {@code from} to a scenario
     */
    record Query(
            Setting setting,
            Purchase firstStage,
            Scenario from,
            double price,
            ToDoubleFunction<Scenario> cost,
            ToDoubleFunction<Scenario> distance) {}

    /** A scenario of the setting's space. */
    Scenario best(Query query);

    /** β₁, at least 1. */
    double costFactor();

    /** β₂, at least 1. */
    double distanceFactor();
}
