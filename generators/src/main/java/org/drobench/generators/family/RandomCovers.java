package org.drobench.generators.family;

import static org.drobench.generators.family.Parts.INFLATION;
import static org.drobench.generators.family.Parts.INFLATION_SPREAD;
import static org.drobench.generators.family.Parts.MAX_COST;
import static org.drobench.generators.family.Parts.MIN_COST;
import static org.drobench.generators.family.Parts.actions;
import static org.drobench.generators.family.Parts.checkSize;
import static org.drobench.generators.family.Parts.costs;
import static org.drobench.generators.family.Parts.count;
import static org.drobench.generators.family.Parts.family;
import static org.drobench.generators.family.Parts.numbered;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.drobench.cover.CoverProblem;
import org.drobench.generators.config.Catalog;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Values;
import org.drobench.model.Problem;

/** Random instances of the three cover problems. */
final class RandomCovers {
    private static final Key<Integer> ELEMENTS = count("elements", 1, 20, "how many, named e1, e2, ...");
    private static final Key<Integer> SETS = count("sets", 1, 30, "how many, named S1, S2, ...");
    private static final Key<Double> DENSITY =
            Key.of("density", Scalars.PROBABILITY, 0.2, "the chance that a set holds an element");
    private static final Key<Integer> VERTICES = count("vertices", 2, 12, "how many, named v1, v2, ...");

    static final List<Catalog.Entry<Generator>> ALL = List.of(
            family(
                    "random-set-cover",
                    "random sets; an element left out joins one, and an empty set gets one",
                    RandomCovers::setCover,
                    ELEMENTS,
                    SETS,
                    DENSITY,
                    MIN_COST,
                    MAX_COST,
                    INFLATION,
                    INFLATION_SPREAD),
            family(
                    "random-vertex-cover",
                    "a uniform graph with edges e1, e2, ...",
                    RandomCovers::vertexCover,
                    VERTICES,
                    Edges.COUNT,
                    MIN_COST,
                    MAX_COST,
                    INFLATION,
                    INFLATION_SPREAD),
            family(
                    "random-edge-cover",
                    "a random pairing of the vertices, and uniform edges besides; named e1, e2, ...",
                    RandomCovers::edgeCover,
                    VERTICES,
                    Edges.COUNT,
                    MIN_COST,
                    MAX_COST,
                    INFLATION,
                    INFLATION_SPREAD));

    private RandomCovers() {}

    private static Problem setCover(Values keys, UniformRandomProvider random) {
        int elements = keys.get(ELEMENTS);
        int sets = keys.get(SETS);
        double density = keys.get(DENSITY);
        checkSize(keys, elements, sets, (long) elements * sets);
        BitSet covered = new BitSet();
        List<BitSet> members = new ArrayList<>();
        for (int set = 0; set < sets; set++) {
            BitSet held = new BitSet();
            for (int element = 0; element < elements; element++) {
                held.set(element, random.nextDouble() < density);
            }
            if (held.isEmpty()) {
                held.set(random.nextInt(elements));
            }
            covered.or(held);
            members.add(held);
        }
        for (int left = covered.nextClearBit(0); left < elements; left = covered.nextClearBit(left + 1)) {
            members.get(random.nextInt(sets)).set(left);
        }
        return CoverProblem.setCover(
                numbered("e", elements),
                actions(keys, "S", costs(keys, sets, random), random),
                members.stream().map(held -> held.stream().toArray()).toArray(int[][]::new));
    }

    private static Problem vertexCover(Values keys, UniformRandomProvider random) {
        int vertices = keys.get(VERTICES);
        Edges edges = new Edges(vertices).filled(Edges.wanted(keys, vertices, 1), random);
        return CoverProblem.vertexCover(
                actions(keys, "v", costs(keys, vertices, random), random), numbered("e", edges.size()), edges.ends());
    }

    private static Problem edgeCover(Values keys, UniformRandomProvider random) {
        int vertices = keys.get(VERTICES);
        int count = Edges.wanted(keys, vertices, (vertices + 1) / 2);
        int[] order = ArraySampler.shuffle(random, IntStream.range(0, vertices).toArray());
        Edges edges = new Edges(vertices);
        for (int at = 0; at < vertices; at += 2) {
            edges.add(order[at], order[(at + 1) % vertices]);
        }
        int[][] ends = edges.filled(count, random).ends();
        return CoverProblem.edgeCover(
                numbered("v", vertices), actions(keys, "e", costs(keys, count, random), random), ends);
    }
}
