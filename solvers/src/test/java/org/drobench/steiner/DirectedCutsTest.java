package org.drobench.steiner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearModel;
import org.drobench.lp.LpBackend;
import org.drobench.lp.LpSession;
import org.drobench.model.Plane;
import org.drobench.model.Recourse;
import org.drobench.model.Scenario;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class DirectedCutsTest {
    private static final int CASES = Integer.getInteger("cases", 100);

    @Test
    void everyPlaneIsBelowTheRecourseOfEveryFirstStage() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            SteinerTree problem = SteinerCases.planned(random, SteinerCases.small(random));
            Scenario scenario = SteinerCases.priced(random, problem, true);
            double[] costs = BruteForce.integerRecourses(problem, scenario);
            Recourse relaxed = problem.algorithms()
                    .boundingCoordinates(scenario)
                    .orElseThrow()
                    .recourse(scenario);
            for (int call = 0; call < 8; call++) {
                double[] point = call % 3 == 0
                        ? Cases.purchase(random, problem.actions()).toPoint(problem.actions())
                        : Cases.point(random, problem.actions());
                SteinerCases.assertBelow(relaxed.solve(point), point, costs);
            }
        }
    }

    @Test
    void warmSolvesAreAtLeastTheDirectedFlowRelaxation() {
        for (int seed = 0; seed < CASES / 5; seed++) {
            Random random = Cases.random(seed);
            SteinerTree problem = SteinerCases.any(random, 20, 45, 7);
            Scenario scenario = SteinerCases.priced(random, problem, false);
            Recourse relaxed = problem.algorithms()
                    .boundingCoordinates(scenario)
                    .orElseThrow()
                    .recourse(scenario);
            for (int call = 0; call < 7; call++) {
                double[] point = random.doubles(45)
                        .map(draw -> draw < 0.7 ? 0 : random.nextDouble())
                        .toArray();
                LinearModel model = SteinerCases.recourseProgram(problem, point, scenario);
                double flows = LpSession.solveOnce(model, LpBackend.GLOP, Deadline.NONE)
                        .orElseThrow()
                        .objective();
                assertThat(relaxed.solve(point).value()).as("seed %d", seed).isGreaterThanOrEqualTo(flows - 1e-6);
            }
        }
    }

    @Test
    void aProhibitivePriceCostsThePlaneNothing() {
        Network triangle = new Network(3, new int[][] {{0, 1}, {1, 2}, {0, 2}});
        Plane plane = new DirectedCuts(new TreeInstance(triangle, new double[] {0.1, 0.2, 1e13}, 0, new int[] {2}))
                .solve(new double[3]);
        double[] slopes = new double[3];
        plane.addTo(slopes, 1);
        assertThat(plane.value()).isCloseTo(0.3, within(1e-12));
        assertThat(slopes).containsExactly(new double[] {-0.1, -0.2, -0.3}, within(1e-12));
    }

    /** Fixing the arcs of a tree leaves the program feasible at the tree's length only if no row cuts the tree off. */
    @Test
    void noRowRemovesATree() {
        for (int seed = 0; seed < CASES / 5; seed++) {
            Random random = Cases.random(seed);
            TreeInstance instance = SteinerCases.hard(random, 3, 4, 2);
            int edges = instance.lengths.length;
            DirectedCuts program = new DirectedCuts(instance);
            for (int call = 0; call < 4; call++) {
                program.solve(Cases.point(random, edges));
            }
            program.solve(new double[edges]);
            Set<List<Integer>> seen = new HashSet<>();
            for (int mask = 0; mask < 1 << edges; mask++) {
                int allowed = mask;
                double[] lengths = new double[edges];
                Arrays.setAll(lengths, edge -> (allowed >> edge & 1) == 1 ? 1 : Double.POSITIVE_INFINITY);
                int[] tree = PathHeuristic.tree(instance.withLengths(lengths));
                List<Integer> arcs = Arrays.stream(tree).sorted().boxed().toList();
                if (arcs.stream().filter(arc -> instance.graph.tail(arc) < 3).count() == 2 && seen.add(arcs)) {
                    for (int arc = 0; arc < 2 * edges; arc++) {
                        program.restrict(arc, arcs.contains(arc) ? 1 : 0, arcs.contains(arc) ? 1 : 0);
                    }
                    assertThat(program.optimise(Double.POSITIVE_INFINITY, Deadline.NONE))
                            .isCloseTo(instance.length(tree), within(1e-7));
                }
            }
            assertThat(seen).hasSizeGreaterThan(3);
        }
    }
}
