package org.drobench.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

final class ModelTest {
    @Test
    void weightsWhoseSumOverflowsStillGiveProbabilities() {
        Distribution halves = Distribution.of(Map.of(Scenario.EMPTY, 1e308, Scenario.of(0), 1e308));
        assertThat(halves.probability(0)).isEqualTo(0.5);
        assertThat(halves.probability(1)).isEqualTo(0.5);
    }

    @Test
    void aBadLimitOfASpaceIsNamed() {
        ScenarioSpace space = ScenarioSpace.unrestricted(2);
        assertThatThrownBy(() -> space.withGroup(Scenario.of(0), -1)).hasMessageStartingWith("the limit is -1");
        assertThatThrownBy(() -> space.withMaxWeight(new double[] {1, Double.NaN}, 3))
                .hasMessageStartingWith("weight 1 is NaN");
    }
}
