package org.drobench.model;

import org.drobench.lp.LinearModel;

/** The first stage itself. */
record PlainCoordinates(Problem problem) implements Coordinates {
    @Override
    public int dimension() {
        return problem.actions();
    }

    @Override
    public double[] of(double[] point) {
        return point.clone();
    }

    @Override
    public Recourse recourse(Scenario scenario) {
        return problem.recourse(scenario);
    }

    @Override
    public double[] pullBack(double[] coordinates, double[] slopes) {
        return slopes;
    }

    @Override
    public int[] addTo(LinearModel model, int[] firstStage) {
        return firstStage;
    }
}
