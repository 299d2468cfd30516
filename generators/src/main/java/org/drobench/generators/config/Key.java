package org.drobench.generators.config;

import java.util.Optional;

/**
 * The one definition of a key.
 *
 * @param fallback the default
 * @param expands whether it, and the keys inside it, may be axes
 * @param seeded whether its value enters the seeds
 */
public record Key<T>(
        String name,
        Type<T> type,
        String help,
        Optional<T> fallback,
        boolean required,
        boolean expands,
        boolean seeded) {

    /** A key that must be given. */
    public static <T> Key<T> of(String name, Type<T> type, String help) {
        return new Key<>(name, type, help, Optional.empty(), true, true, true);
    }

    public static <T> Key<T> of(String name, Type<T> type, T fallback, String help) {
        return new Key<>(name, type, help, Optional.of(fallback), false, true, true);
    }

    /** A key that may be left out, and then has no value. */
    public static <T> Key<T> optional(String name, Type<T> type, String help) {
        return new Key<>(name, type, help, Optional.empty(), false, true, true);
    }

    /** A block of keys that all have defaults or are optional. */
    public static Key<Values> block(Section section) {
        return of(section.name(), section, section.defaults(), section.help());
    }

    /** The key that says which version of a format a file is written in. */
    public static Key<Integer> version(int current) {
        return of("version", Scalars.whole(1, current), 1, "the version of the format")
                .single()
                .unseeded();
    }

    /** The same key, but never an axis and with none inside it. */
    public Key<T> single() {
        return new Key<>(name, type, help, fallback, required, false, seeded);
    }

    /** The same key, but its value changes no random choice. */
    public Key<T> unseeded() {
        return new Key<>(name, type, help, fallback, required, expands, false);
    }
}
