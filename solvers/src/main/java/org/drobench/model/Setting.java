package org.drobench.model;

/** A distributionally robust problem, apart from the centre of its ball. */
public record Setting(Problem problem, ScenarioSpace space, Ball ball) {
    public Setting {
        if (space.elements() != problem.elements()) {
            throw new IllegalArgumentException("the scenario space has " + space.elements()
                    + " elements, but the problem has " + problem.elements());
        }
        if (ball.metric().needsGroundDistance() && problem.groundDistance().isEmpty()) {
            throw new IllegalArgumentException(ball.metric().label() + " needs distances between elements, which "
                    + problem.kind() + " does not have; use total-variation or l-infinity");
        }
    }

    /** A setting with unrestricted scenarios. */
    public static Setting of(Problem problem, Ball ball) {
        return new Setting(problem, ScenarioSpace.unrestricted(problem.elements()), ball);
    }

    public Setting withBall(Ball other) {
        return new Setting(problem, space, other);
    }

    /** Refuses a centre that has a scenario outside the space. */
    public void check(Distribution centre) {
        for (Scenario scenario : centre.scenarios()) {
            if (!space.contains(scenario)) {
                throw new IllegalArgumentException("scenario " + scenario + " is not a set of at most "
                        + space.maxSize() + " of the " + space.elements() + " elements");
            }
        }
    }
}
