package org.drobench.facility;

import java.util.Random;
import org.drobench.model.Problem;
import org.drobench.testing.ProblemContract;

class FacilityContractTest extends ProblemContract {
    @Override
    protected Problem random(Random random) {
        return FacilityCases.any(random, 1 + random.nextInt(6), 1 + random.nextInt(7));
    }

    @Override
    protected int cases() {
        return 150;
    }
}
