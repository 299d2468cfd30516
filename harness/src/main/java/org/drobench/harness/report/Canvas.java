package org.drobench.harness.report;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Records the outlines that a chart paints, in whole tenths of a unit, for {@link Svg} and {@link Pdf}. The library's
 * own writers print every digit of every coordinate, which makes a plot's PDF cost many times more than its layout.
 */
final class Canvas extends VectorGraphics2D {
    static final int STEPS = 10;

    private final List<Mark> marks = new ArrayList<>();

    enum Kind {
        MOVE,
        LINE,
        QUADRATIC,
        CUBIC,
        CLOSE
    }

    /** {@code to} holds x and y of each control point and of the end. */
    record Segment(Kind kind, List<Integer> to) {}

    /** {@code dashes} is empty for a solid line. */
    record Pen(int width, List<Integer> dashes) {}

    /** A path that is filled if there is no pen. */
    record Mark(Color colour, @Nullable Pen pen, List<Segment> path) {}

    @Override
    public void fill(Shape shape) {
        marks.add(new Mark(getColor(), null, path(shape)));
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        float[] dashes = Objects.requireNonNullElse(stroke.getDashArray(), new float[0]);
        Pen pen = new Pen(
                steps(stroke.getLineWidth()),
                IntStream.range(0, dashes.length)
                        .mapToObj(i -> steps(dashes[i]))
                        .toList());
        Mark last = marks.isEmpty() ? null : marks.get(marks.size() - 1);
        List<Segment> path = path(shape);
        if (last == null || !pen.equals(last.pen) || !getColor().equals(last.colour)) {
            marks.add(new Mark(getColor(), pen, path));
        } else if (!path.isEmpty()) {
            // XChart draws a line piece by piece. Joined up again, its dashes and corners carry on.
            boolean continues = !last.path.isEmpty()
                    && last.path.get(last.path.size() - 1).to.equals(path.get(0).to);
            last.path.addAll(path.subList(continues ? 1 : 0, path.size()));
        }
    }

    List<Mark> marks() {
        return marks;
    }

    private static int steps(double length) {
        return (int) Math.round(length * STEPS);
    }

    private List<Segment> path(Shape shape) {
        List<Segment> segments = new ArrayList<>();
        double[] coordinates = new double[6];
        for (PathIterator path = shape.getPathIterator(getTransform()); !path.isDone(); path.next()) {
            segments.add(
                    switch (path.currentSegment(coordinates)) {
                        case PathIterator.SEG_MOVETO -> segment(Kind.MOVE, coordinates, 2);
                        case PathIterator.SEG_LINETO -> segment(Kind.LINE, coordinates, 2);
                        case PathIterator.SEG_QUADTO -> segment(Kind.QUADRATIC, coordinates, 4);
                        case PathIterator.SEG_CUBICTO -> segment(Kind.CUBIC, coordinates, 6);
                        default -> segment(Kind.CLOSE, coordinates, 0);
                    });
        }
        return segments;
    }

    private static Segment segment(Kind kind, double[] coordinates, int count) {
        return new Segment(
                kind,
                Arrays.stream(coordinates, 0, count).mapToObj(Canvas::steps).toList());
    }
}
