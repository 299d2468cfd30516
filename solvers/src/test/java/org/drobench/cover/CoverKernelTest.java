package org.drobench.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.drobench.lp.MipSolver;
import org.drobench.model.Action;
import org.drobench.model.GeneralRecourse;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Recourse;
import org.drobench.model.Scenario;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sizes at which components, matchings and the sparse fallback come into play. */
class CoverKernelTest {
    @ParameterizedTest
    @CsvSource({"30, 60, 40", "200, 300, 6", "900, 1500, 2"})
    void warmKernelsMatchTheGeneralLp(int elements, int actions, int points) {
        Random random = Cases.random(elements);
        for (Problem problem : List.of(
                Cases.setCover(random, elements, actions),
                Cases.vertexCover(random, actions, elements),
                Cases.edgeCover(random, elements, actions))) {
            Scenario everything = Scenario.full(problem.elements());
            try (Recourse kernel = problem.algorithms().recourse(everything);
                    Recourse general = new GeneralRecourse(problem, everything)) {
                for (int trial = 0; trial < points; trial++) {
                    double[] point = Arrays.stream(Cases.point(random, problem.actions()))
                            .map(share -> share / 3)
                            .toArray();
                    double expected = general.solve(point).value();
                    assertThat(kernel.solve(point).value()).isCloseTo(expected, within(1e-7 * (1 + expected)));
                }
            }
        }
    }

    @Test
    void matchingAndBranchAndBoundFindTheSameEdgeCovers() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = Cases.edgeCover(Cases.random(seed), 16, 30);
            Scenario everything = Scenario.full(16);
            double expected = problem.algorithms()
                    .cheapestResponse(Purchase.NOTHING, everything)
                    .orElseThrow()
                    .cost();
            assertThat(problem.algorithms()
                            .rounding(MipSolver.bundled())
                            .serve(Purchase.NOTHING, everything)
                            .cost())
                    .isCloseTo(expected, within(1e-9 * (1 + expected)));
        }
    }

    @Test
    void anElementInNoSetIsRefusedByName() {
        assertThatThrownBy(() ->
                        CoverProblem.setCover(List.of("a", "b"), List.of(new Action("s", 1, 2)), new int[][] {{0}}))
                .hasMessageContaining("\"b\" is in no set");
    }
}
