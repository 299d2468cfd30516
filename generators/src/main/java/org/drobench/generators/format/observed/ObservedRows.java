package org.drobench.generators.format.observed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.drobench.generators.config.Values;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.Vocabulary;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Separator;

/**
 * Baskets or a matrix, with a row for each scenario.
 *
 * <p>Whether {@code whole milk} is one name or two depends on the instance. So each separator and layout that the keys
 * leave open is tried against the instance's names, and the readings that succeed must agree. A reading that needs
 * counts, or names that stand for no demand, yields to one that does not.
 */
final class ObservedRows implements Observed {
    private record Part(ObservedText text, InputSummary summary) {}

    private final Values keys;
    private final List<Part> parts = new ArrayList<>();

    ObservedRows(List<Values> files) {
        keys = files.get(0);
        for (Values file : files) {
            InputSummary summary = new InputSummary(ObservedFiles.name(file));
            parts.add(new Part(ObservedText.whole(file, summary), summary));
        }
    }

    @Override
    public Values keys() {
        return keys;
    }

    @Override
    public Scenarios read(Vocabulary vocabulary) {
        List<Scenarios> all = parts.stream()
                .map(part -> read(part.text(), part.summary(), vocabulary))
                .toList();
        if (all.size() == 1) {
            return all.get(0);
        }
        return new Scenarios(
                all.stream().flatMap(part -> part.rows().stream()).toList(),
                all.stream().flatMap(part -> part.files().stream()).toList(),
                all.stream().flatMap(part -> part.mentioned().stream()).collect(Collectors.toSet()),
                InputSummary.together(all.stream().map(Scenarios::summary).toList()));
    }

    private Scenarios read(ObservedText text, InputSummary summary, Vocabulary vocabulary) {
        List<ObservedKeys.Layout> layouts = ObservedKeys.layout(keys)
                .map(List::of)
                .orElse(List.of(ObservedKeys.Layout.BASKETS, ObservedKeys.Layout.MATRIX));
        List<ObservedReading> tried = new ArrayList<>();
        for (Separator separator : text.separators()) {
            for (ObservedKeys.Layout layout : layouts) {
                ObservedReading reading =
                        new ObservedReading(keys, text, vocabulary, layout, separator, summary.copy());
                if (reading.attempt(layouts.size() == 1)) {
                    tried.add(reading);
                }
            }
        }
        List<ObservedReading> successes = tried.stream()
                .filter(ObservedReading::succeeded)
                .sorted(Comparator.comparing(ObservedReading::isLenient))
                .toList();
        if (successes.isEmpty()) {
            throw Collections.max(tried, Comparator.comparingInt(ObservedReading::progress))
                    .failure();
        }
        ObservedReading first = successes.get(0);
        for (ObservedReading other : successes) {
            if (other.isLenient() == first.isLenient() && !first.agreesWith(other)) {
                throw new InputException(
                        text.file(),
                        "gives different scenarios with " + first.optionsAgainst(other) + " and with "
                                + other.optionsAgainst(first) + "; set the one that is meant");
            }
        }
        return first.scenarios();
    }
}
