package org.drobench.exact;

import org.drobench.model.Scenario;

/** What a search for dear scenarios reports to. A scenario's worth is its recourse cost less its toll. */
interface Goal {
    /** Ties within this share are not searched. */
    double TIE = 1e-12;

    /** Scenarios worth no more than this are of no interest. It may rise with each offer. */
    double cutoff();

    void offer(Scenario scenario, Quote quote, double toll);

    default boolean rulesOut(double worth) {
        return worth <= cutoff() + TIE * Math.abs(cutoff());
    }
}
