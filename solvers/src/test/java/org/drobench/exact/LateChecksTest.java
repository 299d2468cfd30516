package org.drobench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.drobench.lp.Deadline;
import org.drobench.lp.MipSolver;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Problem;
import org.drobench.model.Property;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

/** Where serving one scenario is slow, as in a user's own problem, no pass over all of them follows the deadline. */
class LateChecksTest {
    @Test
    void anEvaluationWithoutTimeLeavesMostScenariosAloneAndIsStillTrue() {
        Random random = Cases.random(0);
        Problem plain = Cases.setCover(random, 30, 20);
        AtomicInteger served = new AtomicInteger();
        Function<Object, Object> slowly = answer -> {
            served.incrementAndGet();
            long end = System.nanoTime() + 5_000_000;
            while (System.nanoTime() < end) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
            return answer;
        };
        Problem slow = AnyProblem.answering(
                plain, Map.of("properties", Set.of(Property.MONOTONE), "respond", slowly, "cheapestResponse", slowly));
        Distribution centre = Cases.sample(random, new ScenarioSpace(30, 30), 2000);
        Resources none = new Resources(1, Deadline.afterSeconds(0), MipSolver.bundled());
        double truth = Evaluator.evaluate(Setting.of(plain, Ball.POINT), centre, Purchase.NOTHING, Resources.standard())
                .cost()
                .upper();

        Interval cost = Evaluator.evaluate(Setting.of(slow, Ball.POINT), centre, Purchase.NOTHING, none)
                .cost();
        // The overrun of at most 2.5 s has room for 500 calls, on a machine of any speed.
        assertThat(served.getAndSet(0)).isLessThan(550);
        assertThat(cost.lower()).isLessThanOrEqualTo(truth * (1 + 1e-9));
        assertThat(cost.upper()).isFinite().isGreaterThanOrEqualTo(truth * (1 - 1e-9));

        List<Interval> costs = Evaluator.recourseCosts(slow, Purchase.NOTHING, centre.scenarios(), none);
        assertThat(served).hasValueLessThan(550);
        List<Interval> exact =
                Evaluator.recourseCosts(plain, Purchase.NOTHING, centre.scenarios(), Resources.standard());
        for (int index = 0; index < centre.size(); index++) {
            assertThat(exact.get(index).upper())
                    .isBetween(
                            costs.get(index).lower() * (1 - 1e-9),
                            costs.get(index).upper() * (1 + 1e-9));
        }
    }
}
