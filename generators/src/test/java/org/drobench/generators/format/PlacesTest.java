package org.drobench.generators.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacesTest extends ReaderTestBase {
    private static final String RENT = "opening-cost-column: rent";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,x,y,rent,people\nOld Mill,0,0.5,1200.5,1\nKöln,3,4.5,7,2\n",
                "Depots by x and y\n\n Name ; X ; Y ;RENT;People;\nOld  Mill;0;0,5;1.200,5;1;\n;;;;;\nKöln ;3;4,5;7;2;",
                "sep=;\nname;x;y;rent;people\nOld Mill;0;0.5;1'200.5;1\nKöln;3;4.5;7;2\n",
                "name\tx\ty\trent\tpeople\nOld\u00A0Mill\t0\t.5\t1 200.5\t1\nKöln\t3\t45e-1\t7\t2\n",
                ",name,y,x,rent,people\n0,Old Mill,\"0,5\",0,\"1200,5\",1\n1, \"Köln\" ,\"4,5\",3,7,2\n",
                "x  y  name rent people\n0 0.5 \"Old Mill\" 1200.5 1\n3 4.5 Köln 7 2\n"
            })
    void readsATableHoweverItIsSaved(String text) {
        Problem problem = read(text, RENT, "demand-column: people");

        assertThat(problem.elementNames()).containsExactly("Old Mill", "Köln");
        assertThat(problem.actionNames()).containsExactly("Old Mill", "Köln");
        assertThat(costs(problem)).containsExactly(1200.5, 7);
        assertThat(travel(problem, 0, 1)).isEqualTo(2 * 5);
        assertThat(travel(problem, 1, 0)).isEqualTo(5);
    }

    @Test
    void anAccentStoredApartFromItsLetterMakesNoOtherName() {
        assertThat(read("name,x,y\nKo\u0308ln,0,0\n", Sample.COST).elementNames())
                .containsExactly("Köln");
        assertThat(read("Ko\u0308ln Bonn\nKöln Essen\n", Sample.GRAPH, "format: edge-list")
                        .elementNames())
                .containsExactlyInAnyOrder("Köln", "Bonn", "Essen");
    }

    @Test
    void measuresGreatCirclesInKilometres() {
        Problem problem =
                read("id,lon,lat\npole,0,90\neast,179.5,0\nwest,-179.5,0\nnear,179.5,60\nfar,-0.5,60", Sample.COST);
        double degree = 6371.0088 * Math.PI / 180;

        assertThat(travel(problem, 0, 1)).isCloseTo(90 * degree, within(1e-8));
        assertThat(travel(problem, 1, 2)).isCloseTo(degree, within(1e-8));
        assertThat(travel(problem, 3, 4)).isCloseTo(60 * degree, within(1e-8));
        refusal("id,lat,lon\na,-122,48\n", Sample.COST).hasMessageContainingAll(":2:", "swapped");
    }

    @Test
    void asksWhetherThreeDigitsAreAFractionOrThousands() {
        String text = "name;x;y;rent\na;0;0;1.234\n";
        refusal(text, RENT).hasMessageContainingAll(":2:", "\"1.234\"", "`decimal: comma`");
        assertThat(costs(read(text, RENT, "decimal: comma"))).containsExactly(1234);
        assertThat(costs(read(text, RENT, "decimal: point"))).containsExactly(1.234);
        assertThat(costs(read(text + "b;0.5;0;1\n", RENT))).containsExactly(1.234, 1);
        refusal(text + "b;0,5;0;1\n", RENT).hasMessageContaining("`decimal: comma`");
        refusal("name,x,y,rent\na,0.5,0,\"1,234\"\n", RENT).hasMessageContaining("`decimal: point`");
        refusal("name;x;y\na;0,5;0.5\n", Sample.COST).hasMessageContaining("different decimal marks");
    }

    @Test
    void refusesARowWhoseCellsHaveShifted() {
        refusal("name,x,y\na,1,5,2\n", Sample.COST).hasMessageContaining(":2: this row has 4 cells");
        refusal("name,x,y\na,1,5\n\"b,1,5\nc,1,1\n", Sample.COST).hasMessageContaining(":3: a quoted cell");
    }

    @Test
    void aRowOfTotalsIsNotAPlace() {
        refusal("name,x,y\na,1,5\nb,1,1\nTOTAL,2,6\n\n", Sample.COST).hasMessageContainingAll(":4:", "totals");
        assertThat(read("name,x,y\nTotal,1,5\nb,1,1\n", Sample.COST).elementNames())
                .containsExactly("Total", "b");
    }

    @Test
    void aRepeatedNameIsQualifiedAndCannotBeObservedBare() {
        String text = "city,state,x,y\nSalem,OR,0,0\nSalem,MA,1,0\nErie,PA,2,0\nErie,PA,2,0\nNA,NA,3,0\n";
        Problem problem = read(text, Sample.COST);

        assertThat(problem.elementNames()).containsExactly("Salem (OR)", "Salem (MA)", "Erie (1)", "Erie (2)", "NA");
        assertThatThrownBy(() -> log("NA,Salem\n").rows(problem))
                .hasMessageContaining("\"Salem (OR)\" or \"Salem (MA)\"");
        assertThat(read(text, Sample.COST, "name-column: city + state").elementNames())
                .startsWith("Salem OR", "Salem MA");
    }

    @Test
    void namesComeFromTheFirstColumnOrElseFromTheRow() {
        assertThat(read("store,city,x,y\n007,A,0,0\n1e3,B,1,1\n", Sample.COST).elementNames())
                .containsExactly("007", "1e3");
        assertThat(read("x,y\n5,5\n6,6\n", Sample.COST).elementNames()).containsExactly("1", "2");
        refusal("x,y,store\n0,0,3\n", Sample.COST).hasMessageContaining("`name-column`");
    }

    @Test
    void namesAPlaceWithNoCoordinatesOrDropsIt() {
        String text = "name,x,y\na,NA,0\nb,1,1\n";

        refusal(text, Sample.COST).hasMessageContaining("place \"a\" has no coordinates");
        assertThat(read(text, Sample.COST, "drop-unservable: true").elementNames())
                .containsExactly("b");
    }

    @Test
    void asksForColumnsThatItCannotTell() {
        String text = "name,x,y,lat,lon\na,0,0,0,0\nb,3,4,1,1\n";
        refusal(text, Sample.COST).hasMessageContainingAll("`x-column`", "`latitude-column`");
        assertThat(travel(read(text, Sample.COST, "x-column: x"), 0, 1)).isEqualTo(5);
        refusal("name,e,n\na,0,0\n", Sample.COST).hasMessageContaining("`x-column`");
        assertThat(read("name,e,n\na,0,0\n", Sample.COST, "x-column: E", "y-column: n")
                        .elements())
                .isOne();
        refusal("name,x,y,rant\na,0,0,1\n", RENT).hasMessageContaining("did you mean \"rant\"");
        refusal("name,x,y,rent\na,0,0,1\n").hasMessageContaining("`opening-cost-column`");
        refusal("name,x,y,rent\na,0,0,1\n", RENT, Sample.COST).hasMessageContaining("keep one");
        refusal("name,x,y,rent\na,0,0,-1\n", RENT).hasMessageContaining("cannot be negative");
    }

    @Test
    void limitsClientsAndFacilitiesToThoseObserved() {
        Path file = write("places", "name,x,y,rent\na,0,0,1\nb,3,4,2\nc,9,12,3\n");
        Optional<Observed> log = Optional.of(log("C,b\nc\n"));

        Problem problem = InstanceFiles.read(file, Options.of(RENT).file(log, Optional.empty()));
        assertThat(problem.elementNames()).containsExactly("b", "c");
        assertThat(travel(problem, 0, 1)).isEqualTo(15);
        assertThat(problem.groundDistance().orElseThrow().between(0, 1)).isEqualTo(10);
        assertThat(log.get().rows(problem))
                .extracting(Observed.Row::scenario)
                .containsExactly(Scenario.of(0, 1), Scenario.of(1));
        assertThat(costs(InstanceFiles.read(file, Options.of(RENT).file(log, log))))
                .containsExactly(2, 3);
    }

    @Test
    void tooManyDistancesAreRefusedWithTheRemedy() {
        String rows = IntStream.range(0, 5001).mapToObj(x -> x + ",0\n").collect(Collectors.joining());

        refusal("x,y\n" + rows, Sample.COST).hasMessageContainingAll("limit of 25,000,000", "`clients: observed`");
    }

    private Observed log(String text) {
        return ObservedFiles.read(
                write("log", text),
                new ObservedOptions(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        0,
                        Optional.empty()));
    }
}
