package org.drobench.cover;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.drobench.Internal;
import org.drobench.lagrange.LagrangianAscent;
import org.drobench.lagrange.QuickRecourse;
import org.drobench.lp.Deadline;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.lp.MipSolver;
import org.drobench.model.Action;
import org.drobench.model.Adversary;
import org.drobench.model.Coordinates;
import org.drobench.model.Decoupling;
import org.drobench.model.DualAscent;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.Knapsack;
import org.drobench.model.Penalties;
import org.drobench.model.PriceList;
import org.drobench.model.Problem;
import org.drobench.model.Property;
import org.drobench.model.Purchase;
import org.drobench.model.Recourse;
import org.drobench.model.RecourseBlock;
import org.drobench.model.RecourseBounds;
import org.drobench.model.Repricing;
import org.drobench.model.Response;
import org.drobench.model.Rounding;
import org.drobench.model.Scenario;
import org.drobench.model.Service;

/** Two-stage set cover, and its special cases vertex cover and edge cover. */
public final class CoverProblem implements Problem {
    private enum Kind {
        SET("set-cover"),
        VERTEX("vertex-cover"),
        EDGE("edge-cover");

        private final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    /** With more elements, or more pairs of an element and its action, LPs are too slow for the first stage. */
    private static final int MOST_ELEMENTS_FOR_PLANES = 5000;

    private static final int MOST_PAIRS_FOR_PLANES = 120_000;

    /** A larger component of an edge cover is not matched, as the matching heeds no deadline. */
    private static final int MOST_EDGES_TO_MATCH = 50_000;

    private final Kind kind;
    private final List<String> elementNames;
    private final PriceList prices;
    private final Penalties penalties;
    private final Incidence incidence;
    private final Market now;
    private final SecondStage late;
    private final Residuals residuals;
    private final CoverServices services;

    private CoverProblem(
            Kind kind, List<String> elementNames, PriceList prices, Incidence incidence, Penalties penalties) {
        int actions = prices.names().size();
        if (incidence.actionsOf.length != elementNames.size() || incidence.elementsOf.length != actions) {
            throw new IllegalArgumentException("there are " + elementNames.size() + " elements and " + actions
                    + " actions, but the incidences are for " + incidence.actionsOf.length + " and "
                    + incidence.elementsOf.length);
        }
        for (int element = 0; element < elementNames.size(); element++) {
            if (incidence.actionsOf[element].length == 0 && !penalties.has(element)) {
                throw new IllegalArgumentException((kind == Kind.EDGE ? "vertex \"" : "element \"")
                        + elementNames.get(element) + (kind == Kind.EDGE ? "\" is on no edge" : "\" is in no set")
                        + ", so a scenario holding it cannot be served");
            }
        }
        this.kind = kind;
        this.elementNames = List.copyOf(elementNames);
        this.prices = prices;
        this.penalties = penalties;
        this.incidence = incidence;
        now = new Market(incidence, prices.now());
        late = new SecondStage(incidence, prices, penalties);
        residuals = new Residuals(incidence, late);
        services = new CoverServices(incidence, prices, penalties);
    }

    private static CoverProblem of(
            Kind kind, List<String> elements, List<Action> actions, Incidence incidence, Penalties penalties) {
        return new CoverProblem(kind, elements, PriceList.of(actions, FirstStageLimits.NONE), incidence, penalties);
    }

    /** {@code covers} lists, for each set, the indices of its elements. */
    public static CoverProblem setCover(List<String> elements, List<Action> sets, int[][] covers) {
        return of(
                Kind.SET, elements, sets, Incidence.byAction(covers, elements.size()), Penalties.none(elements.size()));
    }

    /** The same {@linkplain #withPenalties with penalties}. An element that has one may be in no set. */
    @Internal
    public static CoverProblem setCover(List<String> elements, List<Action> sets, int[][] covers, double[] penalties) {
        return of(
                Kind.SET,
                elements,
                sets,
                Incidence.byAction(covers, elements.size()),
                Penalties.of(elements, penalties));
    }

    /** {@code ends} holds each edge's two vertices, which are equal for a loop. */
    public static CoverProblem vertexCover(List<Action> vertices, List<String> edges, int[][] ends) {
        return of(
                Kind.VERTEX,
                edges,
                vertices,
                Incidence.byElement(pairs(ends), vertices.size()),
                Penalties.none(edges.size()));
    }

    /** {@code ends} holds each edge's two vertices, which are equal for a loop. */
    public static CoverProblem edgeCover(List<String> vertices, List<Action> edges, int[][] ends) {
        return of(
                Kind.EDGE,
                vertices,
                edges,
                Incidence.byAction(pairs(ends), vertices.size()),
                Penalties.none(vertices.size()));
    }

    /** The same {@linkplain #withPenalties with penalties}. A vertex that has one may be on no edge. */
    @Internal
    public static CoverProblem edgeCover(List<String> vertices, List<Action> edges, int[][] ends, double[] penalties) {
        return of(
                Kind.EDGE,
                vertices,
                edges,
                Incidence.byAction(pairs(ends), vertices.size()),
                Penalties.of(vertices, penalties));
    }

    /**
     * The same problem, in which an element may be left uncovered.
     *
     * @param penalties for each element, the price of leaving a quantity of 1 uncovered; infinite if it must be covered
     */
    public CoverProblem withPenalties(double[] penalties) {
        return new CoverProblem(kind, elementNames, prices, incidence, Penalties.of(elementNames, penalties));
    }

    /** The same problem with other existing actions and other limits on the first stage. */
    public CoverProblem withLimits(FirstStageLimits limits) {
        return new CoverProblem(kind, elementNames, PriceList.of(prices.actions(), limits), incidence, penalties);
    }

    /** The price of leaving a quantity of 1 uncovered; infinite if the element must be covered. */
    public double penalty(int element) {
        return penalties.perUnit(element);
    }

    @Internal
    public PriceList prices() {
        return prices;
    }

    private static int[][] pairs(int[][] ends) {
        for (int[] edge : ends) {
            if (edge.length != 2) {
                throw new IllegalArgumentException("an edge needs two ends, but one has " + Arrays.toString(edge));
            }
        }
        return ends;
    }

    /** The elements that an action covers, in rising order. */
    public int[] elementsOf(int action) {
        return incidence.elementsOf[action].clone();
    }

    /** The actions that cover an element, in rising order. */
    public int[] actionsOf(int element) {
        return incidence.actionsOf[element].clone();
    }

    @Override
    public String kind() {
        return kind.label;
    }

    @Override
    public List<String> elementNames() {
        return elementNames;
    }

    @Override
    public List<String> actionNames() {
        return prices.names();
    }

    @Override
    public double cost(int action) {
        return now.prices[action];
    }

    @Override
    public double recourseCost(int action) {
        return prices.late()[action];
    }

    @Override
    public double recourseCost(int action, Scenario scenario) {
        return prices.late(action, scenario);
    }

    @Override
    public FirstStageLimits firstStageLimits() {
        return prices.limits();
    }

    @Internal
    @Override
    public List<Knapsack> firstStageKnapsacks() {
        return prices.knapsacks();
    }

    @Override
    public double serviceCost(Purchase available, Scenario scenario) {
        Scenario uncovered = incidence.uncovered(prices.withExisting(available), scenario);
        double sum = 0;
        for (int position = 0; position < uncovered.size(); position++) {
            sum += penalties.of(uncovered.get(position), uncovered.quantityAt(position));
        }
        return sum;
    }

    /** Each element goes to the first available action that covers it. */
    @Internal
    @Override
    public Optional<Service> service(Purchase available, Scenario scenario) {
        Purchase held = prices.withExisting(available);
        return Optional.of(new Service(scenario.stream()
                .mapToObj(element -> {
                    int action = Arrays.stream(incidence.actionsOf[element])
                            .filter(held::contains)
                            .findFirst()
                            .orElse(Service.UNSERVED);
                    double quantity = scenario.quantity(element);
                    return new Service.Share(
                            element,
                            action,
                            quantity,
                            action == Service.UNSERVED ? penalties.of(element, quantity) : 0);
                })
                .toList()));
    }

    @Override
    public Set<Property> properties() {
        Set<Property> properties = EnumSet.of(Property.MONOTONE, Property.SUBADDITIVE, Property.ANY_LATE_PRICES);
        if (prices.knapsacks().isEmpty()) {
            properties.add(Property.ANY_FIRST_STAGE);
        }
        if (IntStream.range(0, elements()).mapToDouble(this::soloCost).allMatch(Double::isFinite)) {
            properties.add(Property.COMPLETE_RECOURSE);
        }
        return properties;
    }

    @Override
    public double soloCost(int element) {
        return late.soloPrice(element, Scenario.EMPTY);
    }

    @Internal
    @Override
    public double soloCost(int element, Scenario scenario) {
        return late.soloPrice(element, scenario);
    }

    @Override
    public Problem repriced(Repricing repricing) {
        return new CoverProblem(
                kind, elementNames, prices.repriced(repricing), incidence, penalties.repriced(repricing, 1));
    }

    @Override
    public RecourseBlock addRelaxedRecourse(LinearModel model, int[] firstStage, Scenario scenario) {
        return CoverBlock.relaxed(late.in(scenario), model, firstStage, scenario);
    }

    @Override
    public LinearExpression addIntegerRecourse(LinearModel model, int[] firstStage, Scenario scenario, int[] bought) {
        return CoverBlock.integer(late.in(scenario), model, firstStage, scenario, bought)
                .cost();
    }

    @Override
    public Recourse recourse(Scenario scenario) {
        return residuals.overActions(scenario);
    }

    @Override
    public Coordinates coordinates() {
        return residuals;
    }

    @Internal
    @Override
    public Optional<Coordinates> boundingCoordinates(Scenario largest) {
        return Optional.of(OddSetResiduals.twoStage(incidence, late, oddSetFinder(), largest));
    }

    @Internal
    @Override
    public Optional<Coordinates> oneStageCoordinates(List<Scenario> reached) {
        Scenario only = reached.get(0);
        return reached.size() == 1
                        && prices.favoursBuyingNow(only)
                        && only.stream().allMatch(element -> Double.isFinite(soloCost(element, only)))
                ? Optional.of(OddSetResiduals.oneStage(incidence, late, oddSetFinder()))
                : Optional.empty();
    }

    private OddSetFinder oddSetFinder() {
        return kind == Kind.VERTEX ? new OddCycles(incidence) : new ParityElimination();
    }

    @Internal
    @Override
    public Optional<DualAscent> dualAscent() {
        long pairs = Arrays.stream(incidence.actionsOf)
                .mapToLong(list -> list.length)
                .sum();
        return Optional.of(new LagrangianAscent(
                services, elements() <= MOST_ELEMENTS_FOR_PLANES && pairs <= MOST_PAIRS_FOR_PLANES));
    }

    @Internal
    @Override
    public Optional<RecourseBounds> quickRecourse(Purchase firstStage, Scenario scenario, Deadline limit) {
        Scenario uncovered =
                scenario.size() <= QuickRecourse.SMALL ? Scenario.EMPTY : incidence.uncovered(firstStage, scenario);
        return uncovered.size() <= QuickRecourse.SMALL
                ? Optional.empty()
                : QuickRecourse.of(this, services, firstStage, uncovered, limit);
    }

    @Override
    public Optional<Response> cheapestResponse(Purchase firstStage, Scenario scenario) {
        IntStream.Builder bought = IntStream.builder();
        Market market = late.in(scenario);
        for (Component component : market.split(incidence.uncovered(firstStage, scenario))) {
            Optional<int[]> cover = CheapestCover.of(component);
            if (cover.isEmpty() && (kind != Kind.EDGE || component.columns.size() > MOST_EDGES_TO_MATCH)) {
                return Optional.empty();
            }
            cover.map(Arrays::stream)
                    .orElseGet(() -> CoverAlgorithms.matching(market, component))
                    .forEach(bought);
        }
        return Optional.of(respond(firstStage, late.purchase(market, bought.build()), scenario));
    }

    @Override
    public Rounding rounding(MipSolver fallback) {
        return switch (kind) {
            case SET ->
                new CoverRounding(this, now, late, CoverAlgorithms::greedy, harmonic(incidence.largestAction()));
            case VERTEX -> new CoverRounding(this, now, late, CoverAlgorithms::primalDual, 2);
            case EDGE -> new CoverRounding(this, now, late, CoverAlgorithms::matching, 1.5);
        };
    }

    private static double harmonic(int terms) {
        return IntStream.rangeClosed(1, Math.max(1, terms))
                .mapToDouble(term -> 1.0 / term)
                .sum();
    }

    @Override
    public Optional<Adversary> adversary() {
        return Optional.of(kind == Kind.EDGE ? new DearestVertices(late) : new OnlineGreedyAdversary(late));
    }

    @Override
    public Optional<Decoupling> decoupling() {
        return kind == Kind.SET ? Optional.of(point -> CoverRounding.halfCovered(incidence, point)) : Optional.empty();
    }
}
