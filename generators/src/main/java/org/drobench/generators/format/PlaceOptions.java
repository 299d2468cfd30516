package org.drobench.generators.format;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How places become facilities and clients. Each component is the spec key of the same name, in lower case with
 * hyphens. Columns are named by their headers; those of names and coordinates are detected if not given.
 *
 * @param openingCost the same cost for every facility; give this or {@code openingCostColumn}
 * @param demandColumn without it, every demand is 1
 * @param nameColumn one header, or several joined by {@code +} whose cells are then joined by a blank
 */
public record PlaceOptions(
        OptionalDouble openingCost,
        Optional<String> openingCostColumn,
        Optional<String> demandColumn,
        Optional<String> nameColumn,
        Optional<String> xColumn,
        Optional<String> yColumn,
        Optional<String> latitudeColumn,
        Optional<String> longitudeColumn) {
    public static final PlaceOptions NONE = new PlaceOptions(
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
}
