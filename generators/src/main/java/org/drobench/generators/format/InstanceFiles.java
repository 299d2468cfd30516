package org.drobench.generators.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drobench.generators.input.DecimalMark;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Text;
import org.drobench.model.Problem;

/** Reads an instance from a file in a public format, or from a table of places. */
public final class InstanceFiles {
    private static final Pattern NATIVE = Pattern.compile("(?m)\\A\\s*+\\{"
            + "|^[ \"']*+(?i:problem)[ \"']*+:[ \"']*+(?i:" + String.join("|", Format.PROBLEMS) + ")"
            + "|^(problem|sets|vertices|edges|facilities|clients|terminals) *+:");

    private InstanceFiles() {}

    /** The values of {@code format}, each with a line about it. */
    public static Map<String, String> formats() {
        Map<String, String> formats = new LinkedHashMap<>();
        for (Format format : Format.values()) {
            formats.put(format.key(), format.description() + " (" + String.join(", ", format.problems()) + ")");
        }
        return Collections.unmodifiableMap(formats);
    }

    /** Whether the text is an instance in drobench's own YAML or JSON, which this class does not read. */
    public static boolean isNative(String text) {
        return NATIVE.matcher(text).find();
    }

    /** The instance, or an {@link InputException} for any fault in the file or the options. */
    public static Problem read(Path file, FileOptions options) {
        Source source = open(file, options);
        Detection detection = detect(source);
        String kind = problem(source, detection.format());
        refuseIdleOptions(source, detection.format());
        double inflation = source.inflation();
        if (!(inflation >= 0 && inflation <= Numbers.LARGEST)) {
            throw source.error("`inflation` is " + inflation + ", but must be from 0 to 1e100");
        }
        try {
            return detection.draft().build(kind);
        } catch (IllegalArgumentException e) {
            // The problems check their own rules, and name the element at fault.
            throw source.error(String.valueOf(e.getMessage()));
        }
    }

    static Source open(Path file, FileOptions options) {
        options.problem().ifPresent(problem -> requireOneOf(file.toString(), "problem", problem, Format.PROBLEMS));
        Source source = new Source(file.toString(), Text.readLeniently(file, options.encoding()), options);
        if (!new Cursor(source).hasNext()) {
            throw source.error("is empty; give a file that holds an instance");
        }
        return source;
    }

    static Detection detect(Source source) {
        if (source.options().format().isEmpty()) {
            return Detection.of(source);
        }
        String key = source.options().format().get();
        requireOneOf(source.file(), "format", key, List.copyOf(formats().keySet()));
        return Detection.as(
                Arrays.stream(Format.values())
                        .filter(format -> format.key().equals(key))
                        .findFirst()
                        .orElseThrow(),
                source);
    }

    private static void requireOneOf(String file, String option, String value, List<String> known) {
        if (!known.contains(value)) {
            throw new InputException(
                    file,
                    "unknown " + option + " " + Text.quote(value) + "; the choices are " + String.join(", ", known)
                            + Names.didYouMean(value, known));
        }
    }

    private static String problem(Source source, Format format) {
        List<String> served = format.problems();
        String choices = served.stream().map(kind -> "`problem: " + kind + "`").collect(Collectors.joining(" or "));
        Optional<String> asked = source.options().problem();
        if (asked.isEmpty() && served.size() > 1) {
            throw source.error("is a graph in the format " + format.key() + "; set " + choices);
        }
        if (asked.isPresent() && !served.contains(asked.get())) {
            throw source.error("is in the format " + format.key() + ", which cannot hold " + asked.get() + "; set "
                    + choices + ", or use another file");
        }
        return asked.orElse(served.get(0));
    }

    /** An option that changed nothing would leave the user believing that it had. */
    private static void refuseIdleOptions(Source source, Format format) {
        FileOptions options = source.options();
        PlaceOptions places = options.places();
        Map<String, Boolean> idle = new LinkedHashMap<>();
        if (format != Format.PLACES) {
            idle.put("opening-cost", places.openingCost().isPresent() && format != Format.TSPLIB);
            idle.put("opening-cost-column", places.openingCostColumn().isPresent());
            idle.put("demand-column", places.demandColumn().isPresent());
            idle.put("name-column", places.nameColumn().isPresent());
            idle.put("x-column", places.xColumn().isPresent());
            idle.put("y-column", places.yColumn().isPresent());
            idle.put("latitude-column", places.latitudeColumn().isPresent());
            idle.put("longitude-column", places.longitudeColumn().isPresent());
            idle.put("decimal", options.decimal().equals(Optional.of(DecimalMark.COMMA)) && format != Format.EDGE_LIST);
            idle.put("facilities", options.facilities().isPresent() && format != Format.TSPLIB);
            idle.put(
                    "clients",
                    options.clients().isPresent() && !format.problems().contains(Format.FACILITY_LOCATION));
        }
        idle.forEach((option, isIdle) -> {
            if (isIdle) {
                throw source.error("`" + option + "` does not apply to the format " + format.key() + "; remove it");
            }
        });
    }
}
