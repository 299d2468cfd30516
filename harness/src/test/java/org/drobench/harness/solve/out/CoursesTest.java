package org.drobench.harness.solve.out;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.drobench.generators.format.Locations.Point;
import org.junit.jupiter.api.Test;

class CoursesTest {
    private static int stretches(String path) {
        return (path.split("[M ]", -1).length - 1) / 2
                - (int) path.chars().filter(letter -> letter == 'M').count();
    }

    @Test
    void aStretchThatRoutesShareIsDrawnOnce() {
        List<Point> road = List.of(new Point(0, 0), new Point(1, 0), new Point(1, 1));
        List<Point> back = List.of(new Point(0, 1), new Point(1, 0), new Point(0, 0));

        assertThat(stretches(new Courses(new Projection(road, false), List.of(road, back)).path()))
                .isEqualTo(3);
    }

    @Test
    void aLineIsNotDrawnAcrossTheMapWhereTheGlobeIsCutOpen() {
        Projection map = new Projection(List.of(new Point(-100, 0), new Point(0, 0), new Point(100, 0)), true);
        List<Point> cable = List.of(new Point(100, 0), new Point(170, 0), new Point(-170, 0), new Point(-100, 0));

        assertThat(stretches(new Courses(map, List.of(cable)).path())).isEqualTo(2);
    }

    @Test
    void veryManyPointsAreThinned() {
        List<Point> ring = IntStream.rangeClosed(0, 200_000)
                .mapToObj(step -> new Point(Math.cos(step * Math.PI / 1e5), Math.sin(step * Math.PI / 1e5)))
                .toList();

        assertThat(stretches(new Courses(new Projection(ring, false), List.of(ring)).path()))
                .isBetween(1000, 50_000);
    }
}
