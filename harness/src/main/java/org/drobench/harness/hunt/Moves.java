package org.drobench.harness.hunt;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.generators.instance.MatrixForm;
import org.drobench.harness.hunt.SearchPoint.Row;
import org.drobench.model.BallKind;
import org.drobench.model.Reweighting;
import org.drobench.model.Scenario;

/** Random small changes to a search point. One may give a matrix that is no instance, which {@link Start} then refuses. */
final class Moves {
    private static final int DIGITS = 3;
    private static final double LEAST_RADIUS = 0.01;

    private final UniformRandomProvider random;
    private final BallKind kind;

    Moves(UniformRandomProvider random, BallKind kind) {
        this.random = random;
        this.kind = kind;
    }

    /** One change, or now and then several, so that a search can leave a point where no single one helps. */
    SearchPoint next(SearchPoint from) {
        SearchPoint point = from;
        do {
            point = point.shape().repaired(change(point));
        } while (point.isUsable() && random.nextInt(3) == 0);
        return point;
    }

    /** Of 20 changes, 9 are to prices, 4 to links, 2 to the size, 3 to the centre and 2 to the radius. */
    private SearchPoint change(SearchPoint point) {
        int choice = random.nextInt(20);
        if (choice < 9) {
            return reprice(point);
        } else if (choice < 13) {
            return rewire(point, random.nextInt(point.rows().size()), random.nextInt(point.columns()));
        } else if (choice < 15) {
            return resize(point);
        } else if (choice < 18) {
            return recentre(point);
        }
        return point.withRadius(
                Math.min(largestRadius(point), Math.max(LEAST_RADIUS, scaled(point.radius(), factor()))));
    }

    private double largestRadius(SearchPoint point) {
        if (kind instanceof Reweighting ball) {
            DoubleSummaryStatistics weights = point.centre().values().stream()
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            return ball.largestUsefulRadius(weights.getMin() / weights.getSum());
        }
        return kind.needsGroundDistance() ? Double.POSITIVE_INFINITY : 1;
    }

    private SearchPoint reprice(SearchPoint point) {
        int at = random.nextInt(point.rows().size());
        Row model = any(point.rows());
        double factor = factor();
        int choice = random.nextInt(12);
        if (choice < 2) {
            return point.shape().hasOneInflation()
                    ? point.withInflation(scaled(point.inflation(), factor))
                    : point.withEachRow(row -> row.priced(row.cost(), scaled(row.late(), factor)));
        } else if (choice < 3) {
            return point.withEachRow(row -> row.priced(scaled(row.cost(), factor), row.late()));
        } else if (choice < 4) {
            // Fractional optima come from near ties, which independent changes seldom reach.
            return point.withEachRow(
                    row -> row.priced(midway(row.cost(), model.cost()), midway(row.late(), model.late())));
        } else if (choice < 6) {
            return point.withRow(at, row -> row.priced(model.cost(), model.late()));
        } else if (choice < 8) {
            return point.withRow(at, row -> row.priced(scaled(row.cost(), factor), scaled(row.late(), factor)));
        } else if (choice < 10 || point.shape().hasOneInflation()) {
            return point.withRow(at, row -> row.priced(scaled(row.cost(), factor), row.late()));
        }
        return point.withRow(at, row -> row.priced(row.cost(), scaled(row.late(), factor)));
    }

    private SearchPoint rewire(SearchPoint point, int at, int column) {
        Row row = point.rows().get(at);
        double link = row.links().get(column);
        return switch (point.shape().links()) {
            case ANY -> point.withLink(at, column, 1 - link);
            case DISTANCES ->
                point.withLink(
                        at,
                        column,
                        random.nextBoolean()
                                ? scaled(link, factor())
                                : any(any(point.rows()).links()));
            case TWO_IN_EACH_COLUMN ->
                link > 0
                        ? point
                        : point.withLink(any(point.rowsTouching(column)), column, 0)
                                .withLink(at, column, 1);
            case TWO_IN_EACH_ROW ->
                link > 0 ? point : point.withLink(at, any(row.touched()), 0).withLink(at, column, 1);
            case ROOTED ->
                link > 0 || (row.touched().length == 1 && random.nextBoolean())
                        ? point.withLink(at, column, 1 - link)
                        : point.withLink(at, any(row.touched()), 0).withLink(at, column, 1);
        };
    }

    private SearchPoint resize(SearchPoint point) {
        int rows = point.rows().size();
        int column = random.nextInt(point.columns());
        return switch (random.nextInt(6)) {
            case 0 -> point.minusRow(random.nextInt(rows));
            case 1 -> point.minusColumn(column);
            case 2, 3 -> {
                Row copy = any(point.rows());
                // Where columns are edges, a copy would give them a third end.
                yield rewire(
                        point.plusRow(
                                point.shape().links() == MatrixForm.Links.TWO_IN_EACH_COLUMN
                                        ? copy.linked(nowhere(point))
                                        : copy),
                        rows,
                        column);
            }
            default -> widen(point, column);
        };
    }

    private SearchPoint widen(SearchPoint point, int column) {
        int added = column < point.elements() ? point.elements() : point.columns();
        SearchPoint wider = point.plusColumn(column);
        MatrixForm.Links kindOfLinks = point.shape().links();
        if (kindOfLinks == MatrixForm.Links.TWO_IN_EACH_ROW || kindOfLinks == MatrixForm.Links.ROOTED) {
            // A new node hangs from the old one by a new edge.
            return wider.withEachRow(row -> row.linked(SearchPoint.edited(row.links(), links -> links.set(added, 0.0))))
                    .plusRow(any(point.rows()).linked(nowhere(wider)))
                    .withLink(point.rows().size(), column, 1)
                    .withLink(point.rows().size(), added, 1);
        }
        return rewire(wider, random.nextInt(point.rows().size()), added);
    }

    private SearchPoint recentre(SearchPoint point) {
        Scenario chosen = any(List.copyOf(point.centre().keySet()));
        double weight = point.centre().getOrDefault(chosen, 0.0);
        int element = random.nextInt(point.elements());
        Scenario toggled = chosen.contains(element) ? chosen.filter(other -> other != element) : chosen.with(element);
        return switch (random.nextInt(6)) {
            case 0 -> point.withWeight(chosen, 0);
            case 1 -> point.withWeight(toggled, weight);
            case 2, 3 -> point.withWeight(chosen, scaled(weight, factor()));
            default -> point.withEachScenario(scenario -> scenario.equals(chosen) ? toggled : scenario);
        };
    }

    /** Up or down, by anything from half a percent to a factor of 4. */
    private double factor() {
        double size = StrictMath.exp(random.nextDouble(-5, 0.35));
        return StrictMath.exp(random.nextBoolean() ? size : -size);
    }

    private static double scaled(double value, double factor) {
        return SearchPoint.rounded(value * factor, DIGITS);
    }

    private static double midway(double one, double other) {
        return SearchPoint.rounded((one + other) / 2, DIGITS);
    }

    private static List<Double> nowhere(SearchPoint point) {
        return Collections.nCopies(point.columns(), 0.0);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private int any(int[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
