package org.drobench.generators.family;

import static org.drobench.generators.family.Parts.INFLATION;
import static org.drobench.generators.family.Parts.INFLATION_SPREAD;
import static org.drobench.generators.family.Parts.actions;
import static org.drobench.generators.family.Parts.checkSize;
import static org.drobench.generators.family.Parts.count;
import static org.drobench.generators.family.Parts.family;
import static org.drobench.generators.family.Parts.numbered;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.cover.CoverProblem;
import org.drobench.facility.FacilityLocation;
import org.drobench.generators.config.Catalog;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.Numbers;
import org.drobench.model.Problem;

/** Instances on which a relaxation or a greedy choice is far from the optimum when every element is demanded. */
final class HardFamilies {
    private static final Key<String> PROBLEM = Key.of(
            "problem",
            Scalars.word("problem", List.of("vertex-cover", "edge-cover")),
            "vertex-cover",
            "what is covered");
    private static final Key<Integer> VERTICES = count("vertices", 3, 5, "how many, named v1, v2, ...");
    private static final Key<Integer> ELEMENTS = count("elements", 1, 8, "how many, named e1, e2, ...");
    private static final Key<Double> MARGIN =
            Key.of("margin", Scalars.POSITIVE, 0.01, "the set of all elements costs 1 + margin");
    private static final Key<Integer> FACILITIES =
            Key.of("facilities", Scalars.whole(2, 64), 4, "how many, named f1, f2, ...");
    private static final Key<Integer> NEAR =
            Key.of("near", Scalars.whole(1, 64), 2, "there is one client for each choice of this many facilities");
    private static final Key<Double> OPENING_COST = Key.optional(
            "opening-cost", Scalars.NOT_NEGATIVE, "of each facility; by default the one with the widest gap");
    private static final Key<Integer> NODES = count("nodes", 3, 8, "how many, named v1, v2, ...; v1 is the root");

    static final List<Catalog.Entry<Generator>> ALL = List.of(
            family(
                    "odd-cycle",
                    "unit costs; the optimum is (n+1)/2 and the relaxation n/2",
                    HardFamilies::oddCycle,
                    PROBLEM,
                    VERTICES,
                    INFLATION,
                    INFLATION_SPREAD),
            family(
                    "clique",
                    "unit costs; the smallest vertex cover is n-1 and the relaxation n/2",
                    HardFamilies::clique,
                    PROBLEM,
                    VERTICES,
                    INFLATION,
                    INFLATION_SPREAD),
            family(
                    "greedy-worst-case",
                    "set cover with singletons at 1, 1/2, ..., 1/n, which greedy buys, and one set of everything",
                    HardFamilies::greedyWorstCase,
                    ELEMENTS,
                    MARGIN,
                    INFLATION,
                    INFLATION_SPREAD),
            family(
                    "facility-location-gap",
                    "each client is at distance 1 from its own few facilities, and 3 from the others",
                    HardFamilies::facilityGap,
                    FACILITIES,
                    NEAR,
                    OPENING_COST,
                    INFLATION,
                    INFLATION_SPREAD),
            family(
                    "steiner-tree-gap",
                    "a cycle of terminals at unit costs; the optimum is n-1 and the relaxation n/2",
                    (keys, random) -> steinerGap(keys),
                    NODES,
                    INFLATION));

    private HardFamilies() {}

    private static Problem oddCycle(Values keys, UniformRandomProvider random) {
        int vertices = keys.get(VERTICES);
        if (vertices % 2 == 0) {
            throw keys.fault(VERTICES, "an odd cycle has an odd number");
        }
        checkSize(keys, vertices, vertices, 0);
        return unitCover(keys, Edges.cycle(vertices), random);
    }

    private static Problem clique(Values keys, UniformRandomProvider random) {
        int vertices = keys.get(VERTICES);
        checkSize(keys, Edges.pairsOf(vertices), vertices, 0);
        Edges edges = new Edges(vertices);
        for (int one = 0; one < vertices; one++) {
            for (int other = 0; other < one; other++) {
                edges.add(one, other);
            }
        }
        return unitCover(keys, edges, random);
    }

    private static Problem unitCover(Values keys, Edges edges, UniformRandomProvider random) {
        int vertices = keys.get(VERTICES);
        if (keys.get(PROBLEM).equals("vertex-cover")) {
            return CoverProblem.vertexCover(
                    actions(keys, "v", Numbers.filled(vertices, 1), random), numbered("e", edges.size()), edges.ends());
        }
        return CoverProblem.edgeCover(
                numbered("v", vertices), actions(keys, "e", Numbers.filled(edges.size(), 1), random), edges.ends());
    }

    private static Problem greedyWorstCase(Values keys, UniformRandomProvider random) {
        int elements = keys.get(ELEMENTS);
        checkSize(keys, elements, elements + 1L, 0);
        int[][] covers = new int[elements + 1][];
        Arrays.setAll(
                covers,
                set -> set < elements
                        ? new int[] {set}
                        : IntStream.range(0, elements).toArray());
        double[] costs = new double[elements + 1];
        Arrays.setAll(costs, set -> set < elements ? 1.0 / (set + 1) : 1 + keys.get(MARGIN));
        return CoverProblem.setCover(numbered("e", elements), actions(keys, "S", costs, random), covers);
    }

    private static Problem facilityGap(Values keys, UniformRandomProvider random) {
        int facilities = keys.get(FACILITIES);
        int near = keys.get(NEAR);
        if (near > facilities) {
            throw keys.fault(NEAR, "there are only " + facilities + " facilities");
        }
        long clients = (long) choose(facilities, near);
        checkSize(keys, clients, facilities, clients * Math.max(clients, facilities));
        double[][] distances = new double[facilities][(int) clients];
        Stream.of(distances).forEach(row -> Arrays.fill(row, 3));
        for (int client = 0; client < clients; client++) {
            // The combinatorial number system gives each client its own facilities.
            double rank = client;
            for (int facility = facilities - 1, left = near; left > 0; facility--) {
                if (choose(facility, left) <= rank) {
                    rank -= choose(facility, left--);
                    distances[facility][client] = 1;
                }
            }
        }
        double[] costs =
                Numbers.filled(facilities, keys.find(OPENING_COST).orElseGet(() -> widestGapCost(facilities, near)));
        return FacilityLocation.of(
                actions(keys, "f", costs, random),
                numbered("c", (int) clients),
                Numbers.filled((int) clients, 1),
                distances);
    }

    /**
     * With k facilities at cost f and l near each client, opening t costs t f + C(k,l) + 2 C(k-t,l), and opening 1/l of
     * each costs k f / l + C(k,l). Their ratio peaks at an f where t and t + 1 tie.
     */
    private static double widestGapCost(int facilities, int near) {
        double clients = choose(facilities, near);
        double best = 1;
        double widest = 0;
        for (int open = 1; open <= facilities - near; open++) {
            double cost = 2 * choose(facilities - open - 1, near - 1);
            double gap = (open * cost + clients + 2 * choose(facilities - open, near))
                    / (facilities * cost / near + clients);
            if (gap > widest) {
                widest = gap;
                best = cost;
            }
        }
        return best;
    }

    private static double choose(int all, int some) {
        double ways = 1;
        for (int taken = 0; taken < some; taken++) {
            ways = ways * Math.max(0, all - taken) / (taken + 1);
        }
        return Math.rint(ways);
    }

    private static Problem steinerGap(Values keys) {
        int nodes = keys.get(NODES);
        checkSize(keys, nodes, nodes, 0);
        return RandomSteiner.tree(keys, nodes, nodes - 1, Edges.cycle(nodes).ends(), Numbers.filled(nodes, 1));
    }
}
