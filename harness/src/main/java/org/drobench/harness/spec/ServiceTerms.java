package org.drobench.harness.spec;

import java.util.Optional;
import java.util.stream.Stream;
import org.drobench.generators.config.Form;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Values;
import org.drobench.generators.format.Instance;
import org.drobench.generators.instance.Travel;

/**
 * What the service of a plan is measured in.
 *
 * @param travel empty if the instance has no sites that serve clients over a distance
 * @param target the distance within which demand counts as served in time
 * @param costUnit a sentence that says what costs are measured in, where distances are a part of them
 */
public record ServiceTerms(Optional<Travel> travel, Optional<Double> target, Optional<String> costUnit) {

    static final Key<Double> TARGET = Key.optional(
            "target",
            Scalars.NOT_NEGATIVE,
            "a distance; the answer gives the share of demand that is served within it");

    static ServiceTerms of(Instance instance, Values keys) {
        if (keys.find(TARGET).isPresent() && instance.travel().isEmpty()) {
            throw keys.place(TARGET)
                    .fault(
                            "this instance has no distances from sites to clients, which facility location and --reach have; remove it");
        }
        return new ServiceTerms(
                instance.travel(),
                keys.find(TARGET),
                instance.travel().map(ServiceTerms::costOfTravel).or(() -> costOfEdges(instance)));
    }

    private static String costOfTravel(Travel travel) {
        return travel.travelCost() == 0
                ? "Costs are prices and penalties, for one scenario; travel is free."
                : "Costs are for one scenario, and count " + Form.number(travel.travelCost())
                        + " for each unit of demand that travels "
                        + (travel.unit().equals("km") ? "1 km" : withUnit("one unit of distance", travel.unit())) + ".";
    }

    /** Without sites, only a network of edges to buy has distances. */
    private static Optional<String> costOfEdges(Instance instance) {
        return instance.summaries().stream()
                .flatMap(summary -> Stream.ofNullable(summary.tree().get("distance_unit")))
                .reduce((ofPlaces, ofNetwork) -> ofNetwork)
                .map(unit -> "Costs are lengths " + unit + ".");
    }

    /** The unit of distances; empty if it is not known. */
    public String unit() {
        return travel.map(Travel::unit).orElse("");
    }

    /** The title of a distance, with its unit. */
    public String withUnit(String title) {
        return withUnit(title, unit());
    }

    private static String withUnit(String title, String unit) {
        return unit.matches("(?i)|dist|distance|length") ? title : title + " (" + unit + ")";
    }

    /** That of an element whose quantity is 1. */
    public double demand(int element) {
        return travel.map(places -> places.demand(element)).orElse(1.0);
    }

    public Optional<Double> distance(int action, int element) {
        return travel.map(places -> places.distance(action, element));
    }
}
