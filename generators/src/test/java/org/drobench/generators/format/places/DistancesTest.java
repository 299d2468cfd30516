package org.drobench.generators.format.places;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.cover.CoverProblem;
import org.drobench.generators.format.ReaderTestBase;
import org.drobench.generators.format.Sample;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistancesTest extends ReaderTestBase {
    private static final String[] LONG = {"from-column: site", "to-column: town", "distance-column: minutes"};
    private static final String TIMES =
            "site,town,minutes\nYard,Ashby,4\nYard,Brill,20.5\nQuay,Ashby,18\nQuay,Brill,3\n";

    /** By facility, the cost of serving each client. */
    private static double[][] travels(Problem problem) {
        return IntStream.range(0, problem.actions())
                .mapToObj(site -> IntStream.range(0, problem.elements())
                        .mapToDouble(client -> travel(problem, site, client))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static void isYardAndQuay(Problem problem) {
        assertThat(problem.actionNames()).containsExactly("Yard", "Quay");
        assertThat(problem.elementNames()).containsExactly("Ashby", "Brill");
        assertThat(travels(problem)).isDeepEqualTo(new double[][] {{4, 20.5}, {18, 3}});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site,Ashby,Brill\nYard,4,20.5\nQuay,18,3\n",
                "Minutes by road;;\n\n;Ashby;Brill;\nYard;4;20,5;\nQuay;18;3;\n",
                "\"Ashby\" \"Brill\"\n\"Yard\" 4 20.5\n\"Quay\" 18 3\n",
                "      Ashby  Brill\nYard      4   20.5\nQuay     18      3\n",
                "Customer\tYard\tQuay\nAshby\t4\t18\nBrill\t20.5\t3\n"
            })
    void aWideTableNeedsNoKeys(String text) {
        isYardAndQuay(read(text, Sample.COST));
    }

    @Test
    void theRowsMayBeClients() {
        isYardAndQuay(read(",Yard,Quay\nAshby,4,18\nBrill,20.5,3\n", Sample.COST, "matrix-rows: clients"));
    }

    @Test
    void labelsAreFoundOrAskedFor() {
        double[][] oneWay = {{0, 7, 9}, {6, 0, 4}, {8, 5, 0}};
        for (String text : List.of(
                "0 7 9\n6 0 4\n8 5 0\n",
                "a,b,c\n0,7,9\n6,0,4\n8,5,0\n",
                "a,0,7,9\nb,6,0,4\nc,8,5,0\n",
                ",1,2,3\n1,0,7,9\n2,6,0,4\n3,8,5,0\n")) {
            assertThat(travels(read(text, Sample.COST))).as(text).isDeepEqualTo(oneWay);
        }
        Map.of(
                        "0,1,2,3\n1,0,7,9\n2,6,0,4\n3,8,5,0\n", "both",
                        "0,1,2\n0,7,9\n6,0,4\n8,5,0\n", "columns",
                        "11,0,7,9\n25,6,0,4\n31,8,5,0\n", "rows")
                .forEach((text, labels) -> {
                    refusal(text, Sample.COST).hasMessageContaining("`labels: " + labels + "`");
                    assertThat(travels(read(text, Sample.COST, "labels: " + labels)))
                            .isDeepEqualTo(oneWay);
                });
        refusal("Depot 1,4,20\nDepot 2,18,3\n", Sample.COST).hasMessageContaining("`labels: rows`");
        refusal("site,Ashby\nYard,4,20\nQuay,18,3\n", Sample.COST).hasMessageContaining("this row has 2 cells");
        refusal("Yard,4,20\nQuay,18,3\n", Sample.COST).hasMessageContaining("`labels: rows`");
    }

    @Test
    void costsAndDemandsInAWideTableAreNoPlaces() {
        String text = "plant,Ashby,Brill,fixed cost\nYard,4,20,7\nQuay,18,3,8\ndemand,2,10,\n";
        Problem problem = read(text, "opening-cost-column: fixed cost", "demand-column: demand");

        assertThat(costs(problem)).containsExactly(7, 8);
        assertThat(travels(problem)).isDeepEqualTo(new double[][] {{8, 200}, {36, 30}});
        refusal(text, Sample.COST).hasMessageContaining("\"fixed cost\" hardly names a place");
        refusal(text, "opening-cost-column: fixed cost").hasMessageContaining("\"demand\" hardly names a place");
        assertThat(account("ort,breite,laenge\na,50,7\nb,51,8\nc,52,9\n", Sample.COST))
                .contains("Warning", "`x-column`");
        refusal("from,to,km\n1,2,5\n2,3,4\n", Sample.COST).hasMessageContaining("`from-column`");
    }

    @Test
    void readsALongTable() {
        isYardAndQuay(read(TIMES + "Quay,Brill,3\n", with(LONG, Sample.COST)));
        assertThat(account(TIMES + "Quay,Brill,3\n", with(LONG, Sample.COST)))
                .contains("in the unit of \"minutes\"", "1 row merged", "from 2 sites");
        refusal(TIMES + "Quay,Brill,4\n", with(LONG, Sample.COST)).hasMessageContainingAll(":6:", "another distance");
        refusal(TIMES + "Quay.,Ely,4\n", with(LONG, Sample.COST)).hasMessageContainingAll(":6:", "may be one place");
        refusal(TIMES + "quay,Ely,4\n", with(LONG, Sample.COST)).hasMessageContainingAll(":6:", "may be one place");
        refusal(TIMES.replace("18", "-1"), with(LONG, Sample.COST)).hasMessageContainingAll(":4:", "negative");
        refusal(TIMES, LONG[0], Sample.COST).hasMessageContaining("set `to-column` too");
        refusal(TIMES).hasMessageContaining("`from-column`");
    }

    @Test
    void aLongTableMayRepeatCostsAndDemandsIfTheyAgree() {
        String text =
                "site,town,minutes,rent,people\nYard,Ashby,4,7,2\nYard,Brill,20,,1\nQuay,Ashby,18,8,2\nQuay,Brill,3,8,1\n";
        String[] keys = with(LONG, "opening-cost-column: rent", "demand-column: people");

        assertThat(costs(read(text, keys))).containsExactly(7, 8);
        assertThat(travels(read(text, keys))).isDeepEqualTo(new double[][] {{8, 20}, {36, 3}});
        refusal(text.replace("18,8,2", "18,8,5"), keys).hasMessageContainingAll(":4:", "on line 2");
    }

    @Test
    void halfOfASymmetricTableIsNoticed() {
        String half = "site,town,minutes\na,b,7\na,c,9\nb,c,4\n";

        assertThat(travels(read(half, with(LONG, Sample.COST, "pairs: both-ways"))))
                .isDeepEqualTo(new double[][] {{7, 9, 0}, {0, 4, 7}, {4, 0, 9}});
        assertThat(account(half, with(LONG, Sample.COST, "reach: 9"))).contains("Warning", "`pairs: both-ways`");
        assertThat(account(half, with(LONG, Sample.COST, "reach: 9", "pairs: one-way")))
                .doesNotContain("Warning");
        assertThat(travels(read(",a,b\na,0,\nb,7,0\n", Sample.COST, "pairs: both-ways")))
                .isDeepEqualTo(new double[][] {{0, 7}, {7, 0}});
    }

    @Test
    void aSiteAndAClientOfOneNumberAreNotOnePlace() {
        String text = "site,town,minutes\n1,2,5\n1,3,5\n2,1,5\n";

        assertThat(covers(read(text, with(LONG, Sample.COST, "reach: 9"))))
                .containsExactly("1 5.0 [2, 3]", "2 5.0 [1]");
    }

    @Test
    void distancesAreMatchedWithPlacesByName() {
        write("long", TIMES);
        write("turned", ",Quay,Yard\nBrill,3,20.5\nAshby,18,4\n");
        write("bare", "4,20.5\n18,3\n");
        write("depots", "depot,rent\nYard,1\nQuay,2\n");

        isYardAndQuay(read("town\nAshby\nBrill\n", with(LONG, Sample.COST, "distances: long")));
        isYardAndQuay(read(
                "name,rent\nYard,1\nAshby,\nQuay,2\nBrill,\n",
                with(LONG, "opening-cost-column: rent", "distances: long")));
        for (String table : List.of("turned", "bare")) {
            isYardAndQuay(read(
                    "town,x,y\nAshby,0,0\nBrill,1,1\n",
                    "opening-cost-column: rent",
                    "sites: depots",
                    "distances: " + table));
        }
        assertThat(costs(read(TIMES, with(LONG, "opening-cost-column: rent", "sites: depots"))))
                .containsExactly(1, 2);
    }

    @Test
    void namesThatDoNotMatchAreNeverPassedOverInSilence() {
        write("long", TIMES);
        write("bare", "4,20.5\n18,3\n");
        String[] keys = with(LONG, Sample.COST, "distances: long");

        refusal("town\nAshby\nBril\n", keys).hasMessageContaining("long:3: unknown client \"Brill\"");
        refusal("town\nAshby\nBrill\nEly\n", keys).hasMessageContaining("\"Ely\" has no distance from any site");
        assertThat(account("town\nAshby\n", keys)).contains("Warning: these clients", "\"Brill\"");
        write("zones", ",1,2\n1,0,5\n2,6,0\n");
        assertThat(account("row,zone\n1,2\n2,1\n", Sample.COST, "distances: zones"))
                .contains("Warning", "\"zone\"");
        refusal("town\na\nb\nc\n", Sample.COST, "distances: bare").hasMessageContaining("has no labels and 2 clients");
    }

    @Test
    void reachMakesACoverThatAgreesWithTheDistances() {
        Random random = new Random(1);
        String text = IntStream.range(0, 30)
                .mapToObj(place -> "p" + place + "," + random.nextInt(9) + "," + random.nextInt(9) + "\n")
                .collect(Collectors.joining("", "name,x,y\n", ""));
        double[][] distances = travels(read(text, Sample.COST));
        CoverProblem cover = (CoverProblem) read(text, Sample.COST, "reach: 5");

        for (int site = 0; site < distances.length; site++) {
            double[] row = distances[site];
            assertThat(cover.elementsOf(site))
                    .containsExactly(IntStream.range(0, 30)
                            .filter(client -> row[client] <= 5)
                            .toArray());
        }
        refusal(text, Sample.COST, "problem: set-cover").hasMessageContaining("set `reach`");
        refusal(TIMES, with(LONG, Sample.COST, "reach: 3")).hasMessageContaining("\"Ashby\" is beyond the `reach`");
        assertThat(covers(read(TIMES, with(LONG, Sample.COST, "reach: 3", "drop-unservable: true"))))
                .containsExactly("Yard 5.0 []", "Quay 5.0 [Brill]");
    }

    @Test
    void anUncoveredClientPaysThePenaltyForEachUnitOfItsDemand() {
        String text = "name,x,y,people\na,0,0,10\nb,100,0,1\nc,101,0,2\n";
        String[] keys = {Sample.COST, "reach: 5", "demand-column: people"};
        Problem problem = read(text, with(keys, "penalty: 3"));

        assertThat(problem.serviceCost(Purchase.of(0), Scenario.full(3))).isEqualTo(9);
        assertThat(problem.serviceCost(Purchase.of(1), Scenario.full(3))).isEqualTo(30);
        refusal(text, keys).hasMessageContaining("only with a `penalty`");
        refusal(text + "d,,,1\n", with(keys, "penalty: 3")).hasMessageContaining("\"d\" has no coordinates");
    }

    @Test
    void aMissingPairIsNever() {
        double[][] expected = {{4, Double.POSITIVE_INFINITY}, {18, 3}};

        assertThat(travels(read(TIMES.replace("Yard,Brill,20.5\n", ""), with(LONG, Sample.COST))))
                .isDeepEqualTo(expected);
        for (String cell : List.of("", "never", "NA", "Inf")) {
            assertThat(travels(read(",Ashby,Brill\nYard,4," + cell + "\nQuay,18,3\n", Sample.COST)))
                    .isDeepEqualTo(expected);
        }
    }
}
