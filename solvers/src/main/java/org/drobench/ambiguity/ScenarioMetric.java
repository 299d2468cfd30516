package org.drobench.ambiguity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.drobench.model.GroundDistance;
import org.drobench.model.Metric;
import org.drobench.model.Rescaled;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The distance between scenarios under a Wasserstein ball.
 *
 * <p>Distances and the radius are divided by the largest distance to the empty scenario, so that they suit an LP in any
 * unit. One thread uses it at a time.
 */
public final class ScenarioMetric {
    private final Metric metric;
    private final GroundDistance ground;
    private final double unit;
    private final double radius;
    private final double[] toEmpty;

    /** Each row is computed at its first use. */
    private final double[] @Nullable [] between;

    private final Map<Scenario, Envelopes> envelopes = new HashMap<>();

    private ScenarioMetric(Setting setting) {
        metric = setting.ball().metric();
        ground = setting.problem().groundDistance().orElseThrow();
        toEmpty = new double[setting.problem().elements()];
        Arrays.setAll(toEmpty, ground::toEmpty);
        unit = Arrays.stream(toEmpty).filter(distance -> distance > 0).max().orElse(1);
        Arrays.setAll(toEmpty, element -> Rescaled.snap(toEmpty[element] / unit));
        radius = Rescaled.snap(setting.ball().radius() / unit);
        between = new double[toEmpty.length][];
    }

    /** For a ball that {@linkplain BallKind#needsGroundDistance needs distances} between elements. */
    public static ScenarioMetric of(Setting setting) {
        return new ScenarioMetric(setting);
    }

    /** The transport budget, in the unit of {@link #distance}. */
    public double radius() {
        return radius;
    }

    /** Whether the elements' distances add up, rather than the largest counting. */
    public boolean isSum() {
        return metric == Metric.WASSERSTEIN_SUM || metric == Metric.WASSERSTEIN_SYMMETRIC_SUM;
    }

    /** Whether dropping an element costs as well. */
    public boolean isSymmetric() {
        return metric == Metric.WASSERSTEIN_SYMMETRIC_MAX || metric == Metric.WASSERSTEIN_SYMMETRIC_SUM;
    }

    /** Whether everything inside one of a scenario's {@link #envelopes} is within that envelope's distance. */
    public boolean isNested() {
        return !isSum() && !isSymmetric();
    }

    /** The cost of moving a unit of probability from a scenario of the centre to another. */
    public double distance(Scenario from, Scenario to) {
        if (from.equals(to)) {
            return 0;
        }
        return isSymmetric() ? Math.max(directed(from, to), directed(to, from)) : directed(from, to);
    }

    /** The ground distance between two elements. */
    public double between(int element, int other) {
        return row(element)[other];
    }

    /** The ground distance from an element to a scenario. */
    public double reach(int element, Scenario scenario) {
        double[] row = row(element);
        double least = toEmpty[element];
        for (int position = 0; position < scenario.size(); position++) {
            least = Math.min(least, row[scenario.get(position)]);
        }
        return least;
    }

    /** The same for every element. */
    public double[] reaches(Scenario scenario) {
        double[] reaches = toEmpty.clone();
        for (int position = 0; position < scenario.size(); position++) {
            double[] row = row(scenario.get(position));
            for (int element = 0; element < reaches.length; element++) {
                reaches[element] = Math.min(reaches[element], row[element]);
            }
        }
        return reaches;
    }

    /** Those of a scenario of the centre, which are kept. */
    public Envelopes envelopes(Scenario from) {
        return envelopes.computeIfAbsent(from, key -> new Envelopes(reaches(from), radius > 0));
    }

    /** The ground distances from one element to all. Not a copy. */
    double[] row(int element) {
        double[] row = between[element];
        if (row == null) {
            row = new double[toEmpty.length];
            Arrays.setAll(row, other -> Rescaled.snap(ground.between(element, other) / unit));
            between[element] = row;
        }
        return row;
    }

    double directed(Scenario from, Scenario to) {
        double total = 0;
        for (int position = 0; position < to.size(); position++) {
            double reach = reach(to.get(position), from);
            total = isSum() ? total + reach : Math.max(total, reach);
        }
        return total;
    }
}
