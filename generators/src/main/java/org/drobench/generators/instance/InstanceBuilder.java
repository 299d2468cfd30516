package org.drobench.generators.instance;

import static org.drobench.generators.instance.InstanceKeys.AT;
import static org.drobench.generators.instance.InstanceKeys.CAPACITY;
import static org.drobench.generators.instance.InstanceKeys.CLIENTS;
import static org.drobench.generators.instance.InstanceKeys.CLIENT_DISTANCES;
import static org.drobench.generators.instance.InstanceKeys.COST;
import static org.drobench.generators.instance.InstanceKeys.COVERS;
import static org.drobench.generators.instance.InstanceKeys.DEMAND;
import static org.drobench.generators.instance.InstanceKeys.DISTANCES;
import static org.drobench.generators.instance.InstanceKeys.EDGES;
import static org.drobench.generators.instance.InstanceKeys.ELEMENTS;
import static org.drobench.generators.instance.InstanceKeys.ENDS;
import static org.drobench.generators.instance.InstanceKeys.FACILITIES;
import static org.drobench.generators.instance.InstanceKeys.NAME;
import static org.drobench.generators.instance.InstanceKeys.NODES;
import static org.drobench.generators.instance.InstanceKeys.PRICED_EDGES;
import static org.drobench.generators.instance.InstanceKeys.PRICED_VERTICES;
import static org.drobench.generators.instance.InstanceKeys.RECOURSE_COST;
import static org.drobench.generators.instance.InstanceKeys.ROOT;
import static org.drobench.generators.instance.InstanceKeys.SETS;
import static org.drobench.generators.instance.InstanceKeys.TERMINALS;
import static org.drobench.generators.instance.InstanceKeys.TREE_EDGES;
import static org.drobench.generators.instance.InstanceKeys.VERTICES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.cover.CoverProblem;
import org.drobench.facility.FacilityLocation;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Text;
import org.drobench.model.Action;
import org.drobench.model.Problem;
import org.drobench.steiner.SteinerTree;
import org.jgrapht.alg.util.UnionFind;

/** Turns the keys of a native instance into a problem, and gives each fault its line. */
final class InstanceBuilder {
    private final Values instance;
    private final Optional<Double> inflation;
    private final boolean dropUnservable;

    /** The keys that hold the penalty, if there is one. */
    private final Values penalised;

    InstanceBuilder(Values instance, Optional<Double> inflation, boolean dropUnservable, Values penalised) {
        this.penalised = penalised;
        this.instance = instance;
        this.inflation = inflation;
        this.dropUnservable = dropUnservable;
    }

    Problem setCover() {
        List<Name> elements = instance.get(ELEMENTS);
        Names names = Names.of(distinct(elements, "element"));
        int[][] covers = listed(SETS).stream()
                .map(set -> indices(set.get(COVERS), names, "element"))
                .toArray(int[][]::new);
        List<String> kept = keepServable(elements, covers, "element", "is in no set");
        return CoverProblem.setCover(kept, actions(SETS, "set"), covers, penalties(kept));
    }

    Problem vertexCover() {
        List<Action> vertices = actions(PRICED_VERTICES, "vertex");
        int[][] ends = ends(EDGES, Names.of(vertices.stream().map(Action::name).toList()), "vertex");
        return CoverProblem.vertexCover(vertices, names(EDGES, "edge"), ends);
    }

    Problem edgeCover() {
        List<Name> vertices = instance.get(VERTICES);
        int[][] ends = ends(PRICED_EDGES, Names.of(distinct(vertices, "vertex")), "vertex");
        List<String> kept = keepServable(vertices, ends, "vertex", "is on no edge");
        return CoverProblem.edgeCover(kept, actions(PRICED_EDGES, "edge"), ends, penalties(kept));
    }

    private double[] penalties(List<String> elements) {
        return PlannerKeys.penalties(penalised, elements);
    }

    Problem facilityLocation() {
        return uncapacitated()
                .withCapacities(listed(FACILITIES).stream()
                        .mapToDouble(facility -> facility.find(CAPACITY).orElse(Double.POSITIVE_INFINITY))
                        .toArray());
    }

    private FacilityLocation uncapacitated() {
        List<Values> facilities = listed(FACILITIES);
        List<Values> clients = listed(CLIENTS);
        List<Action> actions = actions(FACILITIES, "facility");
        List<String> names = names(CLIENTS, "client");
        double[] demands =
                clients.stream().mapToDouble(client -> client.get(DEMAND)).toArray();
        if (instance.find(DISTANCES).isEmpty()) {
            if (instance.find(CLIENT_DISTANCES).isPresent()) {
                throw instance.place(CLIENT_DISTANCES).fault("client-distances needs distances beside it");
            }
            return FacilityLocation.of(actions, names, demands, between(facilities, clients), between(clients, clients))
                    .knownMetric();
        }
        for (Values site : Stream.concat(facilities.stream(), clients.stream()).toList()) {
            if (site.find(AT).isPresent()) {
                throw site.fault(AT, "the instance has distances too; keep one of the two");
            }
        }
        double[][] distances = matrix(DISTANCES, facilities.size(), "facility", clients.size());
        int[] kept = reachable(names, distances);
        List<String> keptNames = IntStream.of(kept).mapToObj(names::get).toList();
        double[][] toKept = Stream.of(distances).map(row -> select(row, kept)).toArray(double[][]::new);
        if (instance.find(CLIENT_DISTANCES).isEmpty()) {
            return FacilityLocation.of(actions, keptNames, select(demands, kept), toKept);
        }
        double[][] among = matrix(CLIENT_DISTANCES, clients.size(), "client", clients.size());
        return FacilityLocation.of(
                actions,
                keptNames,
                select(demands, kept),
                toKept,
                IntStream.of(kept)
                        .mapToObj(client -> select(among[client], kept))
                        .toArray(double[][]::new));
    }

    /** All clients, unless {@code drop-unservable} leaves out those with neither a finite distance nor a penalty. */
    private int[] reachable(List<String> clients, double[][] distances) {
        double[] penalties = penalties(clients);
        int[] kept = IntStream.range(0, clients.size())
                .filter(client -> !dropUnservable
                        || Double.isFinite(penalties[client])
                        || Stream.of(distances).anyMatch(row -> Double.isFinite(row[client])))
                .toArray();
        if (kept.length == 0) {
            throw instance.place(DISTANCES).fault("every distance is never, so no client is left; give a finite one");
        }
        return kept;
    }

    private static double[] select(double[] values, int[] indices) {
        return IntStream.of(indices).mapToDouble(index -> values[index]).toArray();
    }

    Problem steinerTree() {
        List<String> nodes =
                instance.find(NODES).map(given -> distinct(given, "node")).orElseGet(this::nodesOfEdges);
        Names names = Names.of(nodes);
        int[][] ends = ends(TREE_EDGES, names, "node");
        int root = instance.get(ROOT).in(names, "node");
        UnionFind<Integer> parts =
                new UnionFind<>(IntStream.range(0, nodes.size()).boxed().collect(Collectors.toSet()));
        Stream.of(ends).forEach(edge -> parts.union(edge[0], edge[1]));
        Set<Integer> terminals = new LinkedHashSet<>();
        for (Name terminal : instance.get(TERMINALS)) {
            int node = terminal.in(names, "node");
            if (!parts.inSameSet(root, node)) {
                refuseUnlessDropped(terminal, "terminal", "is cut off from the root");
            } else if (node != root && !terminals.add(node)) {
                throw terminal.place().fault("terminal " + Text.quote(terminal.text()) + " is listed twice; keep one");
            }
        }
        return SteinerTree.of(
                nodes,
                root,
                terminals.stream().mapToInt(Integer::intValue).toArray(),
                names(TREE_EDGES, "edge"),
                ends,
                listed(TREE_EDGES).stream().mapToDouble(edge -> edge.get(COST)).toArray(),
                inflation.orElseThrow(() ->
                        instance.place().fault("steiner-tree needs the key \"inflation\": recourse cost / cost")));
    }

    private List<String> nodesOfEdges() {
        Map<String, String> spellings = new LinkedHashMap<>();
        for (Values edge : listed(TREE_EDGES)) {
            for (Name end : edge.get(ENDS)) {
                String first = spellings.computeIfAbsent(Names.fold(end.text()), folded -> end.text());
                if (!first.equals(end.text())) {
                    throw end.place()
                            .fault(Text.quote(end.text()) + " and " + Text.quote(first)
                                    + " may be one node or two; spell them alike, or list the nodes under `nodes:`");
                }
            }
        }
        return List.copyOf(spellings.values());
    }

    private List<Values> listed(Key<List<Values>> key) {
        List<Values> items = instance.get(key);
        if (items.isEmpty()) {
            throw instance.fault(key, "at least one is needed");
        }
        return items;
    }

    private List<Action> actions(Key<List<Values>> key, String what) {
        List<String> names = names(key, what);
        List<Action> actions = new ArrayList<>();
        for (Values item : listed(key)) {
            String name = names.get(actions.size());
            double later = item.find(RECOURSE_COST)
                    .or(() -> inflation.map(factor -> PlannerKeys.inflated(item.get(COST), factor)))
                    .orElseThrow(() -> item.place()
                            .fault(what + " " + Text.quote(name)
                                    + " has no recourse-cost; give it one, or give the instance an inflation"));
            if (Double.isInfinite(later)
                    && item.find(RECOURSE_COST).isEmpty()
                    && inflation.filter(Double::isFinite).isPresent()) {
                throw item.fault(COST, "that times the inflation is too large a number; use a larger unit");
            }
            actions.add(new Action(name, item.get(COST), later));
        }
        return actions;
    }

    private List<String> names(Key<List<Values>> key, String what) {
        return distinct(
                listed(key).stream()
                        .map(item -> item.find(NAME)
                                .orElseGet(() -> new Name(
                                        item.get(ENDS).stream().map(Name::text).collect(Collectors.joining("-")),
                                        item.place())))
                        .toList(),
                what);
    }

    private static List<String> distinct(List<Name> names, String what) {
        Map<String, Name> seen = new LinkedHashMap<>();
        for (Name name : names) {
            Name earlier = seen.put(name.text(), name);
            if (earlier != null) {
                throw name.place()
                        .fault(what + " " + Text.quote(name.text()) + " is already on line "
                                + earlier.place().line() + "; give each a name of its own");
            }
        }
        return List.copyOf(seen.keySet());
    }

    private static int[] indices(List<Name> given, Names names, String what) {
        return given.stream().mapToInt(name -> name.in(names, what)).toArray();
    }

    private int[][] ends(Key<List<Values>> key, Names names, String what) {
        List<int[]> ends = new ArrayList<>();
        for (Values edge : listed(key)) {
            if (edge.get(ENDS).size() != 2) {
                throw edge.fault(ENDS, "an edge has two ends");
            }
            ends.add(indices(edge.get(ENDS), names, what));
        }
        return ends.toArray(int[][]::new);
    }

    /** The elements that some action holds, or that have a penalty. Renumbers {@code members} to match. */
    private List<String> keepServable(List<Name> elements, int[][] members, String what, String why) {
        BitSet used = new BitSet();
        Stream.of(members).flatMapToInt(IntStream::of).forEach(used::set);
        double[] penalties = penalties(elements.stream().map(Name::text).toList());
        List<String> kept = new ArrayList<>();
        int[] renumbered = new int[elements.size()];
        for (int element = 0; element < elements.size(); element++) {
            renumbered[element] = kept.size();
            if (used.get(element) || Double.isFinite(penalties[element])) {
                kept.add(elements.get(element).text());
            } else {
                refuseUnlessDropped(elements.get(element), what, why);
            }
        }
        Stream.of(members).forEach(row -> Arrays.setAll(row, at -> renumbered[row[at]]));
        return kept;
    }

    private void refuseUnlessDropped(Name element, String what, String why) {
        if (!dropUnservable) {
            throw element.place()
                    .fault(what + " " + Text.quote(element.text()) + " " + why
                            + ", so a scenario holding it cannot be served; remove it, or set `drop-unservable: true`");
        }
    }

    private double[][] between(List<Values> rows, List<Values> columns) {
        Limits.entries(instance.place().toString(), "distances", (long) rows.size() * columns.size());
        return Euclidean.distances(points(rows), points(columns));
    }

    private static double[][] points(List<Values> sites) {
        return sites.stream().map(InstanceBuilder::point).toArray(double[][]::new);
    }

    private static double[] point(Values site) {
        List<Double> at = site.find(AT)
                .filter(coordinates -> coordinates.size() == 2)
                .orElseThrow(() -> site.fault(
                        AT,
                        "each facility and client needs `at: [x, y]`, with decimal points,"
                                + " unless the instance has `distances:`"));
        return new double[] {at.get(0), at.get(1)};
    }

    private double[][] matrix(Key<List<List<Double>>> key, int rows, String rowName, int clients) {
        List<List<Double>> matrix = instance.get(key);
        if (matrix.size() != rows) {
            throw instance.place(key)
                    .fault(key.name() + " has " + matrix.size() + " rows, but needs " + rows + ": one for each "
                            + rowName);
        }
        for (int row = 0; row < rows; row++) {
            if (matrix.get(row).size() != clients) {
                throw instance.place(key)
                        .fault("row " + (row + 1) + " of " + key.name() + " has "
                                + matrix.get(row).size() + " numbers, but needs " + clients
                                + ": one for each client, with decimal points");
            }
        }
        return matrix.stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }
}
