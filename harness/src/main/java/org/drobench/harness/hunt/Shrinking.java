package org.drobench.harness.hunt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.harness.hunt.Specimen.Row;

/** Makes a find smaller and its numbers shorter, one step at a time, for as long as it stays as bad. */
final class Shrinking {
    private Shrinking() {}

    /** Every step removes something or shortens a number, so the process ends. */
    static Trial of(Trial found, Predicate<Trial> stillBad, BooleanSupplier stop) {
        Trial best = found;
        List<Specimen> simpler = simpler(best.specimen());
        // After a success the scan goes on from the same place, and it ends after a whole lap without one.
        for (int at = 0, failed = 0; failed < simpler.size() && !stop.getAsBoolean(); ) {
            at %= simpler.size();
            Optional<Trial> next = found.start().attempt(simpler.get(at)).filter(stillBad);
            if (next.isPresent()) {
                best = next.get();
                simpler = simpler(best.specimen());
                failed = 0;
            } else {
                at++;
                failed++;
            }
        }
        return best;
    }

    private static List<Specimen> simpler(Specimen specimen) {
        List<Specimen> all = new ArrayList<>();
        IntStream.range(0, specimen.columns()).forEach(column -> all.add(specimen.minusColumn(column)));
        IntStream.range(0, specimen.rows().size()).forEach(row -> all.add(specimen.minusRow(row)));
        specimen.centre().keySet().forEach(scenario -> all.add(specimen.withWeight(scenario, 0)));
        for (int digits = 1; digits <= 3; digits++) {
            addRounded(specimen, digits, all);
        }
        return all.stream()
                .map(specimen.shape()::repaired)
                .filter(other -> size(other) < size(specimen))
                .toList();
    }

    private static void addRounded(Specimen specimen, int digits, List<Specimen> all) {
        for (int at = 0; at < specimen.rows().size(); at++) {
            all.add(specimen.withRow(at, row -> row.priced(Specimen.rounded(row.cost(), digits), row.late())));
            if (specimen.shape() != Shape.STEINER_TREE) {
                all.add(specimen.withRow(at, row -> row.priced(row.cost(), Specimen.rounded(row.late(), digits))));
            }
            Row row = specimen.rows().get(at);
            for (int column = 0; column < specimen.columns(); column++) {
                all.add(specimen.withLink(
                        at, column, Specimen.rounded(row.links().get(column), digits)));
            }
        }
        specimen.centre()
                .forEach(
                        (scenario, weight) -> all.add(specimen.withWeight(scenario, Specimen.rounded(weight, digits))));
        all.add(specimen.withRadius(Specimen.rounded(specimen.radius(), digits)));
        all.add(specimen.withInflation(Specimen.rounded(specimen.inflation(), digits)));
    }

    /** The digits of all its numbers. */
    private static int size(Specimen specimen) {
        return Stream.of(
                        specimen.rows().stream()
                                .flatMap(row -> Stream.concat(Stream.of(row.cost(), row.late()), row.links().stream())),
                        specimen.centre().values().stream(),
                        Stream.of(specimen.radius(), specimen.inflation()))
                .flatMap(numbers -> numbers)
                .mapToInt(number -> BigDecimal.valueOf(Specimen.sum(number, 0))
                        .stripTrailingZeros()
                        .precision())
                .sum();
    }
}
