package org.drobench.generators.config;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An amount of time in seconds, or of memory in bytes, which prints in the largest unit that divides it. */
public record Quantity(double amount, Kind kind) {
    /** What is measured, and in which units. */
    public enum Kind {
        TIME(List.of("d", "h", "m", "s", "ms"), List.of(86_400.0, 3600.0, 60.0, 1.0, 0.001)),
        MEMORY(List.of("t", "g", "m", "k"), List.of(0x1p40, 0x1p30, 0x1p20, 0x1p10));

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> units;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<Double> sizes;

        Kind(List<String> units, List<Double> sizes) {
            this.units = units;
            this.sizes = sizes;
        }
    }

    public static Quantity seconds(double seconds) {
        return new Quantity(seconds, Kind.TIME);
    }

    public static Quantity gibibytes(double gibibytes) {
        return new Quantity(gibibytes * 0x1p30, Kind.MEMORY);
    }

    /** A positive number and a unit. A time without a unit is in seconds. */
    static Optional<Quantity> parse(String text, Kind kind) {
        String lower = text.toLowerCase(Locale.ROOT);
        String number = lower.replaceFirst(" ?[a-z]{0,3}$", "");
        String unit = lower.substring(number.length()).strip();
        int index = kind.units.indexOf(
                kind == Kind.TIME
                        ? unit.replaceFirst("^(sec)?$", "s").replace("min", "m")
                        : unit.replaceFirst("i?b$", ""));
        if (index < 0 || !number.matches("[0-9]{1,9}(\\.[0-9]{1,9})?") || Double.parseDouble(number) == 0) {
            return Optional.empty();
        }
        BigDecimal amount = new BigDecimal(number).multiply(BigDecimal.valueOf(kind.sizes.get(index)));
        return Optional.of(new Quantity(amount.doubleValue(), kind));
    }

    @Override
    public String toString() {
        int last = kind.units.indexOf(kind == Kind.TIME ? "s" : "k");
        int unit = 0;
        while (unit < last && amount % kind.sizes.get(unit) != 0) {
            unit++;
        }
        return Form.number(amount / kind.sizes.get(unit)) + kind.units.get(unit);
    }
}
