package org.drobench.generators.format.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drobench.generators.format.Sample.COST;

import org.drobench.generators.format.ReaderTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlausibilityTest extends ReaderTestBase {
    private static final String TOWNS = "name,lat,lon\na,52.1,4.3\nb,52.2,4.5\nc,52.0,4.4\nd,51.9,4.1\n";
    private static final String MERGE = "merge-rows: true";

    @ParameterizedTest
    @ValueSource(strings = {"-1,-1", "4.2,52.1", "-52.1,4.2"})
    void aPlaceFarFromAllOthersIsNamedByItsLine(String position) {
        assertThat(account(TOWNS + "e," + position, COST)).contains("Warning", "line 6");
        assertThat(account(TOWNS + "a,52.1,4.3\na," + position, COST, MERGE)).contains("Warning: \"a\" on line 7");
    }

    @Test
    void aPlaneIsJudgedByItsOwnDistances() {
        String grid = "name,x,y\na,200,200\nb,210,200\nc,200,210\nd,210,210\n";

        assertThat(account(grid + "e,99999,99999", COST)).contains("Warning", "line 6");
        assertThat(account(grid + "a,200,201\na,-999,-999", COST, MERGE)).contains("Warning: \"a\" on line 7");
        assertThat(account(grid + "a,204,203\ne,400,400", COST, MERGE)).doesNotContain("Warning");
    }

    @Test
    void placesThatAreMerelySpreadOutGetNoWarning() {
        String states = """
                name,lat,lon
                TX,29.8,-95.4
                TX,32.8,-96.8
                TX,31.8,-106.5
                NY,40.7,-74
                NY,42.9,-78.9
                NY,42.7,-73.8
                CA,34,-118.2
                CA,37.8,-122.4
                CA,38.6,-121.5
                HI,21.3,-157.9
                """;
        write("sites", "site,lat,lon\nParis,48.9,2.4\n");

        assertThat(account(states, COST, MERGE)).doesNotContain("Warning");
        assertThat(account(TOWNS, COST, "sites: sites")).doesNotContain("Warning");
    }

    @Test
    void sitesAreComparedWithTheClients() {
        write("one", "site,lat,lon\ns,52.1,4.4\nt,4.4,52.1\n");
        write("signs", "site,lat,lon\ns,-52.1,-64.4\n");
        write("grid", "site,x,y\ns,5800100,600100\n");

        assertThat(account(TOWNS, COST, "sites: one")).contains("some sites are", "(line 3)", "swapped they would fit");
        assertThat(account(TOWNS, COST, "sites: signs")).contains("every site is", "check the signs");
        assertThat(account("x,y\n600000,5800000\n601000,5801000\n", COST, "sites: grid"))
                .contains("x and y swapped");
    }
}
