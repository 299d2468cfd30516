package org.drobench.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.approx.FastSolver;
import org.drobench.cover.CoverProblem;
import org.drobench.custom.LinearProblem;
import org.drobench.custom.RecourseModel;
import org.drobench.exact.Evaluator;
import org.drobench.exact.ExactSolver;
import org.drobench.facility.FacilityLocation;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.model.Action;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Property;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Reweighting;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Solver;
import org.drobench.model.Task;
import org.drobench.steiner.SteinerTree;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Large instances with next to no time. Each is many copies of a small one that share nothing but the scenario, so brute
 * force on one copy bounds the optimum of all.
 */
class TinyBudgetTest {
    private static final int COPIES = 300;

    @ParameterizedTest
    @ValueSource(strings = {"set-cover", "vertex-cover", "edge-cover", "facility-location", "steiner-tree"})
    void thereIsAlwaysAPlanAndATrueInterval(String kind) {
        Ball ball = new Ball(Metric.TOTAL_VARIATION, 0.1);
        Problem small = problem(kind, 1);
        // The ball holds its centre, and the best plan of one copy can be bought in all.
        double atLeast = COPIES
                * BruteForce.withoutLp(Setting.of(small, Ball.POINT), centre(1)).optimum();
        double atMost = COPIES
                * BruteForce.withoutLp(Setting.of(small, ball), centre(1)).optimum();
        Setting setting = Setting.of(problem(kind, COPIES), ball);
        Distribution centre = centre(COPIES);
        for (Solver solver : List.of(new FastSolver(), new ExactSolver())) {
            for (double seconds : new double[] {0, 0.1}) {
                Solution solution = solver.solve(
                        new Task(setting, centre, 0.01, Resources.standard().atMost(seconds)));
                Interval cost = Evaluator.evaluate(
                                setting,
                                centre,
                                solution.firstStage(),
                                Resources.standard().atMost(0))
                        .cost();
                assertThat(cost.upper()).isFinite().isGreaterThanOrEqualTo(atLeast * (1 - 1e-8));
                assertThat(solution.optimum().lower()).isBetween(0.0, atMost * (1 + 1e-8));
                assertThat(solution.costAtMost()).isGreaterThanOrEqualTo(Math.max(atLeast, cost.lower()) * (1 - 1e-8));
                assertThat(solution.optimum().upper()).isGreaterThanOrEqualTo(atLeast * (1 - 1e-8));
            }
        }
    }

    /** The search is stopped by its first report, not by a clock, so the test holds on any machine. */
    @ParameterizedTest
    @ValueSource(strings = {"set-cover", "vertex-cover", "edge-cover", "facility-location", "steiner-tree"})
    void theFirstAnswerAlreadyBeatsWaitingAndProvesABound(String kind) {
        Ball ball = new Ball(Metric.TOTAL_VARIATION, 0.1);
        BruteForce atCentre = BruteForce.withoutLp(Setting.of(problem(kind, 1), Ball.POINT), centre(1));
        double waiting = COPIES
                * BruteForce.withoutLp(Setting.of(problem(kind, 1), ball), centre(1))
                        .cost(Purchase.NOTHING);
        for (Solver solver : List.of(new FastSolver(), new ExactSolver())) {
            AtomicBoolean answered = new AtomicBoolean();
            Resources resources = new Resources(1, Deadline.NONE.orWhen(answered::get), MipSolver.bundled());
            Solution solution =
                    solver.solve(new Task(Setting.of(problem(kind, COPIES), ball), centre(COPIES), 0.01, resources)
                            .withListener((plan, bounds) -> answered.set(true)));
            assertThat(solution.costAtMost()).isLessThan(0.95 * waiting);
            assertThat(solution.optimum().lower()).isGreaterThan(0.5 * COPIES * atCentre.optimum());
        }
    }

    private static Distribution centre(int copies) {
        return Distribution.empirical(Stream.of(0b00011, 0b01110, 0b10101, 0b10000, 0)
                .map(pattern -> Scenario.full(5 * copies).filter(element -> (pattern >> (element % 5) & 1) == 1))
                .toList());
    }

    /** Five elements and five actions in each copy, on a cycle. */
    private static Problem problem(String kind, int copies) {
        int size = 5 * copies;
        List<String> names = Cases.names(size);
        List<Action> actions = IntStream.range(0, size)
                .mapToObj(action -> new Action("a" + action, 3 + action % 5, 3 * (3 + action % 5)))
                .toList();
        int[][] cycle = new int[size][];
        Arrays.setAll(cycle, index -> new int[] {index, index - index % 5 + (index + 1) % 5});
        return switch (kind) {
            case "set-cover" -> CoverProblem.setCover(names, actions, cycle);
            case "vertex-cover" -> CoverProblem.vertexCover(actions, names, cycle);
            case "edge-cover" -> CoverProblem.edgeCover(names, actions, cycle);
            case "facility-location" -> {
                double[][] distances = new double[size][size];
                for (int site = 0; site < size; site++) {
                    int from = site;
                    Arrays.setAll(
                            distances[site], client -> client / 5 == from / 5 ? 2.0 * Math.abs(client - from) : 100);
                }
                yield FacilityLocation.of(
                        actions,
                        names,
                        DoubleStream.generate(() -> 1).limit(size).toArray(),
                        distances);
            }
            default -> {
                // The cycle is opened, and both of its ends lead to the root.
                int[][] ends = new int[6 * copies][];
                Arrays.setAll(ends, edge -> {
                    int first = edge / 6 * 5;
                    return new int[] {
                        edge % 6 == 0 ? size : first + edge % 6 - 1, edge % 6 == 5 ? size : first + edge % 6
                    };
                });
                double[] costs = IntStream.range(0, ends.length)
                        .mapToDouble(edge -> 3 + edge % 6)
                        .toArray();
                yield SteinerTree.of(
                        Cases.names(size + 1),
                        size,
                        IntStream.range(0, size).toArray(),
                        Cases.names(ends.length),
                        ends,
                        costs,
                        3);
            }
        };
    }

    /** Nothing opens late, and a depot saves a hundred times its price. */
    private static final class Depots extends LinearProblem {
        Depots() {
            super(
                    "depots",
                    Cases.names(12),
                    IntStream.range(0, 6)
                            .mapToObj(depot -> new Action("d" + depot, 10 + depot, Double.POSITIVE_INFINITY))
                            .toList());
        }

        @Override
        protected Set<Property> promises() {
            return Set.of(Property.MONOTONE);
        }

        @Override
        protected void describe(Scenario scenario, RecourseModel model) {
            RecourseModel.Row load =
                    model.atLeast(scenario.size()).add(1, model.continuous(500, Double.POSITIVE_INFINITY));
            IntStream.range(0, actions()).forEach(depot -> load.add(3, model.use(depot)));
        }
    }

    @Test
    void aUsersOwnProblemGetsASensibleFirstPlanAtItsTrueCost() {
        Setting setting = Setting.of(new Depots(), new Ball(Reweighting.cvar(0), 0.5));
        Distribution centre = Cases.sample(Cases.random(1), setting.space(), 60);
        BruteForce brute = BruteForce.withoutLp(setting, centre);
        AtomicBoolean answered = new AtomicBoolean();
        Resources resources = new Resources(1, Deadline.NONE.orWhen(answered::get), MipSolver.bundled());
        Solution first = new FastSolver()
                .solve(new Task(setting, centre, 0.01, resources).withListener((plan, bounds) -> answered.set(true)));
        assertThat(brute.cost(Purchase.NOTHING)).isGreaterThan(50 * brute.optimum());
        assertThat(first.costAtMost())
                .isCloseTo(brute.cost(first.firstStage()), within(1e-7))
                .isLessThan(2 * brute.optimum());
    }
}
