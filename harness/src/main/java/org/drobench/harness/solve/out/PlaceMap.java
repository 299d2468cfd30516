package org.drobench.harness.solve.out;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.format.Locations;
import org.drobench.generators.format.Locations.Point;
import org.drobench.harness.report.Html;
import org.drobench.harness.solve.Answer;
import org.drobench.harness.solve.Usage;
import org.drobench.harness.table.Amounts;
import org.drobench.harness.table.Cells;

/** The map of the clients' demand, the plan's sites, and who is served from where. */
final class PlaceMap {
    private PlaceMap() {}

    /** The names of the places that a map needs, but that have no coordinates. */
    static List<String> unlocated(Usage usage) {
        return Stream.concat(
                        usage.clients().stream()
                                .filter(client -> client.at().isEmpty())
                                .map(Usage.Client::name),
                        usage.sites().stream()
                                .filter(site -> site.at().isEmpty())
                                .map(Usage.Site::name))
                .distinct()
                .toList();
    }

    /** From a client to its main site, along the roads if there are any. Empty if either has no position. */
    static List<Point> link(Usage.Client client, Locations locations) {
        Optional<Point> site = client.siteName().map(locations.sites()::get);
        if (site.isEmpty() || client.at().isEmpty()) {
            return List.of();
        }
        List<Point> course = new ArrayList<>(List.of(site.get()));
        locations
                .roads()
                .ifPresent(roads -> course.addAll(roads.route(client.siteName().orElseThrow(), client.name())));
        course.add(client.at().get());
        Collections.reverse(course);
        return IntStream.range(0, course.size())
                .filter(index -> index == 0 || !course.get(index).equals(course.get(index - 1)))
                .mapToObj(course::get)
                .toList();
    }

    static void draw(Html html, Answer answer, Usage usage, Html beside) {
        Locations locations = answer.question().locations();
        Function<Usage.Client, Point> home = client -> client.at().orElseThrow();
        Set<Point> shown = new HashSet<>(usage.clients().stream().map(home).toList());
        usage.sites().forEach(site -> shown.add(site.at().orElseThrow()));
        List<String> candidates = answer.question().problem().actionNames().stream()
                .filter(name -> locations.sites().containsKey(name)
                        && !shown.contains(locations.sites().get(name)))
                .toList();
        candidates.stream().map(locations.sites()::get).forEach(shown::add);

        List<List<Point>> links = usage.clients().stream()
                .filter(client -> client.demand() > 0)
                .map(client -> link(client, locations))
                .filter(link -> !link.isEmpty())
                .toList();
        links.forEach(shown::addAll);
        Projection projection = new Projection(shown, locations.onGlobe());
        MapFigure map = new MapFigure(html, projection, "Map of the plan's sites and the clients' demand");
        projection.drawGrid(html);
        locations.roads().ifPresent(roads -> map.lines("edge", "network", roads.lines()));
        map.lines(locations.roads().isPresent() ? "route" : "link", "client to its main site", links);
        map.demands(usage.clients(), home, "client", 1);
        for (String name : candidates) {
            map.circle("unused", Objects.requireNonNull(locations.sites().get(name)), 3, name + ": not used");
        }
        if (!candidates.isEmpty()) {
            map.key("unused", "site that is not used");
        }
        double radius = usage.sites().size() > 30 ? 4 : 6;
        sites(map, usage, Usage.Status.LATE, radius - 1, "site opened late in some scenarios");
        sites(map, usage, Usage.Status.EXISTING, radius, "existing site");
        sites(map, usage, Usage.Status.BUY, radius, "site to open now");
        usage.sites().stream()
                .filter(site -> site.status() != Usage.Status.LATE)
                .sorted(Comparator.comparingDouble(site -> -site.load().orElse(0.0)))
                .forEach(site -> map.label("major", site.at().orElseThrow(), site.name()));
        map.labelBusiest(usage.clients(), home);
        map.close(
                "A circle's area is in proportion to the demand. Point at a mark, or tap it, for its figures.", beside);
    }

    private static void sites(MapFigure map, Usage usage, Usage.Status status, double radius, String meaning) {
        List<Usage.Site> sites =
                usage.sites().stream().filter(site -> site.status() == status).toList();
        for (Usage.Site site : sites) {
            if (status == Usage.Status.BUY) {
                map.focusOn(site.at().orElseThrow());
            }
            map.circle(
                    status.label(),
                    site.at().orElseThrow(),
                    radius,
                    site.name() + ": "
                            + site.lateProbability()
                                    .map(chance -> "opened late in " + Amounts.percent(chance) + " of the log")
                                    .orElse(meaning)
                            + site.load()
                                    .map(load -> "; expected load " + Cells.rounded(load, 3))
                                    .orElse(""));
        }
        if (!sites.isEmpty()) {
            map.key(status.label(), meaning);
        }
    }
}
