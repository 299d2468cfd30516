package org.drobench.harness.solve.out;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.drobench.generators.format.Locations.Point;

/**
 * Lines on a map, as the data of one SVG path. A city's roads have far more points than a screen can show, so points are
 * rounded to a grid, which is coarser if there are many, and a stretch that has been drawn is not drawn again.
 */
final class Courses {
    /** Cells of the grid across the map. The finest is a pixel at the closest zoom. */
    private static final int FINEST = 100_000;

    private static final int COARSEST = 1000;

    /** Each takes about 12 bytes of the page. */
    private static final int MOST_STRETCHES = 150_000;

    private final Projection projection;
    private final List<List<Point>> lines;

    Courses(Projection projection, List<List<Point>> lines) {
        this.projection = projection;
        this.lines = lines;
    }

    String path() {
        for (int cells = FINEST; ; cells /= 10) {
            Optional<String> path = path(cells, cells == COARSEST ? Integer.MAX_VALUE : MOST_STRETCHES);
            if (path.isPresent()) {
                return path.get();
            }
        }
    }

    /** Empty if it would have more stretches than that. */
    private Optional<String> path(int cells, int most) {
        StringBuilder path = new StringBuilder();
        Set<Set<Point>> drawn = new HashSet<>();
        Point pen = null;
        for (List<Point> line : lines) {
            for (int end = 1; end < line.size() && drawn.size() <= most; end++) {
                Point from = onGrid(line.get(end - 1), cells);
                Point to = onGrid(line.get(end), cells);
                if (!from.equals(to)
                        && !projection.isCutBetween(line.get(end - 1), line.get(end))
                        && drawn.add(Set.of(from, to))) {
                    path.append(from.equals(pen) ? "" : "M" + text(from))
                            .append(' ')
                            .append(text(to));
                    pen = to;
                }
            }
        }
        return drawn.size() > most ? Optional.empty() : Optional.of(path.toString());
    }

    private Point onGrid(Point point, int cells) {
        double cell = 100.0 / cells;
        return new Point(Math.round(projection.x(point) / cell) * cell, Math.round(projection.y(point) / cell) * cell);
    }

    private static String text(Point point) {
        return Scale.number(point.x()) + " " + Scale.number(point.y());
    }
}
