package org.drobench.generators.format.places;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drobench.generators.format.Locations;
import org.drobench.generators.input.DecimalMark;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Table;

/** The coordinates in a table whose distances come from elsewhere. Only a map uses them, so a fault costs only the map. */
final class MapColumns {
    private MapColumns() {}

    /** {@code rows} has those of each name. A place is where its first row with both numbers says. */
    static Locations read(Table table, List<String> names, List<List<Row>> rows) {
        CoordinateColumns columns;
        try {
            columns = new CoordinateColumns.Finder(Map.of()).columns(table);
        } catch (InputException none) {
            return Locations.NONE;
        }
        DecimalMark usual = rows.stream()
                .flatMap(List::stream)
                .flatMap(row -> columns.both().stream().map(row.cells()::get))
                .flatMap(cell -> Numbers.markShownBy(cell).stream())
                .findFirst()
                .orElse(DecimalMark.POINT);
        Map<String, Locations.Point> points = new HashMap<>();
        for (int place = 0; place < names.size(); place++) {
            for (Row row : rows.get(place)) {
                double first = number(row.cells().get(columns.first()), usual);
                double second = number(row.cells().get(columns.second()), usual);
                if (columns.onGlobe() && Math.abs(first) <= 90 && Math.abs(second) <= 360) {
                    points.putIfAbsent(names.get(place), new Locations.Point(Math.IEEEremainder(second, 360), first));
                } else if (!columns.onGlobe() && Double.isFinite(first + second)) {
                    points.putIfAbsent(names.get(place), new Locations.Point(first, second));
                }
            }
        }
        return new Locations(columns.onGlobe(), points, points);
    }

    private static double number(String cell, DecimalMark usual) {
        return Numbers.parse(cell, Numbers.markShownBy(cell).orElse(usual)).orElse(Double.NaN);
    }
}
