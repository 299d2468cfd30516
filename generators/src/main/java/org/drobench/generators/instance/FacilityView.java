package org.drobench.generators.instance;

import static org.drobench.generators.instance.InstanceKeys.CLIENTS;
import static org.drobench.generators.instance.InstanceKeys.CLIENT_DISTANCES;
import static org.drobench.generators.instance.InstanceKeys.DISTANCES;
import static org.drobench.generators.instance.InstanceKeys.FACILITIES;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drobench.facility.FacilityLocation;
import org.drobench.generators.config.Section;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.PriceList;
import org.drobench.model.Problem;

/** The registration of facility location. */
final class FacilityView extends ProblemView implements Travel {
    static final Registration<FacilityLocation> FACILITY_LOCATION = new Registration<>(
            Section.of(
                    "facility-location",
                    "serve clients from open facilities",
                    FACILITIES,
                    CLIENTS,
                    DISTANCES,
                    CLIENT_DISTANCES),
            PlannerKeys.OF_FACILITIES,
            NativeFacilities::read,
            FacilityLocation.class,
            FacilityView::new);

    private static final MatrixForm FORM = new MatrixForm(
            MatrixForm.Links.DISTANCES,
            false,
            matrix -> FacilityLocation.of(
                    matrix.actions("f"),
                    MatrixForm.names("c", matrix.elements()),
                    array(matrix.demands()),
                    matrix.rows().stream().map(row -> array(row.links())).toArray(double[][]::new)));

    private final FacilityLocation sites;

    private FacilityView(FacilityLocation sites) {
        super(sites, Nouns.SITES);
        this.sites = sites;
    }

    @Override
    public Optional<PriceList> prices() {
        return Optional.of(sites.prices());
    }

    @Override
    public Optional<Travel> travel() {
        return Optional.of(this);
    }

    @Override
    public double distance(int site, int client) {
        return sites.givenDistance(site, client);
    }

    @Override
    public double demand(int client) {
        return sites.demand(client);
    }

    @Override
    public double capacity(int site) {
        return sites.capacity(site);
    }

    @Override
    public double travelCost() {
        return sites.travelCost();
    }

    @Override
    public Optional<Problem> withCapacity(double capacity) {
        return Optional.of(sites.withCapacities(IntStream.range(0, sites.actions())
                .mapToDouble(site -> Double.isFinite(capacity(site)) ? capacity(site) : capacity)
                .toArray()));
    }

    @Override
    public Optional<MatrixForm> matrixForm() {
        return Optional.of(FORM);
    }

    @Override
    public Optional<MatrixForm.Matrix> matrix() {
        boolean plain =
                IntStream.range(0, sites.elements()).mapToDouble(sites::penalty).allMatch(Double::isInfinite)
                        && IntStream.range(0, sites.actions())
                                .mapToDouble(sites::capacity)
                                .allMatch(Double::isInfinite);
        return plain ? matrixOf(this::links, sites::demand, 1) : Optional.empty();
    }

    @Override
    Optional<Problem> withLimits(FirstStageLimits limits) {
        return Optional.of(sites.withLimits(limits));
    }

    @Override
    public Optional<Problem> withPenalties(double[] penalties) {
        return Optional.of(sites.withPenalties(penalties));
    }

    @Override
    Optional<Problem> withTravelCost(double cost) {
        return Optional.of(sites.withTravelCost(cost));
    }

    @Override
    void write(NativeWriter out) {
        NativeFacilities.write(sites, out);
    }

    private List<Double> links(int site) {
        return IntStream.range(0, sites.elements())
                .mapToObj(client -> sites.distance(site, client))
                .toList();
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
