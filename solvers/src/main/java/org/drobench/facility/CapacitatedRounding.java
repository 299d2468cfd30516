package org.drobench.facility;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.drobench.convex.Vectors;
import org.drobench.model.Guarantee;
import org.drobench.model.Purchase;
import org.drobench.model.RecourseBounds;
import org.drobench.model.Response;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;

/** The roundings of facility location with capacities. The LP has an unbounded gap, so they have no factor. */
record CapacitatedRounding(FacilityLocation problem) implements Rounding {
    /** The work of the search for each scenario, about a twentieth of a second. */
    private static final double WORK = 5e7;

    private static final Guarantee NONE =
            Guarantee.none("with capacities, the relaxation can be arbitrarily far below the optimum");

    @Override
    public Response serve(Purchase bought, Scenario scenario) {
        RecourseBounds found = CapacitatedSearch.run(new CapacitatedScenario(problem, scenario), bought, WORK);
        return new Response(found.late(), found.upper());
    }

    /**
     * If every client has a penalty, opens the facilities that are most open until their number reaches the point's sum.
     * Otherwise each facility in use may be the one that some scenario cannot do without, so all of them open.
     */
    @Override
    public Rounded round(double[] point) {
        int[] mostOpenFirst = Vectors.rising(
                IntStream.range(0, point.length).filter(facility -> point[facility] > 0), facility -> -point[facility]);
        boolean optional = IntStream.range(0, problem.elements()).allMatch(problem.penalties()::has);
        long count = optional ? Math.round(Arrays.stream(point).sum()) : point.length;
        return Rounded.servedBy(
                this, Purchase.of(Arrays.stream(mostOpenFirst).limit(count).toArray()));
    }

    @Override
    public Guarantee alpha() {
        return NONE;
    }

    @Override
    public Guarantee rho() {
        return NONE;
    }
}
