package org.drobench.generators.format.observed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.drobench.generators.format.Vocabulary;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Lines;
import org.drobench.generators.input.UnknownNames;
import org.drobench.model.Scenario;

/** Adds up one scenario at a time from the names that a file gives, and keeps count of what became of them. */
final class Demand {
    /** What {@link #find} returns for a name that it does not know. */
    static final int UNKNOWN = -1;

    private final Vocabulary vocabulary;
    private final UnknownNames unknown;
    private final Map<String, Integer> found = new HashMap<>();
    private final boolean hasQuantities;
    private final double[] quantities;
    private final int[] demanded;
    private int size;
    private long repeats;
    private long zeros;
    private long leftOut;
    private long roots;

    /** Without {@code hasQuantities}, an element that is named at all is demanded once. */
    Demand(Lines lines, Vocabulary vocabulary, boolean hasQuantities) {
        this.vocabulary = vocabulary;
        this.hasQuantities = hasQuantities;
        unknown = new UnknownNames(lines, vocabulary.names(), "element");
        quantities = new double[vocabulary.elements()];
        demanded = new int[vocabulary.elements()];
    }

    /** The name's index in the vocabulary. */
    int find(String name, int line) {
        Integer index = found.get(name);
        if (index == null) {
            index = vocabulary.names().find(name).orElse(UNKNOWN);
            found.put(name, index);
            if (index == UNKNOWN) {
                unknown.add(name, line);
            }
        }
        return index;
    }

    UnknownNames unknown() {
        return unknown;
    }

    /** The error that lists the unknown names. {@code hint} is used unless a column of the places explains them. */
    InputException unknownError(String hint) {
        return unknown.error(vocabulary
                .origin()
                .map(origin -> origin.hint(found.keySet()))
                .filter(explanation -> !explanation.isEmpty())
                .orElse(hint));
    }

    void add(int index, double quantity) {
        if (index == UNKNOWN) {
            return;
        } else if (quantity == 0) {
            zeros++;
        } else if (vocabulary.isRoot(index)) {
            roots++;
        } else if (index >= quantities.length) {
            leftOut++;
        } else if (quantities[index] > 0) {
            repeats++;
            quantities[index] += quantity;
        } else {
            demanded[size++] = index;
            quantities[index] = quantity;
        }
    }

    /** All that was added since the last call. */
    Scenario take() {
        Scenario demand = Scenario.of(Arrays.copyOf(demanded, size));
        Scenario scenario = hasQuantities ? demand.withQuantities(element -> quantities[element]) : demand;
        demand.stream().forEach(element -> quantities[element] = 0);
        size = 0;
        return scenario;
    }

    /** Whether some name stands for no element. */
    boolean passedOverNames() {
        return found.values().stream().anyMatch(index -> index >= quantities.length);
    }

    Set<String> mentioned() {
        return Set.copyOf(meanings().values());
    }

    /** Adds to the summary of a log, in which each name has a row of its own. */
    void describeRows(InputSummary summary, boolean addedUp, String logHeader) {
        summary.merged(
                repeats,
                addedUp
                        ? "quantities of one element in one scenario are added up"
                        : "an element counts once in a scenario, unless `count-rows: true`");
        summary.dropped(zeros, "a quantity of 0 is no demand");
        summary.dropped(leftOut, "the instance leaves their elements out");
        summary.dropped(roots, "the root is connected for free");
        describe(summary, Optional.of(logHeader));
    }

    /** Adds to the summary of baskets or a matrix. */
    void describeCells(InputSummary summary) {
        remark(summary, repeats, "an element counts once in a scenario");
        remark(summary, leftOut, "the instance leaves their elements out");
        remark(summary, roots, "the root is connected for free");
        describe(summary, Optional.empty());
    }

    private void describe(InputSummary summary, Optional<String> logHeader) {
        vocabulary.origin().ifPresent(origin -> origin.checkJoin(meanings(), logHeader, summary));
    }

    private static void remark(InputSummary summary, long cells, String why) {
        if (cells > 0) {
            summary.remark(InputSummary.counted(cells, "cell") + " passed over: " + why);
        }
    }

    /** Each name that stands for an element, with that element's own name. */
    private Map<String, String> meanings() {
        Map<String, String> meanings = new HashMap<>();
        found.forEach((name, index) -> {
            if (index != UNKNOWN && index < quantities.length) {
                meanings.put(name, vocabulary.element(index));
            }
        });
        return meanings;
    }
}
