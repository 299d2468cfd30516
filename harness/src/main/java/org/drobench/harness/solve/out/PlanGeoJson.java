package org.drobench.harness.solve.out;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drobench.generators.format.Locations;
import org.drobench.generators.format.Locations.Point;
import org.drobench.generators.format.Roads;
import org.drobench.generators.instance.Problems;
import org.drobench.generators.instance.RootedGraph;
import org.drobench.harness.solve.Usage;
import org.drobench.harness.spec.Question;
import org.drobench.harness.store.Json;

/**
 * The plan as one feature collection (RFC 7946): the network, if there is one; the sites or the edges that are used; the
 * clients; and a line from each client to its site.
 */
final class PlanGeoJson {
    private final JsonGenerator json;

    private PlanGeoJson(JsonGenerator json) {
        this.json = json;
    }

    /** Features are written one at a time, since a network can be large. */
    static void write(Writer out, Usage usage, Question question) throws IOException {
        try (JsonGenerator json = Json.MAPPER.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            PlanGeoJson features = new PlanGeoJson(json);
            Optional<RootedGraph> graph = Problems.view(question.problem()).graph();
            if (graph.isPresent()) {
                features.tree(usage, question, graph.get());
            } else {
                features.places(usage, question.locations());
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void places(Usage usage, Locations locations) throws IOException {
        network(locations.roads().map(Roads::lines).orElse(List.of()));
        for (Usage.Site site : usage.sites()) {
            point("site", site.name(), PlanTables.SITES.values(site), site.at());
        }
        for (Usage.Client client : usage.clients()) {
            Map<String, Object> values = PlanTables.CLIENTS.values(client);
            point("client", client.name(), values, client.at());
            lines("assignment", client.name(), values, List.of(PlaceMap.link(client, locations)));
        }
    }

    private void tree(Usage usage, Question question, RootedGraph graph) throws IOException {
        Optional<List<Point>> nodes = NetworkMap.positions(graph, question.locations());
        if (nodes.isEmpty()) {
            return;
        }
        List<List<Point>> courses = NetworkMap.courses(question, graph, nodes.get());
        network(courses);
        for (Usage.Site edge : usage.sites()) {
            lines("edge", edge.name(), PlanTables.SITES.values(edge), List.of(courses.get(edge.action())));
        }
        point("root", graph.nodes().get(graph.root()), Map.of(), nodes.map(all -> all.get(graph.root())));
        for (Usage.Client client : usage.clients()) {
            point(
                    "client",
                    client.name(),
                    PlanTables.CLIENTS.values(client),
                    nodes.map(all -> all.get(graph.terminal(client.element()))));
        }
    }

    private void network(List<List<Point>> lines) throws IOException {
        lines("network", "network", Map.of(), lines);
    }

    private void point(String kind, String name, Map<String, Object> values, Optional<Point> at) throws IOException {
        if (at.isPresent()) {
            feature(kind, name, values, "Point", position(at.get()));
        }
    }

    private void lines(String kind, String name, Map<String, Object> values, List<List<Point>> lines)
            throws IOException {
        List<double[][]> parts = lines.stream()
                .filter(line -> line.size() > 1)
                .flatMap(line -> cutAtAntimeridian(line).stream())
                .map(part -> part.stream().map(PlanGeoJson::position).toArray(double[][]::new))
                .toList();
        if (parts.size() == 1) {
            feature(kind, name, values, "LineString", parts.get(0));
        } else if (parts.size() > 1) {
            feature(kind, name, values, "MultiLineString", parts);
        }
    }

    /** Maps would draw a line that crosses it round the world. */
    private static List<List<Point>> cutAtAntimeridian(List<Point> line) {
        List<List<Point>> parts = new ArrayList<>();
        List<Point> part = new ArrayList<>(List.of(line.get(0)));
        for (Point to : line.subList(1, line.size())) {
            Point from = part.get(part.size() - 1);
            if (Math.abs(from.x() - to.x()) > 180) {
                double edge = Math.copySign(180, from.x());
                double span = to.x() + 2 * edge - from.x();
                double latitude = from.y() + (span == 0 ? 0 : (to.y() - from.y()) * (edge - from.x()) / span);
                part.add(new Point(edge, latitude));
                parts.add(part);
                part = new ArrayList<>(List.of(new Point(-edge, latitude)));
            }
            part.add(to);
        }
        parts.add(part);
        return parts;
    }

    private void feature(String kind, String name, Map<String, Object> values, String type, Object coordinates)
            throws IOException {
        ObjectNode feature = Json.MAPPER.createObjectNode().put("type", "Feature");
        ObjectNode properties =
                feature.putObject("properties").put("kind", kind).put("name", name);
        values.forEach((key, value) -> properties.set(key, Json.MAPPER.valueToTree(value)));
        feature.putObject("geometry").put("type", type).putPOJO("coordinates", coordinates);
        json.writeTree(feature);
    }

    private static double[] position(Point at) {
        return new double[] {PlanTables.degrees(at.x()), PlanTables.degrees(at.y())};
    }
}
