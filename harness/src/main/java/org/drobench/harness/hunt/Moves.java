package org.drobench.harness.hunt;

import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.harness.hunt.Specimen.Row;
import org.drobench.model.Metric;
import org.drobench.model.Scenario;

/** Random small changes to a specimen. One may give a matrix that is no instance, which {@link Start} then refuses. */
final class Moves {
    private static final int DIGITS = 3;
    private static final double LEAST_RADIUS = 0.01;

    private final UniformRandomProvider random;
    private final double largestRadius;

    Moves(UniformRandomProvider random, Metric metric) {
        this.random = random;
        largestRadius = metric.needsGroundDistance() ? Double.POSITIVE_INFINITY : 1;
    }

    /** One change, or now and then several, so that a search can leave a point where no single one helps. */
    Specimen next(Specimen from) {
        Specimen specimen = from;
        do {
            specimen = specimen.shape().repaired(change(specimen));
        } while (specimen.isUsable() && random.nextInt(3) == 0);
        return specimen;
    }

    private Specimen change(Specimen specimen) {
        int choice = random.nextInt(20);
        if (choice < 9) {
            return reprice(specimen);
        } else if (choice < 13) {
            return rewire(specimen, random.nextInt(specimen.rows().size()), random.nextInt(specimen.columns()));
        } else if (choice < 15) {
            return resize(specimen);
        } else if (choice < 18) {
            return recentre(specimen);
        }
        return specimen.withRadius(
                Math.min(largestRadius, Math.max(LEAST_RADIUS, scaled(specimen.radius(), factor()))));
    }

    private Specimen reprice(Specimen specimen) {
        int at = random.nextInt(specimen.rows().size());
        Row model = any(specimen.rows());
        double factor = factor();
        int choice = random.nextInt(12);
        if (choice < 2) {
            return specimen.shape() == Shape.STEINER_TREE
                    ? specimen.withInflation(scaled(specimen.inflation(), factor))
                    : specimen.withEachRow(row -> row.priced(row.cost(), scaled(row.late(), factor)));
        } else if (choice < 3) {
            return specimen.withEachRow(row -> row.priced(scaled(row.cost(), factor), row.late()));
        } else if (choice < 4) {
            // Fractional optima come from near ties, which independent changes seldom reach.
            return specimen.withEachRow(
                    row -> row.priced(midway(row.cost(), model.cost()), midway(row.late(), model.late())));
        } else if (choice < 6) {
            return specimen.withRow(at, row -> row.priced(model.cost(), model.late()));
        } else if (choice < 8) {
            return specimen.withRow(at, row -> row.priced(scaled(row.cost(), factor), scaled(row.late(), factor)));
        } else if (choice < 10 || specimen.shape() == Shape.STEINER_TREE) {
            return specimen.withRow(at, row -> row.priced(scaled(row.cost(), factor), row.late()));
        }
        return specimen.withRow(at, row -> row.priced(row.cost(), scaled(row.late(), factor)));
    }

    private Specimen rewire(Specimen specimen, int at, int column) {
        Row row = specimen.rows().get(at);
        double link = row.links().get(column);
        return switch (specimen.shape()) {
            case SET_COVER -> specimen.withLink(at, column, 1 - link);
            case FACILITY_LOCATION ->
                specimen.withLink(
                        at,
                        column,
                        random.nextBoolean()
                                ? scaled(link, factor())
                                : any(any(specimen.rows()).links()));
            case VERTEX_COVER ->
                link > 0
                        ? specimen
                        : specimen.withLink(any(specimen.rowsTouching(column)), column, 0)
                                .withLink(at, column, 1);
            case EDGE_COVER ->
                link > 0
                        ? specimen
                        : specimen.withLink(at, any(row.touched()), 0).withLink(at, column, 1);
            case STEINER_TREE ->
                link > 0 || (row.touched().length == 1 && random.nextBoolean())
                        ? specimen.withLink(at, column, 1 - link)
                        : specimen.withLink(at, any(row.touched()), 0).withLink(at, column, 1);
        };
    }

    private Specimen resize(Specimen specimen) {
        int rows = specimen.rows().size();
        int column = random.nextInt(specimen.columns());
        return switch (random.nextInt(6)) {
            case 0 -> specimen.minusRow(random.nextInt(rows));
            case 1 -> specimen.minusColumn(column);
            case 2, 3 -> {
                Row copy = any(specimen.rows());
                // In vertex cover a copy would give edges a third end.
                yield rewire(
                        specimen.plusRow(
                                specimen.shape() == Shape.VERTEX_COVER ? copy.linked(nowhere(specimen)) : copy),
                        rows,
                        column);
            }
            default -> widen(specimen, column);
        };
    }

    private Specimen widen(Specimen specimen, int column) {
        int added = column < specimen.elements() ? specimen.elements() : specimen.columns();
        Specimen wider = specimen.plusColumn(column);
        if (specimen.shape() == Shape.EDGE_COVER || specimen.shape() == Shape.STEINER_TREE) {
            // A new node hangs from the old one by a new edge.
            return wider.withEachRow(row -> row.linked(Specimen.edited(row.links(), links -> links.set(added, 0.0))))
                    .plusRow(any(specimen.rows()).linked(nowhere(wider)))
                    .withLink(specimen.rows().size(), column, 1)
                    .withLink(specimen.rows().size(), added, 1);
        }
        return rewire(wider, random.nextInt(specimen.rows().size()), added);
    }

    private Specimen recentre(Specimen specimen) {
        Scenario chosen = any(List.copyOf(specimen.centre().keySet()));
        double weight = specimen.centre().getOrDefault(chosen, 0.0);
        int element = random.nextInt(specimen.elements());
        Scenario toggled = chosen.contains(element) ? chosen.filter(other -> other != element) : chosen.with(element);
        return switch (random.nextInt(6)) {
            case 0 -> specimen.withWeight(chosen, 0);
            case 1 -> specimen.withWeight(toggled, weight);
            case 2, 3 -> specimen.withWeight(chosen, scaled(weight, factor()));
            default -> specimen.withEachScenario(scenario -> scenario.equals(chosen) ? toggled : scenario);
        };
    }

    /** Up or down, by anything from half a percent to a factor of 4. */
    private double factor() {
        double size = StrictMath.exp(random.nextDouble(-5, 0.35));
        return StrictMath.exp(random.nextBoolean() ? size : -size);
    }

    private static double scaled(double value, double factor) {
        return Specimen.rounded(value * factor, DIGITS);
    }

    private static double midway(double one, double other) {
        return Specimen.rounded((one + other) / 2, DIGITS);
    }

    private static List<Double> nowhere(Specimen specimen) {
        return Collections.nCopies(specimen.columns(), 0.0);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private int any(int[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
