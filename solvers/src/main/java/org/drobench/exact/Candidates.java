package org.drobench.exact;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.drobench.ambiguity.FreeMass;
import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.model.Distribution;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.WorstCase;
import org.jspecify.annotations.Nullable;

/** The scenarios that the adversary may use in an integer program: all that it can need, or those generated so far. */
final class Candidates {
    /** The largest space that is listed, and the most blocks beyond the centre's. */
    static final int MOST_LISTED = 5000;

    private static final int MOST_PAIRS = 1_000_000;

    /** Up to this many pairs, a generated scenario is opened to every scenario of the centre. */
    private static final int FEW_PAIRS = 2000;

    final Setting setting;
    final Distribution centre;

    /** Under total variation and L-infinity: the scenarios to which any probability may move. */
    final Set<Scenario> shared = new LinkedHashSet<>();

    /** Under a Wasserstein ball: for each scenario of the centre, where it may move and how far that is. */
    final Map<Scenario, Map<Scenario, Double>> reachable = new LinkedHashMap<>();

    private final Set<Scenario> all = new LinkedHashSet<>();
    private final @Nullable ScenarioMetric metric;

    /** Starts with what the centre needs if nothing moves. */
    Candidates(Setting setting, Distribution centre) {
        this.setting = setting;
        this.centre = centre;
        metric = setting.ball().metric().needsGroundDistance() ? ScenarioMetric.of(setting) : null;
        for (Scenario from : centre.scenarios()) {
            if (metric != null) {
                connect(metric, from, padded(from, from));
            } else if (!onlyDearestCounts()) {
                all.add(from);
            }
        }
    }

    /** Whether the list is short for some centre, or the space small enough to go through. */
    static boolean canBeListed(Setting setting) {
        return setting.space().count() <= MOST_LISTED || collapses(setting);
    }

    private static boolean collapses(Setting setting) {
        Metric metric = setting.ball().metric();
        double radius = setting.ball().radius();
        if (!setting.space().isUnrestricted()) {
            return radius == 0 && !metric.needsGroundDistance();
        }
        return switch (metric) {
            // An envelope holds the scenario that it grows from, so the way back is free.
            case TOTAL_VARIATION, WASSERSTEIN_MAX, WASSERSTEIN_SYMMETRIC_MAX -> true;
            case WASSERSTEIN_SUM, WASSERSTEIN_SYMMETRIC_SUM -> radius == 0;
            case L_INFINITY -> radius == 0 || radius >= 1;
        };
    }

    /** All that any worst case needs, unless that is more than {@code limit} scenarios beyond the centre's. */
    static Optional<Candidates> complete(Setting setting, Distribution centre, int limit) {
        if (!canBeListed(setting)) {
            return Optional.empty();
        }
        Candidates candidates = new Candidates(setting, centre);
        return candidates.listAll(limit + centre.size()) ? Optional.of(candidates) : Optional.empty();
    }

    private boolean listAll(int limit) {
        ScenarioSpace space = setting.space();
        List<Scenario> listed = collapses(setting)
                ? List.of(Scenario.full(space.elements()))
                : space.list(MOST_LISTED).orElseThrow();
        if (metric == null) {
            listed.stream().filter(this::canGainMass).forEach(this::share);
            return all.size() <= limit;
        }
        long pairs = 0;
        for (Scenario from : centre.scenarios()) {
            List<Scenario> targets = collapses(setting)
                    ? metric.envelopes(from).stream()
                            .map(ScenarioMetric.Envelope::scenario)
                            .toList()
                    : listed.stream().filter(to -> padded(from, to).equals(to)).toList();
            targets.forEach(to -> connect(metric, from, to));
            pairs += targets.size();
            if (all.size() > limit || pairs > MOST_PAIRS) {
                return false;
            }
        }
        return true;
    }

    /** Its supersets cost at least as much, so a scenario gains nothing if they have room for all that moves. */
    private boolean canGainMass(Scenario scenario) {
        ScenarioSpace space = setting.space();
        double radius = setting.ball().radius();
        if (radius == 0) {
            return false;
        }
        double supersets =
                new ScenarioSpace(space.elements() - scenario.size(), space.maxSize() - scenario.size()).count() - 1;
        return supersets == 0 || (isBox() && supersets * radius < FreeMass.of(centre, radius));
    }

    /** Takes in the scenarios of a worst case, and says whether any was new. */
    boolean learn(WorstCase worstCase) {
        boolean learnt = false;
        for (WorstCase.Move move : worstCase.moves()) {
            if (metric != null) {
                Scenario to = padded(move.from(), move.to());
                learnt |= connect(metric, move.from(), to);
                if ((long) centre.size() * all.size() <= FEW_PAIRS) {
                    for (Scenario from : centre.scenarios()) {
                        learnt |= connect(metric, from, to);
                    }
                }
            } else if (isBox()) {
                learnt |= !all.contains(move.to()) && share(move.to());
            } else if (onlyDearestCounts() || !move.to().equals(move.from())) {
                learnt |= share(padded(move.from(), move.to()));
            }
        }
        return learnt;
    }

    /** A superset that is no farther away, and so at least as good for the adversary after every first stage. */
    private Scenario padded(Scenario from, Scenario to) {
        int maxSize = setting.space().maxSize();
        if (to.size() == maxSize) {
            return to;
        }
        Problem problem = setting.problem();
        double allowed = metric == null || metric.isSum() ? 0 : metric.distance(from, to);
        IntStream extra = IntStream.range(0, problem.elements())
                .filter(element -> !to.contains(element) && (metric == null || metric.reach(element, from) <= allowed))
                .boxed()
                .sorted(Comparator.comparingDouble(element -> -problem.soloCost(element)))
                .limit(maxSize - to.size())
                .mapToInt(Integer::intValue);
        return Scenario.of(IntStream.concat(to.stream(), extra).toArray());
    }

    private boolean share(Scenario scenario) {
        all.add(scenario);
        return shared.add(scenario);
    }

    private boolean connect(ScenarioMetric distances, Scenario from, Scenario to) {
        double distance = distances.distance(from, to);
        if (distance > 0 && distances.radius() == 0) {
            return false;
        }
        all.add(to);
        return reachable.computeIfAbsent(from, key -> new LinkedHashMap<>()).put(to, distance) == null;
    }

    /** Every scenario that needs a recourse block. */
    Set<Scenario> all() {
        return all;
    }

    /** The radius in the unit of the distances in {@link #reachable}. */
    double radius() {
        return metric == null ? setting.ball().radius() : metric.radius();
    }

    /** Whether the ball holds every distribution, whatever its centre. */
    boolean onlyDearestCounts() {
        return metric == null && setting.ball().radius() >= 1;
    }

    /** Whether it is an L-infinity ball that limits the adversary. */
    boolean isBox() {
        return setting.ball().metric() == Metric.L_INFINITY && !onlyDearestCounts();
    }
}
