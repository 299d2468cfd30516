package org.drobench.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solve on an explicit centre. */
public final class Task {
    /**
     * Where a sampled centre came from.
     *
     * @param draws the black box, for an algorithm that needs fresh batches
     * @param samples the size of a batch
     * @param delta the failure probability allowed
     */
    public record Sampling(Draws draws, int samples, double delta) {}

    private final Setting setting;
    private final Distribution centre;
    private final double epsilon;
    private final Resources resources;
    private final @Nullable Sampling sampling;
    private final SolveListener listener;

    /** A task whose centre is the distribution itself, or a sample whose source the solver does not get. */
    public Task(Setting setting, Distribution centre, double epsilon, Resources resources) {
        this(setting, centre, epsilon, resources, null);
    }

    public Task(
            Setting setting, Distribution centre, double epsilon, Resources resources, @Nullable Sampling sampling) {
        this(setting, centre, epsilon, resources, sampling, (firstStage, optimum) -> {});
    }

    private Task(
            Setting setting,
            Distribution centre,
            double epsilon,
            Resources resources,
            @Nullable Sampling sampling,
            SolveListener listener) {
        setting.check(centre);
        if (!(epsilon > 0 && epsilon <= 1)) {
            throw new IllegalArgumentException("epsilon is " + epsilon + ", but must be above 0 and at most 1");
        }
        this.setting = setting;
        this.centre = centre;
        this.epsilon = epsilon;
        this.resources = resources;
        this.sampling = sampling;
        this.listener = listener;
    }

    public Setting setting() {
        return setting;
    }

    public Problem problem() {
        return setting.problem();
    }

    public Distribution centre() {
        return centre;
    }

    /** The relative tolerance at which an iterative solver may stop. */
    public double epsilon() {
        return epsilon;
    }

    public Resources resources() {
        return resources;
    }

    /** Empty when the centre is the true distribution. */
    public Optional<Sampling> sampling() {
        return Optional.ofNullable(sampling);
    }

    public Task withSetting(Setting other) {
        return new Task(other, centre, epsilon, resources, sampling, listener);
    }

    public Task withResources(Resources other) {
        return new Task(setting, centre, epsilon, other, sampling, listener);
    }

    /** The same task, watched. {@code fast} and {@code exact} report their bounds; a solver need not. */
    public Task withListener(SolveListener other) {
        return new Task(setting, centre, epsilon, resources, sampling, other);
    }

    /** Where a solver reports its bounds. By default, nothing listens. */
    public SolveListener listener() {
        return listener;
    }
}
