package org.drobench.generators.format;

import java.util.List;
import java.util.stream.Stream;

/** The formats that can be read: each one's name, the problems that it serves, and its reader. */
enum Format {
    ORLIB_SCP("orlib-scp", "OR-Library set cover, element by element", Format.SET_COVER),
    ORLIB_RAIL("orlib-rail", "OR-Library set cover, set by set", Format.SET_COVER),
    STEINER_TRIPLE("steiner-triple", "Steiner triple covering", Format.SET_COVER),
    DIMACS("dimacs", "DIMACS graph", Format.VERTEX_COVER, Format.EDGE_COVER),
    PACE_2019("pace2019-gr", "PACE 2019 graph", Format.VERTEX_COVER, Format.EDGE_COVER),
    METIS("metis", "METIS adjacency lists", Format.VERTEX_COVER, Format.EDGE_COVER),
    MATRIX_MARKET("matrix-market", "Matrix Market adjacency matrix", Format.VERTEX_COVER, Format.EDGE_COVER),
    EDGE_LIST("edge-list", "one edge to a line, perhaps with a weight", Format.VERTEX_COVER, Format.EDGE_COVER),
    STEINLIB("steinlib-stp", "SteinLib STP", Format.STEINER_TREE),
    PACE_2018("pace2018-gr", "PACE 2018 Steiner tree", Format.STEINER_TREE),
    ORLIB_STEIN("orlib-stein", "OR-Library Steiner tree", Format.STEINER_TREE),
    ORLIB_CAP("orlib-cap", "OR-Library warehouse location, without its capacities", Format.FACILITY_LOCATION),
    UFLLIB_SIMPLE("ufllib-simple", "UflLib's simple format", Format.FACILITY_LOCATION),
    TSPLIB("tsplib", "TSPLIB nodes as facilities and clients", Format.FACILITY_LOCATION),
    PLACES("places", "a table of places with x and y, or latitude and longitude", Format.FACILITY_LOCATION);

    static final String SET_COVER = "set-cover";
    static final String VERTEX_COVER = "vertex-cover";
    static final String EDGE_COVER = "edge-cover";
    static final String STEINER_TREE = "steiner-tree";
    static final String FACILITY_LOCATION = "facility-location";
    static final List<String> PROBLEMS = List.of(SET_COVER, VERTEX_COVER, EDGE_COVER, FACILITY_LOCATION, STEINER_TREE);

    private final String key;
    private final String description;
    private final String problem;
    private final String otherProblem;

    Format(String key, String description, String problem) {
        this(key, description, problem, problem);
    }

    Format(String key, String description, String problem, String otherProblem) {
        this.key = key;
        this.description = description;
        this.problem = problem;
        this.otherProblem = otherProblem;
    }

    String key() {
        return key;
    }

    String description() {
        return description;
    }

    List<String> problems() {
        return Stream.of(problem, otherProblem).distinct().toList();
    }

    Draft read(Cursor in) {
        return switch (this) {
            case ORLIB_SCP -> SetCoverFormats.orlibScp(in);
            case ORLIB_RAIL -> SetCoverFormats.orlibRail(in);
            case STEINER_TRIPLE -> SetCoverFormats.steinerTriple(in);
            case DIMACS -> GraphFormats.dimacs(in);
            case PACE_2019 -> GraphFormats.pace2019(in);
            case METIS -> GraphFormats.metis(in);
            case MATRIX_MARKET -> GraphFormats.matrixMarket(in);
            case EDGE_LIST -> EdgeList.read(in);
            case STEINLIB, PACE_2018 -> SteinerFormats.stp(in);
            case ORLIB_STEIN -> SteinerFormats.orlibStein(in);
            case ORLIB_CAP -> FacilityFormats.orlibCap(in);
            case UFLLIB_SIMPLE -> FacilityFormats.ufllibSimple(in);
            case TSPLIB -> Tsplib.read(in);
            case PLACES -> Places.read(in);
        };
    }
}
