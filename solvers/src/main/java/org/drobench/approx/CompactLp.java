package org.drobench.approx;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drobench.ambiguity.ScenarioMetric;
import org.drobench.convex.Vectors;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.lp.LpBackend;
import org.drobench.lp.LpSession;
import org.drobench.lp.LpSolution;
import org.drobench.model.Distribution;
import org.drobench.model.Guarantee;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.Solution;
import org.drobench.model.Solver;
import org.drobench.model.Task;

/**
 * Solves the relaxation as one LP, with a recourse block for each envelope of the centre's scenarios, and rounds it
 * locally (Linhares and Swamy, Theorem 3.13).
 *
 * <p>Within the factor ρ on the centre. It serves unrestricted scenarios under total variation, where the LP has N + 1
 * blocks for N distinct scenarios, and under {@code wasserstein-max}, where it has up to N n.
 */
public final class CompactLp implements Solver {
    private final LpBackend backend;

    public CompactLp() {
        this(LpBackend.CLP);
    }

    public CompactLp(LpBackend backend) {
        this.backend = backend;
    }

    @Override
    public Optional<String> whyNotApplicable(Setting setting) {
        return ScenarioMetric.isCollapsible(setting)
                ? Optional.empty()
                : Optional.of("compact-lp needs unrestricted scenarios and a total-variation or wasserstein-max ball");
    }

    @Override
    public Solution solve(Task task) {
        requireApplicable(task.setting());
        return Solution.ofRescaled(task, this::solveRescaled);
    }

    private Solution solveRescaled(Task task) {
        Trace clock = new Trace();
        Problem problem = task.problem();
        LinearModel model = new LinearModel();
        int[] firstStage = IntStream.range(0, problem.actions())
                .map(action -> model.addVariable(0, 1, problem.cost(action)))
                .toArray();
        addTransportDual(model, firstStage, task);
        Optional<LpSolution> solved =
                LpSession.solveOnce(model, backend, task.resources().deadline());
        if (solved.isEmpty()) {
            return new Solution(Purchase.NOTHING, Double.POSITIVE_INFINITY)
                    .withBound(Guarantee.none("the time limit ended the LP, so nothing is bought"));
        }
        double relaxation = Math.max(0, solved.get().lowerBound());
        double seconds = clock.seconds();
        Rounding rounding = problem.rounding(task.resources().mip());
        Solution solution = Bounds.solution(
                rounding, rounding.round(Vectors.inUnitBox(solved.get().values(), firstStage)), relaxation);
        return Bounds.withRelaxation(solution, problem, relaxation, seconds)
                .withBound(Bounds.onCentre(problem, rounding.rho()))
                .withPaperBound(Bounds.ofPaper(problem, rounding.rho(), true))
                .withWork(1, 0);
    }

    /** Adds {@code r y + Σ p_A θ_A} with {@code θ_A + y ℓ(A,B) >= g(x,B)}. */
    private static void addTransportDual(LinearModel model, int[] firstStage, Task task) {
        Distribution centre = task.centre();
        ScenarioMetric metric = ScenarioMetric.of(task.setting());
        int price = model.addVariable(0, LinearModel.INFINITY, metric.radius());
        Map<Scenario, Integer> costs = new HashMap<>();
        for (int source = 0; source < centre.size(); source++) {
            int worth = model.addVariable(0, LinearModel.INFINITY, centre.probability(source));
            for (ScenarioMetric.Envelope envelope : metric.envelopes(centre.scenario(source))) {
                int cost = costs.computeIfAbsent(envelope.scenario(), scenario -> {
                    LinearExpression block = task.problem()
                            .addRelaxedRecourse(model, firstStage, scenario)
                            .cost();
                    int total = model.addVariable(0, LinearModel.INFINITY, 0);
                    model.addRow(0, new LinearExpression().add(total, 1).add(block, -1), 0);
                    return total;
                });
                model.addRow(
                        0,
                        new LinearExpression()
                                .add(worth, 1)
                                .add(price, envelope.distance())
                                .add(cost, -1),
                        LinearModel.INFINITY);
            }
        }
    }
}
