package org.drobench.generators.sampler;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.rng.simple.RandomSource;
import org.drobench.generators.config.InputFiles;
import org.drobench.generators.config.Reading;
import org.drobench.generators.config.Values;
import org.drobench.generators.config.YamlTree;
import org.drobench.generators.format.Instance;
import org.drobench.model.Problem;
import org.drobench.model.Sampler;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.steiner.SteinerTree;

/** Samplers on a path of unit edges: the root, then the terminals a, b, c, d and e. */
final class Fixture {
    static final int ELEMENTS = 5;
    static final Problem PATH = SteinerTree.of(
            List.of("root", "a", "b", "c", "d", "e"),
            0,
            new int[] {1, 2, 3, 4, 5},
            List.of("1", "2", "3", "4", "5"),
            new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}},
            new double[] {1, 1, 1, 1, 1},
            2);

    private Fixture() {}

    static Sampler sampler(String yaml, Problem problem, int maxSize, Path folder) {
        return sampler(yaml, problem, new ScenarioSpace(problem.elements(), maxSize), folder);
    }

    static Sampler sampler(String yaml, Problem problem, ScenarioSpace space, Path folder) {
        Samplers samplers = new Samplers(List.of());
        Values keys = samplers.type()
                .read(YamlTree.parse(yaml, "a.yaml"), Reading.grid(InputFiles.in(folder)))
                .get(0);
        return samplers.build(keys, Instance.of(problem), space, folder, summary -> {});
    }

    static List<Scenario> draw(Sampler sampler, int count) {
        return sampler.draw(RandomSource.XO_SHI_RO_256_PP.create(1L), count);
    }
}
