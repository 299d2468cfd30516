package org.drobench.harness.respond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.harness.cli.Desk;
import org.drobench.harness.cli.Invocation;
import org.drobench.harness.respond.CostDistribution.Statistic;
import org.drobench.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RespondTest {
    /** On a line, at 0, 3 and 20. */
    private static final String TOWNS = "name,x,y\nAsh,0,0\n\"Bay, East\",3,0\n=Cod,20,0\n";

    private static final String PRICES = " --opening-cost 4 --inflation 2";

    @TempDir
    Path dir;

    private Desk desk() {
        return new Desk(dir)
                .with("towns.csv", TOWNS)
                .with("log.csv", "day,town\n1,Ash\n1,\"Bay, East\"\n2,=Cod\n3,Ash\n");
    }

    private static double exactly(JsonNode cost) {
        assertThat(cost.get("lower")).isEqualTo(cost.get("upper"));
        return cost.get("upper").asDouble();
    }

    @Test
    void saysWhatToBuyLateAndWhoIsServedFromWhere() {
        String command =
                "respond @towns.csv --buy Ash --observed @log.csv --key-column day --element-column town" + PRICES;
        assertThat(desk().out(command)).contains("""
                The plan buys now, for 4: Ash

                1: 7 in all
                  Ash serves, for 3: Ash, Bay, East

                2: 12 in all
                  buy late, for 8: =Cod
                  =Cod serves: =Cod

                3: 4 in all
                  Ash serves: Ash

                cost, both stages  on 3 scenarios
                mean                      7.66667
                median                          7
                """);
        assertThat(desk().out(command + " --csv")).startsWith("""
                kind,scenario,weight,element,action,demand,cost,cost_lower
                now,,,,Ash,,4,4
                served,1,1,Ash,Ash,1,0,0
                served,1,1,"Bay, East",Ash,1,3,3
                total,1,1,,,,7,7
                late,2,1,,'=Cod,,8,8
                served,2,1,'=Cod,'=Cod,1,0,0
                total,2,1,,,,12,12
                """).endsWith("worst,,,,,,12,12\n");
        assertThat(desk().json(command).at("/scenarios/1/late/0/action").asText())
                .isEqualTo("=Cod");
        assertThat(desk().json(command + " --summary").has("scenarios")).isFalse();
    }

    @Test
    void takesOneScenarioAndNamesWithCommas() {
        desk();
        Invocation one = Invocation.of(
                "respond",
                dir.resolve("towns.csv"),
                "--opening-cost=4",
                "--inflation=2",
                "--json",
                "--buy",
                "Bay, East",
                "--scenario",
                "ash, \"Bay, East\"");
        assertThat(exactly(one.json().at("/costs/worst"))).isEqualTo(4 + 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " --clients observed --facilities observed",
                " --count-rows --capacity 1 --penalty 6",
                " --max-buy 1 --metric cvar"
            })
    void onThePlansOwnLogTheMeanIsSolves(String options) {
        Desk desk = desk();
        JsonNode plan = desk.json("solve @towns.csv --observed @log.csv --key-column day --element-column town"
                + " --radius 0.2 --out @out" + PRICES + options);
        JsonNode applied = desk.json("respond @towns.csv --plan @out/plan.json --observed @log.csv");
        assertThat(exactly(applied.at("/costs/mean"))).isEqualTo(exactly(plan.get("mean_cost")));
        assertThat(applied.get("costs")).isEqualTo(applied.get("plan_log_costs"));
        assertThat(applied.at("/promised/mean")).isEqualTo(plan.get("cost"));
        assertThat(applied.get("notes")).isEmpty();
        for (JsonNode scenario : applied.get("scenarios")) {
            double parts = Stream.of("late", "served", "unserved")
                    .flatMap(key -> scenario.get(key).valueStream())
                    .mapToDouble(part -> part.get("cost").asDouble())
                    .sum();
            assertThat(plan.get("first_stage_cost").asDouble() + parts)
                    .isCloseTo(exactly(scenario.get("cost")), within(1e-9));
        }
    }

    @Test
    void aNewLogMeetsThePlacesThatTheOldOneGave() {
        Desk desk = new Desk(dir)
                .with("calls.csv", "day,zone,x,y\n1,a,0,0\n2,a,0,0\n2,b,2,0\n3,a,0,0\n")
                .with("new.csv", "day,zone\n9,b\n");
        assertThat(desk.run("solve @calls.csv --observed @calls.csv --radius 0").err())
                .contains("--element-column");
        desk.out("solve @calls.csv --observed @calls.csv --key-column day --element-column zone --radius 0 --out @out"
                + PRICES);
        assertThat(desk.out("respond @calls.csv --plan @out --observed @new.csv"))
                .contains("9: 6 in all", "a serves, for 2: b", "the mean is above the plan's worst case")
                .doesNotContain("not those that the plan was made with");
        assertThat(desk.out("respond @calls.csv --plan @out --scenario b --inflation 0.25"))
                .contains("buy late, for 1: b", "not those that the plan was made with");
    }

    @Test
    void aScenarioThatCannotBeServedHasNoFiniteCost() {
        Desk desk = new Desk(dir).with("log", "a,b,c\na\n").with("sets.yaml", """
                problem: set-cover
                elements: [a, b, c]
                sets:
                  - {name: A, cost: 1, recourse-cost: never, covers: [a]}
                  - {name: BC, cost: 1, recourse-cost: never, covers: [b, c]}
                  - {name: C, cost: 1, recourse-cost: 5, covers: [c]}
                """);
        String command = "respond @sets.yaml --buy A --observed @log";
        assertThat(desk.out(command))
                .contains("line 1: cannot be served", "buy late, for 5: C", "left unserved: b\n", "1 scenario of 2");
        assertThat(desk.json(command).at("/costs/mean/lower").isNull()).isTrue();
        assertThat(exactly(desk.json(command).at("/costs/q50"))).isEqualTo(1);
        assertThat(desk.out(command + " --csv")).contains("mean,,,,,,inf,inf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --buy Asj | '' | the nearest name is "Ash"
                    --buy Ash --scenario Oak | '' | --scenario:
                    --buy "Ash | '' | a quote is out of place
                    --scenario Ash | '' | either --plan or --buy
                    --plan @plan | '{"first_stage": [' | not JSON
                    --plan @plan | '{"plan": []}' | no list of names
                    --plan @plan | '{"first_stage": ["Oak"]}' | "Oak"
                    --plan @plan | '{"first_stage": [], "problem": "set-cover"}' | this plan is for "set-cover"
                    --plan @plan | '{"first_stage": [], "version": 2}' | newer drobench
                    --plan @plan | '{"first_stage": [], "cost": 3}' | "cost" is not
                    --plan @plan --radius 2 | '{"first_stage": [], "radius": 1}' | or give 1
                    --plan @absent | '' | absent
                    """)
    void refusesBadInput(String options, String plan, String message) {
        Invocation refused = desk().with("plan", plan).run("respond @towns.csv " + options + PRICES);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }

    @Test
    void theManualsExamplePrintsWhatItShows() throws IOException {
        Desk desk = new Desk(dir);
        String depots = "../examples/depots/";
        desk.out("solve " + depots + "towns.csv --opening-cost-column rent --inflation 3 --observed " + depots
                + "orders.csv --key-column date --element-column town --metric wasserstein-max --radius 10 --out @out");
        assertThat(desk.out("respond " + depots + "towns.csv --plan @out --observed " + depots + "new-orders.csv"))
                .endsWith(Files.readString(Path.of("../docs/respond.md")).split("```(text\n)?", -1)[3]);
    }

    @Test
    void quantilesFollowTheWeights() {
        CostDistribution even = new CostDistribution(IntStream.rangeClosed(1, 100)
                .mapToObj(cost -> new CostDistribution.Outcome(new Interval(101 - cost, 200 + cost), 0.01))
                .toList());
        assertThat(Stream.of(Statistic.MEDIAN, Statistic.Q90, Statistic.Q99, Statistic.WORST)
                        .map(even::of))
                .containsExactly(
                        new Interval(50, 250), new Interval(90, 290), new Interval(99, 299), new Interval(100, 300));
        CostDistribution skewed = new CostDistribution(List.of(
                new CostDistribution.Outcome(Interval.exactly(1), 9),
                new CostDistribution.Outcome(Interval.exactly(11), 1),
                new CostDistribution.Outcome(Interval.exactly(Double.POSITIVE_INFINITY), 0)));
        assertThat(skewed.statistics().values()).map(Interval::upper).containsExactly(2.0, 1.0, 1.0, 11.0, 11.0, 11.0);
    }
}
