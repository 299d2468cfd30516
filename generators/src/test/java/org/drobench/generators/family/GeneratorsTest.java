package org.drobench.generators.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.cover.CoverProblem;
import org.drobench.generators.config.Catalog;
import org.drobench.generators.config.Node;
import org.drobench.generators.config.Reading;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.YamlTree;
import org.drobench.generators.input.InputException;
import org.drobench.generators.instance.NativeInstance;
import org.drobench.generators.instance.NativeWriter;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Recourse;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratorsTest {
    private static final Catalog<Generator> CATALOG = Generators.catalog(List.of());

    private static Problem generate(String keys, int repetition) {
        Node node = YamlTree.parse("{generator: " + keys + "}", "a.yaml");
        return Generators.generate(CATALOG, CATALOG.read(node, Reading.plain()).get(0), 1, repetition);
    }

    static Stream<String> names() {
        return CATALOG.sections().stream().map(Section::name);
    }

    /** The one-stage optimum, over every purchase. */
    private static double optimum(Problem problem) {
        return IntStream.range(0, 1 << problem.actions())
                .mapToObj(bits -> Purchase.where(problem.actions(), action -> (bits >> action & 1) == 1))
                .mapToDouble(
                        bought -> problem.cost(bought) + problem.serviceCost(bought, Scenario.full(problem.elements())))
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("names")
    void inflationChangesOnlyRecourseCosts(String name) {
        Problem low = generate(name + ", inflation: 2", 1);
        Problem high = generate(name + ", inflation: 5", 1);
        String recourse = "(recourse-cost|inflation): [0-9.]+";
        assertThat(NativeWriter.write(high).replaceAll(recourse, ""))
                .isEqualTo(NativeWriter.write(low).replaceAll(recourse, ""));
        for (int action = 0; action < high.actions(); action++) {
            assertThat(high.recourseCost(action)).isEqualTo(5 * low.cost(action));
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyRepetitionHasTheSameNamesAndCanBeServed(String name) {
        Problem first = generate(name, 1);
        for (int repetition = 2; repetition < 20; repetition++) {
            Problem other = generate(name, repetition);
            assertThat(other.elementNames()).isEqualTo(first.elementNames());
            assertThat(other.actionNames()).isEqualTo(first.actionNames());
            assertThat(other.serviceCost(
                            Purchase.where(other.actions(), action -> true), Scenario.full(other.elements())))
                    .isFinite();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void aWrittenInstanceReadsBackExactly(String name) {
        Problem problem = generate(name + ", inflation: 0.7", 3);
        Problem copy = NativeInstance.build(NativeInstance.parse(NativeWriter.write(problem), "a.yaml"));
        assertThat(copy.kind()).isEqualTo(problem.kind());
        assertThat(copy.elementNames()).isEqualTo(problem.elementNames());
        assertThat(copy.actionNames()).isEqualTo(problem.actionNames());
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            Purchase now = Purchase.where(problem.actions(), action -> random.nextInt(3) == 0);
            Purchase late = Purchase.where(problem.actions(), action -> random.nextInt(3) == 0);
            int one = random.nextInt(problem.elements());
            int other = random.nextInt(problem.elements());
            assertThat(copy.cost(now)).isEqualTo(problem.cost(now));
            assertThat(copy.respond(now, late, Scenario.of(one, other)))
                    .isEqualTo(problem.respond(now, late, Scenario.of(one, other)));
            assertThat(copy.groundDistance().map(ground -> ground.between(one, other)))
                    .isEqualTo(problem.groundDistance().map(ground -> ground.between(one, other)));
        }
    }

    @Test
    void repetitionsOfRandomFamiliesDiffer() {
        Stream.of(RandomCovers.ALL, RandomFacilities.ALL, RandomSteiner.ALL)
                .flatMap(List::stream)
                .map(entry -> entry.section().name())
                .forEach(name -> assertThat(NativeWriter.write(generate(name, 1)))
                        .isNotEqualTo(NativeWriter.write(generate(name, 2))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            random-set-cover, elements: 7, sets: 2, density: 0 | 7 | 2
            random-vertex-cover, vertices: 6, edges: 15 | 15 | 6
            random-edge-cover, vertices: 7, edges: 4 | 7 | 4
            random-edge-cover, vertices: 2 | 2 | 1
            clustered-facility-location, facilities: 1, clients: 2, clusters: 5 | 2 | 1
            geometric-steiner-tree, nodes: 30, edges: 29, terminals: 29 | 29 | 29
            grid-steiner-tree, rows: 4, columns: 5, terminals: 19 | 19 | 31
            random-steiner-tree, nodes: 30, edges: 29, terminals: 29 | 29 | 29
            facility-location-gap, facilities: 7, near: 3 | 35 | 7
            """)
    void sizesAreAsAsked(String keys, int elements, int actions) {
        assertThat(generate(keys, 1))
                .extracting(Problem::elements, Problem::actions)
                .containsExactly(elements, actions);
    }

    @Test
    void theSpreadStaysWithinItsShare() {
        Problem problem = generate("random-set-cover, sets: 300, inflation: 4, inflation-spread: 0.5", 1);
        var factors = IntStream.range(0, 300)
                .mapToDouble(set -> problem.recourseCost(set) / problem.cost(set))
                .summaryStatistics();
        assertThat(factors.getMin()).isBetween(2.0, 2.2);
        assertThat(factors.getMax()).isBetween(5.8, 6.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            odd-cycle, vertices: 7 | 4 | 3.5
            odd-cycle, vertices: 9, problem: edge-cover | 5 | 4.5
            clique, vertices: 8 | 7 | 4
            clique, vertices: 5, problem: edge-cover | 3 | 2.5
            greedy-worst-case, elements: 6 | 1.01 | 1.01
            facility-location-gap, facilities: 3 | 7 | 6
            facility-location-gap, facilities: 4 | 12 | 10
            facility-location-gap, facilities: 6, near: 3, opening-cost: 6 | 40 | 32
            steiner-tree-gap, nodes: 9 | 8 | 4.5
            """)
    void hardFamiliesHaveTheirKnownGaps(String keys, double optimum, double relaxation) {
        Problem problem = generate(keys + ", inflation: 1", 1);
        assertThat(optimum(problem)).isCloseTo(optimum, within(1e-9));
        try (Recourse lp = problem.algorithms().recourse(Scenario.full(problem.elements()))) {
            assertThat(lp.solve(new double[problem.actions()]).value()).isCloseTo(relaxation, within(1e-6));
        }
    }

    @Test
    void greedyPaysTheHarmonicNumber() {
        CoverProblem problem = (CoverProblem) generate("greedy-worst-case, elements: 6", 1);
        Set<Integer> left = IntStream.range(0, 6).boxed().collect(Collectors.toSet());
        double paid = 0;
        while (!left.isEmpty()) {
            int best = IntStream.range(0, problem.actions())
                    .boxed()
                    .min(Comparator.comparingDouble(set -> problem.cost(set)
                            / IntStream.of(problem.elementsOf(set))
                                    .filter(left::contains)
                                    .count()))
                    .orElseThrow();
            paid += problem.cost(best);
            IntStream.of(problem.elementsOf(best)).forEach(left::remove);
        }
        assertThat(paid).isCloseTo(49 / 20.0, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            odd-cycle, vertices: 6 | vertices is 6, but an odd cycle has an odd number
            random-vertex-cover, vertices: 4, edges: 7 | must be from 1 to 6
            random-steiner-tree, nodes: 5, terminals: 5 | only 4 nodes
            random-set-cover, min-cost: 200 | above max-cost
            random-set-cover, elements: 2000000, sets: 2000000 | limit
            clique, vertices: 100000 | limit
            grid-steiner-tree, rows: 2000000, columns: 2000000 | limit
            facility-location-gap, facilities: 64, near: 32 | limit
            """)
    void impossibleSizesAreRefused(String keys, String message) {
        assertThatThrownBy(() -> generate(keys, 1))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.yaml:1: ")
                .hasMessageContaining(message);
    }
}
