package org.drobench.generators.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Stream;
import org.drobench.generators.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarsTest {
    private static <T> T read(Type<T> type, String text) {
        return type.read(new Node.Scalar(new Place("a", 1), text), Reading.plain())
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"500ms,0.5,0.5s", "90,90,90s", "120 s,120,2m", "1.5h,5400,90m", "10MIN,600,10m", "2d,172800,2d"})
    void timesHaveOneSpelling(String text, double seconds, String shown) {
        assertThat(read(Scalars.TIME, text).amount()).isEqualTo(seconds);
        assertThat(read(Scalars.TIME, text)).hasToString(shown);
    }

    @ParameterizedTest
    @CsvSource({"512m,536870912", "4GB,4294967296", "1.5 GiB,1610612736"})
    void sizesAreBinary(String text, double bytes) {
        assertThat(read(Scalars.MEMORY, text).amount()).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,5", "1_000", "010", "NaN", ".inf", "1e999", "0x10", "3d", "5%", "", "1 000", "٣"})
    void doubtfulNumbersAreRefused(String text) {
        assertThatThrownBy(() -> read(Scalars.NUMBER, text)).isInstanceOf(InputException.class);
    }

    @Test
    void wholeNumbersAreExact() {
        assertThat(read(Scalars.LONG, "900719925474099301")).isEqualTo(900719925474099301L);
        assertThat(read(Scalars.whole(1, 5000), "1e3")).isEqualTo(1000);
        assertThatThrownBy(() -> read(Scalars.LONG, "2.5")).hasMessageContaining("whole number");
        assertThatThrownBy(() -> read(Scalars.MEMORY, "4096")).hasMessageContaining("512m");
        assertThatThrownBy(() -> read(Scalars.TIME_WITH_UNIT, "30")).hasMessageContaining("unit");
    }

    @Test
    void everyNumberReadsBack() {
        new Random(1)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(number ->
                        assertThat(read(Scalars.NUMBER, Form.number(number))).isEqualTo(number));
        assertThat(Stream.of(3.0, 0.002, 1200.0, -0.0).map(Form::number)).containsExactly("3", "0.002", "1200", "0");
    }
}
