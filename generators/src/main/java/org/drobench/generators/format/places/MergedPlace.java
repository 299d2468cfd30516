package org.drobench.generators.format.places;

import java.util.Arrays;
import java.util.List;
import org.drobench.generators.format.Source;
import org.drobench.generators.format.Surface;
import org.drobench.generators.input.Rows.Row;

/** The rows of one place that have coordinates, each with its vector. There is at least one. */
record MergedPlace(String name, List<Row> rows, List<double[]> vectors) {
    double[] mean(Source source, Surface surface) {
        if (vectors.stream().allMatch(point -> Arrays.equals(point, vectors.get(0)))) {
            return vectors.get(0);
        }
        double[] sum = new double[3];
        Arrays.setAll(
                sum, axis -> vectors.stream().mapToDouble(point -> point[axis]).sum());
        double divisor = surface == Surface.GLOBE ? Surface.length(sum[0], sum[1], sum[2]) : vectors.size();
        if (divisor < 1e-9) {
            throw source.error(
                    rows.get(0).line(), "the rows of this place are on opposite sides of the globe; correct them");
        }
        double[] mean = Arrays.stream(sum).map(total -> total / divisor).toArray();
        for (int row = 0; row < rows.size(); row++) {
            double[] point = vectors.get(row);
            if (Plausibility.isNullIsland(surface, point) && surface.distance(point, mean) > Plausibility.FAR_KM) {
                throw source.error(
                        rows.get(row).line(),
                        "this row is at latitude 0 and longitude 0, far from the other rows of its place;"
                                + " empty both cells if its position is unknown");
            }
        }
        return mean;
    }
}
