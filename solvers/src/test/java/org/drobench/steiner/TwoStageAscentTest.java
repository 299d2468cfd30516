package org.drobench.steiner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.model.Distribution;
import org.drobench.model.DualAscent;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class TwoStageAscentTest {
    private static final int CASES = Integer.getInteger("cases", 120);

    private static Distribution weigh(Random random, Collection<Scenario> scenarios) {
        Map<Scenario, Double> weights = new HashMap<>();
        scenarios.stream().sorted().forEach(scenario -> weights.put(scenario, 1.0 + random.nextInt(5)));
        return Distribution.of(weights);
    }

    /** The expected cost of each set of edges; infinite for one that is not allowed. */
    private static double[] costs(SteinerTree problem, Distribution weights, Map<Scenario, double[]> recourses) {
        double[] costs = new double[1 << problem.actions()];
        for (int mask = 0; mask < costs.length; mask++) {
            Purchase bought = SteinerCases.edges(mask);
            costs[mask] = problem.allows(bought) ? problem.cost(bought) : Double.POSITIVE_INFINITY;
            for (int index = 0; index < weights.size(); index++) {
                costs[mask] += weights.probability(index) * recourses.get(weights.scenario(index))[mask];
            }
        }
        return costs;
    }

    @Test
    void boundsPlanesAndUselessEdgesHoldByBruteForce() {
        int useless = 0;
        int closed = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = Cases.random(seed);
            SteinerTree problem = SteinerCases.planned(random, SteinerCases.any(random, 6, 9, 4));
            if (seed % 5 == 0) {
                problem = problem.withLimits(new FirstStageLimits(Purchase.NOTHING, 20, 2));
            }
            Map<Scenario, double[]> recourses = new HashMap<>();
            for (int count = 1 + random.nextInt(5); count > 0; count--) {
                Scenario scenario = SteinerCases.priced(random, problem, true);
                recourses.put(scenario, BruteForce.integerRecourses(problem, scenario));
            }
            DualAscent ascent = problem.algorithms().dualAscent().orElseThrow();
            for (int round = 0; round < 2; round++) {
                Distribution weights = weigh(random, recourses.keySet());
                double[] costs = costs(problem, weights, recourses);
                double optimum = Arrays.stream(costs).min().orElseThrow();
                double target = optimum * (1 + random.nextDouble() / 10) + 1e-6;
                double found = Double.POSITIVE_INFINITY;
                double lower = 0;
                for (int count = 0; count < 12; count++) {
                    DualAscent.Step step = ascent.step(weights, Purchase.NOTHING, target, Resources.standard());
                    lower = step.lower();
                    assertThat(lower).as("seed %d", seed).isLessThanOrEqualTo(optimum + 1e-9 * (1 + optimum));
                    step.planes()
                            .forEach((scenario, plane) ->
                                    SteinerCases.assertBelow(plane, new double[9], recourses.get(scenario)));
                    int ruledOut = BruteForce.mask(step.useless());
                    assertThat(IntStream.range(0, costs.length)
                                    .filter(mask -> costs[mask] < target && (mask & ruledOut) != 0))
                            .as("seed %d", seed)
                            .isEmpty();
                    useless += step.useless().size();
                    for (Purchase plan : step.plans()) {
                        assertThat(problem.allows(plan) && plan.stream().noneMatch(problem::exists))
                                .isTrue();
                        found = Math.min(found, costs[BruteForce.mask(plan)]);
                    }
                }
                closed += lower >= 0.99 * found ? 1 : 0;
            }
        }
        assertThat(useless).isGreaterThan(CASES);
        assertThat(closed).isGreaterThan(3 * CASES / 2);
    }

    @Test
    void endsWithTheSameAnswerOnAnyNumberOfThreads() {
        Random random = Cases.random(3);
        SteinerTree problem = SteinerCases.any(random, 30, 70, 9);
        Distribution weights = weigh(
                random,
                Stream.generate(() -> SteinerCases.priced(random, problem, false))
                        .limit(20)
                        .toList());
        List<List<Object>> answers = new ArrayList<>();
        for (int threads = 1; threads <= 2; threads++) {
            DualAscent ascent = problem.algorithms().dualAscent().orElseThrow();
            Resources resources = new Resources(threads, Deadline.NONE, MipSolver.bundled());
            List<Object> answer = new ArrayList<>();
            DualAscent.Step step;
            do {
                step = ascent.step(weights, Purchase.NOTHING, Double.POSITIVE_INFINITY, resources);
                answer.add(List.of(step.lower(), step.plans()));
            } while (!step.exhausted());
            answers.add(answer);
        }
        assertThat(answers.get(0)).hasSizeGreaterThan(2).isEqualTo(answers.get(1));
    }
}
