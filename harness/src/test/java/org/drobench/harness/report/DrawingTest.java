package org.drobench.harness.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
    /** XChart's search for ticks has no end of its own. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 12})
    @Timeout(value = 1, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void drawsAnyNumberOfCategories(int count) {
        for (String name : List.of("", "set-cover", "a plug-in problem with a very long name")) {
            List<String> categories =
                    IntStream.range(0, count).mapToObj(index -> index + name).toList();
            List<Plot.Point> points = IntStream.range(0, count)
                    .mapToObj(index -> new Plot.Point(index, 1 + index))
                    .toList();
            Plot plot = new Plot(
                    "", "", "", "x", "y", categories, List.of(new Plot.Series("one", 0, Plot.Style.MARKS, points)));
            assertThat(new Drawing(plot).svg("title")).contains("<path");
        }
    }
}
