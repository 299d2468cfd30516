package org.drobench.lagrange;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.drobench.convex.Vectors;
import org.drobench.lp.Deadline;
import org.drobench.model.Grain;
import org.drobench.model.Purchase;
import org.jspecify.annotations.Nullable;

/** The bound and the best first stage of one {@link Program}, which each call improves. */
final class ProgramSearch {
    /** Steps on a core between two pricings of all actions, at first and at most. */
    private static final int FIRST_CORE_STEPS = 15;

    private static final int MOST_CORE_STEPS = 120;

    /** A core is good once the whole program's bound is within this share of its own. */
    private static final double CORE_GAP = 1e-3;

    /** The least step factor with which the volume algorithm goes on after a core that was not good. */
    private static final double FACTOR_AFTER_POOR_CORE = 0.01;

    /** With more demands, first stages are only rounded. */
    private static final int MOST_DEMANDS_TO_SEARCH = 200_000;

    /** A cost this near to the bound is optimal. */
    private static final double CLOSED = 1e-9;

    final Program program;
    private final Lagrangian whole;
    private final boolean usesCores;
    private final Grain grain;
    private final UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);

    private Volume volume;
    private double lower;
    private double[] bestMultipliers;
    private int coreSteps = FIRST_CORE_STEPS;
    private @Nullable SparseProgram columns;

    /** The search that stands at the best first stage. */
    private @Nullable SwapSearch leader;

    private Purchase best = Purchase.NOTHING;
    private double upper = Double.POSITIVE_INFINITY;

    /** Starts from the multipliers, if there are any. */
    ProgramSearch(Program program, double @Nullable [] multipliers, Deadline deadline) {
        this.program = program;
        whole = new Lagrangian(program);

        usesCores = Core.suits(program);
        volume = multipliers == null ? Volume.start(whole, deadline) : new Volume(whole, multipliers);
        lower = volume.bound();
        grain = program.grain(Arrays.stream(program.demands.ceilings).sum());
        bestMultipliers = volume.multipliers().clone();
    }

    /** Rounded up to a cost that a plan can have. Without a grain, it is at most the LP's value. */
    double lower() {
        return Math.max(0, grain.roundUp(lower));
    }

    /** What the best first stage costs at most in the program; infinite if it has not been priced. */
    double upper() {
        return upper;
    }

    Purchase best() {
        return best;
    }

    /** The multipliers that gave the lower bound. */
    double[] multipliers() {
        return bestMultipliers;
    }

    boolean hasConverged() {
        return volume.hasConverged() || isClosed();
    }

    boolean isClosed() {
        return lower() >= upper * (1 - CLOSED);
    }

    /** Whether first stages are priced and improved. If not, {@link #best} is the last one rounded. */
    boolean searches() {
        return program.capacities == null && program.demands.size() <= MOST_DEMANDS_TO_SEARCH;
    }

    void raiseBound(int steps, double enough, Deadline deadline) {
        double goal = Math.min(enough, upper * (1 - CLOSED));
        if (!usesCores) {
            volume.run(steps, goal, deadline);
            record(volume.bound());
            return;
        }
        record(whole.evaluate(volume.multipliers()));
        for (int left = steps; left > 0 && lower < goal && !hasConverged() && !deadline.passed(); ) {
            volume = volume.on(new Lagrangian(Core.of(whole, volume, best)));
            volume.run(coreSteps, Double.POSITIVE_INFINITY, deadline);
            left -= coreSteps;
            double priced = whole.evaluate(volume.multipliers());
            record(priced);
            if (priced < volume.bound() * (1 - CORE_GAP)) {
                volume.restart(FACTOR_AFTER_POOR_CORE);
            } else {
                coreSteps = Math.min(MOST_CORE_STEPS, 2 * coreSteps);
            }
        }
    }

    private void record(double bound) {
        if (bound > lower) {
            lower = bound;
            bestMultipliers = volume.multipliers().clone();
        }
    }

    /** The actions that no first stage buys if it costs less than the target. */
    Purchase useless(double target) {
        double bound = whole.evaluate(bestMultipliers);
        return Purchase.where(
                program.now.length,
                action -> whole.reducedCosts[action] > 0 && bound + whole.reducedCosts[action] >= target);
    }

    /** Rounds the fractional first stage at once, and descends from there. */
    void round(Deadline deadline) {
        double[] point = volume.point;
        int[] order = Vectors.rising(
                IntStream.range(0, point.length).filter(action -> point[action] > Volume.LEAST_BOUGHT),
                action -> -point[action]);
        columns = null;
        improve(
                Arrays.copyOf(order, (int)
                        Math.min(order.length, Math.round(Arrays.stream(point).sum()))),
                deadline);
    }

    /** Descends from a first stage. */
    void improve(Purchase firstStage, Deadline deadline) {
        improve(volume.lagrangian.program.placesOf(firstStage), deadline);
    }

    /** Dives after keeping that share of a first stage, and descends from there. */
    void dive(Purchase plan, double kept, double noise, Deadline deadline) {
        int[] start = Arrays.stream(volume.lagrangian.program.placesOf(plan))
                .filter(action -> random.nextDouble() < kept)
                .toArray();
        // Going on a little past the best cost finds other plans of that cost, from which the search can move on.
        double cutoff = upper + 0.5 * (upper - lower);
        improve(Dive.from(volume, start, cutoff, noise, random, deadline), deadline);
    }

    /** Perturbs the best first stage that many times for each action in it. */
    void kick(int rounds, Deadline deadline) {
        SwapSearch search = leader;
        if (search != null && !isClosed()) {
            search.kick(rounds * (1 + best.size()), random, deadline);
            keep(search);
        }
    }

    private void improve(int[] start, Deadline deadline) {
        Program current = volume.lagrangian.program;
        if (!searches()) {
            best = current.purchase(Arrays.stream(start).filter(new RemainingLimits(current)::buyIfFits));
            return;
        }
        if (columns == null || columns.program != current) {
            columns = new SparseProgram(volume.lagrangian, volume.multipliers());
        }
        SwapSearch search = new SwapSearch(columns, start);
        search.descend(deadline);
        keep(search);
    }

    private void keep(SwapSearch search) {
        double cost = search.assignment.cost();
        if (cost <= upper * (1 + CLOSED)) {
            upper = Math.min(upper, cost);
            leader = search;
            best = search.assignment.firstStage();
        }
    }
}
