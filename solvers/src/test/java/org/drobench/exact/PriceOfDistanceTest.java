package org.drobench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drobench.exact.Fixtures.assertHolds;
import static org.drobench.exact.Fixtures.assertIs;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.Task;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class PriceOfDistanceTest {
    private final AtomicInteger checked = new AtomicInteger();

    @Test
    void theDualAtOnePriceMatchesItsDefinition() {
        AnyProblem.forEachTask(300, this::check);
        AnyProblem.forEachWideTask(60, this::check);
        assertThat(checked).hasValueGreaterThan(40);
    }

    private void check(Task task, Random random) {
        Setting setting = task.setting();
        if (!setting.ball().kind().needsGroundDistance()
                || setting.ball().radius() == 0
                || setting.space().sampleOnly()) {
            return;
        }
        Purchase plan = Cases.purchase(random, task.problem().actions());
        Map<Scenario, Double> costs = new HashMap<>();
        setting.space()
                .list(Integer.MAX_VALUE)
                .orElseThrow()
                .forEach(scenario -> costs.put(scenario, BruteForce.integerRecourse(task.problem(), plan, scenario)));
        double price = random.nextInt(4)
                * random.nextDouble()
                * costs.values().stream().reduce(0.0, Math::max);
        ScenarioMetric metric = ScenarioMetric.of(setting);
        double expected = task.problem().cost(plan) + price * metric.radius();
        for (Scenario from : task.centre().scenarios()) {
            expected += task.centre().probabilityOf(from)
                    * costs.entrySet().stream()
                            .mapToDouble(to -> to.getValue() - price * metric.distance(from, to.getKey()))
                            .max()
                            .orElseThrow();
        }
        assertIs(Evaluator.atPriceOfDistance(setting, task.centre(), plan, price, Resources.standard()), expected);
        assertHolds(Evaluator.atPriceOfDistance(setting, task.centre(), plan, price, Fixtures.alreadyLate()), expected);
        checked.incrementAndGet();
    }
}
