package org.drobench.ambiguity;

import org.drobench.model.RecourseBounds;
import org.drobench.model.Scenario;

/** What a search for dear scenarios reports to. A scenario's worth is its recourse cost less its {@link Toll}. */
public interface Goal {
    /** Costs within this share of each other count as tied, and ties are not searched. */
    double TIE = 1e-12;

    /** Scenarios worth no more than this are of no interest. It may rise with each offer. */
    double cutoff();

    /** The scenario of most worth that was known when the search began. */
    Scenario best();

    void offer(Scenario scenario, RecourseBounds bounds, double toll);

    /** No more than this many of the best scenarios matter. */
    default int wanted() {
        return 1;
    }

    default boolean rulesOut(double worth) {
        return worth <= cutoff() + TIE * Math.abs(cutoff());
    }
}
