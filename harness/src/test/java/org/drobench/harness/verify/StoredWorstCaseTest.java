package org.drobench.harness.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drobench.harness.result.Outcome;
import org.drobench.model.Ball;
import org.drobench.model.BallKind;
import org.drobench.model.Distribution;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Reweighting;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.steiner.SteinerTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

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
                mass,
                null,
                null);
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

    private static Distribution check(BallKind kind, double radius, ScenarioSpace space, Outcome.Move move) {
        Distribution centre = Distribution.empirical(List.of(Scenario.of(0), AB));
        return new StoredWorstCase(new Setting(PATH, space, new Ball(kind, radius)), centre, List.of(move))
                .distribution();
    }

    /** The radius at which each ball just holds (1/4, 3/4) around (1/2, 1/2). The last is a user's own. */
    static Stream<Arguments> reweightings() {
        Reweighting own = new Reweighting() {
            @Override
            public String label() {
                return "kl";
            }

            @Override
            public double[] worst(double[] probabilities, double[] costs, double radius) {
                return Reweighting.chiSquared().worst(probabilities, costs, radius);
            }
        };
        return Stream.of(
                Arguments.of(Reweighting.cvar(0), 1.0 / 3),
                Arguments.of(Reweighting.cvar(0.5), 0.5),
                Arguments.of(Reweighting.kullbackLeibler(), 0.25 * Math.log(0.5) + 0.75 * Math.log(1.5)),
                Arguments.of(Reweighting.chiSquared(), 0.25),
                Arguments.of(own, 0.25));
    }

    @ParameterizedTest
    @MethodSource("reweightings")
    void aQuarterIsReweightedWithExactlyThisRadius(Reweighting kind, double radius) {
        ScenarioSpace all = ScenarioSpace.unrestricted(3);
        assertThat(check(kind, radius, all, move("a", "ab", 0.25)).probabilityOf(AB))
                .isEqualTo(0.75);
        assertThatThrownBy(() -> check(kind, 0.999 * radius, all, move("a", "ab", 0.25)))
                .hasMessageContaining("outside the ball");
        assertThatThrownBy(() -> check(kind, radius, all, move("a", "c", 1e-4)))
                .hasMessageContaining("a scenario that the sample lacks");
    }

    @Test
    void underCvarEachScenarioKeepsTheMeansPart() {
        assertThatThrownBy(
                        () -> check(Reweighting.cvar(0.6), 0.9, ScenarioSpace.unrestricted(3), move("a", "ab", 0.25)))
                .hasMessageContaining("multiplies a probability by 0.5");
    }

    @Test
    void eachLimitOfTheSpaceIsChecked() {
        ScenarioSpace all = ScenarioSpace.unrestricted(3);
        Outcome.Move move = move("a", "bc", 0.1);
        Map.of(
                        all.withSampleOnly(), "is not in the sample",
                        all.withGroup(Scenario.of(1, 2), 1), "is beyond max-weight or a group",
                        all.withMaxWeight(new double[] {1, 1, 1.5}, 2.4), "is beyond max-weight or a group")
                .forEach((space, message) -> assertThatThrownBy(() -> check(Metric.TOTAL_VARIATION, 1, space, move))
                        .hasMessageContaining(message));
    }

    @Test
    void scenariosWithNumbersAreToldApartAndNewOnesTakeTheLargest() {
        Scenario light = AB.withQuantities(element -> 1 + element).withRecourseCosts(Map.of(0, 1.0, 1, 9.0));
        Scenario heavy = AB.withQuantities(element -> 4 - 3 * element);
        Distribution centre = Distribution.empirical(List.of(light, heavy));
        Setting setting = Setting.of(PATH, Ball.EVERYTHING);
        List<String> both = List.of("a", "b");
        Distribution worst = new StoredWorstCase(
                        setting,
                        centre,
                        List.of(
                                new Outcome.Move(both, both, 0.25, 0, 1),
                                new Outcome.Move(both, List.of("a", "c"), 0.25, 0, null)))
                .distribution();
        assertThat(worst.probabilityOf(heavy)).isEqualTo(0.75);
        assertThat(worst.probabilityOf(Scenario.of(0, 2)
                        .withQuantities(element -> element == 0 ? 4 : 3)
                        .withRecourseCosts(Map.of(0, 2.0, 1, 9.0))))
                .isEqualTo(0.25);
        assertThatThrownBy(() ->
                        new StoredWorstCase(setting, centre, List.of(new Outcome.Move(both, List.of("c"), 0.1, 0, 1))))
                .hasMessageContaining("which it is not");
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
