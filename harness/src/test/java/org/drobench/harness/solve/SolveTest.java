package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.drobench.harness.solve.Answers.isExactly;
import static org.drobench.harness.solve.Answers.mask;
import static org.drobench.harness.solve.Answers.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drobench.harness.cli.Invocation;
import org.drobench.harness.measure.Baselines;
import org.drobench.harness.measure.Measurement;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.table.Amounts;
import org.drobench.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
    private static final Path DEPOTS = Path.of("../examples/depots");
    private static final String DEPOT_OPTIONS =
            "--key-column date --element-column town --opening-cost-column rent --inflation 3 ";

    @TempDir
    Path folder;

    private static Invocation invoke(Path instance, Path log, String options) {
        return Invocation.of(
                Stream.concat(Stream.of("solve", instance, "--observed", log), Stream.of(options.split(" ")))
                        .toArray());
    }

    private Invocation invoke(String instance, String log, String options) throws IOException {
        return invoke(
                Files.writeString(folder.resolve("instance"), instance),
                Files.writeString(folder.resolve("log"), log),
                options);
    }

    private JsonNode solve(Shop shop, String options) throws IOException {
        return invoke(shop.instanceText(), shop.logText(), options + " --json").json();
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0.05", "3, 0.1", "4, 0.25", "5, 0.3", "6, 0.6", "7, 1"})
    void everyFigureAgreesWithBruteForce(int seed, double radius) throws IOException {
        Shop shop = Shop.random(seed, 7);
        JsonNode answer = solve(shop, "--epsilon 0.000001 --radius " + radius);

        JsonNode others = answer.get("comparisons");
        for (JsonNode plan : List.of(answer, others.get("stochastic"), others.get("robust"), others.get("wait"))) {
            int bought = mask(plan.get("first_stage"));
            assertThat(plan.get("first_stage_cost").asDouble()).isEqualTo(shop.price(bought));
            isExactly(plan.get("cost"), shop.cost(bought, shop.log(), radius));
            isExactly(plan.get("mean_cost"), shop.cost(bought, shop.log(), 0));
            isExactly(plan.get("dearest_cost"), shop.cost(bought, shop.log(), 1));
        }
        isExactly(answer.get("cost"), shop.optimum(radius));
        isExactly(others.at("/stochastic/mean_cost"), shop.optimum(0));
        isExactly(others.at("/robust/dearest_cost"), shop.optimum(1));
        assertThat(others.at("/wait/first_stage")).isEmpty();
        assertThat(number(answer, "/optimum/lower")).isLessThanOrEqualTo(shop.optimum(radius) + 1e-9);
        assertThat(answer.get("gap").asDouble(1)).isBetween(0.0, 1e-5);

        int bought = mask(answer.get("first_stage"));
        double moved = 0;
        double cost = shop.cost(bought, shop.log(), 0);
        for (JsonNode to : answer.get("worst_case")) {
            int recourse = shop.recourse(bought, mask(to.get("scenario")));
            isExactly(to.get("recourse_cost"), recourse);
            for (JsonNode from : to.get("from")) {
                int row = shop.log().get(from.get("line").asInt() - 1);
                assertThat(mask(from.get("scenario"))).isEqualTo(row);
                moved += from.get("mass").asDouble();
                cost += from.get("mass").asDouble() * (recourse - shop.recourse(bought, row));
            }
        }
        assertThat(moved).isLessThanOrEqualTo(radius + 1e-9);
        isExactly(answer.get("cost"), cost);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--epsilon 1", "--time 1ms"})
    void aLooseOrHurriedAnswerStillHoldsTheTruth(String option) throws IOException {
        Shop shop = Shop.random(8, 7);
        JsonNode answer = solve(shop, "--radius 0.2 " + option);
        double cost = shop.cost(mask(answer.get("first_stage")), shop.log(), 0.2);

        assertThat(cost)
                .isBetween(
                        number(answer, "/cost/lower") - 1e-9,
                        answer.at("/cost/upper").asDouble() + 1e-9);
        assertThat(number(answer, "/optimum/lower")).isLessThanOrEqualTo(shop.optimum(0.2) + 1e-9);
        assertThat(answer.get("gap").asDouble(Double.POSITIVE_INFINITY))
                .isGreaterThanOrEqualTo(cost / shop.optimum(0.2) - 1 - 1e-9);
    }

    @Test
    void theMonotoneSteinerRelaxationIsNotTakenForALowerBound() throws IOException {
        // The optimum buys the trunk now and a branch later, for 10 + 2 x 3. The relaxation proves only half of it.
        String tree = """
                problem: steiner-tree
                inflation: 2
                root: r
                terminals: [a, b, c]
                edges: [{ends: [r, h], cost: 10}, {ends: [h, a], cost: 3}, {ends: [h, b], cost: 3}, {ends: [h, c], cost: 3}]
                """;
        JsonNode loose =
                invoke(tree, "a\nb\nc\n", "--radius 0 --epsilon 1 --json").json();
        assertThat(loose.at("/optimum/lower").asDouble()).isBetween(1.0, 16.0);
        assertThat(loose.get("notes").toString()).doesNotContain("set aside");

        JsonNode tight = invoke(tree, "a\nb\nc\n", "--radius 0 --json").json();
        isExactly(tight.get("optimum"), 16);
        isExactly(tight.get("cost"), 16);
    }

    @ParameterizedTest
    @CsvSource({"wasserstein-max, 8, all", "l-infinity, 0.01, all", "total-variation, 0.2, 6"})
    void agreesWithAnExperimentOnTheSameFiles(String metric, double radius, String size) {
        JsonNode answer = invoke(
                        DEPOTS.resolve("towns.csv"),
                        DEPOTS.resolve("orders.csv"),
                        DEPOT_OPTIONS + "--json --metric " + metric + " --radius " + radius + " --max-size " + size)
                .json();
        Experiment experiment = Experiment.parse(
                "instances: [{file: towns.csv, opening-cost-column: rent, inflation: 3}]\n"
                        + "sampler: {type: observed, file: orders.csv, key-column: date, element-column: town}\n"
                        + "ambiguity: {metric: " + metric + ", radius: " + radius + "}\n"
                        + "scenarios: {max-size: " + size + "}\nbaseline: none\n"
                        + "solvers: [{type: fixed, buy: " + answer.get("first_stage") + "}, stochastic, robust, wait]",
                DEPOTS);
        List<String> places = List.of("", "/comparisons/stochastic", "/comparisons/robust", "/comparisons/wait");
        for (int run = 0; run < places.size(); run++) {
            Outcome outcome =
                    Objects.requireNonNull(Measurement.run(experiment.runs().get(run), Baselines.inMemory())
                            .outcome());
            isExactly(answer.at(places.get(run) + "/cost"), outcome.onSample().cost());
        }
    }

    @Test
    void leavingOneOutGivesTheCurveWorkedByHand() throws IOException {
        // A tent costs 1 now and 3 later, so it is bought once its element's probability passes 1/3.
        String tents = """
                problem: set-cover
                inflation: 3
                elements: [a, b]
                sets: [{name: A, cost: 1, covers: [a]}, {name: B, cost: 1, covers: [b]}]
                """;
        JsonNode answer = invoke(tents, "a\na\na\na,b\na,b\n", "--radius auto --radii 1,0,0.2 --folds 9 --json")
                .json();
        JsonNode curve = answer.at("/cross_validation/curve");

        // At radius 0, B is bought exactly when a row without b is held out: (3 x 2 + 2 x 4) / 5.
        assertThat(curve.findValuesAsText("radius")).containsExactly("0.0", "0.2", "1.0");
        isExactly(curve.at("/0/held_out_cost"), 2.8);
        isExactly(curve.at("/1/held_out_cost"), 2);
        isExactly(curve.at("/2/held_out_cost"), 2);
        assertThat(curve.at("/0/standard_error").asDouble()).isCloseTo(Math.sqrt(4.8 / 4 / 5), within(1e-9));
        assertThat(answer.get("radius").asDouble()).isEqualTo(0.2);
        assertThat(answer.at("/cross_validation/folds").asInt()).isEqualTo(5);
    }

    @Test
    void everyRowIsHeldOutOnceWhateverTheOrderAndTheFoldsSizes() throws IOException {
        Shop shop = Shop.random(3, 7);
        JsonNode answer = solve(shop, "--radius auto --folds 3");
        List<Integer> rotated = new ArrayList<>(shop.log().subList(2, 7));
        rotated.addAll(shop.log().subList(0, 2));

        // At radius 1 every fold makes the robust plan.
        isExactly(
                answer.at("/cross_validation/curve/7/held_out_cost"),
                shop.cost(mask(answer.at("/comparisons/robust/first_stage")), shop.log(), 0));
        JsonNode again = solve(new Shop(shop.covers(), shop.costs(), rotated), "--radius auto --folds 3");
        assertThat(again.get("cross_validation")).isEqualTo(answer.get("cross_validation"));
    }

    @Test
    void wassersteinRadiiAreInTheUnitOfDistance() throws IOException {
        JsonNode answer = invoke(
                        "name,x,y\na,0,0\nb,300,400\n",
                        "a\na,b\n",
                        "--opening-cost 9 --inflation 2 --metric wasserstein-max --radius auto --json")
                .json();
        assertThat(answer.at("/cross_validation/curve/7/radius").asDouble()).isEqualTo(250);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a/b | --radius 0 --opening-cost 1 | set --inflation, the factor
            a/b | --radius 0 --inflation 2 | set --opening-cost, or --opening-cost-column
            a//b | --radius 0 + | log:2: this blank row may be a scenario with no demand; set --blank-rows empty-scenario or
            a//b | --radius 0 --clients observed + | or --blank-rows skip
            a/bb | --radius 0 + | log:2: unknown element "bb"; the nearest name is "b"
            a/a,b | --radius 0 --max-size 1 + | log:2: this scenario has 2 elements, but --max-size is 1
            a/b | --radius -1 + | --radius: radius is -1, but it must be a number of at least 0
            a/b | --radius 0,1 + | write decimals with a point
            a/b | + | Missing required option: '--radius
            a/b | --radius 0 --metric wasserstien-max + | --metric: unknown metric "wasserstien-max"; did you mean
            a/b | --radius 0 --folds 3 + | --folds: this applies only to --radius auto
            a/b | --radius auto --radii 0,1,0,2 + | --radii: radius lists 0 twice
            a | --radius auto + | --radius: radius is auto, but the log has only one scenario
            """)
    void faultsNameTheOption(String log, String options, String message) throws IOException {
        Invocation refused = invoke(
                "name,x,y\na,0,0\nb,3,4\n",
                log.replace('/', '\n'),
                options.replace("+", "--opening-cost 1 --inflation 2"));

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains(message).doesNotContain("`", "brackets");
    }

    @Test
    void eachFileHasItsOwnEncodingOption() throws IOException {
        Path places = Files.writeString(folder.resolve("places"), "name,x,y\né,0,0\nb,NA,NA\n");
        Path log = Files.write(folder.resolve("log"), new byte[] {(byte) 0xE9});
        String options = "--radius 0 --opening-cost 1 --inflation 2 --json";

        assertThat(invoke(places, log, options).err()).contains("--observed-encoding windows-1252");
        options += " --observed-encoding windows-1252";
        assertThat(invoke(places, log, options).err()).endsWith("set --drop-unservable" + System.lineSeparator());
        assertThat(invoke(places, log, options + " --drop-unservable")
                        .json()
                        .at("/first_stage/0")
                        .asText())
                .isEqualTo("é");
        assertThat(invoke(log, places, options).err()).contains("in --encoding windows-1252");
    }

    @Test
    void aCoverHasNoWassersteinBall() throws IOException {
        Shop shop = Shop.random(1, 2);
        assertThat(invoke(shop.instanceText(), shop.logText(), "--radius 1 --metric wasserstein-max")
                        .err())
                .startsWith("--metric: wasserstein-max needs distances");
    }

    @Test
    void namesCannotSteerTheTerminal() throws IOException {
        Invocation shown =
                invoke("name,x,y\n\u001b[2Ja,0,0\n", "\u001b[2Ja\n", "--radius 0 --opening-cost 1 --inflation 2");
        assertThat(shown.out()).contains("\\u001b[2Ja").doesNotContain("\u001b");
    }

    @Test
    void boundsAreRoundedOutwards() {
        assertThat(Amounts.of(new Interval(1.9999999, 2.0000001))).isEqualTo("1.99999 to 2.00001");
    }

    @Test
    void theManualsExamplesPrintWhatItShows() throws IOException {
        List<String> blocks = Pattern.compile("(?s)```text\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/solve.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        List<String> radii = List.of("10", "10,0,2,40", "auto");
        assertThat(blocks).hasSameSizeAs(radii);
        for (int block = 0; block < radii.size(); block++) {
            String options = DEPOT_OPTIONS + "--metric wasserstein-max --radius " + radii.get(block);
            assertThat(invoke(DEPOTS.resolve("towns.csv"), DEPOTS.resolve("orders.csv"), options)
                            .out())
                    .contains(blocks.get(block));
        }
    }
}
