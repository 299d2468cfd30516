package org.drobench.harness.respond;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drobench.harness.result.Tolerance;
import org.drobench.harness.spec.ServiceTerms;
import org.drobench.harness.table.Amounts;
import org.drobench.harness.table.Cells;
import org.drobench.harness.table.TextTable;
import org.drobench.model.Distribution;
import org.drobench.model.Scenario;
import org.drobench.model.Service;

/**
 * How well a plan's responses serve a distribution's demand. Each unit of demand counts alike, whatever its scenario.
 *
 * @param figures those that apply. Distances are of the demand that is served; shares are of all demand
 */
public record ServiceLevel(Map<ServiceLevel.Figure, Double> figures) {
    /** That of a problem which assigns nothing, or of a plan that was not priced. */
    public static final ServiceLevel UNKNOWN = new ServiceLevel(Map.of());

    public enum Figure {
        MEAN_DISTANCE,
        LARGEST_DISTANCE,
        WITHIN_TARGET,
        UNSERVED;

        /** Its name in JSON and CSV. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String title(ServiceTerms terms) {
            return switch (this) {
                case MEAN_DISTANCE -> terms.withUnit("mean distance");
                case LARGEST_DISTANCE -> terms.withUnit("largest distance");
                case WITHIN_TARGET ->
                    terms.withUnit("within " + terms.target().map(Amounts::of).orElse("the target"));
                case UNSERVED -> "unserved";
            };
        }

        private String text(double value) {
            if (this == MEAN_DISTANCE || this == LARGEST_DISTANCE) {
                return Cells.rounded(value, 4);
            }
            // Nearly all is not all.
            return value > 0.9995 && Tolerance.isBelow(value, 1) ? "over 99.9%" : Amounts.percent(value);
        }
    }

    /** {@code responses} gives those that hold a scenario of the distribution. */
    public static ServiceLevel of(Distribution distribution, Function<Scenario, Responses> responses) {
        Responses any = responses.apply(distribution.scenario(0));
        if (any.problem().service(any.firstStage(), Scenario.EMPTY).isEmpty()) {
            return UNKNOWN;
        }
        ServiceTerms terms = any.terms();
        double served = 0;
        double unserved = 0;
        double within = 0;
        double travelled = 0;
        double farthest = 0;
        for (int index = 0; index < distribution.size(); index++) {
            Scenario scenario = distribution.scenario(index);
            for (Service.Share share : responses.apply(scenario).to(scenario).shares()) {
                double demand = distribution.probability(index) * share.demand();
                if (share.action() == Service.UNSERVED) {
                    unserved += demand;
                } else if (demand > 0) {
                    double distance =
                            terms.distance(share.action(), share.element()).orElse(0.0);
                    served += demand;
                    travelled += demand * distance;
                    farthest = Math.max(farthest, distance);
                    within += Tolerance.isBelow(terms.target().orElse(0.0), distance) ? 0 : demand;
                }
            }
        }
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        if (served > 0 && terms.travel().isPresent()) {
            figures.put(Figure.MEAN_DISTANCE, travelled / served);
            figures.put(Figure.LARGEST_DISTANCE, farthest);
        }
        if (served + unserved > 0) {
            if (terms.target().isPresent()) {
                figures.put(Figure.WITHIN_TARGET, within / (served + unserved));
            }
            figures.put(Figure.UNSERVED, unserved / (served + unserved));
        }
        return new ServiceLevel(figures);
    }

    /** What {@link #put} wrote. */
    static ServiceLevel read(JsonNode node) {
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        Stream.of(Figure.values())
                .filter(figure -> node.path(figure.key()).isNumber())
                .forEach(figure -> figures.put(figure, node.path(figure.key()).asDouble()));
        return new ServiceLevel(figures);
    }

    public Optional<Double> get(Figure figure) {
        return Optional.ofNullable(figures.get(figure));
    }

    /** Empty if the figure does not apply. */
    public String text(Figure figure) {
        return get(figure).map(figure::text).orElse("");
    }

    ServiceLevel without(Figure figure) {
        Map<Figure, Double> others = new HashMap<>(figures);
        others.remove(figure);
        return new ServiceLevel(others);
    }

    /** The figures that some of those levels have. A cover that serves everyone has none worth showing. */
    public static List<Figure> shown(Collection<ServiceLevel> levels) {
        boolean telling = levels.stream()
                .anyMatch(level ->
                        level.figures.size() > 1 || level.get(Figure.UNSERVED).orElse(0.0) > 0);
        return Stream.of(Figure.values())
                .filter(figure -> telling && levels.stream().anyMatch(level -> level.figures.containsKey(figure)))
                .toList();
    }

    /** A table for a terminal, with a column for each level under its title, after an empty line; or nothing. */
    public static String table(List<Map.Entry<String, ServiceLevel>> levels, ServiceTerms terms) {
        List<Figure> figures = shown(levels.stream().map(Map.Entry::getValue).toList());
        TextTable table = new TextTable(
                1,
                Stream.concat(Stream.of("service"), levels.stream().map(Map.Entry::getKey))
                        .toArray(String[]::new));
        figures.forEach(figure -> table.add(Stream.concat(
                        Stream.of(figure.title(terms)),
                        levels.stream().map(level -> level.getValue().text(figure)))
                .toArray(String[]::new)));
        return figures.isEmpty() ? "" : "\n" + table;
    }

    /** Adds the figures, if there are any, under that key of the node's {@code service}. */
    public void put(ObjectNode node, String key, ServiceTerms terms) {
        if (!figures.isEmpty()) {
            ObjectNode service = node.withObjectProperty("service");
            terms.travel().ifPresent(travel -> service.put("distance_unit", travel.unit()));
            terms.target().ifPresent(target -> service.put("target", target));
            ObjectNode own = service.putObject(key);
            Stream.of(Figure.values()).forEach(figure -> get(figure).ifPresent(value -> own.put(figure.key(), value)));
        }
    }
}
