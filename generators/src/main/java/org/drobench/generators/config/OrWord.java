package org.drobench.generators.config;

import java.util.Optional;

/** A value, or else a word such as {@code all} in its place. */
public record OrWord<T>(String word, Optional<T> value) {
    public static <T> OrWord<T> word(String word) {
        return new OrWord<>(word, Optional.empty());
    }

    public static <T> OrWord<T> of(T value) {
        return new OrWord<>("", Optional.of(value));
    }

    /** The value or the word. */
    Object content() {
        return value.isPresent() ? value.get() : word;
    }
}
