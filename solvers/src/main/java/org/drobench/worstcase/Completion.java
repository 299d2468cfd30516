package org.drobench.worstcase;

import java.util.function.IntToDoubleFunction;
import org.drobench.ambiguity.Envelopes;
import org.drobench.ambiguity.Toll;
import org.drobench.lp.Ticks;
import org.drobench.model.Scenario;
import org.drobench.space.Support;
import org.drobench.worstcase.LinearBounds.Bound;

/**
 * The scenario of most worth under one linear bound on the costs, found by sorting. It leaves out the toll for elements
 * that a scenario drops.
 *
 * @param worth no scenario is worth more under that bound
 */
record Completion(Scenario scenario, double worth) {
    static Completion best(Support support, Bound bound, Toll toll) {
        Scenario largest = support.largest();
        double[] weights = bound.weights;
        if (toll.envelopes().isEmpty()) {
            Ticks.charge(100L * largest.size());
            IntToDoubleFunction gain = element -> weights[element] - toll.of(element);
            Scenario useful = largest.filter(element -> toll.reaches(element) && gain.applyAsDouble(element) >= 0);
            return new Completion(
                    support.best(gain, useful), bound.base + support.mostGain(gain, Scenario.EMPTY, useful.toArray()));
        }
        Envelopes envelopes = toll.envelopes().get();
        double[] worths = envelopes.heaviest(weights, support.slots(Scenario.EMPTY));
        int best = 0;
        for (int step = 0; step < worths.length; step++) {
            worths[step] -= toll.price() * envelopes.distance(step);
            best = worths[step] > worths[best] ? step : best;
        }
        Scenario allowed = largest.part(envelopes.scenario(best).toArray());
        Ticks.charge(100L * allowed.size());
        return new Completion(support.best(element -> weights[element], allowed), bound.base + worths[best]);
    }
}
