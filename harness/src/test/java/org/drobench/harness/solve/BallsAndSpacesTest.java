package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.harness.cli.Desk;
import org.drobench.harness.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code solve} with the reweighting balls and the narrower spaces. */
final class BallsAndSpacesTest {
    private static final Shop SHOP = Shop.random(3, 10);

    @TempDir
    Path folder;

    private Invocation invoke(String... options) throws IOException {
        return Invocation.of(Stream.concat(
                        Stream.of(
                                "solve",
                                Files.writeString(folder.resolve("instance"), SHOP.instanceText()),
                                "--observed",
                                Files.writeString(folder.resolve("log"), SHOP.logText()),
                                "--epsilon=1e-6"),
                        Stream.of(options))
                .toArray());
    }

    private JsonNode solve(String... options) throws IOException {
        return invoke(Stream.concat(Stream.of(options), Stream.of("--json")).toArray(String[]::new))
                .json();
    }

    /** The least over all plans of the price plus a function of the log's rising recourse costs. */
    private static double optimum(BiFunction<Integer, double[], Double> risk) {
        return Shop.plans()
                .mapToDouble(plan -> SHOP.price(plan)
                        + risk.apply(
                                plan,
                                SHOP.log().stream()
                                        .mapToDouble(row -> SHOP.recourse(plan, row))
                                        .sorted()
                                        .toArray()))
                .min()
                .orElseThrow();
    }

    private static void assertOptimum(JsonNode answer, double expected) {
        assertThat(answer.at("/cost/upper").asDouble()).isCloseTo(expected, within(1e-6));
        assertThat(answer.at("/optimum/lower").asDouble()).isCloseTo(expected, within(1e-4));
    }

    @Test
    void cvarMixesTheMeanWithThatOfTheDearestRows() throws IOException {
        JsonNode answer = solve("--metric=cvar", "--radius=0.8", "--mean-weight=0.25");
        assertOptimum(
                answer, optimum((plan, costs) -> 0.025 * Arrays.stream(costs).sum() + 0.375 * (costs[8] + costs[9])));
        assertThat(answer.get("mean_weight").asDouble()).isEqualTo(0.25);
    }

    @Test
    void onTheSampleTheDearestScenarioIsARowOfTheLog() throws IOException {
        JsonNode answer = solve("--support=sample", "--radius=1");
        double expected = optimum((plan, costs) -> costs[9]);
        assertOptimum(answer, expected);
        assertThat(answer.at("/dearest_cost/upper").asDouble()).isCloseTo(expected, within(1e-6));
        assertThat(invoke("--support=sample", "--radius=1").out())
                .contains("total-variation ball of radius 1; support sample", "only reweights the log's scenarios")
                .doesNotContain("holds every distribution");
    }

    @Test
    void weightsAndGroupsLimitTheDearestScenario() throws IOException {
        JsonNode answer = solve(
                "--radius=1", "--max-weight=3", "--weights={e2: 2}", "--groups=[{elements: [e3, e4], max-size: 1}]");
        assertOptimum(answer, optimum((plan, costs) -> (double) IntStream.rangeClosed(0, Shop.EVERYTHING)
                .filter(set -> Integer.bitCount(set) + (set >> 2 & 1) <= 3 && set >> 3 != 3)
                .map(set -> SHOP.recourse(plan, set))
                .max()
                .orElseThrow()));
        assertThat(answer.at("/weights/e2").asDouble()).isEqualTo(2);
    }

    @Test
    void aScenarioWhoseQuantitiesRoseIsNotCalledARowPlusElements() {
        String out = new Desk(folder)
                .with("towns.csv", "name,x,y\na,0,0\nb,10,0\nc,1,0\n")
                .with("log.csv", "day,town,load\n1,a,1\n2,a,5\n2,c,2\n3,b,4\n")
                .out(
                        "solve @towns.csv --opening-cost 100 --inflation 2 --existing c --observed @log.csv --key-column day"
                                + " --element-column town --quantity-column load --max-size 2 --radius 0.2");
        assertThat(out).containsPattern("a, b, at their largest quantities +2 +0% +20% +41\n");
    }

    /** The rarest of the log's scenarios is one row in ten. */
    @ParameterizedTest
    @CsvSource({"cvar, 0.9", "kl, 2.3", "chi-squared, 9"})
    void autoTriesRadiiUpToTheLargestUsefulOne(String metric, double largest) throws IOException {
        JsonNode answer = solve("--metric=" + metric, "--radius=auto", "--folds=2");
        assertThat(answer.at("/cross_validation/curve").findValues("radius"))
                .map(JsonNode::asDouble)
                .hasSize(8)
                .isSorted()
                .startsWith(0.0)
                .endsWith(largest)
                .contains(answer.get("radius").asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --radius=1    | --metric=cvar           | --seed=1                 | --radius: the radius of cvar is 1.0, but must be below 1
            --radius=auto | --metric=cvar           | --radii=0.5,2            | --radii: the radius of cvar is 2.0
            --radius=0.5  | --mean-weight=0.5       | --seed=1                 | set --metric cvar
            --radius=0.5  | --weights={e1: 2}       | --seed=1                 | give --max-weight too
            --radius=0.5  | --max-weight=1          | --seed=1                 | add up to 2, but max-weight
            --radius=0.5  | --max-weight=4          | --weights=e1=2           | written as {name: value
            --radius=0.5  | --max-weight=4          | --weights=[{e1: 2}, {e1: 3}] | --weights: this is an axis
            """)
    void badOptionsAreRefusedWithTheirRemedy(String radius, String one, String other, String message)
            throws IOException {
        Invocation invocation = invoke(radius, one, other);
        assertThat(invocation.status()).isEqualTo(2);
        assertThat(invocation.err()).contains(message);
    }
}
