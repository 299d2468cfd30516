package org.drobench.generators.format.observed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.Options;
import org.drobench.generators.format.ReaderTestBase;
import org.drobench.generators.input.InputException;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObservedTest extends ReaderTestBase {
    private static final Problem SHOP = problem("whole milk", "tea", "jam");
    private static final String[] LOG = {"key-column: day", "element-column: item"};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "whole milk,tea\njam\n",
                " Whole  Milk ;TEA;tea\r\njam;;\r\n;;\r\n\r\n",
                "\"whole milk\" tea\njam",
                "sep=;\nwhole milk;tea\njam\n",
                "tea\twhole milk\njam\t\n",
                "whole milk,tea,jam\n1,1,0\n0,0,1\n",
                "jam,day,tea,whole milk,remarks\n0.0,Mon,1.00E+00,1,rain\n1.0,Tue,0,0,\n",
                "Orders of May\n\nday;jam;tea;whole milk\nMon;FALSE;TRUE;TRUE\nTue;TRUE;FALSE;FALSE\n",
                ",whole milk,tea,jam\n0,1,1,\n1,,,1\n"
            })
    void readsBasketsAndMatricesHoweverTheyAreSaved(String text) {
        assertThat(scenarios(SHOP, text)).containsExactly(Scenario.of(0, 1), Scenario.of(2));
    }

    @Test
    void theInstanceTellsWhetherABlankSeparates() {
        assertThat(scenarios(SHOP, "whole milk\ntea\n")).containsExactly(Scenario.of(0), Scenario.of(1));
        assertThat(scenarios(SHOP, "jam  tea\ntea\n")).containsExactly(Scenario.of(1, 2), Scenario.of(1));

        Problem both = problem("ice", "tea", "ice tea");
        refused(both, "ice tea\n").hasMessageContainingAll("`separator: blank`", "`separator: comma`");
        assertThat(scenarios(both, "ice tea\n", "separator: comma")).containsExactly(Scenario.of(2));
        refused(SHOP, "tea,jam\ntea jam\n").hasMessageContainingAll(":2:", "one separator");
    }

    @Test
    void doesNotGuessBetweenBasketsAndAMatrix() {
        Problem numbered = problem("0", "1", "2");
        String text = "1,2\n0,1\n";

        refused(numbered, text).hasMessageContainingAll("`layout: baskets`", "`layout: matrix`");
        assertThat(scenarios(numbered, text, "layout: matrix")).containsExactly(Scenario.of(2));
        assertThat(scenarios(numbered, text, "layout: baskets")).containsExactly(Scenario.of(1, 2), Scenario.of(0, 1));
        assertThat(scenarios(problem("1", "2"), text)).containsExactly(Scenario.of(1));
    }

    @Test
    void aBlankRowBeforeTheEndNeedsAMeaning() {
        String text = "tea\n\njam\n\n\n";

        refused(SHOP, text).hasMessageContainingAll("log:2:", "`blank-rows: skip`", "`blank-rows: empty-scenario`");
        assertThat(scenarios(SHOP, text, "blank-rows: skip")).containsExactly(Scenario.of(1), Scenario.of(2));
        assertThat(Options.rows(observed(text, "blank-rows: empty-scenario"), SHOP))
                .containsExactly(
                        new Observed.Row(1, Scenario.of(1)),
                        new Observed.Row(2, Scenario.EMPTY),
                        new Observed.Row(3, Scenario.of(2)));
        refused(SHOP, "\n\n").hasMessageContaining("no scenario");
    }

    @Test
    void anUnknownNameComesWithItsRowAndTheNearestName() {
        refused(SHOP, "tea\njam,hole milk\n")
                .hasMessageEndingWith("log:2: unknown element \"hole milk\"; the nearest name is \"whole milk\"");
        refused(SHOP, "day,tee,jam\nMon,1,0\n").hasMessageContainingAll("log:1:", "\"tee\"", "\"tea\"");
        refused(SHOP, "tee,jam\n1,0\n").hasMessageContainingAll("log:1:", "\"tee\"", "\"tea\"");
        refused(SHOP, "day,item\n1,tea\n1,ham\n", LOG).hasMessageContainingAll("log:3:", "\"jam\"");
    }

    @Test
    void aTitleOrALogIsNotTakenForBaskets() {
        refused(SHOP, "Orders\ntea\n").hasMessageContaining("`skip-rows`");
        assertThat(Options.rows(observed("Orders\ntea\n", "skip-rows: 1"), SHOP))
                .containsExactly(new Observed.Row(2, Scenario.of(1)));
        refused(SHOP, "day,item\nMon,tea\n").hasMessageContaining("`key-column` and `element-column`");
    }

    @Test
    void aLogOfNumberedElementsIsNotTakenForAMatrixUnderATitle() {
        refused(problem("1", "2"), "day,item\nMon,2\nTue,1\n")
                .hasMessageContaining("`key-column` and `element-column`");
    }

    @Test
    void aMatrixHoldsOnlyMarksAndCounts() {
        refused(SHOP, "tea,jam\n1,0\n-2,1\n").hasMessageContaining("log:3: a count is \"-2\"");
        refused(problem("7", "8"), "7,8\n1,0\n2,1\n").hasMessageContainingAll("log:3:", "`layout: matrix`");
        refused(problem("2", "3"), "2,3\n3,9\n").hasMessageContaining("log:2: unknown element \"9\"");
        refused(SHOP, "tea,jam\n1,0\n,1\n").hasMessageContaining("log:3: the cell under \"tea\" is \"\"");
        refused(SHOP, "tea,jam\n1,0\n1\n").hasMessageContaining("log:3: this row has 1 cells");
        refused(SHOP, "day,tea,jam\nMon,NA,1\n").hasMessageContaining("log:2: the cell under \"tea\" is \"NA\"");
        refused(SHOP, "tea,jum\n1,0\n0,NA\n0,1\n").hasMessageContaining("unknown element \"jum\"");
        refused(SHOP, "tea,Tea\n1,0\n").hasMessageContaining("second column");
        assertThat(scenarios(SHOP, "tea,week\n1,1\n0,2\n", "key-column: week"))
                .containsExactly(Scenario.of(1), Scenario.EMPTY);
    }

    @Test
    void aLogGroupsItsRowsByKey() {
        String text = "Sales, by day\nItem;Price;DAY\ntea;1,5;Tue\njam;2;Mon\n\n;;Wed\nwhole milk;1;Tue\ntea;1;Tue\n";

        refused(SHOP, text, LOG).hasMessageContainingAll("log:6:", "`blank-rows");
        assertThat(scenarios(SHOP, text, LOG[0], LOG[1], "blank-rows: empty-scenario"))
                .containsExactly(Scenario.of(0, 1), Scenario.of(2), Scenario.EMPTY);
        assertThat(scenarios(SHOP, text, LOG[0], LOG[1], "blank-rows: skip"))
                .containsExactly(Scenario.of(0, 1), Scenario.of(2));
        refused(SHOP, "day,item\nMon,tea\n,jam\n", LOG).hasMessageContaining("log:3: this row has no key");
        refused(SHOP, "day,item\nMon,tea\nmon,jam\n", LOG).hasMessageContaining("nearly equals");
        refused(SHOP, "day,items\nMon,tea\n", LOG).hasMessageContaining("did you mean \"items\"");
        refused(SHOP, "day,item\nMon,tea\n", "layout: log").hasMessageContaining("set both");
    }

    @Test
    void datesWrittenInTwoWaysDoNotSplitADay() {
        refused(SHOP, "day,item\n2025-03-01,tea\n01/03/2025,jam\n", LOG)
                .hasMessageContaining("log:3: the date \"01/03/2025\" is not written like \"2025-03-01\" on line 2");
        refused(SHOP, "day,item\n01/03/2025,tea\n1/3/2025,jam\n", LOG).hasMessageContaining("nearly equals");
        assertThat(scenarios(SHOP, "day,item\n1/3/2025,tea\n10/3/2025,jam\n1/30/2025,tea\n", LOG))
                .containsExactly(Scenario.of(1), Scenario.of(2), Scenario.of(1));
    }

    @Test
    void aMatrixWithARowOfUnitsLeadsToThatRow() {
        String text = "day,tea,jam\n,-,-\nMon,1,0\n";

        refused(SHOP, text).hasMessageContaining("`layout: matrix`");
        refused(SHOP, text, "layout: matrix").hasMessageContaining("log:2: the cell under \"tea\" is \"-\"");
    }

    @Test
    void aRowOfTotalsIsNotAScenario() {
        refused(SHOP, "day,item,price\nMon,tea,2\nTotal,,2\n", LOG[0], LOG[1], "blank-rows: empty-scenario")
                .hasMessageContainingAll("log:3:", "totals");
        refused(SHOP, "day,tea,jam\nMon,1,0\nTue,0,1\nSum,1,1\n").hasMessageContainingAll("log:4:", "totals");
    }

    @Test
    void anEdgeMayBeNamedFromEitherEnd() {
        Problem graph = read("p td 3 2\n1 2\n2 3\n", "problem: vertex-cover");

        assertThat(scenarios(graph, "2-1 2-3\n3-2\n")).containsExactly(Scenario.of(0, 1), Scenario.of(1));
        refused(problem("1-2"), "2-1\n").hasMessageContaining("unknown element");
    }

    @Test
    void readsALongLog() {
        StringBuilder text = new StringBuilder("day,item\n");
        for (int row = 0; row < 100_000; row++) {
            text.append(row % 50_000).append(row < 50_000 ? ",tea\n" : ",JAM\n");
        }

        assertThat(scenarios(SHOP, text.toString(), LOG)).hasSize(50_000).containsOnly(Scenario.of(1, 2));
    }

    private List<Scenario> scenarios(Problem problem, String text, String... options) {
        return Options.rows(observed(text, options), problem).stream()
                .map(Observed.Row::scenario)
                .toList();
    }

    private AbstractThrowableAssert<?, ?> refused(Problem problem, String text, String... options) {
        return assertThatThrownBy(() -> scenarios(problem, text, options)).isInstanceOf(InputException.class);
    }
}
