package org.drobench.harness.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.drobench.harness.table.Cells;

/**
 * The range, scale and labels of one axis. A linear axis is handed to XChart in a unit that makes its range a few
 * hundred long, because XChart's choice of ticks compares values with absolute tolerances.
 */
record Axis(double min, double max, boolean logarithmic, double unit, List<String> categories) {
    private static final double LOGARITHMIC_SPREAD = 8;
    private static final String NO_LABEL = " ";

    static Axis of(DoubleStream values, List<String> categories) {
        if (!categories.isEmpty()) {
            return new Axis(-0.4, categories.size() - 0.6, false, 1, categories);
        }
        DoubleSummaryStatistics extent = values.summaryStatistics();
        double min = extent.getMin();
        double max = extent.getMax();
        if (min > 0 && max >= LOGARITHMIC_SPREAD * min) {
            return new Axis(min, max, true, 1, categories);
        }
        // Without a least length, rounding noise in a flat line would fill the plot.
        double least = max == 0 ? 0.01 : 0.01 * Math.abs(max);
        double margin = max - min < least ? least : 0;
        double unit = Math.pow(10, Math.floor(Math.log10(max - min + 2 * margin)) - 2);
        return new Axis(min - margin, max + margin, false, unit, categories);
    }

    String title(String quantity) {
        return quantity + (logarithmic ? " (log scale)" : "");
    }

    /** The value as XChart gets it. */
    double position(double value) {
        return value / unit;
    }

    /**
     * Positions for an unseen series that spans the axis. They are unevenly spaced, since XChart would put its ticks
     * on the data's own values if those were even.
     */
    double[] frame() {
        return new double[] {position(min), position(max), position(min + 0.371 * (max - min))};
    }

    /** A logarithmic axis is labelled at 1, 2 and 5, or only at the powers of ten if it is long for its labels. */
    String label(double position) {
        String text = Cells.rounded(!logarithmic && Math.abs(position) < 1e-9 ? 0 : position * unit, 6);
        String leading = max > (min < 0.01 ? 100 : 1000) * min ? "1" : "[125]";
        return !logarithmic || text.matches("[0.]*" + leading + "(0*|E.*)") ? text : NO_LABEL;
    }
}
