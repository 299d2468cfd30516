package org.drobench.worstcase;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.model.PolicyBounds;
import org.drobench.model.Purchase;
import org.drobench.model.RecourseBounds;
import org.drobench.model.Response;
import org.drobench.model.Scenario;
import org.drobench.recourse.ScenarioCosts;

/** What scenarios cost under the policy that suits each best, found without an LP. It stands in for costs that are slow to find. */
final class PolicyCosts implements ScenarioCosts {
    private final PolicyBounds policies;
    private final LinearBounds linear;
    private final Map<Scenario, RecourseBounds> known = new HashMap<>();

    PolicyCosts(Ambiguity ambiguity, PolicyBounds policies) {
        this.policies = policies;
        linear = new LinearBounds(ambiguity, this);
    }

    @Override
    public double of(Scenario scenario) {
        return bounds(scenario).upper();
    }

    @Override
    public RecourseBounds bounds(Scenario scenario) {
        return known.computeIfAbsent(scenario, key -> {
            LinearBounds.Bound bound = linear.tightAt(key, Purchase.NOTHING);
            return RecourseBounds.exactly(new Response(bound.late, bound.at(key)));
        });
    }

    @Override
    public Optional<PolicyBounds> policyBounds(Scenario largest) {
        return Optional.of(policies);
    }
}
