package org.drobench.generators.sampler;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Text;
import org.drobench.model.Scenario;

/**
 * A line that a simulator printed: names between commas or blanks, each perhaps with a quantity as in {@code a:2.5}, or a
 * JSON object of names and quantities.
 */
final class ScenarioLine {
    private static final ObjectReader JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build()
            .reader();
    private static final CSVFormat CSV =
            CSVFormat.RFC4180.builder().setIgnoreSurroundingSpaces(true).get();

    private final Target target;
    private final Function<String, InputException> fault;
    private final Set<Integer> demanded = new HashSet<>();
    private final Map<Integer, Double> quantities = new HashMap<>();

    private ScenarioLine(Target target, Function<String, InputException> fault) {
        this.target = target;
        this.fault = fault;
    }

    /** {@code fault} makes the error from what is wrong with the line. */
    static Scenario read(String line, Target target, Function<String, InputException> fault) {
        ScenarioLine read = new ScenarioLine(target, fault);
        if (line.matches("\\s*\\{\\s*[\"'}].*") && !target.names().knows(line)) {
            read.addObject(line);
        } else {
            read.split(line).stream()
                    .map(Text::trim)
                    .filter(item -> !item.isEmpty())
                    .forEach(read::addItem);
        }
        return target.scenario(read.demanded.stream().mapToInt(Integer::intValue))
                .withQuantities(element -> read.quantities.getOrDefault(element, 1.0));
    }

    private List<String> split(String line) {
        if (!line.contains(",") && !line.contains("\"")) {
            return target.names().knows(line) || isOneNameWithQuantity(line) ? List.of(line) : Text.words(line);
        }
        try (CSVParser parser = CSVParser.parse(line, CSV)) {
            return parser.getRecords().get(0).toList();
        } catch (IOException | UncheckedIOException e) {
            throw fault.apply(Text.quote(line) + "; quote names as CSV does");
        }
    }

    private boolean isOneNameWithQuantity(String line) {
        int colon = line.lastIndexOf(':');
        return colon > 0
                && Text.words(line.substring(colon + 1)).size() == 1
                && target.names().knows(line.substring(0, colon));
    }

    /** A name may hold a colon, so the whole item is tried first. */
    private void addItem(String item) {
        int colon = item.lastIndexOf(':');
        if (colon > 0 && !target.names().knows(item)) {
            add(Text.trim(item.substring(0, colon)), Text.trim(item.substring(colon + 1)));
        } else {
            demanded.add(element(item));
        }
    }

    private void addObject(String line) {
        try {
            JSON.readTree(line)
                    .properties()
                    .forEach(entry -> add(entry.getKey(), entry.getValue().toString()));
        } catch (JsonProcessingException e) {
            throw fault.apply(Text.quote(line)
                    + ", which is not a JSON object with each name once; print one such as {\"a\": 2.5}");
        }
    }

    private void add(String name, String written) {
        int element = element(name);
        double quantity = Scalars.decimal(written)
                .filter(value -> value >= 0 && value <= Numbers.LARGEST)
                .orElseThrow(() -> fault.apply("the quantity of " + Text.quote(name) + " is " + Text.quote(written)
                        + ", but must be a number from 0 to 1e100"));
        demanded.add(element);
        quantities.merge(element, quantity, Double::sum);
    }

    private int element(String name) {
        return target.names()
                .find(name)
                .orElseThrow(() -> fault.apply(target.names().whyNot("element", name)));
    }
}
