package org.drobench.facility;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drobench.lagrange.LagrangianAscent;
import org.drobench.lagrange.QuickRecourse;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.lp.MipSolver;
import org.drobench.model.Adversary;
import org.drobench.model.Algorithms;
import org.drobench.model.Coordinates;
import org.drobench.model.DualAscent;
import org.drobench.model.PlainCoordinates;
import org.drobench.model.PolicyBounds;
import org.drobench.model.Purchase;
import org.drobench.model.Recourse;
import org.drobench.model.RecourseBlock;
import org.drobench.model.RecourseBounds;
import org.drobench.model.Response;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;

/** How facility location is solved, with capacities or without. */
record FacilityAlgorithms(FacilityLocation problem) implements Algorithms {
    /** With more pairs of a facility and a client, LPs are too slow for the first stage. Capacities make them slower. */
    private static final int MOST_PAIRS_FOR_PLANES = 1_000_000;

    private static final int MOST_PAIRS_FOR_PLANES_WITH_CAPACITIES = 20_000;

    @Override
    public RecourseBlock addRelaxedRecourse(LinearModel model, int[] firstStage, Scenario scenario) {
        return AssignmentBlock.add(problem, model, firstStage, scenario, new int[problem.actions()], false);
    }

    @Override
    public LinearExpression addIntegerRecourse(LinearModel model, int[] firstStage, Scenario scenario, int[] late) {
        return AssignmentBlock.add(problem, model, firstStage, scenario, late, true)
                .cost();
    }

    @Override
    public Recourse recourse(Scenario scenario) {
        return problem.hasCapacities()
                ? new CapacitatedRecourse(new CapacitatedScenario(problem, scenario))
                : new FacilityRecourse(problem, scenario);
    }

    @Override
    public Optional<Response> cheapestResponse(Purchase firstStage, Scenario scenario) {
        if (!problem.hasCapacities()) {
            return OpeningSearch.cheapest(problem, firstStage, scenario);
        }
        RecourseBounds found = CapacitatedSearch.run(
                new CapacitatedScenario(problem, scenario), firstStage, CapacitatedSearch.THOROUGH);
        return found.isExact() ? Optional.of(new Response(found.late(), found.upper())) : Optional.empty();
    }

    @Override
    public Optional<RecourseBounds> quickRecourse(Purchase firstStage, Scenario scenario, Deadline limit) {
        if (scenario.size() <= QuickRecourse.SMALL) {
            return Optional.empty();
        }
        if (problem.hasCapacities()) {
            return Optional.of(CapacitatedGreedy.run(new CapacitatedScenario(problem, scenario), firstStage))
                    .filter(bounds -> Double.isFinite(bounds.upper()));
        }
        return OpeningSearch.ifNothingPays(problem, firstStage, scenario)
                .map(RecourseBounds::exactly)
                .or(() -> QuickRecourse.of(problem, problem.services(), firstStage, scenario, limit));
    }

    @Override
    public Optional<Coordinates> oneStageCoordinates(List<Scenario> reached) {
        return ClientCosts.of(problem, reached);
    }

    @Override
    public Optional<DualAscent> dualAscent() {
        long most = problem.hasCapacities() ? MOST_PAIRS_FOR_PLANES_WITH_CAPACITIES : MOST_PAIRS_FOR_PLANES;
        return Optional.of(
                new LagrangianAscent(problem.services(), (long) problem.actions() * problem.elements() <= most));
    }

    @Override
    public Optional<PolicyBounds> policyBounds(Purchase firstStage, Scenario largest) {
        return policyEstimates(firstStage.toPoint(problem.actions()), largest);
    }

    @Override
    public Optional<PolicyBounds> policyEstimates(double[] point, Scenario largest) {
        return problem.hasCapacities() ? Optional.empty() : Optional.of(new FacilityPolicies(problem, point, largest));
    }

    @Override
    public Rounding rounding(MipSolver fallback) {
        return problem.hasCapacities() ? new CapacitatedRounding(problem) : new FacilityRounding(problem, fallback);
    }

    @Override
    public Optional<Adversary> adversary() {
        boolean equalDemands =
                IntStream.range(0, problem.elements()).allMatch(client -> problem.demand(client) == problem.demand(0));
        return equalDemands && !problem.hasCapacities() && !problem.penalties().any() && problem.hasAllDistances()
                ? Optional.of(new CostShareAdversary(problem))
                : Optional.empty();
    }

    @Override
    public Coordinates coordinates() {
        return new PlainCoordinates(problem.actions(), this::recourse);
    }
}
