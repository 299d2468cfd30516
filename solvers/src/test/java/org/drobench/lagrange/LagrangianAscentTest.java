package org.drobench.lagrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.drobench.cover.CoverProblem;
import org.drobench.facility.FacilityLocation;
import org.drobench.model.Action;
import org.drobench.model.Distribution;
import org.drobench.model.DualAscent;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.RecourseBounds;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.recourse.IntegerRecourse;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.drobench.testing.PlannerCases;
import org.drobench.testing.ServiceCases;
import org.junit.jupiter.api.Test;

class LagrangianAscentTest {
    private static final int CASES = Integer.getInteger("cases", 200);
    private static final double SLACK = 1e-7;

    private static Problem any(Random random) {
        return switch (random.nextInt(5)) {
            case 0, 1 -> ServiceCases.cover(random, Cases.cover(random));
            default -> ServiceCases.facilityLocation(random);
        };
    }

    @Test
    void boundsAndFixingsHoldAndPlansAreAllowedUnderChangingWeights() {
        int optimal = 0;
        int tight = 0;
        int fixed = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            Problem problem = any(random);
            DualAscent ascent = problem.algorithms().dualAscent().orElseThrow();
            for (int change = 0; change < 2; change++) {
                Distribution weights = ServiceCases.weights(random, problem);
                Map<Purchase, Double> costs = ServiceCases.costs(problem, weights);
                double optimum = Collections.min(costs.values());
                double target = optimum * (1.001 + 0.2 * random.nextDouble());
                double lower = 0;
                double found = Double.POSITIVE_INFINITY;
                for (int steps = 0; steps < 2; steps++) {
                    DualAscent.Step step = ascent.step(weights, Purchase.NOTHING, target, Resources.standard());
                    lower = step.lower();
                    assertThat(lower).as("seed %d", seed).isBetween(0.0, optimum + SLACK);
                    assertThat(costs)
                            .as("seed %d", seed)
                            .containsKeys(step.plans().toArray(Purchase[]::new));
                    found = Math.min(found, costs.get(step.plans().get(0)));
                    fixed += step.useless().size();
                    for (Map.Entry<Purchase, Double> plan : costs.entrySet()) {
                        if (plan.getKey().stream().anyMatch(step.useless()::contains)) {
                            assertThat(plan.getValue()).as("seed %d", seed).isGreaterThanOrEqualTo(target - SLACK);
                        }
                    }
                }
                optimal += found <= optimum + SLACK ? 1 : 0;
                tight += lower >= 0.99 * optimum ? 1 : 0;
            }
        }
        assertThat(fixed).isGreaterThan(CASES);
        assertThat(optimal).isGreaterThan((int) (0.95 * 2 * CASES));
        assertThat(tight).isGreaterThan((int) (0.85 * 2 * CASES));
    }

    @Test
    void aCoreOfAWideCoverReachesTheBoundOfTheWholeLp() {
        Random random = Cases.random(1);
        int[][] covers = new int[1500][];
        Arrays.setAll(covers, set -> random.ints(4, 0, 40).toArray());
        List<Action> sets = IntStream.range(0, covers.length)
                .mapToObj(set -> new Action("s" + set, 1 + random.nextInt(20), 100))
                .toList();
        Problem problem = CoverProblem.setCover(Cases.names(40), sets, covers);
        Scenario all = Scenario.full(40);
        Problem atOnce = CoverProblem.setCover(
                Cases.names(40),
                sets.stream()
                        .map(set -> new Action(set.name(), set.cost(), set.cost()))
                        .toList(),
                covers);
        double relaxed = BruteForce.relaxedRecourse(atOnce, new double[covers.length], all);
        IntegerRecourse exact = new IntegerRecourse(atOnce, Purchase.NOTHING, Map.of(), Resources.standard());
        assertThat(exact.refine()).isTrue();
        double optimum = exact.bounds(all).upper();

        DualAscent ascent = problem.algorithms().dualAscent().orElseThrow();
        DualAscent.Step step;
        do {
            step = ascent.step(
                    Distribution.empirical(List.of(all)),
                    Purchase.NOTHING,
                    Double.POSITIVE_INFINITY,
                    Resources.standard());
        } while (!step.exhausted());

        assertThat(step.lower()).isBetween(0.995 * relaxed, Math.ceil(relaxed - SLACK));
        assertThat(problem.serviceCost(step.plans().get(0), all)).isZero();
        assertThat(problem.cost(step.plans().get(0))).isEqualTo(optimum);
    }

    @Test
    void theBoundPaysForTwoWholeFacilitiesWhereTheLpOpensOneAndAHalf() {
        Problem problem = FacilityLocation.of(
                        List.of(new Action("a", 10, 30), new Action("b", 10, 30)),
                        Cases.names(3),
                        new double[] {1, 1, 1},
                        new double[2][3])
                .withCapacities(new double[] {2, 2})
                .withPenalties(new double[] {100, 100, 100});
        Distribution all = Distribution.empirical(List.of(Scenario.full(3)));
        DualAscent ascent = problem.algorithms().dualAscent().orElseThrow();
        ascent.step(all, Purchase.NOTHING, Double.POSITIVE_INFINITY, Resources.standard());

        assertThat(ascent.step(all, Purchase.NOTHING, 21, Resources.standard()).lower())
                .isBetween(19.9, 20.0);
    }

    @Test
    void quickRecourseBracketsTheCheapestOnScenariosWithNumbers() {
        int covers = 0;
        for (int seed = 0; seed < CASES / 8; seed++) {
            Random random = Cases.random(seed);
            Problem problem = seed % 2 == 0
                    ? ServiceCases.cover(random, Cases.setCover(random, 300, 8))
                    : PlannerCases.facilityLocation(
                                    random, (FacilityLocation) AnyProblem.facilityLocation(random, 110, 5))
                            .repriced(ServiceCases.CAPPED);
            Scenario scenario = PlannerCases.withNumbers(random, problem, Scenario.full(problem.elements()));
            Purchase firstStage = Purchase.where(problem.actions(), action -> random.nextInt(8) == 0);
            Optional<RecourseBounds> quick = problem.algorithms().quickRecourse(firstStage, scenario);
            assertThat(quick.isPresent() || seed % 2 == 0).isTrue();
            if (quick.isPresent()) {
                double cheapest = BruteForce.integerRecourse(problem, firstStage, scenario);
                double slack = SLACK * (1 + cheapest);
                assertThat(cheapest)
                        .as("seed %d", seed)
                        .isBetween(quick.get().lower() - slack, quick.get().upper() + slack);
                assertThat(problem.respond(firstStage, quick.get().late(), scenario)
                                .cost())
                        .isCloseTo(quick.get().upper(), within(slack));
                assertThat(quick.get().upper()).as("seed %d", seed).isLessThanOrEqualTo(1.05 * cheapest + slack);
                covers += seed % 2 == 0 ? 1 : 0;
            }
        }
        assertThat(covers).isPositive();
    }

    @Test
    void aStepWithNoTimeStillGivesAPlanAndATrueBound() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = Cases.random(seed);
            Problem problem = any(random);
            Distribution weights = ServiceCases.weights(random, problem);
            Map<Purchase, Double> costs = ServiceCases.costs(problem, weights);
            DualAscent.Step step = problem.algorithms()
                    .dualAscent()
                    .orElseThrow()
                    .step(
                            weights,
                            Purchase.NOTHING,
                            Double.POSITIVE_INFINITY,
                            Resources.standard().atMost(0));
            assertThat(costs).containsKey(step.plans().get(0));
            assertThat(step.lower()).isLessThanOrEqualTo(Collections.min(costs.values()) + SLACK);
        }
    }
}
