package org.drobench.generators.instance;

import java.util.List;
import org.drobench.model.Problem;

/** The problems that specs can name. Outside the solvers, nothing else asks which problem it holds. */
public final class Problems {
    static final List<Registration<?>> ALL = List.of(
            CoverView.SET_COVER,
            CoverView.VERTEX_COVER,
            CoverView.EDGE_COVER,
            FacilityView.FACILITY_LOCATION,
            SteinerView.STEINER_TREE);

    private Problems() {}

    /** What is known of the problem. Of a user's own, that is only its names. */
    public static ProblemView view(Problem problem) {
        return ALL.stream()
                .flatMap(registration -> registration.viewOf(problem).stream())
                .findFirst()
                .orElseGet(() -> new ProblemView(problem, Nouns.GENERAL));
    }
}
