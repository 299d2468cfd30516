package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drobench.harness.solve.Answers.isExactly;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.drobench.harness.cli.Desk;
import org.drobench.harness.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralMaxBuysTest {
    @TempDir
    Path dir;

    private Desk towns() {
        return new Desk(dir).with("towns.csv", "name,x,y\nAsh,0,0\nBox,1,0\nCole,3,0\nDell,20,0\nElm,24,0\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void eachStepIsTheOptimumUnderItsLimit(int seed) {
        Shop shop = Shop.random(seed, 8);
        JsonNode answer = new Desk(dir)
                .with("shop", shop.instanceText())
                .with("log", shop.logText())
                .json("solve @shop --observed @log --radius 0.3 --epsilon 1e-6 --max-buy 2,0,3,1");

        double[] optima = IntStream.rangeClosed(0, 3)
                .mapToDouble(most -> Shop.plans()
                        .filter(plan -> Integer.bitCount(plan) <= most)
                        .mapToDouble(plan -> shop.cost(plan, shop.log(), 0.3))
                        .min()
                        .orElseThrow())
                .toArray();
        isExactly(answer.get("cost"), optima[2]);
        assertThat(answer.has("radii")).isFalse();
        for (int most = 0; most <= 3; most++) {
            JsonNode step = answer.get("max_buy_steps").get(most);
            assertThat(step.get("max_buy").asInt()).isEqualTo(most);
            isExactly(step.get("cost"), optima[most]);
            if (most > 0) {
                isExactly(step.get("step_saves"), optima[most - 1] - optima[most]);
            }
        }
    }

    @Test
    void theStepsAreShownKeptAndCanBeApplied() throws IOException {
        Desk desk = towns();

        String text = desk.out("solve @towns.csv --max-buy 2,1,3 --target 2 --out @out");

        assertThat(text)
                .contains("What each further site gains; the answer above is for max-buy 2")
                .containsPattern("\n1 +Cole +43 +0 +8.6 +40%\n2 .* 7 +0 +36 +1.4 +80%\n3 .* 3 +0 +4 +0.6 +100%\n");
        assertThat(desk.read("out/max-buy.csv"))
                .startsWith("max_buy,first_stage,")
                .hasLineCount(4);
        assertThat(desk.read("out/plan.html")).contains("What each further site gains");
        JsonNode third = desk.json("respond @towns.csv --plan @out --max-buy 3");
        isExactly(third.at("/costs/mean"), 3);
        isExactly(third.at("/promised/mean"), 3);
        assertThat(third.get("notes")).isEmpty();
        assertThat(desk.run("respond @towns.csv --plan @out --max-buy 4").err()).contains("give one of 1, 2, 3");
    }

    @Test
    void aLimitThatIsTooLowIsAStepWithoutAFiniteCost() {
        JsonNode answer = towns().json("solve @towns.csv --reach 4 --max-buy 2,1");

        assertThat(answer.at("/max_buy_steps/0/cost/upper").isNull()).isTrue();
        assertThat(answer.get("notes").toString()).contains("max-buy 1: ");
        assertThat(towns().run("solve @towns.csv --reach 4 --max-buy 1,2").err())
                .contains("put a larger one first");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--max-buy 1,000 | thousands",
                "--max-buy 1,x | whole number",
                "--max-buy 1,2 --radius 0,0.5 | only one option",
                "--max-buy 1 --max-buy 2 | only once"
            })
    void whatIsNoListOfLimitsIsRefused(String options, String cause) {
        Invocation refused = towns().run("solve @towns.csv " + options);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
    }
}
