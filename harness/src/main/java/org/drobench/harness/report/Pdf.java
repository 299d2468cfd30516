package org.drobench.harness.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.zip.DeflaterOutputStream;
import org.drobench.harness.report.Canvas.Mark;
import org.drobench.harness.report.Canvas.Pen;
import org.drobench.harness.report.Canvas.Segment;
import org.drobench.harness.table.Cells;

/** A canvas as a PDF of one page, a point to each unit. It holds no date, so equal plots give equal files. */
final class Pdf {
    private Pdf() {}

    static byte[] of(List<Mark> marks, int width, int height) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflated = new DeflaterOutputStream(content)) {
            deflated.write(content(marks, height).getBytes(StandardCharsets.US_ASCII));
        }
        List<String> objects = List.of(
                "<< /Type /Catalog /Pages 2 0 R >>",
                "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
                "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 " + width + " " + height
                        + "] /Resources << >> /Contents 4 0 R >>",
                "<< /Length " + content.size() + " /Filter /FlateDecode >>\nstream\n"
                        + content.toString(StandardCharsets.ISO_8859_1) + "\nendstream");
        // Each character stands for one byte, so that lengths are offsets.
        StringBuilder file = new StringBuilder("%PDF-1.4\n%\u00e2\u00e3\u00cf\u00d3\n");
        StringBuilder index = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int i = 0; i < objects.size(); i++) {
            index.append(String.format(Locale.ROOT, "%010d 00000 n ", file.length()))
                    .append('\n');
            file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
        }
        String trailer = "trailer\n<< /Size " + (objects.size() + 1) + " /Root 1 0 R >>\nstartxref\n" + file.length();
        return (file.toString() + index + trailer + "\n%%EOF\n").getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String content(List<Mark> marks, int height) {
        double step = 1.0 / Canvas.STEPS;
        StringBuilder text = new StringBuilder(step + " 0 0 " + -step + " 0 " + height + " cm 1 j\n");
        for (Mark mark : marks) {
            if (mark.path().isEmpty()) {
                continue;
            }
            for (float channel : mark.colour().getRGBColorComponents(null)) {
                text.append(Cells.rounded(channel, 3)).append(' ');
            }
            Pen pen = mark.pen();
            text.append(
                    pen == null
                            ? "rg\n"
                            : "RG " + pen.width() + " w "
                                    + pen.dashes().toString().replace(",", "") + " 0 d\n");
            List<Integer> at = List.of(0, 0);
            for (Segment segment : mark.path()) {
                List<Integer> to = segment.kind() == Canvas.Kind.QUADRATIC ? cubic(at, segment.to()) : segment.to();
                to.forEach(coordinate -> text.append(coordinate).append(' '));
                text.append(
                        switch (segment.kind()) {
                            case MOVE -> "m\n";
                            case LINE -> "l\n";
                            case QUADRATIC, CUBIC -> "c\n";
                            case CLOSE -> "h\n";
                        });
                at = to.isEmpty() ? at : to.subList(to.size() - 2, to.size());
            }
            text.append(pen == null ? "f\n" : "S\n");
        }
        return text.toString();
    }

    /** PDF has no quadratic curves. The equal cubic has its controls two thirds of the way to the quadratic's. */
    private static List<Integer> cubic(List<Integer> from, List<Integer> to) {
        return List.of(
                towards(from.get(0), to.get(0)),
                towards(from.get(1), to.get(1)),
                towards(to.get(2), to.get(0)),
                towards(to.get(3), to.get(1)),
                to.get(2),
                to.get(3));
    }

    private static int towards(int end, int control) {
        return Math.round((end + 2 * control) / 3f);
    }
}
