package org.drobench.model;

import java.util.stream.IntStream;
import org.drobench.Internal;
import org.drobench.lp.LinearModel;

/** The first stage as the variables and rows of a program. */
@Internal
public final class FirstStage {
    private FirstStage() {}

    /** Adds a variable for each action, at its price, and the limits on them. An LP leaves out their integrality. */
    public static int[] addTo(LinearModel model, Problem problem) {
        int[] variables = IntStream.range(0, problem.actions())
                .map(action -> model.addBinary(problem.cost(action)))
                .toArray();
        problem.firstStageKnapsacks().forEach(limit -> limit.addTo(model, variables));
        return variables;
    }
}
