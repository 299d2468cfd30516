package org.drobench.generators.format.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.drobench.facility.FacilityLocation;
import org.drobench.generators.format.ReaderTestBase;
import org.drobench.generators.format.Sample;
import org.drobench.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FacilityFormatsTest extends ReaderTestBase {
    @ParameterizedTest
    @ValueSource(
            strings = {"2 3\ncapacity 7.\n50 0\n4 8 12\n0 5 6\n2 1 3\n", "FILE: t\n2 3 0\n1 7 8 5 1\n2 0 12 6 3\n"})
    void servingAClientCostsWhatTheFileSaysEvenWithNoDemand(String text) {
        Problem problem = read(text);

        assertThat(costs(problem)).containsExactly(7, 0);
        assertThat(IntStream.range(0, 6).mapToDouble(pair -> travel(problem, pair / 3, pair % 3)))
                .containsExactly(8.0, 5.0, 1.0, 12.0, 6.0, 3.0);
    }

    @Test
    void orLibraryDistancesArePerUnitOfDemand() {
        FacilityLocation problem = (FacilityLocation) read("1 1\n50 7\n4 10\n", "format: orlib-cap");

        assertThat(problem.demand(0)).isEqualTo(4);
        assertThat(problem.distance(0, 0)).isEqualTo(2.5);
    }

    @Test
    void aRowOfUflLibThatLacksACostIsFound() {
        refusal("FILE: t\n2 3 0\n1 7 8 5\n2 0 12 6 3\n").hasMessageContaining(":4: the row of facility 2");
    }

    /** The length of (10, 20.6) is 22.90. One degree and 30 minutes of the equator are 166.99 km. */
    @ParameterizedTest
    @CsvSource({
        "EUC_2D, 0 0, 10 20.6, 23",
        "EUC_2D, 0 0, 1 1, 1",
        "CEIL_2D, 0 0, 1 1, 2",
        "ATT, 0 0, 10 20.6, 8",
        "MAN_2D, 0 0, 10 20.6, 31",
        "MAX_2D, 0 0, 10 20.6, 21",
        "EUC_3D, 0 0 0, 2 3 6, 7",
        "GEO, 0 0, 0 -1.30, 167"
    })
    void tsplibHasADistanceForEachType(String type, String first, String second, double expected) {
        Problem problem = read(
                "DIMENSION : 2\nEDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n2 " + second + "\n1 " + first,
                Sample.COST);

        assertThat(travel(problem, 0, 1)).isEqualTo(expected);
        assertThat(travel(problem, 1, 1)).isZero();
    }

    /** The distance between nodes i and j, with i below j, is written ij. */
    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0",
        "UPPER_ROW, 12 13 14 23 24 34",
        "LOWER_COL, 12 13 14 23 24 34",
        "LOWER_ROW, 12 13 23 14 24 34",
        "UPPER_COL, 12 13 23 14 24 34",
        "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
        "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0",
        "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
        "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0"
    })
    void tsplibReadsEveryLayoutOfAMatrix(String layout, String weights) {
        Problem problem = read(
                "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout + "\nEDGE_WEIGHT_SECTION\n"
                        + weights + "\nEOF\n",
                Sample.COST);

        for (int i = 1; i <= 4; i++) {
            for (int j = 1; j <= 4; j++) {
                assertThat(travel(problem, i - 1, j - 1)).isEqualTo(i == j ? 0 : 10 * Math.min(i, j) + Math.max(i, j));
            }
        }
    }

    @Test
    void tsplibChecksItsDimensionAndNeedsAnOpeningCost() {
        String text = "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 1\nEOF\n";

        refusal(text.replace(": 2", ": 3"), Sample.COST).hasMessageContaining("announces 3 nodes, but holds 2");
        refusal(text.replace(": 2", ": 1"), Sample.COST).hasMessageContaining("correct DIMENSION");
        refusal(text).hasMessageContaining("`opening-cost`");
    }

    @Test
    void aPMedianFileHasShortestPathsOverTheLastLengthOfEachEdge() {
        String text = "4 5 2\n1 2 5\n2 3 1\n3 4 7\n1 4 20\n2 1 6\n";
        Problem problem = read(text, "inflation: none");

        assertThat(travel(problem, 3, 0)).isEqualTo(14);
        assertThat(costs(problem)).containsOnly(0);
        assertThat(problem.recourseCost(0)).isInfinite();
        assertThat(problem.firstStageLimits().maxBuy()).isEqualTo(2);
        assertThat(read(text, "inflation: none", "max-buy: 3")
                        .firstStageLimits()
                        .maxBuy())
                .isEqualTo(3);
        assertThat(account(text, "inflation: none", "max-buy: 3")).contains("p is 2, but `max-buy` takes its place");
        refusal(text).hasMessageContaining("`inflation` would let all open late");
        refusal(text, Sample.COST).hasMessageContaining("orlib-pmed and distances");
        refusal(text, Sample.GRAPH).hasMessageContaining("may be the counts");
    }

    @Test
    void capacitiesCountOnlyWhenTheyAreAskedFor() {
        String text = "2 1\n10 5\n30 6\n20\n1 2\n";

        assertThat(((FacilityLocation) read(text, "capacity: file")).capacity(1))
                .isEqualTo(30);
        assertThat(((FacilityLocation) read(text, "capacity: 25")).capacity(1)).isEqualTo(25);
        assertThat(((FacilityLocation) read(text)).capacity(1)).isInfinite();
        refusal(text.replace("30", "capacity"), "capacity: file").hasMessageContaining("set `capacity` to a number");
        refusal("x,y\n0,0\n", Sample.COST, "capacity: file").hasMessageContaining("`capacity-column`");
    }
}
