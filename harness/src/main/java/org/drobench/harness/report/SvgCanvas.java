package org.drobench.harness.report;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.HexFormat;

/**
 * Records what is painted, and also keeps it as SVG paths in relative steps of a tenth of a unit. The library's own
 * SVG has every digit of every coordinate, and ids that clash when several figures share a page.
 */
final class SvgCanvas extends VectorGraphics2D {
    private static final int STEPS = 10;

    private final StringBuilder paths = new StringBuilder();
    private String openStyle = "";

    @Override
    public void fill(Shape shape) {
        super.fill(shape);
        add(shape, "fill=\"" + colour() + "\"");
    }

    @Override
    public void draw(Shape shape) {
        super.draw(shape);
        BasicStroke stroke = (BasicStroke) getStroke();
        float[] dashes = stroke.getDashArray();
        add(
                shape,
                "fill=\"none\" stroke=\"" + colour() + "\" stroke-width=\"" + steps(stroke.getLineWidth()) + "\""
                        + (dashes == null
                                ? ""
                                : " stroke-dasharray=\"" + steps(dashes[0]) + " " + steps(dashes[dashes.length - 1])
                                        + "\""));
    }

    String svg(int width, int height, String title) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + steps(width) + " " + steps(height) + "\" role=\"img\"><title>"
                + Html.escape(title) + "</title>" + paths + "\"/></svg>\n";
    }

    private String colour() {
        return "#" + HexFormat.of().toHexDigits(getColor().getRGB()).substring(2);
    }

    private static long steps(double length) {
        return Math.round(length * STEPS);
    }

    /** Strokes of one style share a path. Fills cannot, since overlapping shapes might cancel out. */
    private void add(Shape shape, String style) {
        if (!style.equals(openStyle) || !style.contains("stroke")) {
            paths.append(openStyle.isEmpty() ? "" : "\"/>")
                    .append("\n<path ")
                    .append(style)
                    .append(" d=\"");
            openStyle = style;
        }
        double[] coordinates = new double[6];
        long[] pen = new long[2];
        for (PathIterator path = shape.getPathIterator(getTransform()); !path.isDone(); path.next()) {
            int kind = path.currentSegment(coordinates);
            int count = switch (kind) {
                case PathIterator.SEG_CLOSE -> 0;
                case PathIterator.SEG_QUADTO -> 4;
                case PathIterator.SEG_CUBICTO -> 6;
                default -> 2;
            };
            paths.append("Mlqcz".charAt(kind));
            for (int i = 0; i < count; i++) {
                long step = steps(coordinates[i]) - (kind == PathIterator.SEG_MOVETO ? 0 : pen[i % 2]);
                paths.append(i > 0 && step >= 0 ? " " : "").append(step);
            }
            if (count > 0) {
                pen[0] = steps(coordinates[count - 2]);
                pen[1] = steps(coordinates[count - 1]);
            }
        }
    }
}
