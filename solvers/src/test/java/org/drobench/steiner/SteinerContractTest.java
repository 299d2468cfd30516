package org.drobench.steiner;

import java.util.Random;
import org.drobench.model.Problem;
import org.drobench.testing.ProblemContract;

class SteinerContractTest extends ProblemContract {
    @Override
    protected Problem random(Random random) {
        return SteinerCases.small(random);
    }

    @Override
    protected int cases() {
        return 150;
    }
}
