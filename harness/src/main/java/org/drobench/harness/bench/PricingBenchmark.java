package org.drobench.harness.bench;

import java.util.Arrays;
import java.util.Map;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.lp.MipSolver;
import org.drobench.model.Ball;
import org.drobench.model.Metric;
import org.drobench.model.PolicyBounds;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Rounding;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.recourse.HeuristicRecourse;
import org.drobench.recourse.IntegerRecourse;
import org.drobench.worstcase.BoundedWorstCase;
import org.drobench.worstcase.IntegerWorstCase;
import org.drobench.worstcase.WorstCaseSearch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The worst case of buying nothing, over scenarios of at most 8 elements, around a sample of 20. */
@State(Scope.Thread)
public class PricingBenchmark {
    private static final int MAX_SIZE = 8;

    @Param({
        "vertex-cover total-variation",
        "facility-location wasserstein-max",
        "steiner-tree wasserstein-symmetric-sum"
    })
    public String setting;

    private Fixture fixture;
    private Ambiguity ambiguity;
    private Rounding rounding;
    private PolicyBounds policies;
    private double[] shares;

    @Setup
    public void setUp() {
        String[] words = setting.split(" ", 2);
        fixture = new Fixture(words[0], 90, "{type: independent, probability: 0.02}");
        Problem problem = fixture.problem;
        Metric metric = Arrays.stream(Metric.values())
                .filter(each -> each.label().equals(words[1]))
                .findFirst()
                .orElseThrow();
        double radius =
                0.2 * problem.groundDistance().map(ground -> ground.toEmpty(0)).orElse(1.0);
        ambiguity = Ambiguity.of(
                new Setting(problem, new ScenarioSpace(problem.elements(), MAX_SIZE), new Ball(metric, radius)),
                fixture.sample(20));
        rounding = problem.algorithms().rounding(MipSolver.bundled());
        policies = problem.algorithms()
                .policyBounds(Purchase.NOTHING, ambiguity.support().largest())
                .orElseThrow();
        shares = new double[problem.elements()];
        Arrays.setAll(shares, element -> element % 4 == 0 ? 0.6 : 0);
    }

    /** The local search and the root of the tree. */
    @Benchmark
    public BoundedWorstCase quick() {
        return WorstCaseSearch.quick(ambiguity)
                .find(new HeuristicRecourse(
                        fixture.problem,
                        rounding,
                        Purchase.NOTHING,
                        HeuristicRecourse.Care.FULL,
                        Resources.standard()));
    }

    /** The branch and cut, to its end. */
    @Benchmark
    public BoundedWorstCase exact() {
        IntegerRecourse recourse =
                new IntegerRecourse(fixture.problem, Purchase.NOTHING, Map.of(), Resources.standard());
        return IntegerWorstCase.find(ambiguity, recourse, Double.POSITIVE_INFINITY);
    }

    /** The search for one violated row of the tree's LP. */
    @Benchmark
    public double[] policy() {
        return policies.costsAloneAfter(policies.adapted(Purchase.NOTHING, shares));
    }
}
