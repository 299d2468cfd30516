package org.drobench.harness.spec;

import static org.assertj.core.api.Assertions.assertThat;

import org.drobench.harness.cli.Invocation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Options that are answered or refused before any file is read. */
final class OptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve absent --radius auto --radii 0,05 | --radii: a comma stands between radii
            hunt absent --steps 0                   | --steps: is 0, but must be at least 1
            hunt absent --time NaN                  | --time: is NaN, but must be above 0
            verify absent --jobs 0                  | --jobs: is 0, but must be at least 1
            """)
    void aBadNumberIsNamed(String command, String message) {
        Invocation result = Invocation.of((Object[]) command.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "solve"})
    void aCommandKnowsTheVersion(String command) {
        assertThat(Invocation.of(command, "--version").out())
                .startsWith("drobench ")
                .isEqualTo(Invocation.of("--version").out());
    }
}
