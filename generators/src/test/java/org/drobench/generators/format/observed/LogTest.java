package org.drobench.generators.format.observed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drobench.generators.format.Instance;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.ReaderTestBase;
import org.drobench.model.Distribution;
import org.drobench.model.Problem;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Periods, weights and quantities, and the account of a log. */
class LogTest extends ReaderTestBase {
    private static final Problem SHOP = problem("a", "b");
    private static final String[] LOG = {"key-column: when", "element-column: item"};

    private Observed.Scenarios log(String text, String... more) {
        return scenarios(text, with(LOG, more));
    }

    private Observed.Scenarios scenarios(String text, String... keys) {
        return observed(text, keys).read(Instance.of(SHOP).vocabulary());
    }

    private static String rows(String... keys) {
        return Stream.of(keys).map(key -> "\"" + key + "\",a\n").collect(Collectors.joining("", "when,item\n", ""));
    }

    private static List<String> busy(Observed.Scenarios log) {
        return log.rows().stream()
                .filter(row -> !row.scenario().isEmpty())
                .map(Observed.Row::label)
                .toList();
    }

    private static String account(Observed.Scenarios log) {
        return String.join("\n", log.summary().lines());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd HH:mm",
                "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
                "yyyy-MM-dd'T'HH:mm:ss'+02:00'",
                "yyyy/M/d H:mm:ss",
                "dd/MM/yyyy HH:mm",
                "M/d/yyyy h:mm:ss a",
                "M/d/yy h:mma",
                "d.M.yyyy, HH:mm",
                "dd-MMM-yy HH:mm",
                "MMMM d, yyyy 'at' h:mm a",
                "EEE, dd MMM yyyy HH:mm:ss 'GMT'",
                "EEE MMM d HH:mm:ss 'EST' yyyy",
                "yyyy MMM dd hh:mm:ss a",
                "dd/MMM/yyyy:HH:mm:ss Z",
                "yyyyMMdd'T'HHmmssX",
                "yyyyMMddHHmmss",
                "yyyy-MM-dd HH.mm.ss",
                "HH:mm dd.MM.yyyy",
                "yyyy-MM-dd HH",
                "seconds",
                "milliseconds"
            })
    void everyStyleOfTimestampGivesTheHoursThatItWasWrittenFrom(String style) {
        List<ZonedDateTime> times = new Random(3)
                .longs(60, 1_924_000_000, 1_930_000_000)
                .mapToObj(seconds -> Instant.ofEpochSecond(seconds).atZone(ZoneOffset.UTC))
                .toList();
        String text = rows(times.stream()
                .map(time -> style.endsWith("seconds")
                        ? time.toEpochSecond() + (style.equals("seconds") ? "" : "123")
                        : DateTimeFormatter.ofPattern(style, Locale.US).format(time))
                .toArray(String[]::new));

        assertThat(busy(log(text, "period: hour")))
                .isEqualTo(times.stream()
                        .map(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:00", Locale.US)::format)
                        .distinct()
                        .sorted()
                        .toList());
    }

    @Test
    void aPeriodWithoutRowsIsAnEmptyScenario() {
        String text = rows("2031-03-03", "2031-01-05", "2031-01-06");

        assertThat(log(text, "period: day").rows()).hasSize(58);
        assertThat(busy(log(text, "period: week"))).containsExactly("2030-12-30", "2031-01-06", "2031-03-03");
        assertThat(log(text, "period: month").rows())
                .containsExactly(
                        new Observed.Row(3, "2031-01", Scenario.of(0), 1),
                        new Observed.Row(1, "2031-02", Scenario.EMPTY, 1),
                        new Observed.Row(2, "2031-03", Scenario.of(0), 1));
        assertThat(account(log(text, "period: month"))).contains("3, of which 1 without rows", "may be incomplete");
        assertThat(account(log(text, "period: day"))).contains("Warning: 55 days in a row");
        assertThat(account(log(text))).contains("55 days without rows left out", "`period: day`");
        assertThat(busy(log(rows("2031-01", "Mar 2031"), "period: month"))).containsExactly("2031-01", "2031-03");
    }

    @Test
    void dayAndMonthAreToldFromTheWholeColumnOrAskedFor() {
        String open = rows("01/02/2031", "02/02/2031");

        assertThat(busy(log(open + "13/02/2031,a\n", "period: day"))).startsWith("2031-02-01");
        assertThat(busy(log(open + "02/13/2031,a\n", "period: day"))).startsWith("2031-01-02");
        assertThat(busy(log(open, "period: day", "date-order: month-first"))).startsWith("2031-01-02");
        Map.of(
                        open,
                        "`date-order: day-first` or `date-order: month-first`",
                        rows("13/02/2031", "02/13/2031"),
                        "write every date the same way",
                        rows("24-03-15", "24-03-16"),
                        "`date-order: year-first`",
                        rows("2031-01-02", "13/02/2031"),
                        "not swapped",
                        rows("2031-02-30"),
                        "log:2: `period` needs dates",
                        rows("2031-02-03 25:00"),
                        "log:2: `period` needs dates",
                        rows("2031050108"),
                        "may be Unix time",
                        rows("2031-01"),
                        "do not tell the day")
                .forEach((text, cause) ->
                        assertThatThrownBy(() -> log(text, "period: day")).hasMessageContaining(cause));
        assertThatThrownBy(() -> log(rows("2031-01-02"), "period: hour")).hasMessageContaining("do not tell the hour");
    }

    @Test
    void timestampsAndZonesThatMayMisleadAreWarnedOf() {
        assertThat(log(rows("2031-05-01 08:10", "2031-05-01 09:00")).summary().warnings())
                .singleElement()
                .asString()
                .contains("`period: day`");
        assertThat(log(rows("2031-05-01 08:10", "2031-05-02 09:00")).summary().warnings())
                .isEmpty();
        assertThat(scenarios("order,item\n1000000001,a\n1000000002,a\n", "key-column: order", "element-column: item")
                        .summary()
                        .warnings())
                .isEmpty();
        assertThat(account(log(rows("2031-05-01T08:10Z", "2031-05-01T09:00-05:00"), "period: day")))
                .contains("several time zones");
    }

    @Test
    void weightsBecomeProbabilities() {
        Distribution expected = Distribution.of(Map.of(Scenario.of(0, 1), 0.75, Scenario.of(1), 0.25));

        for (Observed.Scenarios read : List.of(
                scenarios("p,a,b\n0.75,1,1\n0.25,0,1\n0,1,0\n", "weight-column: p"),
                scenarios("a;b;p\n1;1;37,5 %\n0;1;25%\n1;1;37,5%\n", "weight-column: p"),
                log("when,item,days\nx,a,\ny,b,1\nx,b,3\nx,b,3\n", "weight-column: days"))) {
            assertThat(Observed.distribution(read.rows())).isEqualTo(expected);
            assertThat(read.summary().warnings()).isEmpty();
        }
        assertThat(account(scenarios("p,a,b\n0.5,1,1\n0.25,0,1\n", "weight-column: p")))
                .contains("Warning: the weights add up to 0.75");
        assertThatThrownBy(() -> log("when,item,p\nx,a,1\nx,b,2\n", "weight-column: p"))
                .hasMessageContainingAll("log:3:", "one weight");
        assertThatThrownBy(() -> log("when,item,p\nx,a,0\n", "weight-column: p"))
                .hasMessageContaining("every weight is 0");
    }

    @Test
    void unusedProbabilitiesAreNoticedByTheirHeaderOrTheirSum() {
        assertThatThrownBy(scenarios("Prob.,a,b\n0.9,1,0\n0.2,0,1\n").summary()::refuseDoubts)
                .hasMessageContaining("`weight-column`");
        assertThat(account(scenarios("share,a,b\n0.9,1,0\n0.1,0,1\n"))).contains("Warning", "`weight-column`");
        assertThat(account(log("when,item,probability\nx,a,0.9\ny,b,0.1\n"))).contains("Warning", "`weight-column`");
        assertThat(account(scenarios("week,a,b\n7,1,0\n8,0,1\n")))
                .contains("not used: \"week\"")
                .doesNotContain("Warning");
    }

    @Test
    void quantitiesAreAddedUpWithinAScenario() {
        Scenario expected = Scenario.of(0, 1).withQuantities(element -> element == 0 ? 2 : 1500);

        assertThat(Stream.of(
                        log("when;item;n\nx;b;1.500\nx;a;1,25\nx;A;0,75\n", "quantity-column: n"),
                        log("when,item\nx,a\nx,a\n" + "x,b\n".repeat(1500), "count-rows: true"),
                        scenarios("day,b,a\nx,1500,2.0\n")))
                .allSatisfy(read -> assertThat(read.rows())
                        .extracting(Observed.Row::scenario)
                        .containsExactly(expected));
    }

    @Test
    void aQuantityOfZeroIsNoDemand() {
        String text = "when,item,n\nx,a,3\nx,b,0\ny,b,0.0\nx,a,1\n";
        Observed.Scenarios read = log(text, "quantity-column: n", "presence-only: true");

        assertThat(read.rows()).extracting(Observed.Row::scenario).containsExactly(Scenario.of(0), Scenario.EMPTY);
        assertThat(read.summary().tree())
                .containsEntry("rows", 4L)
                .containsEntry("rows_merged", 1L)
                .containsEntry("rows_dropped", 2L);
        assertThat(account(log(text))).contains("not used: \"n\" (see `quantity-column`)");
        Map.of("-1", "negative", "", "write a number", "\"1,234\"", "`decimal: point`")
                .forEach((cell, cause) -> assertThatThrownBy(
                                () -> log("when,item,n\nx,a," + cell + "\n", "quantity-column: n"))
                        .hasMessageContainingAll("log:2:", cause));
    }

    @Test
    void amongCountsAnUnknownColumnOfNumbersIsAMisspelledElement() {
        assertThat(scenarios("week,a,b\n1,3,0\n2,1,2\n", "presence-only: true").rows())
                .extracting(Observed.Row::scenario)
                .containsExactly(Scenario.of(0), Scenario.of(0, 1));
        assertThatThrownBy(() -> scenarios("day,a,bee\nMon,3,7\nTue,1,2\n"))
                .hasMessageContainingAll("unknown element \"bee\"", "`key-column`");
    }

    @Test
    void unknownNamesAreReportedTogether() {
        assertThatThrownBy(() -> log("when,item\nx,aa\nx,a\ny,bb\ny,aa\nz,other\n"))
                .hasMessageContainingAll(
                        "log:2: unknown element \"aa\"", "3 names", "line 4: \"bb\"; did you mean \"b\"", "line 6");
        assertThatThrownBy(() -> scenarios("a,b\na,cc\nb,dd\n")).hasMessageContainingAll("log:2:", "line 3: \"dd\"");
    }

    @Test
    void aLogMayBeLinedUpWithBlanks() {
        String text = "when              item\n----------------  ----\n2031-05-01 08:10  a\n2031-05-01 09:10  b\n";

        assertThat(log(text, "period: day").rows())
                .containsExactly(new Observed.Row(3, "2031-05-01", Scenario.of(0, 1), 1));
    }

    @Test
    void keysThatWouldChangeNothingAreRefused() {
        assertThatThrownBy(() -> scenarios("a\n", "period: day"))
                .hasMessageContaining("`period` applies only to a log");
        assertThatThrownBy(() -> log("", "count-rows: true", "quantity-column: n"))
                .hasMessageContaining("keep one");
        assertThatThrownBy(() -> log("", "date-order: day-first")).hasMessageContaining("beside `period`");
    }

    @Test
    void aMatrixOfThousandsFollowsTheChosenDecimalMark() {
        String text = "a;b\n1.000;0\n";

        assertThat(scenarios(text, "decimal: comma").rows().get(0).scenario().quantity(0))
                .isEqualTo(1000);
        assertThat(scenarios(text, "decimal: point").rows().get(0).scenario()).isEqualTo(Scenario.of(0));
    }

    @Test
    void warnsOfHalfDaysInAnotherScript() {
        String korean = rows("2031-05-01 오전 3:00", "2031-05-01 오후 3:00");

        assertThat(account(log(korean, "period: hour"))).contains("24-hour clock");
        assertThat(account(log(korean, "period: day"))).doesNotContain("Warning");
        assertThat(account(log(rows("2031年5月1日 3:00"), "period: hour"))).doesNotContain("Warning");
    }
}
