package org.drobench.worstcase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.lp.MipSolver;
import org.drobench.lp.SparseSimplex;
import org.drobench.lp.Ticks;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Grain;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Property;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.Task;
import org.drobench.model.WorstCase;
import org.drobench.recourse.HeuristicRecourse;
import org.drobench.recourse.IntegerRecourse;
import org.drobench.recourse.RecourseTable;
import org.drobench.testing.AnyProblem;
import org.drobench.testing.BruteForce;
import org.drobench.testing.Cases;
import org.drobench.testing.PlannerCases;
import org.junit.jupiter.api.Test;

/** The searches and bounds for the dearest scenarios, against all 2,048 sets of eleven elements. */
class ScenarioTreeTest {
    private static final int ELEMENTS = 11;

    private static Problem problem(Random random) {
        Problem plain = switch (random.nextInt(7)) {
            case 0 -> Cases.setCover(random, ELEMENTS, 12);
            case 1 -> Cases.vertexCover(random, ELEMENTS, 8);
            case 2 -> Cases.edgeCover(random, ELEMENTS, 14);
            case 3, 4 -> AnyProblem.steinerTree(random, ELEMENTS, 9);
            default -> AnyProblem.facilityLocation(random, ELEMENTS, 7);
        };
        Problem featured = random.nextInt(4) == 0 ? PlannerCases.withFeatures(random, plain) : plain;
        return featured.properties().containsAll(Set.of(Property.SUBADDITIVE, Property.COMPLETE_RECOURSE))
                ? featured
                : plain;
    }

    private static Task task(Random random) {
        Problem problem = problem(random);
        List<Metric> metrics = Stream.of(Metric.values())
                .filter(metric -> !metric.needsGroundDistance()
                        || problem.groundDistance().isPresent())
                .toList();
        Metric metric = metrics.get(random.nextInt(metrics.size()));
        boolean anySize = metric.needsGroundDistance() && random.nextInt(4) == 0;
        ScenarioSpace plain = new ScenarioSpace(ELEMENTS, anySize ? ELEMENTS : 3 + random.nextInt(3));
        ScenarioSpace narrowed = Cases.narrowed(random, plain);
        ScenarioSpace space = narrowed.sampleOnly() ? plain : narrowed;
        double radius = Cases.ball(random, problem, metric).radius() * (metric == Metric.L_INFINITY ? 0.2 : 1);
        Distribution centre = Cases.centre(random, space);
        return new Task(
                new Setting(problem, space, new Ball(metric, radius)),
                metric == Metric.TOTAL_VARIATION && random.nextBoolean() ? withQuantities(random, centre) : centre,
                0.01,
                Resources.standard());
    }

    private static Distribution withQuantities(Random random, Distribution centre) {
        return Distribution.empirical(centre.scenarios().stream()
                .map(scenario -> scenario.withQuantities(element -> 1 + random.nextInt(3)))
                .toList());
    }

    private static Purchase sparsePlan(Random random, Problem problem) {
        return Purchase.where(problem.actions(), action -> random.nextInt(10) == 0);
    }

    /** By the problem's exact method, which its own tests check against every purchase. */
    private static double cost(Problem problem, Purchase firstStage, Scenario scenario) {
        return problem.algorithms()
                .cheapestResponse(firstStage, scenario)
                .orElseThrow()
                .cost();
    }

    private static IntegerRecourse recourse(Problem problem, Purchase firstStage, int threads, Deadline deadline) {
        return new IntegerRecourse(
                problem, firstStage, Map.of(), new Resources(threads, deadline, MipSolver.bundled()), deadline);
    }

    private static void assertBrackets(BoundedWorstCase found, double truth) {
        assertThat(found.worstCase().value()).isLessThanOrEqualTo(truth + 1e-9 * (1 + truth));
        assertThat(found.upper()).isGreaterThanOrEqualTo(truth - 1e-9 * (1 + truth));
    }

    /** With numbers, the brute force spells out the late prices of each scenario, so its scenarios do not equal ours. */
    private static void assertInBall(Ambiguity ambiguity, BruteForce brute, WorstCase found) {
        assertThat(found.destinations()).allMatch(ambiguity.support()::fits);
        if (!ambiguity.support().hasNumbers()) {
            brute.assertInBall(found);
        }
    }

    /** The tree gets no start from the local search here, so a bound that is too low loses the worst case. */
    @Test
    void everySearchBracketsTheWorstCaseAndTheTreeClosesOnIt() {
        AtomicInteger cut = new AtomicInteger();
        AtomicInteger guessed = new AtomicInteger();
        Cases.forEachTask(0, 200, ScenarioTreeTest::task, (task, random) -> {
            Problem problem = task.problem();
            Purchase firstStage = sparsePlan(random, problem);
            BruteForce brute = BruteForce.withoutLp(task.setting(), task.centre());
            double truth = brute.worstCase(scenario -> cost(problem, firstStage, scenario));
            Ambiguity ambiguity = Ambiguity.of(task.setting(), task.centre());
            if (ambiguity.staysInCentre()) {
                return;
            }
            IntegerRecourse recourse = recourse(problem, firstStage, 1, Deadline.NONE);
            BranchingFinder finder =
                    new BranchingFinder(ambiguity.support(), recourse, new LinearBounds(ambiguity, recourse));
            WorstCaseSearch search = WorstCaseSearch.by(
                    ambiguity, Pricing.asking(ambiguity, (costs, deadline) -> finder), true, WorstCaseSearch.KEEP_ALL);
            for (double nodes : new double[] {1, 3, Double.POSITIVE_INFINITY}) {
                finder.within(nodes, Deadline.NONE);
                BoundedWorstCase found = search.find(recourse);
                assertBrackets(found, truth);
                assertInBall(ambiguity, brute, found.worstCase());
                assertThat(found.isClosed() || Double.isFinite(nodes)).isTrue();
                cut.addAndGet(nodes == 3 && !found.isClosed() ? 1 : 0);
            }
            BoundedWorstCase whole =
                    IntegerWorstCase.find(ambiguity, recourse(problem, firstStage, 1, Deadline.NONE), Double.MAX_VALUE);
            assertBrackets(whole, truth);
            assertThat(whole.isClosed()).isTrue();
            BoundedWorstCase guess = WorstCaseSearch.heuristic(ambiguity)
                    .find(new HeuristicRecourse(
                            problem,
                            problem.algorithms().rounding(MipSolver.bundled()),
                            firstStage,
                            HeuristicRecourse.Care.FULL,
                            task.resources()));
            assertBrackets(guess, truth);
            guessed.addAndGet(guess.worstCase().value() < 0.99 * truth ? 1 : 0);
        });
        assertThat(cut).hasValueGreaterThan(15);
        assertThat(guessed).hasValueLessThan(8);
    }

    @Test
    void everyPolicyCostsAtLeastTheRecourse() {
        AtomicInteger adaptive = new AtomicInteger();
        Cases.forEachTask(1000, 200, ScenarioTreeTest::task, (task, random) -> {
            Problem problem = task.problem();
            Purchase firstStage = sparsePlan(random, problem);
            Ambiguity ambiguity = Ambiguity.of(task.setting(), task.centre());
            LinearBounds linear = new LinearBounds(ambiguity, recourse(problem, firstStage, 1, Deadline.NONE));
            LinearModel model = new LinearModel();
            int[] demanded =
                    IntStream.range(0, ELEMENTS).map(each -> model.addBinary(0)).toArray();
            Optional<LinearExpression> policy = linear.policies.orElseThrow().addAdaptivePolicy(model, demanded);
            policy.ifPresent(cost -> model.addCost(cost, -1));
            SparseSimplex simplex = new SparseSimplex();
            simplex.addFrom(model, 0, 0);
            for (int trial = 0; trial < 25; trial++) {
                Scenario scenario = ambiguity.support().largest().filter(element -> random.nextBoolean());
                double truth = cost(problem, firstStage, scenario) * (1 - 1e-9);
                linear.lowAt(Cases.point(random, ELEMENTS));
                linear.tightAt(
                        scenario, Cases.purchase(random, problem.actions()).minus(firstStage));
                assertThat(linear.least(scenario)).isGreaterThanOrEqualTo(truth);
                if (policy.isPresent()) {
                    for (int element : demanded) {
                        int share = scenario.contains(element) ? 1 : 0;
                        simplex.setVariableBounds(element, share, share);
                    }
                    assertThat(simplex.solve(Deadline.NONE)).isEqualTo(SparseSimplex.Status.OPTIMAL);
                    assertThat(-simplex.objective()).isGreaterThanOrEqualTo(truth - 1e-9);
                    adaptive.addAndGet(-simplex.objective() < 0.99 * linear.singletons.at(scenario) ? 1 : 0);
                }
            }
        });
        assertThat(adaptive).hasValueGreaterThan(300);
    }

    @Test
    void planesLieBelowTheTollForWhatIsDroppedAndTouchItAtAScenario() {
        AtomicInteger positive = new AtomicInteger();
        Cases.forEachSeed(0, 40, random -> {
            Metric metric = random.nextBoolean() ? Metric.WASSERSTEIN_SYMMETRIC_MAX : Metric.WASSERSTEIN_SYMMETRIC_SUM;
            Setting setting = Setting.of(AnyProblem.facilityLocation(random, 7, 3), new Ball(metric, 1));
            Ambiguity ambiguity = Ambiguity.atPriceOfDistance(setting, Cases.centre(random, setting.space()), 2.5);
            ambiguity.extend(ambiguity.newPool(), (toll, goal, mostCost) -> {
                Scenario whole = Cases.scenario(random, setting.space());
                for (double[] shares : List.of(
                        Cases.point(random, 7), Purchase.of(whole.toArray()).toPoint(7))) {
                    double[] slopes = new double[7];
                    double height = toll.planeBack(shares, slopes);
                    ToDoubleFunction<Scenario> plane = to -> height
                            + to.stream()
                                    .mapToDouble(element -> slopes[element])
                                    .sum();
                    assertThat(BruteForce.scenarios(7, 7))
                            .allMatch(to -> plane.applyAsDouble(to) <= toll.back(to) + 1e-9);
                    if (Arrays.equals(shares, Purchase.of(whole.toArray()).toPoint(7))) {
                        assertThat(plane.applyAsDouble(whole)).isCloseTo(toll.back(whole), within(1e-9));
                        positive.addAndGet(toll.back(whole) > 0 ? 1 : 0);
                    }
                }
                return Double.POSITIVE_INFINITY;
            });
        });
        assertThat(positive).hasValueGreaterThan(30);
    }

    @Test
    void estimatesLeadNearTheWorstCaseAtAFractionalPlan() {
        List<Double> shares = new ArrayList<>();
        Cases.forEachTask(0, 120, ScenarioTreeTest::task, (task, random) -> {
            Ambiguity ambiguity = Ambiguity.of(task.setting(), task.centre());
            double[] point = Cases.point(random, task.problem().actions());
            if (ambiguity.staysInCentre()
                    || task.setting().space().maxSize() > 4
                    || task.problem().groundDistance().isEmpty()) {
                return;
            }
            try (RecourseTable table = new RecourseTable(task.problem(), 1).at(point)) {
                BruteForce brute = BruteForce.withoutLp(task.setting(), task.centre());
                double truth = brute.worstCase(table::of);
                WorstCase found = WorstCaseSearch.heuristic(ambiguity).findAt(point, table);
                assertInBall(ambiguity, brute, found);
                assertThat(found.value()).isCloseTo(found.valuedBy(table::of).value(), within(1e-9 * (1 + truth)));
                shares.add(truth > 1e-9 ? found.value() / truth : 1);
            }
        });
        assertThat(shares).hasSizeGreaterThan(20);
        assertThat(shares.stream().mapToDouble(share -> share).average().orElseThrow())
                .isBetween(0.95, 1 + 1e-9);
    }

    @Test
    void aLimitOnWorkEndsTheSearchAtTheSameStepOnAnyNumberOfThreads() {
        Random random = Cases.random(3);
        Setting setting = new Setting(
                AnyProblem.facilityLocation(random, 60, 20),
                new ScenarioSpace(60, 12),
                new Ball(Metric.WASSERSTEIN_SYMMETRIC_SUM, 3));
        Distribution centre = Cases.sample(random, setting.space(), 40);
        double work = 2e7;
        List<BoundedWorstCase> answers = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            long start = Ticks.now();
            IntegerRecourse recourse =
                    recourse(setting.problem(), Purchase.NOTHING, threads, Deadline.NONE.afterWork(work));
            answers.add(IntegerWorstCase.find(Ambiguity.of(setting, centre), recourse, Double.MAX_VALUE));
            assertThat((double) (Ticks.now() - start)).isBetween(work, 1.25 * work);
        }
        assertThat(answers.get(0).isClosed()).isFalse();
        assertThat(answers.get(1)).isEqualTo(answers.get(0));
    }

    @Test
    void theDearestSubsetsAreListedWithFewPriced() {
        double[] weights = Cases.random(0).doubles(150).toArray();
        AtomicInteger priced = new AtomicInteger();
        DearScenarios list = new DearScenarios(Scenario.full(weights.length), scenario -> {
            priced.incrementAndGet();
            return scenario.stream().mapToDouble(element -> weights[element]).sum();
        });
        IntStream.range(0, 100).forEach(each -> list.next());
        assertThat(priced).hasValueLessThan(600);
    }

    @Test
    void aWorstCaseIsMadeOfTheBallsMasses() {
        AtomicInteger checked = new AtomicInteger();
        Cases.forEachTask(0, 100, ScenarioTreeTest::task, (task, random) -> {
            Ambiguity ambiguity = Ambiguity.of(task.setting(), task.centre());
            double step =
                    ambiguity.masses().map(masses -> Grain.of(masses, 1).step()).orElse(0.0);
            if (step > 0) {
                IntegerRecourse recourse = recourse(task.problem(), Purchase.NOTHING, 1, Deadline.NONE);
                Distribution worst = IntegerWorstCase.find(ambiguity, recourse, -1)
                        .worstCase()
                        .distribution();
                for (int index = 0; index < worst.size(); index++) {
                    double multiple = worst.probability(index) / step;
                    assertThat(multiple).isCloseTo(Math.rint(multiple), within(1e-6));
                }
                checked.incrementAndGet();
            }
        });
        assertThat(checked).hasValueGreaterThan(30);
    }
}
