package org.drobench.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.model.Penalties;
import org.drobench.model.PriceList;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;

/**
 * What can be paid for once a scenario is known: the actions, and after them one set of a single element for each
 * penalty. That makes the recourse with penalties a plain cover.
 */
final class SecondStage {
    final Incidence incidence;
    private final PriceList prices;
    private final Penalties penalties;
    private final int actions;

    /** The elements that have a penalty, in the order of their sets. */
    private final int[] optional;

    private final Market usual;

    SecondStage(Incidence ofActions, PriceList prices, Penalties penalties) {
        this.prices = prices;
        this.penalties = penalties;
        actions = ofActions.elementsOf.length;
        int elements = ofActions.actionsOf.length;
        optional = IntStream.range(0, elements).filter(penalties::has).toArray();
        incidence = optional.length == 0
                ? ofActions
                : Incidence.byAction(
                        Stream.concat(
                                        Arrays.stream(ofActions.elementsOf),
                                        Arrays.stream(optional).mapToObj(element -> new int[] {element}))
                                .toArray(int[][]::new),
                        elements);
        usual = new Market(incidence, pricesIn(Scenario.EMPTY));
    }

    /** The market in a scenario. It may know only that scenario's elements. */
    Market in(Scenario scenario) {
        return scenario.hasRecourseCosts() || (scenario.hasQuantities() && optional.length > 0)
                ? new Market(incidence, pricesIn(scenario), scenario)
                : usual;
    }

    private double[] pricesIn(Scenario scenario) {
        double[] all = Arrays.copyOf(prices.late(scenario), actions + optional.length);
        for (int place = 0; place < optional.length; place++) {
            int element = optional[place];
            all[actions + place] = penalties.of(element, scenario.contains(element) ? scenario.quantity(element) : 1);
        }
        return all;
    }

    /** The least price of serving one element of a scenario alone. */
    double singletonPrice(int element, Scenario scenario) {
        if (!scenario.hasNumbers()) {
            return usual.singletonPrice(element);
        }
        return Arrays.stream(incidence.actionsOf[element])
                .mapToDouble(set ->
                        set < actions ? prices.late(set, scenario) : penalties.of(element, scenario.quantity(element)))
                .min()
                .orElseThrow();
    }

    /** The actions among a market's sets that can be bought. */
    Purchase purchase(Market market, IntStream sets) {
        return Purchase.of(
                sets.filter(set -> set < actions && market.offers(set)).toArray());
    }
}
