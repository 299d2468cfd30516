package org.drobench.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.drobench.Internal;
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
    private SolveListener listener = (firstStage, optimum) -> {};
    private @Nullable Consumer<String> log;
    private @Nullable Solution start;
    private double unit = 1;

    /** A task whose centre is the distribution itself, or a sample whose source the solver does not get. */
    public Task(Setting setting, Distribution centre, double epsilon, Resources resources) {
        this(setting, centre, epsilon, resources, null);
    }

    public Task(
            Setting setting, Distribution centre, double epsilon, Resources resources, @Nullable Sampling sampling) {

        setting.check(centre);
        if (!(epsilon > 0 && epsilon <= 1)) {
            throw new IllegalArgumentException("epsilon is " + epsilon + ", but must be above 0 and at most 1");
        }
        this.setting = setting;
        this.centre = centre;
        this.epsilon = epsilon;
        this.resources = resources;
        this.sampling = sampling;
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
        return copy(other, resources);
    }

    public Task withResources(Resources other) {
        return copy(setting, other);
    }

    /** The same task, watched. {@code fast} and {@code exact} report their bounds; a solver need not. */
    public Task withListener(SolveListener other) {
        Task copy = copy(setting, resources);
        copy.listener = other;
        return copy;
    }

    /** Where a solver reports its bounds. By default, nothing listens. */
    public SolveListener listener() {
        return listener;
    }

    /** The same task, for which {@code fast} and {@code exact} write a solver log, line by line. */
    @Internal
    public Task withLog(Consumer<String> lines) {
        Task copy = copy(setting, resources);
        copy.log = lines;
        return copy;
    }

    @Internal
    public Optional<Consumer<String>> log() {
        return Optional.ofNullable(log);
    }

    /** The same task, which {@code fast} and {@code exact} start from their solution for another sample. */
    @Internal
    public Task withStart(Solution earlier) {
        Task copy = copy(setting, resources);
        copy.start = earlier;
        return copy;
    }

    @Internal
    public Optional<Solution> start() {
        return Optional.ofNullable(start);
    }

    /** The same task at other prices. */
    @Internal
    public Task rescaled(Rescaled prices) {
        Task copy = copy(prices.setting(), resources);
        copy.unit *= prices.unit();
        return copy;
    }

    /** What 1 in this task's prices is in the user's. */
    @Internal
    public double unit() {
        return unit;
    }

    private Task copy(Setting otherSetting, Resources otherResources) {
        Task copy = new Task(otherSetting, centre, epsilon, otherResources, sampling);
        copy.listener = listener;
        copy.log = log;
        copy.start = start;
        copy.unit = unit;
        return copy;
    }
}
