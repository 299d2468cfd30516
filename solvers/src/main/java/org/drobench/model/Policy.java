package org.drobench.model;

/** How a scenario is served after a fixed first stage. */
@FunctionalInterface
public interface Policy {
    Response serve(Scenario scenario);
}
