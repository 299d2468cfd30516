package org.drobench.generators.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;

class WorkbookTest extends ReaderTestBase {
    private static final String RENT = "opening-cost-column: rent";

    private Path book(String rows) throws IOException {
        return new Xlsx()
                .sheet("data", rows)
                .sheet("empty", "")
                .sheet(".lists", "a|b")
                .write(folder.resolve("book"));
    }

    @Test
    void readsATableAnywhereOnItsSheetWithNumbersAsTheyAreStored() throws IOException {
        Path file = book("|Depots\n\n|zip|x|y|rent|remarks\n|3@501|0|0|1.234\n|a, \"b\";_x000D_c|3|=2+2=4|5@7.5|x");
        Problem problem = Options.of(RENT).problem(file);

        assertThat(problem.elementNames()).containsExactly("00501", "a, \"b\"; c");
        assertThat(costs(problem)).containsExactly(1.234, 7.5);
        assertThat(travel(problem, 0, 1)).isEqualTo(5);
    }

    @Test
    void aNumberIsNeverTakenForThousandsBesideTextWithADecimalComma() throws IOException {
        Path file = book("name|x|y|rent\na|0|0|1.234\nb|0|0|2,5");

        assertThatThrownBy(() -> Options.of(RENT).problem(file)).hasMessageContainingAll("book:3:", "decimal marks");
    }

    @Test
    void aFormulaWithoutAValueIsNotAnEmptyCell() throws IOException {
        Path file = book("name|x|y|rent\na|0|0|1\nb|0|0|=D2*2=");

        assertThatThrownBy(() -> Options.of(RENT).problem(file)).hasMessageContainingAll("book:3:", "=D2*2");
    }

    @Test
    void mergingThatOnlyMakesCellsLargerAddsNoRowOrColumn() throws IOException {
        Path file = new Xlsx()
                .sheet(
                        "data",
                        "Depots\nname||x|y|rent\n\na||0|0|1\n\nb||3||4",
                        "A1:E1",
                        "A2:B3",
                        "C2:C3",
                        "A4:B5",
                        "E4:E5",
                        "C6:D6")
                .write(folder.resolve("book"));

        Problem problem = Options.of(RENT).problem(file);

        assertThat(problem.elementNames()).containsExactly("a", "b");
        assertThat(travel(problem, 0, 1)).isEqualTo(Math.sqrt(18));
    }

    @Test
    void aTextFormulaHasAResultOnlyIfOneIsStored() throws IOException {
        Map<String, String> parts =
                new Xlsx().sheet("s", "name|x|y|rent\na|0|0|1\nb|0|0|=F3=").parts();
        String sheet = parts.get("xl/sheet1.xml").replace("><f>", " t=\"str\"><f>");
        parts.put("xl/sheet1.xml", sheet);
        Path computed = Files.write(folder.resolve("computed"), Xlsx.zip(parts));
        parts.put("xl/sheet1.xml", sheet.replace("<v></v>", ""));
        Path bare = Files.write(folder.resolve("bare"), Xlsx.zip(parts));

        assertThat(Options.of(RENT).problem(computed).actionNames()).containsExactly("a");
        assertThatThrownBy(() -> Options.of(RENT).problem(bare)).hasMessageContaining("never computed");
    }

    @Test
    void aTimeIsRoundedIntoTheNextDayOnlyIfItFallsJustShort() throws IOException {
        // These are 0.3 and 0.005 seconds before midnight.
        Path file = book("at|item\n2@47969.99999653|a\n2@47970.99999994|a");

        assertThat(Options.rows(
                        Options.of("key-column: at", "element-column: item").observed(file), problem("a")))
                .extracting(Observed.Row::label)
                .containsExactly("2031-05-01 23:59:59", "2031-05-03");
    }

    @Test
    void formulasThatAllStoreZeroGetAWarningWhoeverSavedThem() throws IOException {
        Path file = book("name|x|y|rent\na|0|0|=B2*2=0\nb|0|0|=B3*2=0");

        assertThat(Options.of(RENT)
                        .instance(file, Optional.empty())
                        .summaries()
                        .get(0)
                        .warnings())
                .singleElement()
                .asString()
                .contains("D2, D3 store 0");
    }

    @Test
    void datesAreDatesWhateverTheirStyle() throws IOException {
        // Day 47969 is 1 May 2031.
        Path file = book("day|at|item\n1@47969|4@0.5|a\n2@47970.99999|4@0.25|b\n1@47969|4@0.75|b");
        Problem shop = problem("a", "b");

        assertThat(Options.rows(
                        Options.of("key-column: day", "element-column: item", "period: day")
                                .observed(file),
                        shop))
                .containsExactly(
                        new Observed.Row(2, "2031-05-01", Scenario.of(0, 1), 1),
                        new Observed.Row(3, "2031-05-02", Scenario.of(1), 1));
        assertThat(Options.rows(
                        Options.of("key-column: day + at", "element-column: item")
                                .observed(file),
                        shop))
                .extracting(Observed.Row::label)
                .startsWith("2031-05-01 12:00:00");
    }

    @Test
    void oneWorkbookCanHoldEveryTable() throws IOException {
        Path file = new Xlsx()
                .sheet("Towns", "town|people\nLong Brill|2\nAshby|1")
                .sheet("Depots", "depot|rent\nYard|10\nQuay|12")
                .sheet("Times", "|Ashby|Long Brill\nQuay|18|3\nYard|4|20")
                .sheet("Days", "Long Brill\nAshby|Long Brill")
                .write(folder.resolve("book"));
        Problem problem = Options.of(
                        RENT,
                        "demand-column: people",
                        "sheet: towns",
                        "sites: book",
                        "sites-sheet: Depots",
                        "distances: book",
                        "distances-sheet: Times")
                .problem(file);

        assertThat(costs(problem)).containsExactly(10, 12);
        assertThat(travel(problem, 0, 0)).isEqualTo(40);
        assertThat(travel(problem, 1, 1)).isEqualTo(18);
        assertThat(Options.rows(Options.of("sheet: Days").observed(file), problem))
                .extracting(Observed.Row::scenario)
                .containsExactly(Scenario.of(0), Scenario.of(0, 1));
        assertThatThrownBy(() -> Options.of(RENT).problem(file))
                .hasMessageContainingAll("`sheet`", "\"Towns\", \"Depots\"");
        assertThatThrownBy(() -> Options.of(RENT, "sheet: Town").problem(file)).hasMessageContaining("the sheets are");
    }

    @Test
    void saysWhatElseAFileIs() throws IOException {
        Path archive = Files.write(folder.resolve("archive"), Xlsx.zip(Map.of("towns.csv", "x,y\n")));

        assertThatThrownBy(() -> Options.of().problem(archive)).hasMessageContaining("no xlsx workbook");
        refusal("x,y\n0,0\n", Sample.COST, "sheet: a").hasMessageContaining("is not a workbook");
    }
}
