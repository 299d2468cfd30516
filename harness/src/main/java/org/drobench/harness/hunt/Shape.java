package org.drobench.harness.hunt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drobench.generators.instance.MatrixForm;
import org.drobench.generators.instance.Problems;
import org.drobench.harness.hunt.SearchPoint.Row;
import org.drobench.model.Distribution;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;

/** Turns a problem into a search point and back, and repairs a point after a change. */
record Shape(MatrixForm form) {
    /** The share by which a detour must be shorter than a distance to replace it, so that rounding cannot. */
    private static final double SHORTCUT = 1e-11;

    /** Empty for a user's own problem, whatever it calls itself. */
    static Optional<Shape> of(Problem problem) {
        return Problems.view(problem).matrixForm().map(Shape::new);
    }

    /** Whether {@link #read} keeps all that a built-in problem says. */
    static boolean canHold(Problem problem) {
        return Problems.view(problem).matrix().isPresent();
    }

    MatrixForm.Links links() {
        return form.links();
    }

    boolean hasOneInflation() {
        return form.oneInflation();
    }

    SearchPoint read(Problem problem, Distribution centre, double radius) {
        MatrixForm.Matrix matrix = Problems.view(problem).matrix().orElseThrow();
        List<Row> rows = matrix.rows().stream()
                .map(row -> new Row(row.cost(), row.late(), row.links(), false))
                .toList();
        List<SearchPoint.Demand> demands = IntStream.range(0, problem.elements())
                .mapToObj(element -> new SearchPoint.Demand(matrix.demands().get(element), element))
                .toList();
        Map<Scenario, Double> weights = new TreeMap<>();
        centre.scenarios().forEach(scenario -> weights.put(scenario, centre.probabilityOf(scenario)));
        return new SearchPoint(this, rows, demands, matrix.inflation(), weights, radius);
    }

    /** Throws {@link IllegalArgumentException} if the matrix is no instance of the problem. */
    Problem build(SearchPoint point) {
        return form.builder()
                .apply(new MatrixForm.Matrix(
                        point.rows().stream()
                                .map(row -> new MatrixForm.Row(row.cost(), row.late(), row.links()))
                                .toList(),
                        point.demands().stream().map(SearchPoint.Demand::amount).toList(),
                        point.inflation()));
    }

    /** Drops what a change has left dangling, and makes distances metric, so that the bound has no stretch in it. */
    SearchPoint repaired(SearchPoint point) {
        return switch (links()) {
            case ANY, ROOTED -> withoutColumnsBelow(withoutRowsBelow(point, 1), 1);
            case TWO_IN_EACH_COLUMN -> withoutRowsBelow(withoutColumnsBelow(point, 2), 1);
            case TWO_IN_EACH_ROW -> withoutColumnsBelow(withoutRowsBelow(point, 2), 1);
            case DISTANCES -> metric(point);
        };
    }

    private static SearchPoint withoutRowsBelow(SearchPoint point, int links) {
        return point.withRows(point.rows().stream()
                .filter(row -> row.touched().length >= links)
                .toList());
    }

    private static SearchPoint withoutColumnsBelow(SearchPoint point, int links) {
        SearchPoint rest = point;
        for (int column = point.columns() - 1; column >= 0; column--) {
            rest = point.rowsTouching(column).length < links ? rest.minusColumn(column) : rest;
        }
        return rest;
    }

    /** Shortens each distance to its shortest detour through another client and facility, until none is shorter. */
    private static SearchPoint metric(SearchPoint point) {
        SearchPoint shorter = point;
        for (int facility = 0; facility < point.rows().size(); facility++) {
            List<Double> own = point.rows().get(facility).links();
            for (int client = 0; client < own.size(); client++) {
                double detour = Double.POSITIVE_INFINITY;
                for (Row other : point.rows()) {
                    for (int via = 0; via < own.size(); via++) {
                        detour = Math.min(
                                detour,
                                own.get(via)
                                        + other.links().get(via)
                                        + other.links().get(client));
                    }
                }
                if (detour < own.get(client) * (1 - SHORTCUT)) {
                    shorter = shorter.withLink(facility, client, SearchPoint.sum(detour, 0));
                }
            }
        }
        return shorter.equals(point) ? point : metric(shorter);
    }
}
