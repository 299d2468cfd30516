package org.drobench.generators.format.benchmark;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.Locations;
import org.drobench.generators.format.Source;
import org.drobench.generators.format.places.Sites;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Text;
import org.jspecify.annotations.Nullable;

/** TSPLIB's symmetric instances as places, with the distances that TSPLIB defines, rounding included. */
public final class Tsplib {
    // The constants of the GEO distance, as TSPLIB fixes them.
    private static final double PI = 3.141592;
    private static final double EARTH_RADIUS = 6378.388;

    private static final List<String> COORDINATE_TYPES =
            List.of("EUC_2D", "EUC_3D", "CEIL_2D", "MAN_2D", "MAN_3D", "MAX_2D", "MAX_3D", "ATT", "GEO");
    private static final Map<String, String> OTHER_PROBLEMS = Map.of(
            "ATSP", "the asymmetric travelling salesman problem (directed arcs)",
            "SOP", "sequential ordering",
            "HCP", "the Hamiltonian cycle problem",
            "CVRP", "vehicle routing",
            "TOUR", "a tour of another instance");

    private final Cursor in;
    private final Map<String, String> header = new HashMap<>();
    private int size;
    private Locations locations = Locations.NONE;
    private Sites.@Nullable Distance distance;

    private Tsplib(Cursor in) {
        this.in = in;
    }

    public static Draft read(Cursor in) {
        Tsplib file = new Tsplib(in);
        while (in.startLine("")) {
            String line = in.skipLine();
            int colon = line.indexOf(':');
            String key = Text.trim(colon < 0 ? line : line.substring(0, colon)).toUpperCase(Locale.ROOT);
            if (key.endsWith("_SECTION")) {
                file.section(key);
            } else if (colon >= 0) {
                file.entry(key, Text.trim(line.substring(colon + 1)).toUpperCase(Locale.ROOT));
            } else if (!key.equals("EOF")) {
                throw in.error(Text.quote(line) + " is neither `KEY: value` nor a section's name;"
                        + " remove it, or correct DIMENSION if it is a node");
            }
        }
        Sites.Distance distance = file.distance;
        Source source = in.source();
        if (distance == null) {
            throw source.error("has no distances; add a NODE_COORD_SECTION or an EDGE_WEIGHT_SECTION");
        }
        int size = file.size;
        String unit = "TSPLIB's " + file.required("EDGE_WEIGHT_TYPE");
        return kind -> {
            source.summary().distanceUnit(unit);
            return Sites.numbered(source, size, Sites.constantCost(source, ""), distance)
                    .build(kind)
                    .at(file.locations);
        };
    }

    private void entry(String key, String value) {
        if (header.put(key, value) != null && !key.equals("COMMENT")) {
            throw in.error("this is a second " + Text.quote(key) + " line; keep one");
        }
        if (key.equals("TYPE") && !value.matches("TSP\\b.*")) {
            throw in.otherProblem("TYPE " + Text.quote(value), OTHER_PROBLEMS.getOrDefault(value, "another problem"));
        }
    }

    private String required(String key) {
        String value = header.get(key);
        if (value == null) {
            throw in.error("no " + key + " line has come yet; add it above the first section");
        }
        return value;
    }

    private void section(String name) {
        size = Limits.elements(in.place(), "nodes", in.count(required("DIMENSION"), "DIMENSION"));
        if (size == 0) {
            throw in.error("DIMENSION is 0, but an instance needs at least one node");
        }
        String type = required("EDGE_WEIGHT_TYPE");
        boolean explicit = type.equals("EXPLICIT");
        if (!explicit && !COORDINATE_TYPES.contains(type)) {
            throw in.error("EDGE_WEIGHT_TYPE " + Text.quote(type) + " is not supported; use EXPLICIT, "
                    + String.join(", ", COORDINATE_TYPES));
        }
        if (name.equals(explicit ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION") && distance == null) {
            distance = explicit ? matrix(required("EDGE_WEIGHT_FORMAT")) : coordinates(type);
        } else if (name.equals("DISPLAY_DATA_SECTION") || (explicit && name.equals("NODE_COORD_SECTION"))) {
            locations = Locations.numbered(points(2));
        } else if (name.equals("FIXED_EDGES_SECTION")) {
            // These constrain a tour, and leave the distances as they are.
            while (!in.word("the -1 that ends the section").equals("-1")) {
                in.index("a node", size);
            }
        } else {
            throw in.error(Text.quote(name) + " has no place in a " + type + " instance, or comes twice; remove it");
        }
    }

    private double[][] points(int dimensions) {
        double[][] points = new double[size][];
        for (int read = 0; read < size; read++) {
            String word = in.startLine("") ? in.word("a node") : "EOF";
            if (word.equalsIgnoreCase("EOF")) {
                in.checkCount("nodes", size, read);
            }
            long node = in.count(word, "a node's number");
            if (node < 1 || node > size || points[(int) node - 1] != null) {
                throw in.error("node " + node + " is repeated or out of range; number them from 1 to " + size);
            }
            double[] point = new double[dimensions];
            Arrays.setAll(point, axis -> in.number("a coordinate"));
            points[(int) node - 1] = point;
            in.endLine();
        }
        return points;
    }

    private Sites.Distance coordinates(String type) {
        double[][] points = points(type.endsWith("3D") ? 3 : 2);
        // GEO gives the latitude first, and a map has north at the top.
        locations = Locations.numbered(
                type.equals("GEO")
                        ? Arrays.stream(points)
                                .map(point -> new double[] {point[1], point[0]})
                                .toArray(double[][]::new)
                        : points);
        return (from, to) -> distance(type, points[from], points[to]);
    }

    private static double distance(String type, double[] a, double[] b) {
        double squares = 0;
        double sum = 0;
        double largest = 0;
        for (int axis = 0; axis < a.length; axis++) {
            double gap = Math.abs(a[axis] - b[axis]);
            squares += gap * gap;
            sum += gap;
            largest = Math.max(largest, gap);
        }
        return switch (type) {
            case "GEO" -> geographical(a, b);
            case "ATT" -> Math.ceil(Math.sqrt(squares / 10));
            case "CEIL_2D" -> Math.ceil(Math.sqrt(squares));
            case "MAN_2D", "MAN_3D" -> Math.floor(sum + 0.5);
            case "MAX_2D", "MAX_3D" -> Math.floor(largest + 0.5);
            default -> Math.floor(Math.sqrt(squares) + 0.5);
        };
    }

    private static double geographical(double[] a, double[] b) {
        double longitudes = StrictMath.cos(radians(a[1]) - radians(b[1]));
        double difference = StrictMath.cos(radians(a[0]) - radians(b[0]));
        double sum = StrictMath.cos(radians(a[0]) + radians(b[0]));
        double cosine = ((1 + longitudes) * difference - (1 - longitudes) * sum) / 2;
        return Math.floor(EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    /** 38.24 is 38 degrees and 24 minutes. */
    private static double radians(double coordinate) {
        double degrees = (double) (long) coordinate;
        return PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
    }

    private Sites.Distance matrix(String layout) {
        boolean full = layout.equals("FULL_MATRIX");
        if (!full && !layout.matches("(UPPER|LOWER)(_DIAG)?_(ROW|COL)")) {
            throw in.error("EDGE_WEIGHT_FORMAT " + Text.quote(layout)
                    + " is not supported; use FULL_MATRIX, or a triangle such as UPPER_ROW or LOWER_DIAG_ROW");
        }
        // One triangle by columns is the other by rows.
        boolean upper = layout.startsWith("UPPER") == layout.endsWith("ROW");
        int diagonal = layout.contains("DIAG") ? 1 : 0;
        Limits.entries(in.place(), "distances", (long) size * size);
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            int end = full || upper ? size : i + diagonal;
            for (int j = !full && upper ? i + 1 - diagonal : 0; j < end; j++) {
                double weight = in.amount("a distance");
                if (full && j < i && weight != matrix[i][j]) {
                    throw in.error("the distances between nodes " + (j + 1) + " and " + (i + 1)
                            + " differ by direction; make the matrix symmetric");
                }
                matrix[i][j] = weight;
                matrix[j][i] = weight;
            }
        }
        return (from, to) -> matrix[from][to];
    }
}
