package org.drobench.generators.format.places;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.drobench.generators.format.FileKeys;
import org.drobench.generators.format.Locations;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.format.Observed;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.InputSummary;
import org.drobench.generators.input.Names;

/** The places that a table lacks, and that another file of the log, or a later log, gives with their coordinates. */
final class FurtherClients {
    private FurtherClients() {}

    /** By name, in the order of the files. They are no sites, and their demand is 1. */
    static Map<String, Point> of(PlaceTable known, boolean onGlobe) {
        Source source = known.source();
        Map<String, Point> found = new LinkedHashMap<>();
        for (Observed.Log log : source.logsOfPlaces()) {
            log.files().forEach((file, keys) -> {
                Names names = source.assembly()
                        .vocabulary(
                                Stream.concat(known.names().stream(), found.keySet().stream())
                                        .toList(),
                                Optional.empty())
                        .names();
                if (!file.equals(source.path())
                        && !log.names().stream().allMatch(name -> name.isEmpty() || names.knows(name))) {
                    add(source.ofLog(file, keys, log.nameColumn()), names, onGlobe, found)
                            .forEach(source.summary()::warn);
                }
            });
        }
        if (!found.isEmpty()) {
            String text = "further clients, and no sites, from the coordinates in the log: "
                    + InputSummary.quoted(List.copyOf(found.keySet()));
            if (source.isSet(FileKeys.DEMAND_COLUMN)) {
                source.summary().warn(text + "; each has a demand of 1, unless you add it to the places");
            } else {
                source.summary().remark(text);
            }
        }
        return found;
    }

    /** Returns the warnings about that file. */
    private static List<String> add(Source log, Names known, boolean onGlobe, Map<String, Point> found) {
        if (!Places.hasCoordinates(log)) {
            return List.of();
        }
        PlaceTable table =
                new PlaceTable(Places.header(log, PlaceTable.Role.POSITIONS, true), PlaceTable.Role.POSITIONS);
        Locations at = table.locations();
        if (at.onGlobe() == onGlobe) {
            table.names().stream()
                    .filter(name -> !known.knows(name))
                    .forEach(name -> found.put(name, at.clients().get(name)));
        }
        log.summary().refuseDoubts();
        return log.summary().warnings();
    }
}
