package org.drobench.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.drobench.testing.Cases;
import org.junit.jupiter.api.Test;

class GrainTest {
    @Test
    void theStepIsTheGreatestCommonDivisorInAnyCurrency() {
        Cases.forEachSeed(0, 300, random -> {
            double unit = Math.pow(10, 8 * random.nextDouble() - 4);
            int[] counts = random.ints(1 + random.nextInt(5), 1, 2000).toArray();
            int divisor = Arrays.stream(counts)
                    .reduce((left, right) -> BigInteger.valueOf(left)
                            .gcd(BigInteger.valueOf(right))
                            .intValue())
                    .orElseThrow();
            Grain grain = Grain.of(Arrays.stream(counts).mapToDouble(count -> Rescaled.snap(count * unit)), 1e5 * unit);
            double step = divisor * unit;
            assertThat(grain.step()).isCloseTo(step, within(1e-11 * step));

            int multiple = 1 + random.nextInt(50);
            double cost = multiple * step;
            assertThat(grain.roundUp(cost * (1 + 1e-9))).isCloseTo(cost, within(2e-9 * cost));
            assertThat(grain.roundUp(cost - 0.9 * step)).isBetween(cost * (1 - 1e-10), cost);
            assertThat(grain.roundUp(grain.leastBoundFor(cost))).isBetween(cost * (1 - 1e-10), cost);
            assertThat(grain.leastBoundFor(cost)).isStrictlyBetween(cost - step, cost - 0.99 * step);
        });
    }

    @Test
    void amountsWithoutACommonMeasureHaveNone() {
        assertThat(Grain.of(DoubleStream.of(1, Math.PI), 100)).isEqualTo(Grain.NONE);
        assertThat(Grain.NONE.roundUp(2.5)).isEqualTo(2.5);
    }
}
