package org.drobench.space;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.drobench.lp.LinearModel;
import org.drobench.model.Distribution;
import org.drobench.model.Knapsack;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;

/**
 * The scenarios that a ball around one centre may use.
 *
 * <p>Where the centre's scenarios carry numbers, every other scenario has each quantity and each late price at its
 * largest in the centre. An element that the centre never demands takes the median of those quantities.
 */
public final class Support {
    private final Problem problem;
    private final ScenarioSpace space;
    private final Distribution centre;
    private final Scenario largest;
    private final boolean hasNumbers;
    private final Completions completions;

    public Support(Problem problem, ScenarioSpace space, Distribution centre) {
        this.problem = problem;
        this.space = space;
        this.centre = centre;
        hasNumbers = centre.scenarios().stream().anyMatch(Scenario::hasNumbers);
        Scenario full = Scenario.full(space.elements());
        double[] quantities = hasNumbers ? largestQuantities() : new double[0];
        largest = hasNumbers
                ? full.withQuantities(element -> quantities[element]).withRecourseCosts(largestPrices())
                : full;
        completions = new Completions(space);
    }

    private double[] largestQuantities() {
        double[] quantities = new double[space.elements()];
        for (Scenario scenario : centre.scenarios()) {
            for (int position = 0; position < scenario.size(); position++) {
                int element = scenario.get(position);
                quantities[element] = Math.max(quantities[element], scenario.quantityAt(position));
            }
        }
        double[] seen = Arrays.stream(quantities)
                .filter(quantity -> quantity > 0)
                .sorted()
                .toArray();
        double median = seen.length == 0 ? 1 : (seen[(seen.length - 1) / 2] + seen[seen.length / 2]) / 2;
        return Arrays.stream(quantities)
                .map(quantity -> quantity > 0 ? quantity : median)
                .toArray();
    }

    /** As the scenarios state them. An action that costs most at the instance's own price is left out. */
    private Map<Integer, Double> largestPrices() {
        double[] prices = new double[problem.actions()];
        int[] stated = new int[prices.length];
        for (Scenario scenario : centre.scenarios()) {
            scenario.recourseCosts().forEach((action, price) -> {
                prices[action] = Math.max(prices[action], price);
                stated[action]++;
            });
        }
        Map<Integer, Double> largestStated = new HashMap<>();
        IntStream.range(0, prices.length)
                .filter(action -> stated[action] > 0)
                .forEach(action -> largestStated.put(action, prices[action]));
        Scenario priced = Scenario.EMPTY.withRecourseCosts(largestStated);
        largestStated
                .keySet()
                .removeIf(action -> stated[action] < centre.size()
                        && problem.recourseCost(action, priced) <= problem.recourseCost(action));
        return largestStated;
    }

    /** Every element, with the numbers that scenarios outside the centre have. Those are parts of it. */
    public Scenario largest() {
        return largest;
    }

    /** Whether some scenario of the centre has quantities or prices. */
    public boolean hasNumbers() {
        return hasNumbers;
    }

    /** The simplest centre with this support: the given one matters only where it says which scenarios there are. */
    public Distribution simplestCentre() {
        return isSample() || hasNumbers ? centre : Distribution.empirical(List.of(Scenario.EMPTY));
    }

    /** Whether it is the centre's scenarios alone. */
    public boolean isSample() {
        return space.sampleOnly();
    }

    /** Whether it holds every part of the {@link #largest} scenario. */
    public boolean isUnrestricted() {
        return space.isUnrestricted();
    }

    /** The most elements in a scenario, if that is the only limit and there are no numbers, as in the paper. */
    public OptionalInt plainMaxSize() {
        return space.limits().isEmpty() && !hasNumbers && !isSample()
                ? OptionalInt.of(space.maxSize())
                : OptionalInt.empty();
    }

    /** Whether the set of elements is within the limits. */
    public boolean fits(Scenario scenario) {
        return space.contains(scenario);
    }

    /** Why a scenario that does not {@linkplain #fits fit} is refused. */
    public String whyNot(Scenario scenario) {
        return scenario + ", which is not " + space.describe();
    }

    /** Its scenarios, unless there are more than {@code limit}. Those of a centre with numbers come on top. */
    public Optional<List<Scenario>> list(int limit) {
        if (isSample()) {
            return centre.size() <= limit ? Optional.of(centre.scenarios()) : Optional.empty();
        }
        return space.list(limit)
                .map(all -> hasNumbers
                        ? all.stream().map(set -> largest.part(set.toArray())).toList()
                        : all);
    }

    /** A scenario outside the centre with one more element. */
    public Scenario grown(Scenario scenario, int element) {
        return hasNumbers ? largest.part(scenario.with(element).toArray()) : scenario.with(element);
    }

    /** The set of elements with as many more as fit, taken in the order given. */
    public Scenario filled(Scenario start, int[] order) {
        return largest.part(completions.fill(start, order));
    }

    /** Those of the elements that could each be added to the set, in the same order. */
    public int[] fitting(Scenario set, int[] elements) {
        return completions.fitting(set, elements);
    }

    /** At most this many elements can be added to the set. */
    public int slots(Scenario set) {
        return space.maxSize() - set.size();
    }

    /** Whether {@link #slots} says all that there is to say about what fits. */
    public boolean isLimitedBySizeAlone() {
        return space.limits().isEmpty();
    }

    /** A part of the allowed elements that fits and has a large total gain; the largest, unless there are weights. */
    public Scenario best(IntToDoubleFunction gain, Scenario allowed) {
        return fits(allowed) ? allowed : largest.part(completions.best(gain, allowed.toArray()));
    }

    /** An upper bound on the total gain of open elements that fit together with the set. */
    public double mostGain(IntToDoubleFunction gain, Scenario set, int[] open) {
        return completions.mostGain(gain, set, open);
    }

    /** A lower bound on the number of its scenarios that hold the set and more. It is 0 only if there is none. */
    public double supersets(Scenario set) {
        int[] others =
                fitting(set, largest.filter(element -> !set.contains(element)).toArray());
        return isLimitedBySizeAlone() ? new ScenarioSpace(others.length, slots(set)).count() - 1 : others.length;
    }

    /** Keeps the binary variables, one for each element or -1, to a scenario that fits. */
    public void addTo(LinearModel model, int[] chosen) {
        Knapsack.counting(space.elements(), element -> true, space.maxSize()).addTo(model, chosen);
        space.limits().forEach(limit -> limit.addTo(model, chosen));
    }
}
