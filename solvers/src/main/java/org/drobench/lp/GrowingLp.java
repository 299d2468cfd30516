package org.drobench.lp;

import java.util.Optional;
import org.drobench.Internal;

/** A linear program that is solved again and again as its model gains rows and variables, and as bounds move. */
@Internal
public interface GrowingLp extends AutoCloseable {
    /** The quickest way to solve a cutting-plane model: variables and costs at least 0, and rows with lower bounds. */
    static GrowingLp ofCuts(LinearModel model) {
        return model.variables().size() <= DenseSession.MOST_VARIABLES
                ? new DenseSession(model)
                : new LpSession(model, LpBackend.CLP);
    }

    void setVariableBounds(int variable, double lower, double upper);

    /** Empty if the deadline ended it. */
    Optional<LpSolution> solve(Deadline deadline);

    @Override
    void close();
}
