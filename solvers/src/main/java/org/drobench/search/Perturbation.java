package org.drobench.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.drobench.lp.Deadline;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.jspecify.annotations.Nullable;

/** Iterated local search: descends from seeded mixtures of the best plan and the best fractional first stage. */
final class Perturbation implements Component {
    private final Root root;
    private final CuttingPlanes planes;
    private final Incumbent incumbent;
    private final Problem problem;
    private final UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);

    /** It gives up after this many descents in a row that find no cheaper plan. */
    private static final int PATIENCE = 12;

    private @Nullable Descent descent;
    private double costBefore;
    private int fruitless;

    Perturbation(Root root, CuttingPlanes planes, Incumbent incumbent, Problem problem) {
        this.root = root;
        this.planes = planes;
        this.incumbent = incumbent;
        this.problem = problem;
    }

    @Override
    public ComponentKind kind() {
        return ComponentKind.PERTURBATION;
    }

    @Override
    public boolean isReady() {
        return !root.isReady() && (fruitless < PATIENCE || incumbent.leastCost() < costBefore);
    }

    @Override
    public void run(Deadline turn) {
        if (descent == null || descent.isFinished()) {
            fruitless = incumbent.leastCost() < costBefore ? 0 : fruitless + 1;
            costBefore = incumbent.leastCost();
            descent =
                    new Descent(incumbent.price(perturbed(planes.bestPoint())), incumbent, planes.relaxation, problem);
        }
        descent.run(turn);
    }

    /** Redraws about half of the actions from the fractional point, and flips a couple more. */
    private Purchase perturbed(double[] fractional) {
        Purchase best = incumbent.best().orElseThrow().firstStage();
        Purchase drawn = Purchase.where(fractional.length, action -> {
            boolean bought = random.nextBoolean() ? best.contains(action) : random.nextDouble() < fractional[action];
            return bought != (random.nextInt(fractional.length) < 2);
        });
        return incumbent.allowedPart(drawn, action -> random.nextDouble());
    }
}
