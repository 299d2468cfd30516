package org.drobench.exact;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import org.drobench.ambiguity.Priced;
import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.ambiguity.Transport;
import org.drobench.ambiguity.Transport.Candidate;
import org.drobench.model.Distribution;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The worst case in a total-variation or Wasserstein ball, by generating the columns of the transport problem.
 *
 * <p>Transport among the candidates so far is a lower bound, and sets a price {@code y} on distance. Whatever the price,
 * {@code r y + Σ p_A max_B (G(B) - y ℓ(A, B))} is an upper bound; the scenarios that attain it become candidates.
 */
final class TransportAdversary {
    private final ScenarioSpace space;
    private final Distribution centre;
    private final Recourses recourses;
    private final Ceilings ceilings;
    private final ScenarioMetric metric;
    private final Scenario everything;
    private final List<Source> sources;

    /** The dearest scenario known, with bounds on the cost of the dearest of all. */
    private Priced dearest = new Priced(Scenario.EMPTY, 0);

    private double mostCost = Double.POSITIVE_INFINITY;
    private boolean gainedCandidate;

    TransportAdversary(Setting setting, Distribution centre, Recourses recourses) {
        this.centre = centre;
        this.recourses = recourses;
        space = setting.space();
        ceilings = new Ceilings(recourses);
        metric = ScenarioMetric.of(setting);
        everything = Scenario.full(space.elements());
        sources = centre.scenarios().stream().map(Source::new).toList();
    }

    Bracket pass() {
        List<Quote> homes =
                recourses.quoteAll(sources.stream().map(source -> source.home).toList());
        if (metric.radius() > 0) {
            findDearest();
        }
        for (int index = 0; index < sources.size(); index++) {
            Source source = sources.get(index);
            source.homeQuote = homes.get(index);
            source.add(source.home, homes.get(index).lower());
            source.add(dearest.scenario(), dearest.cost());
        }
        return metric.isDiscrete() ? new Bracket(transport().worstCase(), discreteUpper(homes)) : generateColumns();
    }

    private Transport transport() {
        return Transport.solve(
                centre,
                metric.radius(),
                sources.stream()
                        .map(source -> List.copyOf(source.candidates.values()))
                        .toList());
    }

    /** Under total variation all that moves goes to the dearest scenario, so the upper bounds can be transported. */
    private double discreteUpper(List<Quote> homes) {
        double far = metric.radius() > 0 ? mostCost : 0;
        List<List<Candidate>> candidates = homes.stream()
                .map(home -> List.of(
                        new Candidate(everything, 0, Math.min(home.upper(), mostCost)),
                        new Candidate(everything, 1, far)))
                .toList();
        return Transport.solve(centre, metric.radius(), candidates).worstCase().value();
    }

    private Bracket generateColumns() {
        double upper = mostCost;
        Transport transport = transport();
        do {
            gainedCandidate = false;
            double bound = metric.radius() * transport.price();
            for (int index = 0; index < sources.size(); index++) {
                bound += centre.probability(index)
                        * sources.get(index).mostWorth(transport.price(), transport.worth(index));
            }
            upper = Math.min(upper, bound);
            transport = transport();
        } while (gainedCandidate && !recourses.effort.outOfTime());
        return new Bracket(transport.worstCase(), upper);
    }

    private void findDearest() {
        Best best = new Best(dearest.cost(), (scenario, cost) -> dearest = new Priced(scenario, cost));
        double unsearched = 0;
        if (space.isUnrestricted()) {
            best.offer(everything, recourses.quote(everything), 0);
        } else if (mostCost > dearest.cost()) {
            unsearched = new ScenarioSearch(recourses, ceilings, space.maxSize(), Toll.none(space.elements()), best)
                    .run(Scenario.EMPTY, everything, mostCost);
            if (unsearched > best.cutoff()) {
                unsearched = Math.min(unsearched, recourses.costWith(recourses.rounded(everything), everything));
            }
        }
        mostCost = Math.min(mostCost, Math.max(best.cutoff(), unsearched));
    }

    /** Looks for the one scenario of most worth. Its cutoff is an upper bound on the worth of all that it was offered. */
    private static final class Best implements Goal {
        private final ObjDoubleConsumer<Scenario> onBetter;
        private double lower;
        private double upper;

        Best(double known, ObjDoubleConsumer<Scenario> onBetter) {
            this.onBetter = onBetter;
            lower = known;
            upper = known;
        }

        @Override
        public double cutoff() {
            return upper;
        }

        @Override
        public void offer(Scenario scenario, Quote quote, double toll) {
            upper = Math.max(upper, quote.upper() - toll);
            if (quote.lower() - toll > lower) {
                lower = quote.lower() - toll;
                onBetter.accept(scenario, quote.lower());
            }
        }
    }

    /** A scenario of the centre, and where its probability may go. */
    private final class Source {
        private final Scenario from;
        private final double[] reach;

        /** Where it can stay for nothing. With no limit on size, that takes in all elements at distance 0. */
        private final Scenario home;

        private final Map<Scenario, Candidate> candidates = new LinkedHashMap<>();
        private @Nullable Quote homeQuote;

        Source(Scenario from) {
            this.from = from;
            reach = metric.isDiscrete()
                    ? new double[0]
                    : everything.stream()
                            .mapToDouble(element -> metric.reach(element, from))
                            .toArray();
            home = metric.isDiscrete() || !space.isUnrestricted() ? from : within(0);
        }

        private Scenario within(double distance) {
            return everything.filter(element -> reach[element] <= distance);
        }

        void add(Scenario to, double cost) {
            Candidate old = candidates.get(to);
            if (old == null || cost > old.cost()) {
                candidates.put(to, new Candidate(to, metric.distance(from, to), cost));
                gainedCandidate = true;
            }
        }

        /** An upper bound on {@code max_B G(B) - price ℓ(from, B)}, of which {@code known} is attained. */
        double mostWorth(double price, double known) {
            Best best = new Best(known, this::add);
            Quote atHome = Objects.requireNonNull(homeQuote);
            best.offer(home, atHome, 0);
            double unsearched = 0;
            if (!space.isUnrestricted()) {
                Toll toll = new Toll(metric, from, reach, price, metric.isSymmetric());
                unsearched = new ScenarioSearch(recourses, ceilings, space.maxSize(), toll, best)
                        .run(Scenario.EMPTY, metric.radius() > 0 ? everything : within(0), mostCost);
            } else if (metric.radius() > 0 && metric.isSum()) {
                // Keeping all of home costs nothing and cannot lower the recourse, so the way back never counts.
                Toll toll = new Toll(metric, from, reach, price, false);
                unsearched = new ScenarioSearch(recourses, ceilings, space.maxSize(), toll, best)
                        .run(home, everything.filter(element -> reach[element] > 0), mostCost);
            } else if (metric.radius() > 0) {
                double[] distances = Arrays.stream(reach)
                        .filter(distance -> distance > 0)
                        .sorted()
                        .distinct()
                        .toArray();
                unsearched = new Envelopes(distances, price, best).search(0, distances.length, mostCost, atHome.late());
            }
            return Math.min(mostCost, Math.max(best.cutoff(), unsearched));
        }

        /** The nested sets of all elements within a distance. Their cost grows with it, so they can be bisected. */
        private final class Envelopes {
            private final double[] distances;
            private final double price;
            private final Goal goal;

            Envelopes(double[] distances, double price, Goal goal) {
                this.distances = distances;
                this.price = price;
                this.goal = goal;
            }

            /**
             * Searches those from {@code first} up to {@code end}, and returns a bound on any that it did not reach.
             *
             * @param most a bound on their cost
             * @param nearby a late purchase that suited a similar scenario
             */
            double search(int first, int end, double most, Purchase nearby) {
                if (first == end || goal.rulesOut(most - price * distances[first])) {
                    return 0;
                }
                if (recourses.effort.outOfTime()) {
                    return most - price * distances[first];
                }
                int middle = (first + end) >>> 1;
                Scenario envelope = within(distances[middle]);
                double toll = price * distances[middle];
                double upper = Math.min(most, recourses.costWith(nearby, envelope));
                Purchase late = nearby;
                if (upper == most || !goal.rulesOut(upper - toll)) {
                    Quote quote = recourses.quoteAbove(envelope, goal.cutoff() + toll);
                    goal.offer(envelope, quote, toll);
                    upper = Math.min(upper, quote.upper());
                    late = quote.late();
                }
                return Math.max(search(first, middle, upper, late), search(middle + 1, end, most, late));
            }
        }
    }
}
