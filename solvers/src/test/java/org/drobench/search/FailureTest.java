package org.drobench.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.approx.FastSolver;
import org.drobench.exact.ExactSolver;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.lp.SolverFailure;
import org.drobench.lp.SparseSimplex;
import org.drobench.model.Ball;
import org.drobench.model.Interval;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Resources;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Failures are injected into a search. None may cost the plan or the bound that it had. */
class FailureTest {
    private static final Ball BALL = new Ball(Metric.TOTAL_VARIATION, 0.2);

    private static Search search(Task task, IntPredicate failsAt, AtomicInteger failures) {
        AtomicInteger solves = new AtomicInteger();
        Audit failing = new Audit() {
            @Override
            public SparseSimplex.Status solved(SparseSimplex.Status status) {
                boolean fails = failsAt.test(solves.incrementAndGet());
                failures.addAndGet(fails ? 1 : 0);
                return fails ? SparseSimplex.Status.FAILED : status;
            }
        };
        Set<ComponentKind> kinds = ComponentKind.allBut(Set.of("dual-ascent"));
        Search search =
                new Search(task, Ambiguity.of(task.setting(), task.centre()), kinds, MipSolver.bundled(), failing);
        search.start(List.of());
        search.run(Deadline.NONE);
        return search;
    }

    @Test
    void theMasterRecoversFromFailuresAndStillProvesTheOptimum() {
        AtomicInteger failures = new AtomicInteger();
        for (int seed = 0; seed < 15; seed++) {
            Task task = SearchTest.midSized(Cases.random(seed), seed % 5, BALL);
            double optimum = new ExactSolver().solve(task).costAtMost();
            try (Search search = search(task, Set.of(2, 4, 5, 9)::contains, failures)) {
                assertThat(search.failure()).isEmpty();
                assertThat(search.incumbent.isClosed()).isTrue();
                assertThat(search.incumbent.lower()).isCloseTo(optimum, within(1e-8 * optimum));
            }
        }
        assertThat(failures).hasValueGreaterThan(20);
    }

    @Test
    void aMasterThatFailsForGoodLeavesThePlanAndTheBound() {
        int failed = 0;
        for (int seed = 0; seed < 30; seed++) {
            Task task = SearchTest.midSized(Cases.random(seed), seed % 5, BALL);
            double optimum = new ExactSolver().solve(task).costAtMost();
            List<Interval> told = new ArrayList<>();
            try (Search search = search(
                    task.withListener((plan, bounds) -> told.add(bounds)), solve -> solve > 2, new AtomicInteger())) {
                assertThat(search.incumbent.bounds()).isEqualTo(told.get(told.size() - 1));
                assertThat(search.incumbent.lower()).isPositive().isLessThanOrEqualTo(optimum * (1 + 1e-8));
                failed += search.failure()
                                .filter(reason -> reason.contains("master LP"))
                                .isPresent()
                        ? 1
                        : 0;
            }
        }
        assertThat(failed).isGreaterThan(5);
    }

    /** The scenarios' LPs fail, or memory runs out, whenever the problem is asked for them after some point. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailingKernelOrAFullHeapLeavesThePlanAndTheBound(boolean memory) {
        int noted = 0;
        for (int seed = 0; seed < 20; seed++) {
            Task plain = SearchTest.midSized(Cases.random(seed), seed % 5, BALL);
            double optimum = new ExactSolver().solve(plain).costAtMost();
            Function<Object, Object> fail = answer -> {
                if (memory) {
                    throw new OutOfMemoryError();
                }
                throw new SolverFailure("a test made it fail");
            };
            Problem failing = AnyProblem.answering(
                    plain.problem(),
                    seed < 10 ? Map.of("coordinates", fail) : Map.of("coordinates", fail, "boundingCoordinates", fail));
            List<Interval> told = new ArrayList<>();
            Solution solution = new FastSolver()
                    .solve(plain.withSetting(Setting.of(failing, BALL))
                            .withListener((plan, bounds) -> told.add(bounds)));
            Interval last = told.get(told.size() - 1);
            assertThat(solution.costAtMost()).isFinite().isBetween(optimum * (1 - 1e-8), last.upper() * (1 + 1e-9));
            assertThat(solution.optimum().lower())
                    .isPositive()
                    .isBetween(last.lower() * (1 - 1e-9), optimum * (1 + 1e-8));
            noted += solution.notes().stream()
                            .anyMatch(note -> note.contains(memory ? "memory ran short" : "a test made it fail"))
                    ? 1
                    : 0;
        }
        assertThat(noted).isEqualTo(20);
    }

    /** In a JVM of its own, which ends as a worker does if its heap ever overflows. */
    @Test
    void aSearchStopsBeforeItsHeapIsFull() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Leaking.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("memory ran short", "finite cost true", "positive bound true");
    }

    /** A solve in which each look at the deadline, once there is a bound, holds on to more memory. */
    static final class Leaking {
        public static void main(String[] arguments) {
            List<byte[]> held = new ArrayList<>();
            AtomicBoolean bounded = new AtomicBoolean();
            Deadline leaking = Deadline.NONE.orWhen(() -> {
                if (bounded.get() && held.size() < 230) {
                    held.add(new byte[240_000]);
                    LockSupport.parkNanos(1_000_000);
                }
                return false;
            });
            Random random = Cases.random(1);
            Problem problem = Cases.vertexCover(random, 150, 50);
            Setting setting = Setting.of(problem, BALL);
            Task task = new Task(
                    setting,
                    Cases.sample(random, setting.space(), 100),
                    1e-6,
                    new Resources(1, leaking, MipSolver.bundled()));
            Solution solution =
                    new FastSolver().solve(task.withListener((plan, bounds) -> bounded.set(bounds.lower() > 0)));
            held.clear();
            System.out.println(solution.notes() + " finite cost " + Double.isFinite(solution.costAtMost())
                    + " positive bound " + (solution.optimum().lower() > 0));
        }

        private Leaking() {}
    }
}
