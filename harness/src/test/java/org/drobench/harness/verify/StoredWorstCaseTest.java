package org.drobench.harness.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.drobench.harness.result.Outcome;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.steiner.SteinerTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Terminals a, b and c lie on a path from the root, at 1, 3 and 7. The centre is the scenario of a and b. */
final class StoredWorstCaseTest {
    private static final Problem PATH = SteinerTree.of(
            List.of("r", "a", "b", "c"),
            0,
            new int[] {1, 2, 3},
            List.of("ra", "ab", "bc"),
            new int[][] {{0, 1}, {1, 2}, {2, 3}},
            new double[] {1, 2, 4},
            2);
    private static final Scenario AB = Scenario.of(0, 1);

    private static Distribution check(
            Metric metric, double radius, int maxSize, Scenario centre, Outcome.Move... moves) {
        Setting setting = new Setting(PATH, new ScenarioSpace(3, maxSize), new Ball(metric, radius));
        return new StoredWorstCase(setting, Distribution.empirical(List.of(centre)), List.of(moves)).distribution();
    }

    private static Outcome.Move move(String from, String to, double mass) {
        return new Outcome.Move(
                from.chars().mapToObj(Character::toString).toList(),
                to.chars().mapToObj(Character::toString).toList(),
                mass);
    }

    /** From a and b, c is 4 away. From c and the root, a is 1 away and b is 3. From a alone, b is 2 away and c is 6. */
    @ParameterizedTest
    @CsvSource({
        "TOTAL_VARIATION, ab, c, 0.5",
        "L_INFINITY, ab, c, 0.5",
        "WASSERSTEIN_MAX, a, bc, 3",
        "WASSERSTEIN_SUM, a, bc, 4",
        "WASSERSTEIN_SUM, ab, c, 2",
        "WASSERSTEIN_SYMMETRIC_MAX, ab, '', 1.5",
        "WASSERSTEIN_SYMMETRIC_SUM, ab, '', 2",
        "WASSERSTEIN_SYMMETRIC_SUM, a, bc, 4"
    })
    void halfTheMassMovesWithExactlyThisRadius(Metric metric, String from, String to, double radius) {
        Scenario centre = Scenario.of(from.chars().map(letter -> letter - 'a').toArray());
        assertThat(check(metric, radius, 3, centre, move(from, to, 0.5)).probabilityOf(centre))
                .isEqualTo(0.5);
        assertThatThrownBy(() -> check(metric, 0.999 * radius, 3, centre, move(from, to, 0.5)))
                .hasMessageContaining("outside the ball");
    }

    @Test
    void theLInfinityBallLimitsWhatAScenarioLosesToo() {
        assertThatThrownBy(() -> check(Metric.L_INFINITY, 0.3, 3, AB, move("ab", "c", 0.2), move("ab", "bc", 0.2)))
                .hasMessageContaining("distance 0.4");
    }

    @Test
    void massComesFromTheCentreAndStaysInTheSpace() {
        for (Outcome.Move move : List.of(move("a", "c", 0.1), move("ab", "c", 1.1), move("ab", "c", -0.1))) {
            assertThatThrownBy(() -> check(Metric.TOTAL_VARIATION, 2, 3, AB, move))
                    .hasMessageContaining("does not have");
        }
        assertThatThrownBy(() -> check(Metric.TOTAL_VARIATION, 1, 2, AB, move("ab", "abc", 0.1)))
                .hasMessageContaining("max_size");
    }
}
