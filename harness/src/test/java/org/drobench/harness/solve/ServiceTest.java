package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.drobench.harness.solve.Answers.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.harness.cli.Desk;
import org.drobench.harness.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances, loads and shares in the user's own amounts, against sums that are made here. */
class ServiceTest {
    private static final String TOWNS = "name,x,y,people\nAsh,0,0,5\nBox,300,0,4\nCole,0,400,3\nDell,900,900,8\n";
    private static final String REACH = "solve @towns.csv --reach 500 --demand-column people --penalty 1 --out @out";

    @TempDir
    Path dir;

    private static void assertService(JsonNode level, double mean, double largest, double within, double unserved) {
        assertThat(number(level, "/mean_distance")).isCloseTo(mean, within(1e-9));
        assertThat(number(level, "/largest_distance")).isCloseTo(largest, within(1e-9));
        assertThat(number(level, "/within_target")).isCloseTo(within, within(1e-9));
        assertThat(number(level, "/unserved")).isCloseTo(unserved, within(1e-9));
    }

    @Test
    void withAReachLoadsAndDemandsAreAmountsAndNotCounts() throws IOException {
        Desk desk = new Desk(dir).with("towns.csv", TOWNS.replace("Cole,0,400", "Cole,0,450"));

        String text = desk.out(REACH + " --max-buy 1 --target 300");

        assertThat(text)
                .contains("Ash  main site of 3 clients, expected load 12")
                .containsPattern("unserved +40%");
        assertThat(desk.read("out/sites.csv")).contains("Ash,buy,0,,12,12,3,");
        assertThat(desk.read("out/clients.csv"))
                .contains("Ash,Ash,0,1,5,5,0,", "Box,Ash,300,1,4,4,0,", "Dell,,,,8,8,8,");
        JsonNode response = desk.json("respond @towns.csv --plan @out");
        assertService(response.at("/service/log"), (4 * 300 + 3 * 450) / 12.0, 450, 9 / 20.0, 8 / 20.0);
        assertThat(response.at("/service/plan_log")).isEqualTo(response.at("/service/log"));
        assertThat(number(response, "/scenarios/0/unserved/0/demand")).isEqualTo(8);
        assertThat(desk.out("respond @towns.csv --plan @out")).contains("Ash serves: Ash (5), Box (4), Cole (3)");
        assertThat(desk.json("respond @towns.csv --plan @out --target 1")
                        .at("/service/plan_log/within_target")
                        .isMissingNode())
                .isTrue();
    }

    @Test
    void withAReachAndCapacitiesNoSiteServesMoreThanItCan() throws IOException {
        Desk desk = new Desk(dir).with("towns.csv", TOWNS);

        JsonNode answer = desk.json(REACH + " --capacity 6 --max-buy 2");

        Answers.isExactly(answer.get("cost"), 8);
        assertThat(number(answer, "/service/log/unserved")).isCloseTo(0.4, within(1e-9));
        assertThat(number(answer, "/service/log/largest_distance")).isLessThanOrEqualTo(500);
        assertThat(desk.read("out/sites.csv").lines().skip(1))
                .hasSize(2)
                .allMatch(site -> site.contains(",buy,0,6,6,6,"));
    }

    @Test
    void withinReachOfSeveralSitesDemandGoesToTheNearest() {
        JsonNode response = new Desk(dir)
                .with("towns.csv", TOWNS)
                .json(
                        "respond @towns.csv --reach 500 --demand-column people --penalty 1 --max-buy 2 --buy Ash,Box --target 0");

        assertService(response.at("/service/log"), 3 * 400 / 12.0, 400, 9 / 20.0, 8 / 20.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theServiceOfAPMedianIsThatOfTheNearestSites(int seed) {
        Random random = new Random(seed);
        int[] at = random.ints(0, 100).distinct().limit(7).toArray();
        int[] people = random.ints(at.length, 1, 9).toArray();
        List<List<Integer>> days = Stream.generate(
                        () -> random.ints(3, 0, at.length).distinct().boxed().toList())
                .limit(6)
                .toList();
        Desk desk = new Desk(dir)
                .with(
                        "towns.csv",
                        IntStream.range(0, at.length)
                                .mapToObj(town -> "t" + town + "," + at[town] + ",0," + people[town] + "\n")
                                .collect(Collectors.joining("", "name,x,y,people\n", "")))
                .with(
                        "log.csv",
                        days.stream()
                                .map(day ->
                                        day.stream().map(town -> "t" + town).collect(Collectors.joining(",")) + "\n")
                                .collect(Collectors.joining()));

        JsonNode answer = desk.json("solve @towns.csv --observed @log.csv --layout baskets --demand-column people"
                + " --max-buy 2 --penalty 25.5 --target 10 --radius 0.25");

        List<Integer> sites = towns(answer.get("first_stage"));
        double[] onLog = new double[at.length];
        days.forEach(day -> day.forEach(town -> onLog[town] += people[town] / 6.0));
        double[] inWorstCase = onLog.clone();
        for (JsonNode to : answer.get("worst_case")) {
            for (JsonNode from : to.get("from")) {
                towns(to.get("scenario")).forEach(town -> inWorstCase[town] += people[town] * number(from, "/mass"));
                towns(from.get("scenario")).forEach(town -> inWorstCase[town] -= people[town] * number(from, "/mass"));
            }
        }
        assertThat(inWorstCase).isNotEqualTo(onLog);
        IntUnaryOperator far = town -> sites.stream()
                .mapToInt(site -> Math.abs(at[site] - at[town]))
                .min()
                .orElseThrow();
        Map.of("log", onLog, "worst_case", inWorstCase).forEach((key, demand) -> {
            IntToDoubleFunction upTo = most -> IntStream.range(0, at.length)
                    .filter(town -> far.applyAsInt(town) <= most)
                    .mapToDouble(town -> demand[town])
                    .sum();
            int[] served = IntStream.range(0, at.length)
                    .filter(town -> demand[town] > 1e-9 && far.applyAsInt(town) <= 25)
                    .toArray();
            assertService(
                    answer.at("/service/" + key),
                    IntStream.of(served)
                                    .mapToDouble(town -> demand[town] * far.applyAsInt(town))
                                    .sum()
                            / upTo.applyAsDouble(25),
                    IntStream.of(served).map(far).max().orElseThrow(),
                    upTo.applyAsDouble(10) / upTo.applyAsDouble(100),
                    1 - upTo.applyAsDouble(25) / upTo.applyAsDouble(100));
        });
    }

    private static List<Integer> towns(JsonNode names) {
        return names.valueStream()
                .map(name -> Integer.valueOf(name.asText().substring(1)))
                .toList();
    }

    @Test
    void distancesKeepTheirUnitWhateverTravelCosts() throws IOException {
        Desk desk = new Desk(dir).with("towns.csv", "name,lat,lon\nAsh,50,4\nBox,50.2,4\n");

        String text = desk.out("solve @towns.csv --max-buy 1 --travel-cost 3 --target 5 --out @out");

        assertThat(text)
                .contains("count 3 for each unit of demand that travels 1 km", "both stages: 66.7")
                .containsPattern("largest distance \\(km\\) +22.24")
                .containsPattern("within 5 \\(km\\) +50%");
        assertThat(desk.read("out/plan.html"))
                .contains(
                        "Mean distance (km)", "<b>stochastic</b> buys", "It has no finite cost, since it cannot serve")
                .doesNotContain("<ul class=\"notes\">");
    }

    @Test
    void aTargetNeedsDistances() {
        Invocation refused =
                new Desk(dir).with("shop", Shop.random(1, 1).instanceText()).run("solve @shop --target 3");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--target: this instance has no distances");
    }
}
