package org.drobench.approx;

import org.drobench.convex.Bracket;
import org.drobench.model.Guarantee;
import org.drobench.model.Rounding;
import org.drobench.model.WorstCase;
import org.drobench.oracle.Search;

/** Where the weights can be found at a fractional point itself: minimise, and round the best point once. */
record DirectSeparator(Search search, Rounding rounding) implements Separator {
    @Override
    public WorstCase weights(double[] point, Relaxation relaxation) {
        return search.find(relaxation.table).worstCase();
    }

    @Override
    public Answer answer(Bracket bracket) {
        return new Answer(rounding.round(bracket.leastPoint()), bracket.least());
    }

    @Override
    public Guarantee factor() {
        return rounding.rho();
    }

    @Override
    public double slack() {
        return 1;
    }
}
