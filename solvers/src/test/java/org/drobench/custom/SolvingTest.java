package org.drobench.custom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.drobench.approx.FastSolver;
import org.drobench.exact.Evaluator;
import org.drobench.exact.ExactSolver;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Problem;
import org.drobench.model.Resources;
import org.drobench.model.Reweighting;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

/** The general solvers on users' problems, with and without promises, against brute force. */
final class SolvingTest {
    private static void check(int cases, Function<Random, Problem> problems) {
        Cases.forEachTask(
                0,
                cases,
                random -> Cases.task(random, Cases.setting(random, problems.apply(random)), 0.01),
                (task, unused) -> check(task));
    }

    private static void check(Task task) {
        BruteForce brute = BruteForce.withoutLp(task.setting(), task.centre());
        double optimum = brute.optimum();
        double slack = 1e-6 * (1 + optimum);
        Solution exact = new ExactSolver().solve(task);
        if (Double.isInfinite(optimum)) {
            assertThat(exact.costAtMost()).isInfinite();
            return;
        }
        assertThat(exact.optimum().lower()).isCloseTo(optimum, within(slack));
        assertThat(brute.cost(exact.firstStage())).isCloseTo(optimum, within(slack));
        Solution fast = new FastSolver().solve(task);
        double cost = brute.cost(fast.firstStage());
        assertThat(task.problem().allows(fast.firstStage())).isTrue();
        assertThat(fast.optimum().lower()).isLessThanOrEqualTo(optimum + slack);
        assertThat(fast.costAtMost()).isFinite().isGreaterThanOrEqualTo(cost - slack);
        Interval evaluated = Evaluator.evaluate(task.setting(), task.centre(), fast.firstStage(), task.resources())
                .cost();
        assertThat(evaluated.lower()).isCloseTo(cost, within(slack));
        assertThat(evaluated.upper()).isCloseTo(cost, within(slack));
    }

    @Test
    void aProblemThatPromisesNothing() {
        check(30, random -> Lorries.random(random, true));
    }

    @Test
    void aProblemWhoseScenariosSomePlansCannotServe() {
        check(30, random -> Lorries.random(random, false));
    }

    @Test
    void aScenarioInWhichNothingCanBeBoughtLate() {
        for (int seed = 0; seed < 10; seed++) {
            Problem stated = new StatedCover(Cases.vertexCover(Cases.random(seed), 4, 3), 1);
            double never = Double.POSITIVE_INFINITY;
            Scenario closed = Scenario.of(0, 1).withRecourseCosts(Map.of(0, never, 1, never, 2, never));
            check(new Task(
                    Setting.of(stated, new Ball(Reweighting.cvar(0), 0.2)),
                    Distribution.of(Map.of(closed, 0.01, Scenario.of(2), 0.3, Scenario.EMPTY, 0.69)),
                    0.01,
                    Resources.standard()));
        }
    }

    @Test
    void falseFactorsChangeNoCostAndNoOptimum() {
        check(30, random -> new StatedCover(Cases.vertexCover(random, 5, 4), random.nextBoolean() ? 1 : 100));
    }
}
