package org.drobench.harness.bench;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.drobench.convex.Vectors;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.Inputs;
import org.drobench.model.Distribution;
import org.drobench.model.Draws;
import org.drobench.model.Problem;
import org.drobench.model.Rescaled;
import org.drobench.model.Sampler;
import org.drobench.model.Setting;

/** A generated instance with a sample, and first stages to cycle through, the same in every run. */
final class Fixture {
    private static final int POINTS = 64;

    final Setting setting;
    final Problem problem;
    final Sampler sampler;
    private final double[][] points;
    private int next;

    /** The instance has about {@code size} elements, each demanded with probability 0.2. */
    Fixture(String problemKind, int size) {
        this(problemKind, size, "{type: independent, probability: 0.2}");
    }

    Fixture(String problemKind, int size, String samplerSpec) {
        String spec = "instances: [{" + generator(problemKind, size) + ", inflation: 3}]\nsampler: " + samplerSpec
                + "\nambiguity: {metric: total-variation, radius: 0.1}\nsamples: 1\nsolvers: [wait]";
        Inputs inputs = Experiment.parse(spec, Path.of("")).runs().get(0).inputs();
        setting = Rescaled.of(inputs.setting()).setting();
        problem = setting.problem();
        sampler = inputs.sampler();
        points = walk(problem.actions());
    }

    private static String generator(String problem, int size) {
        return "generator: "
                + switch (problem) {
                    case "set-cover" ->
                        "random-set-cover, elements: " + size + ", sets: " + 2 * size + ", density: " + 4.0 / size;
                    case "vertex-cover" -> "random-vertex-cover, vertices: " + size / 3 + ", edges: " + size;
                    case "edge-cover" -> "random-edge-cover, vertices: " + size + ", edges: " + 3 * size;
                    case "facility-location" ->
                        "euclidean-facility-location, facilities: " + size / 2 + ", clients: " + size;
                    case "steiner-tree" ->
                        "geometric-steiner-tree, nodes: " + size + ", terminals: " + size / 3 + ", edges: " + 2 * size;
                    default -> throw new IllegalArgumentException("no benchmark instance for " + problem);
                };
    }

    static UniformRandomProvider random() {
        return RandomSource.XO_SHI_RO_256_PP.create(1L);
    }

    /** Sparse fractional points, each a fifth of the way from the last to a fresh one, as a cutting method visits them. */
    private static double[][] walk(int actions) {
        UniformRandomProvider random = random();
        Supplier<double[]> fresh = () -> random.doubles(actions)
                .map(draw -> draw < 0.15 ? draw / 0.15 : 0)
                .toArray();
        return Stream.iterate(fresh.get(), last -> Vectors.between(last, fresh.get(), 0.2))
                .limit(POINTS)
                .toArray(double[][]::new);
    }

    double[] nextPoint() {
        next = (next + 1) % POINTS;
        return points[next];
    }

    Distribution sample(int size) {
        return Draws.batch(sampler, 1, 0, size);
    }
}
