package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.drobench.harness.solve.Answers.isExactly;
import static org.drobench.harness.solve.Answers.mask;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.drobench.harness.cli.Desk;
import org.drobench.harness.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralRadiiTest {
    private static final String SOLVE = "solve @shop --observed @log --epsilon 1e-9 --radius ";

    @TempDir
    Path dir;

    private Desk desk(Shop shop) {
        return new Desk(dir).with("shop", shop.instanceText()).with("log", shop.logText());
    }

    private static int plan(JsonNode answer) {
        return mask(answer.get("first_stage"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4})
    void eachStepAndEachResponseIsThatOfBruteForce(int seed) {
        Shop shop = Shop.random(seed, 8);
        Desk desk = desk(shop);
        JsonNode answer = desk.json(SOLVE + "0.2,0,0.9 --out @out");
        JsonNode steps = answer.get("radii");
        assertThat(steps.findValuesAsText("radius")).containsExactly("0.0", "0.2", "0.9");
        assertThat(answer.get("first_stage")).isEqualTo(steps.at("/1/first_stage"));
        assertThat(plan(steps.get(0))).isNotEqualTo(plan(steps.get(2)));
        for (int index = 0; index < steps.size(); index++) {
            JsonNode step = steps.get(index);
            double radius = step.get("radius").asDouble();
            double mean = shop.cost(plan(step), shop.log(), 0);
            isExactly(step.get("cost"), shop.optimum(radius));
            isExactly(step.get("mean_cost"), mean);
            if (index > 0) {
                int before = plan(steps.get(index - 1));
                isExactly(step.get("step_costs"), mean - shop.cost(before, shop.log(), 0));
                isExactly(step.get("step_saves"), shop.cost(before, shop.log(), radius) - shop.optimum(radius));
            }
            JsonNode applied = desk.json("respond @shop --plan @out --observed @log --radius " + radius);
            for (int row = 0; row < shop.log().size(); row++) {
                isExactly(
                        applied.get("scenarios").get(row).get("cost"),
                        shop.price(plan(step))
                                + shop.recourse(plan(step), shop.log().get(row)));
            }
        }
    }

    @Test
    void theWorstCaseMovesOnlyWhatAScenarioGains() {
        JsonNode answer = desk(Shop.random(1, 20)).json(SOLVE + "0.7,0 --metric cvar");
        assertThat(answer.get("worst_case"))
                .isNotEmpty()
                .allSatisfy(to -> assertThat(to.get("from")
                                .valueStream()
                                .mapToDouble(source -> source.get("mass").asDouble())
                                .sum())
                        .isCloseTo(
                                to.get("probability").asDouble()
                                        - to.get("observed_probability").asDouble(),
                                within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0,05 | write decimals with a point
                    0,auto | auto stands alone
                    0,-1 | --radius
                    0,,1 | --radius
                    0.5,0.5 | --radius
                    0.5,1 --metric cvar | --radius
                    """)
    void refusesABadList(String radii, String message) {
        Invocation refused = desk(Shop.random(1, 2)).run(SOLVE + radii);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }
}
