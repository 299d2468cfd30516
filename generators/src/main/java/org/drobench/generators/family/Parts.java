package org.drobench.generators.family;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.generators.config.Catalog;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.Limits;
import org.drobench.generators.instance.PlannerKeys;
import org.drobench.model.Action;

/** The keys and pieces that families share. */
final class Parts {
    static final Key<Double> INFLATION = Key.of(
                    "inflation", Scalars.NOT_NEGATIVE_OR_NEVER, 2.0, "recourse cost = inflation x cost")
            .unseeded();
    static final Key<Double> INFLATION_SPREAD = Key.of(
                    "inflation-spread",
                    Scalars.PROBABILITY,
                    0.0,
                    "each action's inflation is off by a uniform share of at most this")
            .unseeded();
    static final Key<Integer> MIN_COST =
            Key.of("min-cost", Scalars.whole(0, 1_000_000_000), 1, "costs are uniform whole numbers from this");
    static final Key<Integer> MAX_COST = Key.of("max-cost", Scalars.whole(0, 1_000_000_000), 100, "to this");

    /** The side of the square in which points lie. */
    static final double SIDE = 100;

    private Parts() {}

    static Catalog.Entry<Generator> family(String name, String help, Generator generator, Key<?>... keys) {
        return new Catalog.Entry<>(Section.of(name, help, keys), generator);
    }

    static Key<Integer> count(String name, int least, int fallback, String help) {
        return Key.of(name, Scalars.whole(least, Limits.MAX_ELEMENTS), fallback, help);
    }

    static List<String> numbered(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }

    static void checkSize(Values keys, long elements, long actions, long entries) {
        String place = keys.place().toString();
        Limits.elements(place, "elements", elements);
        Limits.actions(place, "actions", actions);
        Limits.entries(place, "pairs", entries);
    }

    static double[] costs(Values keys, int count, UniformRandomProvider random) {
        int least = keys.get(MIN_COST);
        int most = keys.get(MAX_COST);
        if (least > most) {
            throw keys.fault(MIN_COST, "it cannot be above max-cost, which is " + most);
        }
        return DoubleStream.generate(() -> random.nextInt(least, most + 1))
                .limit(count)
                .toArray();
    }

    /** Takes one draw for each action whatever the inflation, so that it shifts no other draw. */
    static List<Action> actions(Values keys, String prefix, double[] costs, UniformRandomProvider random) {
        List<Action> actions = new ArrayList<>();
        for (double cost : costs) {
            double spread = 1 + keys.get(INFLATION_SPREAD) * (2 * random.nextDouble() - 1);
            double factor = PlannerKeys.inflated(spread, keys.get(INFLATION));
            actions.add(new Action(prefix + (actions.size() + 1), cost, PlannerKeys.inflated(cost, factor)));
        }
        return actions;
    }

    static double[][] points(int count, UniformRandomProvider random) {
        return Stream.generate(() -> new double[] {SIDE * random.nextDouble(), SIDE * random.nextDouble()})
                .limit(count)
                .toArray(double[][]::new);
    }
}
