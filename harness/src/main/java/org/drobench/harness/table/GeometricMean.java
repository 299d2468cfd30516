package org.drobench.harness.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.drobench.harness.result.RunLabel;
import org.drobench.harness.result.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * The geometric mean of figures that may be intervals, with a confidence interval over repetitions.
 *
 * <p>Runs with one seed and repetition share instances and draws, so a repetition counts as one observation however many runs it
 * has. The variance of the mean logarithm is the cluster-robust one, which for repetitions of equal size is that of
 * Student's interval on the repetitions' means.
 *
 * @param value the mean of the lower ends and the mean of the upper ends
 * @param confidence 95%, from the lower limit for the lower ends to the upper limit for the upper ends; null with one
 *     repetition
 * @param worst the range of the largest figure
 */
public record GeometricMean(Range value, @Nullable Range confidence, Range worst, int count, int repetitions) {
    private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

    /** One run's figure. */
    public record Observation(long seed, int repetition, Range value) {
        public Observation(RunLabel label, Range value) {
            this(label.seed(), label.repetition(), value);
        }
    }

    /** The mean of a figure over the runs that have it. */
    public static Optional<GeometricMean> of(List<RunRecord> runs, Function<RunRecord, Optional<Range>> figure) {
        List<Observation> observations = new ArrayList<>();
        for (RunRecord run : runs) {
            figure.apply(run).ifPresent(value -> observations.add(new Observation(run.label(), value)));
        }
        return of(observations);
    }

    /** Empty without observations. */
    public static Optional<GeometricMean> of(List<Observation> observations) {
        if (observations.isEmpty()) {
            return Optional.empty();
        }
        Logs low = Logs.of(observations, Range::low);
        Logs high = Logs.of(observations, Range::high);
        Range worst =
                observations.stream().map(Observation::value).reduce(Range::max).orElseThrow();
        Range confidence = null;
        if (low.repetitions > 1) {
            double quantile = QUANTILES.computeIfAbsent(
                    low.repetitions - 1, freedom -> TDistribution.of(freedom).inverseCumulativeProbability(0.975));
            confidence =
                    new Range(Math.exp(low.mean - quantile * low.error), Math.exp(high.mean + quantile * high.error));
        }
        Range value = new Range(Math.exp(low.mean), Math.exp(high.mean));
        return Optional.of(new GeometricMean(value, confidence, worst, observations.size(), low.repetitions));
    }

    /** The same for a figure that is never below {@code least}, where the confidence interval then ends. */
    public GeometricMean noLessThan(double least) {
        return confidence == null
                ? this
                : new GeometricMean(value, confidence.max(Range.of(least)), worst, count, repetitions);
    }

    /** Such as {@code [1.020, 1.110]}; empty if there is none. */
    public String confidenceText() {
        return confidence == null
                ? ""
                : "[" + Cells.ratio(confidence.low()) + ", " + Cells.ratio(confidence.high()) + "]";
    }

    /** The mean of the logarithms of one end, and its standard error. */
    public record Logs(double mean, double error, int repetitions) {
        public static Logs of(List<Observation> observations, ToDoubleFunction<Range> end) {
            double mean = observations.stream()
                    .mapToDouble(observation -> Math.log(end.applyAsDouble(observation.value)))
                    .average()
                    .orElseThrow();
            Map<List<Number>, Double> residuals = new LinkedHashMap<>();
            for (Observation observation : observations) {
                residuals.merge(
                        List.of(observation.seed, observation.repetition),
                        Math.log(end.applyAsDouble(observation.value)) - mean,
                        Double::sum);
            }
            int repetitions = residuals.size();
            if (repetitions == 1 || !Double.isFinite(mean)) {
                return new Logs(mean, 0, repetitions);
            }
            double squares =
                    residuals.values().stream().mapToDouble(sum -> sum * sum).sum();
            return new Logs(
                    mean, Math.sqrt(squares * repetitions / (repetitions - 1)) / observations.size(), repetitions);
        }
    }
}
