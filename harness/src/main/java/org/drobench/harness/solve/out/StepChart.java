package org.drobench.harness.solve.out;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drobench.generators.config.Form;
import org.drobench.harness.report.Html;

/** Costs against radii or another series of values, which are spaced evenly whatever their values. An infinite cost leaves a gap. */
final class StepChart {
    private static final int MOST_LABELS = 8;

    /** One cost for each value, and the half-length of its error bar. */
    record Series(String style, String title, List<Double> costs, List<Double> errors) {
        Series(String style, String title, DoubleStream costs) {
            this(style, title, costs.boxed().toList(), List.of());
        }

        double error(int index) {
            return index < errors.size() && Double.isFinite(errors.get(index)) ? errors.get(index) : 0;
        }
    }

    private StepChart() {}

    static void draw(Html html, String axis, List<Double> values, double chosen, List<Series> all, String caption) {
        Scale scale = Scale.around(
                all.stream()
                        .flatMapToDouble(series -> IntStream.range(0, values.size())
                                .boxed()
                                .flatMapToDouble(index -> DoubleStream.of(
                                        series.costs.get(index) - series.error(index),
                                        series.costs.get(index) + series.error(index)))),
                0.08);
        IntToDoubleFunction x = index -> 100 * (index + 0.5) / values.size();
        html.raw("<figure class=\"curve\"><div><svg role=\"img\" aria-label=\"" + Html.escape(caption) + "\">");
        if (values.contains(chosen)) {
            html.raw("<rect class=\"chosen\" height=\"100%\""
                    + Scale.at("x", 100.0 * values.indexOf(chosen) / values.size())
                    + Scale.at("width", 100.0 / values.size()) + "/>");
        }
        for (double tick : scale.ticks(6)) {
            double y = 100 - scale.percent(tick);
            line(html, "tick", 0, y, 100, y);
            html.element("text class=\"y\" dx=\"-6\" dy=\"4\"" + Scale.at("y", y), PageAmounts.of(tick));
        }
        for (int index = 0; index < values.size(); index += 1 + (values.size() - 1) / MOST_LABELS) {
            html.element(
                    "text y=\"100%\" dy=\"16\"" + Scale.at("x", x.applyAsDouble(index)),
                    Form.number(values.get(index)));
        }
        html.element("text x=\"50%\" y=\"100%\" dy=\"33\"", axis);
        for (Series series : all) {
            html.raw("<g class=\"" + series.style + "\">");
            for (int index = 0; index < values.size(); index++) {
                if (Double.isFinite(series.costs.get(index))) {
                    point(html, series, index, x, scale);
                }
            }
            html.raw("</g>\n");
        }
        html.raw("</svg></div><figcaption><div class=\"legend\">");
        all.forEach(series -> html.raw("<span><i class=\"key " + series.style + "\"></i>")
                .text(series.title)
                .raw("</span>"));
        html.raw("</div>").element("p", caption).raw("</figcaption></figure>\n");
    }

    private static void point(Html html, Series series, int index, IntToDoubleFunction across, Scale scale) {
        double cost = series.costs.get(index);
        double x = across.applyAsDouble(index);
        double y = 100 - scale.percent(cost);
        if (index > 0 && Double.isFinite(series.costs.get(index - 1))) {
            line(html, "", across.applyAsDouble(index - 1), 100 - scale.percent(series.costs.get(index - 1)), x, y);
        }
        double error = 100 * series.error(index) / scale.length();
        line(html, "error", x, y - error, x, y + error);
        html.raw("<circle r=\"4\"" + Scale.at("cx", x) + Scale.at("cy", y) + ">")
                .element("title", series.title + ": " + PageAmounts.of(cost))
                .raw("</circle>");
    }

    private static void line(Html html, String style, double x1, double y1, double x2, double y2) {
        html.raw("<line class=\"" + style + "\"" + Scale.at("x1", x1) + Scale.at("y1", y1) + Scale.at("x2", x2)
                + Scale.at("y2", y2) + "/>");
    }
}
