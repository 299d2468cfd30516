package org.drobench.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.BiConsumer;
import org.drobench.contract.ProblemCase;
import org.drobench.model.Problem;
import org.drobench.model.Property;
import org.drobench.model.Purchase;
import org.drobench.model.Repricing;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Service;
import org.junit.jupiter.api.Test;

/** The published contract, and what only the built-in problems promise beyond it. */
public abstract class ProblemContract {
    private static final double TOLERANCE = 1e-6;

    /** A random instance with at most 7 elements and 10 actions. */
    protected abstract Problem random(Random random);

    protected int cases() {
        return 80;
    }

    private void forEachCase(BiConsumer<Problem, Random> check) {
        Cases.forEachSeed(0, cases(), random -> check.accept(random(random), random));
    }

    /** Whether scenarios are to carry quantities and late prices. */
    protected boolean withNumbers() {
        return false;
    }

    private Scenario anyScenario(Problem problem, Random random) {
        Scenario scenario = random.nextInt(3) == 0
                ? Scenario.full(problem.elements())
                : Cases.scenario(random, ScenarioSpace.unrestricted(problem.elements()));
        return withNumbers() ? PlannerCases.withNumbers(random, problem, scenario) : scenario;
    }

    private static void assertAtMost(double value, double limit) {
        assertThat(value).isLessThanOrEqualTo(limit + TOLERANCE * (1 + Math.abs(limit)));
    }

    private static void assertClose(double value, double expected) {
        assertThat(value)
                .isCloseTo(expected, within(Double.isFinite(expected) ? TOLERANCE * (1 + Math.abs(expected)) : 0));
    }

    private ProblemCase published(Problem problem, Random random) {
        return new ProblemCase(
                problem,
                random,
                scenario -> withNumbers() ? PlannerCases.withNumbers(random, problem, scenario) : scenario);
    }

    @Test
    void keepsThePublishedContract() {
        forEachCase((problem, random) -> published(problem, random).check());
    }

    @Test
    void anElementAloneCostsItsRelaxation() {
        forEachCase((problem, random) -> {
            Scenario scenario = anyScenario(problem, random);
            double[] origin = new double[problem.actions()];
            for (int element : scenario.stream().limit(2).toArray()) {
                assertClose(
                        problem.singletonCost(element),
                        BruteForce.relaxedRecourse(problem, origin, Scenario.of(element)));
                assertClose(
                        problem.singletonCost(element, scenario),
                        BruteForce.relaxedRecourse(problem, origin, scenario.part(element)));
            }
        });
    }

    @Test
    void serviceAddsUp() {
        forEachCase((problem, random) -> {
            Scenario scenario = anyScenario(problem, random);
            Purchase available = Cases.purchase(random, problem.actions());
            problem.service(available, scenario).ifPresent(service -> {
                assertClose(service.cost(), problem.serviceCost(available, scenario));
                assertThat(service.shares().stream().map(Service.Share::element).distinct())
                        .containsExactlyElementsOf(scenario.stream().boxed().toList());
                Purchase held = available.plus(problem.firstStageLimits().existing());
                assertThat(service.shares())
                        .allMatch(share -> share.action() == Service.UNSERVED || held.contains(share.action()));
            });
        });
    }

    @Test
    void capsLowerOnlyRecoursesThatReachThem() {
        forEachCase((problem, random) -> {
            boolean high = random.nextBoolean();
            double cap = high ? 1e4 : 20;
            Problem capped = problem.repriced(new Repricing(1, cap, cap));
            assertThat(capped.properties()).contains(Property.COMPLETE_RECOURSE);
            Purchase firstStage = Cases.purchase(random, problem.actions());
            Scenario scenario = anyScenario(problem, random);
            double cost = BruteForce.integerRecourse(problem, firstStage, scenario);
            double lowered = BruteForce.integerRecourses(capped, scenario, held -> capped.serviceCost(held, scenario))[
                    BruteForce.mask(firstStage)];
            assertThat(lowered).isFinite();
            assertAtMost(lowered, cost);
            if (high || !scenario.hasQuantities()) {
                assertAtMost(
                        Math.min(cost, high || problem.properties().contains(Property.SUBADDITIVE) ? cap : 0), lowered);
            }
            published(capped, random).checkSolvers();
        });
    }
}
