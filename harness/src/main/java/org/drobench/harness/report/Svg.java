package org.drobench.harness.report;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.drobench.harness.report.Canvas.Kind;
import org.drobench.harness.report.Canvas.Mark;
import org.drobench.harness.report.Canvas.Pen;
import org.drobench.harness.report.Canvas.Segment;

/** A canvas as an {@code svg} element. It has no ids, so that many can share a page. */
final class Svg {
    private Svg() {}

    static String of(List<Mark> marks, int width, int height, String title) {
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width
                + "\" height=\"" + height + "\" viewBox=\"0 0 " + width * Canvas.STEPS + " " + height * Canvas.STEPS
                + "\" stroke-linejoin=\"round\" role=\"img\"><title>" + Html.escape(title) + "</title>\n");
        for (Mark mark : marks) {
            svg.append("<path ").append(style(mark)).append(" d=\"");
            List<Integer> at = List.of(0, 0);
            for (Segment segment : mark.path()) {
                List<Integer> to = segment.to();
                svg.append(
                        switch (segment.kind()) {
                            case MOVE -> 'M';
                            case LINE -> 'l';
                            case QUADRATIC -> 'q';
                            case CUBIC -> 'c';
                            case CLOSE -> 'z';
                        });
                for (int i = 0; i < to.size(); i++) {
                    int step = to.get(i) - (segment.kind() == Kind.MOVE ? 0 : at.get(i % 2));
                    svg.append(i > 0 && step >= 0 ? " " : "").append(step);
                }
                at = to.isEmpty() ? at : to.subList(to.size() - 2, to.size());
            }
            svg.append("\"/>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private static String style(Mark mark) {
        String colour =
                "\"#" + HexFormat.of().toHexDigits(mark.colour().getRGB()).substring(2) + "\"";
        Pen pen = mark.pen();
        if (pen == null) {
            return "fill=" + colour;
        }
        String dashes = pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(" "));
        return "fill=\"none\" stroke=" + colour + " stroke-width=\"" + pen.width() + "\""
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
    }
}
