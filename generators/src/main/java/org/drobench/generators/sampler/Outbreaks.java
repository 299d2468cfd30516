package org.drobench.generators.sampler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.Types;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.Limits;
import org.drobench.generators.input.Numbers;
import org.drobench.generators.instance.Problems;
import org.drobench.model.GroundDistance;
import org.drobench.model.Problem;

/** The {@code clustered} sampler: a uniform mixture, over the centres, of independent demands that are high nearby. */
final class Outbreaks {
    private static final int DEFAULT_SIZE = 5;

    private static final Key<Integer> SIZE = Key.optional(
            "size",
            Scalars.whole(1, Limits.MAX_ELEMENTS),
            "an outbreak covers this many elements nearest its centre; " + DEFAULT_SIZE + " unless reach is given");
    private static final Key<Double> REACH =
            Key.optional("reach", Scalars.NOT_NEGATIVE, "or every element within this distance; in a cover, steps");
    private static final Key<Double> PROBABILITY =
            Key.of("probability", Scalars.PROBABILITY, 0.8, "the chance of each element in the outbreak");
    private static final Key<Double> BACKGROUND =
            Key.of("background", Scalars.PROBABILITY, 0.0, "the chance of each other element");
    private static final Key<List<Name>> CENTRES =
            Key.optional("centres", Types.NAMES, "the elements where an outbreak can start; by default all");

    static final Section SECTION = Section.of(
            "clustered", "an outbreak around a random element", SIZE, REACH, PROBABILITY, BACKGROUND, CENTRES);

    private Outbreaks() {}

    static Law build(Values keys, Target target) {
        if (keys.find(SIZE).isPresent() && keys.find(REACH).isPresent()) {
            throw keys.fault(REACH, "size is given too; keep one of the two");
        }
        int elements = target.problem().elements();
        int[] centres = keys.find(CENTRES)
                .map(names -> names.stream().mapToInt(target::element))
                .orElseGet(() -> IntStream.range(0, elements))
                .sorted()
                .distinct()
                .toArray();
        if (centres.length == 0) {
            throw keys.fault(CENTRES, "at least one is needed");
        }
        Limits.entries(keys.place().toString(), "pairs of a centre and an element", (long) centres.length * elements);
        IntFunction<double[]> distances = distances(keys, target.problem());
        List<Law> laws = new ArrayList<>();
        for (int centre : centres) {
            double[] probabilities = Numbers.filled(elements, keys.get(BACKGROUND));
            outbreak(keys, centre, distances.apply(centre)).forEach(e -> probabilities[e] = keys.get(PROBABILITY));
            laws.add(target.independent(probabilities));
        }
        return new Mixture(laws, Numbers.filled(laws.size(), 1));
    }

    /** Ties go to the centre, and then to the earlier element. */
    private static Stream<Integer> outbreak(Values keys, int centre, double[] distance) {
        double reach = keys.find(REACH).orElse(Double.MAX_VALUE);
        Stream<Integer> within = IntStream.range(0, distance.length)
                .filter(e -> distance[e] <= reach)
                .boxed();
        return keys.find(REACH).isPresent()
                ? within
                : within.sorted(Comparator.comparingDouble(e -> e == centre ? -1 : distance[e]))
                        .limit(keys.find(SIZE).orElse(DEFAULT_SIZE));
    }

    private static IntFunction<double[]> distances(Values keys, Problem problem) {
        Optional<IntFunction<double[]>> steps = Problems.view(problem).steps();
        if (steps.isPresent()) {
            return steps.get();
        }
        GroundDistance ground = problem.groundDistance()
                .orElseThrow(() -> keys.place().fault("clustered needs distances, which " + problem.kind() + " lacks"));
        return centre -> IntStream.range(0, problem.elements())
                .mapToDouble(e -> ground.between(centre, e))
                .toArray();
    }
}
