package org.drobench.approx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Repricing;
import org.drobench.model.Resources;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Solver;
import org.drobench.model.Task;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.Cases;
import org.drobench.worstcase.WorstCaseSearch;
import org.junit.jupiter.api.Test;

/** Settings too large for brute force, where the solvers check each other. */
class LargerSettingsTest {
    private static Task task(Random random, Problem problem, int maxSize, Ball ball, int samples) {
        ScenarioSpace space = new ScenarioSpace(problem.elements(), maxSize);
        Distribution centre = Cases.sample(random, space, samples);
        return new Task(new Setting(problem, space, ball), centre, 0.001, Resources.standard());
    }

    private static List<Problem> problems(Random random) {
        return List.of(
                Cases.setCover(random, 40, 50),
                Cases.vertexCover(random, 40, 20),
                Cases.edgeCover(random, 30, 50),
                AnyProblem.facilityLocation(random, 14, 8),
                AnyProblem.steinerTree(random, 10, 6));
    }

    @Test
    void fastReachesCompactLpsRelaxationWithTheSameAnswerOnAnyThreadCount() {
        Random random = Cases.random(3);
        for (Problem problem : problems(random)) {
            Metric metric = problem.groundDistance().isPresent() ? Metric.WASSERSTEIN_MAX : Metric.TOTAL_VARIATION;
            Task task = task(random, problem, problem.elements(), new Ball(metric, 0.1), 40);
            double expected = new CompactLp().solve(task).relaxation().orElseThrow();
            FastSolver solver = new FastSolver().withEffort(0.05);
            Solution single = solver.solve(task);
            assertThat(single.relaxation().orElseThrow())
                    .as(problem.kind())
                    .isBetween(expected / 1.001001, expected * (1 + 1e-7));
            Solution triple = solver.solve(task.withResources(new Resources(3, Deadline.NONE, MipSolver.bundled())));
            assertThat(triple.firstStage()).isEqualTo(single.firstStage());
            assertThat(triple.relaxation()).isEqualTo(single.relaxation());
            assertThat(triple.estimate()).isEqualTo(single.estimate());
        }
    }

    @Test
    void fastCertifiesSpacesThatCannotBeListed() {
        Random random = Cases.random(4);
        for (Problem problem : problems(random)) {
            for (Metric metric : Metric.values()) {
                if (!metric.needsGroundDistance() || problem.groundDistance().isPresent()) {
                    Task task = task(random, problem, 6, new Ball(metric, 0.1), 6);
                    assertThat(task.setting().space().count()).isGreaterThan(WorstCaseSearch.LISTING_LIMIT);
                    Solution solution = new FastSolver().withEffort(0.01).solve(task);
                    assertThat(solution.bound().isProven())
                            .as(problem.kind() + " " + metric)
                            .isTrue();
                    assertThat(solution.costAtMost())
                            .isBetween(
                                    solution.optimum().lower() * (1 - 1e-7),
                                    solution.bound().factor()
                                            * solution.optimum().lower());
                }
            }
        }
    }

    @Test
    void ellipsoidCertifiesBillionsOfScenarios() {
        Random random = Cases.random(5);
        for (Problem problem : List.of(
                Cases.setCover(random, 60, 10),
                Cases.vertexCover(random, 60, 10),
                AnyProblem.facilityLocation(random, 60, 6))) {
            Task task = task(random, problem, 8, new Ball(Metric.TOTAL_VARIATION, 0.2), 10);
            Solution solution = new EllipsoidSolver().solve(task);
            assertThat(solution.bound().isProven()).as(problem.kind()).isTrue();
            assertThat(solution.relaxation().orElseThrow())
                    .isBetween(1e-9, new FastSolver().withEffort(0).solve(task).costAtMost() * (1 + 1e-7));
        }
    }

    @Test
    void theCurrencyChangesNoSolution() {
        AnyProblem.forEachTask(40, (task, random) -> {
            for (Solver solver : List.of(new EllipsoidSolver(), new CompactLp(), new FastSolver())) {
                if (solver.whyNotApplicable(task.setting()).isEmpty()) {
                    Purchase expected = solver.solve(task).firstStage();
                    for (double factor : new double[] {1e-4, 1e6}) {
                        Setting scaled = new Setting(
                                task.problem().repriced(Repricing.to(1 / factor)),
                                task.setting().space(),
                                task.setting().ball());
                        assertThat(solver.solve(task.withSetting(scaled)).firstStage())
                                .isEqualTo(expected);
                    }
                }
            }
        });
    }
}
