package org.drobench.generators.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drobench.generators.instance.NativeWriter;
import org.drobench.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same tables, as three programs write them. {@code write.py} beside the workbooks makes them. */
class WritersTest extends ReaderTestBase {
    private static final String TABLE = """
            name,x,y,month,rent,cap,open
            Ash & Co,0,0,1.5,18,2,yes
            Bö <x>,3,4,0.125,1.5,2,no
            101,6,8,100,1200,5,no
            """;
    private static final String[] KEYS = {"opening-cost-column: rent", "capacity-column: cap", "existing-column: open"};

    static Stream<Path> books() {
        return Stream.of("openpyxl", "openpyxl-iso", "xlsxwriter", "xlsxwriter-1904", "libreoffice")
                .map(name ->
                        Path.of("src/test/resources/workbooks", name + ".xlsx").toAbsolutePath());
    }

    private static Instance sheet(Path book, String name) {
        return Options.of(with(KEYS, "sheet: " + name)).instance(book, Optional.empty());
    }

    private void assertIsTheTable(Instance instance) {
        assertThat(NativeWriter.write(instance.problem())).isEqualTo(NativeWriter.write(read(TABLE, KEYS)));
    }

    @ParameterizedTest
    @MethodSource("books")
    void valuesAndMergedCellsGiveTheInstanceOfTheText(Path book) {
        assertIsTheTable(sheet(book, "places"));
        assertIsTheTable(sheet(book, "merged"));
        assertThat(sheet(book, "places").summaries().get(0).warnings()).isEmpty();
        assertThat(sheet(book, "merged").summaries().get(0).warnings())
                .singleElement()
                .asString()
                .contains("F3:F4");
    }

    @ParameterizedTest
    @MethodSource("books")
    void formulasCountOnlyOnceTheyAreComputed(Path book) {
        if (book.endsWith("libreoffice.xlsx")) {
            assertIsTheTable(sheet(book, "formulas"));
        } else {
            assertThatThrownBy(() -> sheet(book, "formulas"))
                    .hasMessageContainingAll("cell E2", "=D2*12", "never computed");
        }
        assertThatThrownBy(() -> sheet(book, "errors")).hasMessageContainingAll("the capacity in cell F2", "#N/A");
    }

    @ParameterizedTest
    @MethodSource("books")
    void durationsAreDaysAndTimesAreOfTheDay(Path book) {
        Problem times = Options.of(
                        "sheet: times", Sample.COST, "from-column: site", "to-column: client", "distance-column: time")
                .problem(book);
        assertThat(List.of(travel(times, 0, 0), travel(times, 0, 1))).containsExactly(0.25, 1.5);
        for (String key : List.of("stamp", "day + at")) {
            Observed log = Options.of("sheet: log", "key-column: " + key, "element-column: item", "period: hour")
                    .observed(book);
            assertThat(Options.rows(log, problem("a", "b")))
                    .extracting(Observed.Row::label)
                    .containsExactly("2031-05-01 08:00", "2031-05-01 09:00", "2031-05-01 10:00");
        }
    }
}
