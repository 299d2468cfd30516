package org.drobench.ambiguity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.drobench.model.GroundDistance;
import org.drobench.model.Metric;
import org.drobench.model.Rescaled;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;

/**
 * The distance between scenarios under a total-variation or Wasserstein ball.
 *
 * <p>Distances and the radius are divided by the largest ground distance, so that they suit an LP in any unit.
 */
public final class ScenarioMetric {
    /** All that a scenario can reach within a distance. */
    public record Envelope(Scenario scenario, double distance) {}

    private final Metric metric;
    private final Scenario everything;
    private final double radius;
    private final double[][] between;
    private final double[] toEmpty;

    private ScenarioMetric(Setting setting) {
        metric = setting.ball().metric();
        everything = Scenario.full(setting.problem().elements());
        int elements = metric.needsGroundDistance() ? everything.size() : 0;
        between = new double[elements][elements];
        toEmpty = new double[elements];
        double largest = 0;
        if (elements > 0) {
            GroundDistance ground = setting.problem().groundDistance().orElseThrow();
            for (int element = 0; element < elements; element++) {
                toEmpty[element] = ground.toEmpty(element);
                largest = Math.max(largest, toEmpty[element]);
                for (int other = 0; other < element; other++) {
                    between[element][other] = ground.between(element, other);
                    between[other][element] = between[element][other];
                }
            }
        }
        double unit = largest > 0 ? largest : 1;
        for (int element = 0; element < elements; element++) {
            double[] row = between[element];
            Arrays.setAll(row, other -> Rescaled.snap(row[other] / unit));
            toEmpty[element] = Rescaled.snap(toEmpty[element] / unit);
        }
        radius = elements > 0
                ? Rescaled.snap(setting.ball().radius() / unit)
                : setting.ball().radius();
    }

    public static ScenarioMetric of(Setting setting) {
        if (setting.ball().metric() == Metric.L_INFINITY) {
            throw new IllegalArgumentException("the L-infinity ball has no distance between scenarios");
        }
        return new ScenarioMetric(setting);
    }

    /** Whether everything inside one of a scenario's {@link #envelopes} is within that envelope's distance. */
    public static boolean isNested(Metric metric) {
        return metric == Metric.TOTAL_VARIATION || metric == Metric.WASSERSTEIN_MAX;
    }

    /** Whether the envelopes are all the candidates that the worst case needs (Linhares and Swamy, Lemma 3.15). */
    public static boolean isCollapsible(Setting setting) {
        return isNested(setting.ball().metric()) && setting.space().isUnrestricted();
    }

    /** The transport budget, in the unit of {@link #distance}. */
    public double radius() {
        return radius;
    }

    /** Whether all different scenarios are at distance 1: total variation. */
    public boolean isDiscrete() {
        return metric == Metric.TOTAL_VARIATION;
    }

    /** Whether the elements' distances add up, rather than the largest counting. */
    public boolean isSum() {
        return metric == Metric.WASSERSTEIN_SUM || metric == Metric.WASSERSTEIN_SYMMETRIC_SUM;
    }

    /** Whether dropping an element costs as well. */
    public boolean isSymmetric() {
        return metric == Metric.WASSERSTEIN_SYMMETRIC_MAX || metric == Metric.WASSERSTEIN_SYMMETRIC_SUM;
    }

    /** The cost of moving a unit of probability from a scenario of the centre to another. */
    public double distance(Scenario from, Scenario to) {
        if (from.equals(to)) {
            return 0;
        }
        if (isDiscrete()) {
            return 1;
        }
        return isSymmetric() ? Math.max(directed(from, to), directed(to, from)) : directed(from, to);
    }

    /** The ground distance between two elements. Not for total variation. */
    public double between(int element, int other) {
        return between[element][other];
    }

    /** The ground distance from an element to a scenario. Not for total variation. */
    public double reach(int element, Scenario scenario) {
        double[] row = between[element];
        double least = toEmpty[element];
        for (int position = 0; position < scenario.size(); position++) {
            least = Math.min(least, row[scenario.get(position)]);
        }
        return least;
    }

    /**
     * Growing supersets of a scenario, the first at distance 0. Under every metric, a scenario at distance {@code d}
     * lies inside the last envelope whose distance is at most {@code d}. Only the first is listed at radius 0.
     */
    public List<Envelope> envelopes(Scenario from) {
        if (isDiscrete()) {
            return radius == 0 || from.size() == everything.size()
                    ? List.of(new Envelope(from, 0))
                    : List.of(new Envelope(from, 0), new Envelope(everything, 1));
        }
        double[] reach =
                everything.stream().mapToDouble(element -> reach(element, from)).toArray();
        return DoubleStream.concat(DoubleStream.of(0), radius == 0 ? DoubleStream.empty() : Arrays.stream(reach))
                .sorted()
                .distinct()
                .mapToObj(limit -> new Envelope(everything.filter(element -> reach[element] <= limit), limit))
                .toList();
    }

    private double directed(Scenario from, Scenario to) {
        double total = 0;
        for (int position = 0; position < to.size(); position++) {
            double reach = reach(to.get(position), from);
            total = isSum() ? total + reach : Math.max(total, reach);
        }
        return total;
    }
}
