package org.drobench.generators.format.observed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.drobench.generators.format.Instance;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.ReaderTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodsTest extends ReaderTestBase {
    private Observed.Scenarios log(String keys, String... options) {
        return observed(
                        "at;item\n" + keys.replace("|", ";a\n") + ";a\n",
                        with(options, "key-column: at", "element-column: item"))
                .read(Instance.of(problem("a")).vocabulary());
    }

    private List<String> labels(String keys, String... options) {
        return log(keys, options).rows().stream().map(Observed.Row::label).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2029-12-31 23:59|2031-01-01 00:00", "2029-12|2031-01", "2029|2031"})
    void yearsRunFromTheFirstToTheLast(String keys) {
        assertThat(labels(keys, "period: year")).containsExactly("2029", "2030", "2031");
    }

    @Test
    void theDateOrderSaysWhichNumberBesideANamedMonthIsTheYear() {
        String keys = "25-Mar-01|25-Mar-02";

        assertThat(labels(keys, "period: day", "date-order: year-first")).containsExactly("2025-03-01", "2025-03-02");
        assertThat(labels(keys, "period: year")).containsExactly("2001", "2002");
        assertThat(log(keys, "period: year").summary().warnings())
                .singleElement()
                .asString()
                .contains("`date-order`");
        assertThat(log(keys, "period: year", "date-order: day-first").summary().warnings())
                .isEmpty();
        assertThat(log("01-Mar-25|02-Mar-25", "period: day").summary().warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-04:00,-05:00", "-0400,-0500", " EDT, EST"})
    void theHourThatTheClockRepeatsIsTwoScenarios(String zones) {
        String[] zone = zones.split(",", -1);
        String keys = "2031-11-02 01:30" + zone[0] + "|2031-11-02 01:30" + zone[1];

        assertThat(labels(keys, "period: hour")).containsExactly("2031-11-02 01:00-04:00", "2031-11-02 01:00-05:00");
        assertThat(labels(keys, "period: day")).containsExactly("2031-11-02");
        assertThat(log(keys, "period: hour").summary().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"EST,PST", "EST,CST", "JST,UTC", "JST,+01:00"})
    void severalNamedZonesGetAWarning(String zones) {
        String keys = "2031-01-05 10:00 " + zones.replace(",", "|2031-01-05 11:00 ");

        assertThat(log(keys, "period: hour").summary().warnings())
                .singleElement()
                .asString()
                .contains("several time zones");
    }

    @Test
    void anHourThatMayHaveBeenSkippedGetsAWarningIfThereAreNoOffsets() {
        assertThat(log("2031-03-30 01:30|2031-03-30 03:30", "period: hour")
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("2031-03-30 02:00", "offsets");
        assertThat(log("2031-03-31 01:30|2031-03-31 03:30", "period: hour")
                        .summary()
                        .warnings())
                .isEmpty();
    }
}
