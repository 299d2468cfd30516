package org.drobench.harness.hunt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.harness.hunt.SearchPoint.Row;

/** Makes a find smaller and its numbers shorter, one step at a time, for as long as it stays as bad. */
final class Shrinking {
    private Shrinking() {}

    /** Every step removes something or shortens a number, so the process ends. */
    static Trial of(Trial found, Predicate<Trial> stillBad, BooleanSupplier stop) {
        Trial best = found;
        List<SearchPoint> simpler = simpler(best.point());
        // After a success the scan goes on from the same place, and it ends after a whole lap without one.
        for (int at = 0, failed = 0; failed < simpler.size() && !stop.getAsBoolean(); ) {
            at %= simpler.size();
            Optional<Trial> next = found.start().attempt(simpler.get(at)).filter(stillBad);
            if (next.isPresent()) {
                best = next.get();
                simpler = simpler(best.point());
                failed = 0;
            } else {
                at++;
                failed++;
            }
        }
        return best;
    }

    private static List<SearchPoint> simpler(SearchPoint point) {
        List<SearchPoint> all = new ArrayList<>();
        IntStream.range(0, point.columns()).forEach(column -> all.add(point.minusColumn(column)));
        IntStream.range(0, point.rows().size()).forEach(row -> all.add(point.minusRow(row)));
        point.centre().keySet().forEach(scenario -> all.add(point.withWeight(scenario, 0)));
        for (int digits = 1; digits <= 3; digits++) {
            addRounded(point, digits, all);
        }
        return all.stream()
                .map(point.shape()::repaired)
                .filter(other -> size(other) < size(point))
                .toList();
    }

    private static void addRounded(SearchPoint point, int digits, List<SearchPoint> all) {
        for (int at = 0; at < point.rows().size(); at++) {
            all.add(point.withRow(at, row -> row.priced(SearchPoint.rounded(row.cost(), digits), row.late())));
            if (!point.shape().hasOneInflation()) {
                all.add(point.withRow(at, row -> row.priced(row.cost(), SearchPoint.rounded(row.late(), digits))));
            }
            Row row = point.rows().get(at);
            for (int column = 0; column < point.columns(); column++) {
                all.add(point.withLink(
                        at, column, SearchPoint.rounded(row.links().get(column), digits)));
            }
        }
        point.centre()
                .forEach(
                        (scenario, weight) -> all.add(point.withWeight(scenario, SearchPoint.rounded(weight, digits))));
        all.add(point.withRadius(SearchPoint.rounded(point.radius(), digits)));
        all.add(point.withInflation(SearchPoint.rounded(point.inflation(), digits)));
    }

    /** The digits of all its numbers. */
    private static int size(SearchPoint point) {
        return Stream.of(
                        point.rows().stream()
                                .flatMap(row -> Stream.concat(Stream.of(row.cost(), row.late()), row.links().stream())),
                        point.centre().values().stream(),
                        Stream.of(point.radius(), point.inflation()))
                .flatMap(numbers -> numbers)
                .mapToInt(number -> BigDecimal.valueOf(SearchPoint.sum(number, 0))
                        .stripTrailingZeros()
                        .precision())
                .sum();
    }
}
