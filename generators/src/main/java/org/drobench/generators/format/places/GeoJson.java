package org.drobench.generators.format.places;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.input.Rows.Row;
import org.drobench.generators.input.Separator;
import org.drobench.generators.input.Table;
import org.drobench.generators.input.Text;

/** A GeoJSON collection of points, as a table: the two coordinates, the features' properties, and their ids. */
public final class GeoJson {
    private static final Pattern START = Pattern.compile("\\s*+\\{");
    private static final Pattern TYPE = Pattern.compile("\"type\"\\s*+:\\s*+\"Feature(Collection)?\"");
    private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS:?8[34]|\\b4326|\\b4269|\\b4258|\\b4283)");
    private static final Pattern MERCATOR = Pattern.compile(".*\\b(3857|900913|102100)");
    private static final String ID = "id";
    private static final int HEAP_PER_CHARACTER = 32;
    private static final int HEAP_PER_CELL = 16;

    private record Feature(int line, JsonNode node) {}

    private final Source source;
    private final List<Feature> features = new ArrayList<>();
    private String system = "";

    private GeoJson(Source source) {
        this.source = source;
    }

    public static boolean matches(String text) {
        return START.matcher(text).lookingAt() && TYPE.matcher(text).find();
    }

    /** Unless the places have to be {@code located}, their geometry is not looked at. */
    static PlaceTable.Header header(Source source, boolean located) {
        GeoJson file = new GeoJson(source);
        file.parse();
        boolean onGlobe = located && file.isInDegrees();
        if (located && MERCATOR.matcher(file.system).matches()) {
            source.summary()
                    .warn("Web Mercator stretches distances away from the equator; export the points in degrees");
        }
        return new PlaceTable.Header(
                source,
                file.table(located),
                Optional.of(new CoordinateColumns(onGlobe, onGlobe ? 1 : 0, onGlobe ? 0 : 1, false))
                        .filter(columns -> located));
    }

    /** Hundreds of systems are in degrees. A projection counts metres or feet, so its points leave their range. */
    private boolean isInDegrees() {
        if (system.isEmpty() || DEGREES.matcher(system).matches()) {
            return true;
        }
        boolean inRange = features.stream()
                .map(this::position)
                .allMatch(point -> Math.abs(Numbers.plain(point.get(0)).orElse(0)) <= 180
                        && Math.abs(Numbers.plain(point.get(1)).orElse(0)) <= 90);
        source.summary()
                .remark("the system " + Text.quote(system) + " was taken for "
                        + (inRange ? "degrees, since every point is in their range" : "a projection onto a plane"));
        return inRange;
    }

    private void parse() {
        Limits.check(source.file(), "characters", source.text().length(), Limits.MAX_FILE_BYTES, HEAP_PER_CHARACTER);
        ObjectMapper mapper = new ObjectMapper();
        try (JsonParser parser = mapper.createParser(source.text())) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION).nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String field = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY && field.equals("features")) {
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        int line = parser.currentTokenLocation().getLineNr();
                        features.add(new Feature(line, mapper.readTree(parser)));
                    }
                } else if (field.equals("crs")) {
                    system = mapper.<JsonNode>readTree(parser)
                            .at("/properties/name")
                            .asText();
                } else {
                    parser.skipChildren();
                }
            }
            if (parser.nextToken() != null || features.isEmpty()) {
                throw source.error("is not one FeatureCollection with features; export the points as one");
            }
        } catch (IOException e) {
            int line = e instanceof JsonProcessingException json && json.getLocation() != null
                    ? json.getLocation().getLineNr()
                    : 1;
            throw source.error(line, "the JSON is damaged here, or gives a key twice; mend it, or export it again");
        }
    }

    private Table table(boolean located) {
        Set<String> properties = new LinkedHashSet<>();
        features.forEach(
                feature -> feature.node().path("properties").fieldNames().forEachRemaining(properties::add));
        boolean ids = !properties.contains(ID)
                && features.stream().anyMatch(feature -> feature.node().has(ID));
        Limits.check(
                source.file(), "cells", (properties.size() + 3L) * features.size(), Limits.MAX_CELLS, HEAP_PER_CELL);
        List<String> header = new ArrayList<>(located ? List.of("geometry x", "geometry y") : List.of());
        header.addAll(properties);
        if (ids || header.isEmpty()) {
            header.add(ID);
        }
        List<Row> rows = new ArrayList<>();
        for (Feature feature : features) {
            List<String> cells = new ArrayList<>(located ? position(feature) : List.of());
            properties.forEach(
                    name -> cells.add(text(feature.node().path("properties").path(name))));
            if (cells.size() < header.size()) {
                cells.add(text(feature.node().path(ID)));
            }
            rows.add(new Row(feature.line(), cells));
        }
        return Table.of(source.file(), Separator.COMMA, new Row(features.get(0).line(), header), rows);
    }

    private List<String> position(Feature feature) {
        JsonNode geometry = feature.node().path("geometry");
        String type = geometry.path("type").asText();
        JsonNode point = geometry.path("coordinates");
        if (geometry.isNull()) {
            return List.of("", "");
        } else if (type.equals("MultiPoint") && point.size() == 1) {
            point = point.path(0);
        } else if (!type.equals("Point")) {
            throw source.error(
                    feature.line(),
                    "this feature's geometry is " + Text.quote(type)
                            + ", but only points are read; replace each shape by its centroid");
        }
        return List.of(text(point.path(0)), text(point.path(1)));
    }

    private static String text(JsonNode value) {
        if (value.isNumber() && Double.isFinite(value.asDouble())) {
            return value.isIntegralNumber() ? value.asText() : Numbers.unambiguous(value.asDouble());
        }
        return value.isNull() ? "" : Text.composed(Text.trim(value.asText()));
    }
}
