package org.drobench.generators.format;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.drobench.generators.input.DecimalMark;
import org.drobench.generators.input.Separator;

/** Options written as in a spec: {@code Options.of("problem: edge-cover", "inflation: 2")}. */
final class Options {
    private final Map<String, String> values = new HashMap<>();

    private Options() {}

    /** The inflation is 2 unless given; the value {@code none} removes it. */
    static Options of(String... entries) {
        Options options = new Options();
        options.values.put("inflation", "2");
        for (String entry : entries) {
            String[] parts = entry.split(": ", 2);
            options.values.put(parts[0], parts[1]);
        }
        options.values.remove("inflation", "none");
        return options;
    }

    FileOptions file() {
        return file(Optional.empty(), Optional.empty());
    }

    FileOptions file(Optional<Observed> clients, Optional<Observed> facilities) {
        return new FileOptions(
                text("format"),
                text("problem"),
                number("inflation"),
                text("drop-unservable").isPresent(),
                text("encoding"),
                constant("decimal").map(DecimalMark::valueOf),
                new PlaceOptions(
                        number("opening-cost"),
                        text("opening-cost-column"),
                        text("demand-column"),
                        text("name-column"),
                        text("x-column"),
                        text("y-column"),
                        text("latitude-column"),
                        text("longitude-column")),
                clients,
                facilities);
    }

    ObservedOptions observed() {
        return new ObservedOptions(
                constant("layout").map(ObservedOptions.Layout::valueOf),
                constant("separator").map(Separator::valueOf),
                constant("blank-rows").map(ObservedOptions.BlankRows::valueOf),
                text("key-column"),
                text("element-column"),
                (int) number("skip-rows").orElse(0),
                text("encoding"));
    }

    private Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key));
    }

    private Optional<String> constant(String key) {
        return text(key).map(value -> value.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private OptionalDouble number(String key) {
        return text(key).stream().mapToDouble(Double::parseDouble).findFirst();
    }
}
