package org.drobench.ambiguity;

import java.util.List;
import org.drobench.model.Scenario;

/** The recourse costs of scenarios after one fixed first stage. */
@FunctionalInterface
public interface ScenarioCosts {
    double of(Scenario scenario);

    /** Says which scenarios will be asked about, so that they can be priced on several threads. */
    default void prepare(List<Scenario> scenarios) {}
}
