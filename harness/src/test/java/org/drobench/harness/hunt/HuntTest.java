package org.drobench.harness.hunt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.assertj.core.api.Assertions;
import org.drobench.facility.FacilityLocation;
import org.drobench.harness.measure.Listing;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.spec.Experiment;
import org.drobench.harness.spec.PlannedRun;
import org.drobench.harness.table.Regime;
import org.drobench.model.Distribution;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Task;
import org.junit.jupiter.api.Test;

final class HuntTest {
    private static final String FIVE_PROBLEMS = """
              - {generator: random-set-cover, elements: 4, sets: 5, density: 0.5}
              - {generator: random-vertex-cover, vertices: 4, edges: 5}
              - {generator: random-edge-cover, vertices: 4, edges: 5}
              - {generator: euclidean-facility-location, facilities: 3, clients: 4}
              - {generator: random-steiner-tree, nodes: 5, terminals: 3, edges: 6}
            """;

    private static List<HuntCell> cells(String instances, String more) {
        String spec = "instances:\n" + instances
                + "sampler: {type: independent, probability: 0.4}\nsamples: 4\nambiguity: {radius: 0.25}\n" + more;
        return HuntCell.of(Experiment.parse(spec, Path.of("")), Assertions::fail);
    }

    private static Hunt.Result hunt(HuntCell cell, int steps, int threads) {
        return new Hunt(cell, steps, threads, () -> false).run(phrase -> {});
    }

    @Test
    void theSearchRaisesTheExactRatioAndDoesNotDependOnTheThreads() {
        HuntCell cell = cells(
                        "  - {generator: random-vertex-cover, vertices: 4, edges: 5}\n",
                        "solvers: [ellipsoid]\nrepetitions: 4\n")
                .get(0);
        Hunt.Result result = hunt(cell, 200, 1);
        assertThat(hunt(cell, 200, 3)).isEqualTo(result);
        assertThat(result.finds()).hasSize(1);

        PlannedRun saved = Experiment.parse(result.finds().get(0).spec(), Path.of(""))
                .runs()
                .get(0);
        Setting setting = saved.inputs().setting();
        Distribution centre = saved.inputs().sampler().distribution(100).orElseThrow();
        Solution solution =
                saved.solver(setting.problem()).solve(new Task(setting, centre, saved.epsilon(), Resources.standard()));
        Listing listing = new Listing(setting, centre);
        assertThat(listing.cost(solution.firstStage()) / listing.optimum())
                .isGreaterThan(1.1 * result.startRatio())
                .isGreaterThan(1 + 0.989 * (result.ratio() - 1));
    }

    @Test
    void theRivalIsOptimal() {
        for (HuntCell cell : cells(FIVE_PROBLEMS, "solvers: [wait]\nrepetitions: 6\n")) {
            for (Start start : cell.starts) {
                Listing listing =
                        new Listing(start.setting(start.origin).orElseThrow(), Distribution.of(start.origin.centre()));
                assertThat(listing.cost(start.attempt(start.origin)
                                .orElseThrow()
                                .point()
                                .bestKnown()))
                        .as(cell.title())
                        .isCloseTo(listing.optimum(), withinPercentage(1e-5));
            }
        }
    }

    @Test
    void aRivalOfManyActionsIsALocalOptimum() {
        Start start = cells(
                        "  - {generator: random-set-cover, elements: 4, sets: 13, inflation: 9}\n", "solvers: [wait]\n")
                .get(0)
                .starts
                .get(0);
        Listing listing =
                new Listing(start.setting(start.origin).orElseThrow(), Distribution.of(start.origin.centre()));
        Purchase rival = start.attempt(start.origin).orElseThrow().point().bestKnown();
        double own = listing.cost(rival);
        assertThat(own).isLessThan(listing.cost(Purchase.NOTHING));
        assertThat(IntStream.range(0, 13))
                .map(flipped -> listing.cost(Purchase.where(13, each -> rival.contains(each) != (each == flipped))))
                .allMatch(cost -> cost >= own * (1 - 1e-9));
    }

    @Test
    void aFindKeepsItsBallAndItsSpace() {
        List<HuntCell> cells = HuntCell.of(Experiment.parse("""
                instances: [{generator: random-set-cover, elements: 5, sets: 5, density: 0.5}]
                sampler: {type: independent, probability: 0.4}
                samples: 4
                ambiguity: [{metric: cvar, radius: 0.9, mean-weight: 0.2}, {metric: kl, radius: 0.3}, {radius: 0.3}]
                scenarios:
                  - {support: sample}
                  - {max-weight: 3.5, weights: {e1: 2.5}, groups: [{elements: [e2, e3], max-size: 1}]}
                solvers: [wait]
                """, Path.of("")), reason -> {});
        assertThat(cells).map(cell -> cell.findName(false)).hasSize(6).doesNotHaveDuplicates();
        for (HuntCell cell : cells) {
            Start start = cell.starts.get(0);
            Setting original = start.run.inputs().setting();
            String unchanged = Find.of(cell, start.attempt(start.origin).orElseThrow(), false)
                    .spec();
            Setting read = Experiment.parse(unchanged, Path.of(""))
                    .runs()
                    .get(0)
                    .inputs()
                    .setting();
            assertThat(List.of(read.ball(), read.space())).containsExactly(original.ball(), original.space());

            Hunt.Result result = hunt(cell, 30, 1);
            assertThat(result.finds()).singleElement().matches(find -> !find.failure());
            RunRecord found = result.finds().get(0).measure();
            assertThat(found.label().metric()).isEqualTo(cell.label().metric());
            assertThat(Regime.of(found.label())).isEqualTo(Regime.of(cell.label()));
            assertThat(found.outcome().onSample().ratio()).isGreaterThan(0.98 * result.startRatio());
        }
    }

    @Test
    void aSpecimenIsTheInstanceThatItWasReadFrom() {
        List<HuntCell> cells = cells(FIVE_PROBLEMS, "solvers: [wait]\n");
        assertThat(cells).hasSize(5);
        for (HuntCell cell : cells) {
            Start start = cell.starts.get(0);
            Distribution centre = Distribution.of(start.origin.centre());
            assertThat(new Listing(start.setting(start.origin).orElseThrow(), centre).optimum())
                    .as(cell.title())
                    .isCloseTo(new Listing(start.run.inputs().setting(), centre).optimum(), withinPercentage(1e-7));
        }
    }

    @Test
    void movesChangeEveryPartAndKeepToTheCellAndASavedSpecRepeatsTheRatio() {
        for (HuntCell cell : cells(FIVE_PROBLEMS, "solvers: [ellipsoid]\nscenarios: {max-size: 2}\n")) {
            Start start = cell.starts.get(0);
            Moves moves = new Moves(RandomSource.SPLIT_MIX_64.create(1L), start.kind);
            List<SearchPoint> passed = new ArrayList<>(List.of(start.origin));
            for (int step = 0; step < 2000; step++) {
                SearchPoint next = moves.next(passed.get(passed.size() - 1));
                start.setting(next).ifPresent(setting -> {
                    setting.check(Distribution.of(next.centre()));
                    assertThat(setting.space().isUnrestricted()).isFalse();
                    if (setting.problem() instanceof FacilityLocation sites) {
                        assertThat(sites.stretch()).isEqualTo(1);
                    }
                    passed.add(next);
                });
            }
            List<Function<SearchPoint, Object>> parts = List.of(
                    SearchPoint::radius,
                    SearchPoint::centre,
                    SearchPoint::columns,
                    each -> each.rows().size(),
                    each -> each.rows().get(0).cost());
            parts.forEach(part -> assertThat(passed.stream().map(part).distinct())
                    .as(cell.title())
                    .hasSizeGreaterThan(1));

            Trial last = start.attempt(passed.get(passed.size() - 1)).orElseThrow();
            Setting setting = start.setting(last.point()).orElseThrow();
            double bestKnown = new Listing(setting, Distribution.of(last.point().centre()))
                    .cost(last.point().bestKnown());
            Outcome repeated =
                    Objects.requireNonNull(Find.of(cell, last, false).measure().outcome());
            assertThat(repeated.onSample().cost())
                    .as(cell.title())
                    .isCloseTo(last.ratio() * bestKnown, withinPercentage(1e-5));
        }
    }

    @Test
    void shrinkingLeavesOneSetWhereWaitingIsBad() {
        HuntCell cell = cells(
                        "  - {generator: random-set-cover, elements: 5, sets: 6, inflation: 20}\n", "solvers: [wait]\n")
                .get(0);
        Start start = cell.starts.get(0);
        Trial small = Shrinking.of(start.attempt(start.origin).orElseThrow(), trial -> trial.ratio() > 2, () -> false);
        assertThat(small.ratio()).isGreaterThan(2);
        assertThat(small.point().rows()).hasSize(1);
        assertThat(small.point().centre()).hasSize(1);
    }

    @Test
    void solversThatDifferOnlyInOptionsGetNamesOfTheirOwn() {
        List<HuntCell> cells = cells(
                "  - {generator: clique, vertices: 3}\n",
                "name: " + "n".repeat(70) + "\nsolvers: [{type: fast, effort: [1, 2], time: 5s}]\n");
        assertThat(cells.stream().map(cell -> cell.findName(false)))
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.startsWith("hunt-"));
        for (HuntCell cell : cells) {
            assertThat(hunt(cell, 1, 1).finds().get(0).measure().label().solver())
                    .isEqualTo(cell.label().solver());
        }
    }
}
