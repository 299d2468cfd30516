package org.drobench.search;

import org.drobench.lp.LinearModel;
import org.drobench.lp.SparseSimplex;
import org.drobench.model.Purchase;

/** Is told of everything that a search takes for proven, so that a test can check it against plans of known cost. */
interface Audit {
    Audit NONE = new Audit() {};

    /** The master has gained a cut that every first stage meets, unless it breaks a fixing of the whole tree. */
    default void cut(LinearModel master, LinearModel.Row row) {}

    /** How a solve of the master ended. A test may answer that it failed. */
    default SparseSimplex.Status solved(SparseSimplex.Status status) {
        return status;
    }

    /** A first stage has been priced and cut off, so later bounds need not hold for it. */
    default void excluded(Purchase firstStage) {}

    /** No first stage that agrees with the fixings costs less than the bound. */
    default void bound(Fixings fixings, double bound) {}
}
