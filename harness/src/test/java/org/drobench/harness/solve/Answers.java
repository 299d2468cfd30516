package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;

/** Reads the JSON of {@code solve} and {@code respond}. */
final class Answers {
    private Answers() {}

    /** The bit mask of a list of {@link Shop}'s sets or elements. */
    static int mask(JsonNode names) {
        return names.valueStream()
                .mapToInt(name -> 1 << Integer.parseInt(name.asText().substring(1)))
                .reduce(0, (mask, bit) -> mask | bit);
    }

    static void isExactly(JsonNode interval, double expected) {
        assertThat(number(interval, "/lower")).isCloseTo(expected, within(1e-6));
        assertThat(number(interval, "/upper")).isCloseTo(expected, within(1e-6));
    }

    /** Fails where {@code asDouble} would give 0, for a key that is missing or null. */
    static double number(JsonNode answer, String pointer) {
        assertThat(answer.at(pointer).isNumber())
                .as("%s is a number in %s", pointer, answer)
                .isTrue();
        return answer.at(pointer).asDouble();
    }
}
