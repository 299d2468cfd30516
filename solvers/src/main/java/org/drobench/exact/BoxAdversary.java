package org.drobench.exact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.drobench.ambiguity.DearScenarios;
import org.drobench.ambiguity.FreeMass;
import org.drobench.ambiguity.Priced;
import org.drobench.model.Distribution;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.WorstCase;

/** The worst case in an L-infinity ball: finds just enough of the dearest scenarios to hold the free mass. */
final class BoxAdversary {
    private final ScenarioSpace space;
    private final Distribution centre;
    private final Recourses recourses;
    private final Ceilings ceilings;
    private final double radius;
    private final double freeMass;

    BoxAdversary(Setting setting, Distribution centre, Recourses recourses) {
        this.centre = centre;
        this.recourses = recourses;
        space = setting.space();
        ceilings = new Ceilings(recourses);
        radius = Math.min(1, setting.ball().radius());
        freeMass = FreeMass.of(centre, radius);
    }

    Bracket pass() {
        Dearest dearest = new Dearest();
        List<Quote> atCentre = recourses.quoteAll(centre.scenarios());
        double upper = 0;
        for (int index = 0; index < centre.size(); index++) {
            dearest.keep(centre.scenario(index), atCentre.get(index));
            upper += FreeMass.kept(centre.probability(index), radius)
                    * atCentre.get(index).upper();
        }
        if (freeMass > 0) {
            Scenario everything = Scenario.full(space.elements());
            double unsearched = space.isUnrestricted()
                    ? listFromTheTop(everything, dearest)
                    : new ScenarioSearch(recourses, ceilings, space.maxSize(), Toll.none(space.elements()), dearest)
                            .run(Scenario.EMPTY, everything, Double.POSITIVE_INFINITY);
            upper += dearest.mostForFreeMass(Math.max(unsearched, dearest.cutoff()));
        }
        WorstCase worstCase = FreeMass.fill(
                centre,
                radius,
                scenario -> Objects.requireNonNull(dearest.quotes.get(scenario)).lower(),
                dearest.sortedBy(Quote::lower).iterator());
        return new Bracket(worstCase, upper);
    }

    /** Lists scenarios by falling upper bound, and returns a bound on those that the goal has not seen. */
    private double listFromTheTop(Scenario everything, Dearest goal) {
        Quote whole = recourses.quote(everything);
        goal.offer(everything, whole, 0);
        DearScenarios list = new DearScenarios(everything, scenario -> {
            double bound = Math.min(whole.upper(), recourses.costWith(whole.late(), scenario));
            if (goal.rulesOut(bound) || recourses.effort.outOfTime()) {
                return bound;
            }
            Quote quote = recourses.quoteAbove(scenario, goal.cutoff());
            goal.offer(scenario, quote, 0);
            return Math.min(bound, quote.upper());
        });
        double room = 0;
        while (list.hasNext()) {
            Priced next = list.next();
            room += room(next.scenario());
            if (room >= freeMass || goal.rulesOut(next.cost()) || recourses.effort.outOfTime()) {
                return next.cost();
            }
        }
        return 0;
    }

    private double room(Scenario scenario) {
        return FreeMass.room(centre.probabilityOf(scenario), radius);
    }

    /** Its cutoff is the cost of the last scenario that the free mass would reach, by their lower bounds. */
    private final class Dearest implements Goal {
        private final Map<Scenario, Quote> quotes = new HashMap<>();
        private final PriorityQueue<Priced> filled = new PriorityQueue<>(Priced.DEAREST_FIRST.reversed());
        private double room;

        @Override
        public double cutoff() {
            return filled.element().cost();
        }

        @Override
        public void offer(Scenario scenario, Quote quote, double toll) {
            if (quote.upper() > cutoff()) {
                keep(scenario, quote);
            }
        }

        void keep(Scenario scenario, Quote quote) {
            if (quotes.putIfAbsent(scenario, quote) == null) {
                filled.add(new Priced(scenario, quote.lower()));
                room += room(scenario);
                while (filled.size() > 1 && room - room(filled.element().scenario()) >= freeMass * (1 - TIE)) {
                    room -= room(filled.remove().scenario());
                }
            }
        }

        List<Priced> sortedBy(ToDoubleFunction<Quote> end) {
            return quotes.entrySet().stream()
                    .map(entry -> new Priced(entry.getKey(), end.applyAsDouble(entry.getValue())))
                    .sorted(Priced.DEAREST_FIRST)
                    .toList();
        }

        /** The most that the free mass can cost, if no scenario but those kept costs more than {@code others}. */
        double mostForFreeMass(double others) {
            double left = freeMass;
            double total = 0;
            for (Priced scenario : sortedBy(Quote::upper)) {
                double mass = Math.min(left, room(scenario.scenario()));
                total += mass * Math.max(others, scenario.cost());
                left -= mass;
            }
            return total + left * others;
        }
    }
}
