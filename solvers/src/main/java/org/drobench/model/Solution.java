package org.drobench.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.drobench.Internal;
import org.jspecify.annotations.Nullable;

/** A first stage, and what its solver proved about it. Immutable: each {@code with} method returns a copy. */
public final class Solution {
    /** Bounds after some iterations: on the relaxation if the solution has one, and otherwise on the optimum. */
    public record Progress(long iteration, double seconds, double lower, double upper) {}

    private final Purchase firstStage;
    private double estimate;
    private Guarantee bound = Guarantee.none("the solver claims no factor");
    private Guarantee paperBound = Guarantee.none("the paper has no factor for this solver");
    private Interval optimum = new Interval(0, Double.POSITIVE_INFINITY);
    private double costAtMost = Double.POSITIVE_INFINITY;
    private OptionalDouble relaxation = OptionalDouble.empty();
    private OptionalDouble relaxationSeconds = OptionalDouble.empty();
    private @Nullable Policy policy;
    private double @Nullable [] fractional;
    private long iterations;
    private long oracleCalls;
    private List<Progress> trace = List.of();
    private Map<String, Double> facts = Map.of();
    private List<String> notes = List.of();
    private Map<String, ComponentStatistics> components = Map.of();

    /** Among replications, the solution with the least {@code estimate} of its cost is kept. */
    public Solution(Purchase firstStage, double estimate) {
        this.firstStage = firstStage;
        this.estimate = estimate;
    }

    public Purchase firstStage() {
        return firstStage;
    }

    public double estimate() {
        return estimate;
    }

    /** The factor proven on the task's centre. */
    public Guarantee bound() {
        return bound;
    }

    /** The factor against the true distribution, given enough samples. */
    public Guarantee paperBound() {
        return paperBound;
    }

    /** What the solver proved about the integer optimum on the task's centre. */
    public Interval optimum() {
        return optimum;
    }

    /** A proven upper bound on the cost of the first stage; infinite if the solver has none. */
    public double costAtMost() {
        return costAtMost;
    }

    /** A proven lower bound on the relaxation. */
    public OptionalDouble relaxation() {
        return relaxation;
    }

    public OptionalDouble relaxationSeconds() {
        return relaxationSeconds;
    }

    /** The algorithm's own polynomial recourse, which {@link #bound} covers as well. */
    public Optional<Policy> policy() {
        return Optional.ofNullable(policy);
    }

    /** The point of the relaxation that the solver rounded, with a share from 0 to 1 for each action. */
    public Optional<double[]> fractionalFirstStage() {
        return Optional.ofNullable(fractional).map(double[]::clone);
    }

    public long iterations() {
        return iterations;
    }

    public long oracleCalls() {
        return oracleCalls;
    }

    public List<Progress> trace() {
        return trace;
    }

    /** Named counts for the stored run, such as the sample size that the theory asks for. */
    public Map<String, Double> facts() {
        return facts;
    }

    public List<String> notes() {
        return notes;
    }

    public Solution withBound(Guarantee value) {
        return changed(copy -> copy.bound = value);
    }

    public Solution withPaperBound(Guarantee value) {
        return changed(copy -> copy.paperBound = value);
    }

    public Solution withOptimum(Interval value) {
        return changed(copy -> copy.optimum = value);
    }

    public Solution withCostAtMost(double value) {
        return changed(copy -> copy.costAtMost = value);
    }

    public Solution withRelaxation(double lowerBound, double seconds) {
        return changed(copy -> {
            copy.relaxation = OptionalDouble.of(lowerBound);
            copy.relaxationSeconds = OptionalDouble.of(seconds);
        });
    }

    public Solution withFractionalFirstStage(double[] point) {
        return changed(copy -> copy.fractional = point.clone());
    }

    public Solution withPolicy(Policy value) {
        return changed(copy -> copy.policy = value);
    }

    public Solution withWork(long iterationCount, long oracleCallCount) {
        return changed(copy -> {
            copy.iterations = iterationCount;
            copy.oracleCalls = oracleCallCount;
        });
    }

    public Solution withTrace(List<Progress> value) {
        return changed(copy -> copy.trace = List.copyOf(value));
    }

    public Solution withFact(String name, double value) {
        Map<String, Double> more = new TreeMap<>(facts);
        more.put(name, value);
        return changed(copy -> copy.facts = Collections.unmodifiableMap(more));
    }

    public Solution withNote(String note) {
        return changed(copy ->
                copy.notes = Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** By name, the components of the search that had a turn. */
    @Internal
    public Map<String, ComponentStatistics> components() {
        return components;
    }

    @Internal
    public Solution withComponents(Map<String, ComponentStatistics> value) {
        return changed(copy -> copy.components = Collections.unmodifiableMap(new LinkedHashMap<>(value)));
    }

    @Internal
    public Solution withEstimate(double value) {
        return changed(copy -> copy.estimate = value);
    }

    /** Without its bounds on the relaxation, the trace among them. */
    @Internal
    public Solution withoutRelaxation() {
        return changed(copy -> {
            copy.relaxation = OptionalDouble.empty();
            copy.relaxationSeconds = OptionalDouble.empty();
            copy.trace = List.of();
        });
    }

    /** The same with every cost multiplied, but those of the policy. */
    @Internal
    public Solution times(double factor) {
        return changed(copy -> {
            copy.estimate *= factor;
            copy.optimum = optimum.times(factor);
            copy.costAtMost *= factor;
            copy.relaxation = relaxation.stream().map(value -> value * factor).findAny();
            copy.trace = trace.stream()
                    .map(at -> new Progress(at.iteration(), at.seconds(), at.lower() * factor, at.upper() * factor))
                    .toList();
        });
    }

    private Solution changed(Consumer<Solution> change) {
        Solution copy = new Solution(firstStage, estimate);
        copy.bound = bound;
        copy.paperBound = paperBound;
        copy.optimum = optimum;
        copy.costAtMost = costAtMost;
        copy.relaxation = relaxation;
        copy.relaxationSeconds = relaxationSeconds;
        copy.policy = policy;
        copy.fractional = fractional;
        copy.iterations = iterations;
        copy.oracleCalls = oracleCalls;
        copy.trace = trace;
        copy.facts = facts;
        copy.notes = notes;
        copy.components = components;
        change.accept(copy);
        return copy;
    }
}
