package org.drobench.steiner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.drobench.lp.Deadline;
import org.drobench.lp.DeadlinePassed;
import org.drobench.model.GeneralRecourse;
import org.drobench.model.Plane;
import org.drobench.model.Recourse;
import org.drobench.model.Scenario;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class CutRecourseTest {
    private static final int CASES = Integer.getInteger("cases", 30);

    @Test
    void warmSolvesMatchTheFlows() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            int nodes = seed % 10 == 0 ? 70 : 10 + random.nextInt(15);
            SteinerTree problem = SteinerCases.any(random, nodes, nodes + nodes / 2 + random.nextInt(10), 6);
            Scenario scenario = Scenario.full(6);
            try (CutRecourse kernel = new CutRecourse(problem, scenario);
                    Recourse general = new GeneralRecourse(problem, scenario)) {
                double[] point = new double[problem.actions()];
                double value = general.solve(point).value();
                for (int step = 0; step < 6; step++) {
                    Plane plane = kernel.solve(point);
                    assertThat(plane.value()).as("seed %d", seed).isCloseTo(value, within(1e-7 * (1 + value)));
                    double[] slopes = new double[point.length];
                    plane.addTo(slopes, 1);
                    double[] target = Cases.point(random, point.length);
                    double pull = step % 2 == 0 ? 0.4 : 0.02;
                    double height = plane.value();
                    for (int edge = 0; edge < point.length; edge++) {
                        double move = pull * (target[edge] - point[edge]);
                        point[edge] += move;
                        height += slopes[edge] * move;
                    }
                    value = general.solve(point).value();
                    assertThat(height).as("seed %d", seed).isLessThanOrEqualTo(value + 1e-7 * (1 + value));
                }
            }
        }
    }

    @Test
    void givesUpAtItsDeadlineAndCanGoOnLater() {
        SteinerTree problem = SteinerCases.any(Cases.random(1), 40, 80, 8);
        double[] origin = new double[80];
        Recourse hurried = problem.algorithms().recourse(Scenario.full(8));
        assertThatThrownBy(() -> hurried.solve(origin, Deadline.NONE.afterWork(20_000)))
                .isInstanceOf(DeadlinePassed.class);
        assertThat(hurried.solve(origin).value())
                .isCloseTo(
                        problem.algorithms()
                                .recourse(Scenario.full(8))
                                .solve(origin)
                                .value(),
                        within(1e-7));
    }
}
