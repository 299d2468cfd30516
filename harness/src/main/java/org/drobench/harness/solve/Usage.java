package org.drobench.harness.solve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.generators.format.Locations;
import org.drobench.generators.format.Locations.Point;
import org.drobench.harness.respond.Assignment;
import org.drobench.harness.respond.Responses;
import org.drobench.harness.result.Labelled;
import org.drobench.harness.spec.ServiceTerms;
import org.drobench.model.Distribution;
import org.drobench.model.Problem;
import org.drobench.model.Property;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.drobench.model.Service;

/**
 * How the decision is used on the log, site by site and client by client. A site is an action, and a client an element.
 *
 * @param sites those that are bought, exist, or are bought late in some scenario
 */
public record Usage(List<Usage.Site> sites, List<Usage.Client> clients) {
    public enum Status implements Labelled {
        BUY,
        EXISTING,
        LATE
    }

    /**
     * An action that is used.
     *
     * @param load the mean demand that it serves; empty if that is not known, or the problem assigns no demand
     * @param lateProbability that of the scenarios in which it is bought late
     * @param clients how many have it as their main site
     */
    public record Site(
            int action,
            String name,
            Status status,
            double cost,
            Optional<Double> capacity,
            Optional<Double> load,
            Optional<Double> peakLoad,
            Optional<Double> lateProbability,
            Optional<Integer> clients,
            Optional<Point> at) {}

    /**
     * An element, and how it is served.
     *
     * @param site the one that serves most of its demand; if it has none, the one of the plan that would
     * @param share the part of its demand that this site serves
     * @param demand the mean on the log
     * @param worstDemand the mean in the worst case, if that was found
     */
    public record Client(
            int element,
            String name,
            Optional<Integer> site,
            Optional<String> siteName,
            Optional<Double> distance,
            Optional<Double> share,
            double demand,
            Optional<Double> worstDemand,
            Optional<Double> unserved,
            Optional<Point> at) {}

    public static Usage of(Answer answer) {
        Tally tally = new Tally(answer);
        List<Client> clients = IntStream.range(0, tally.problem.elements())
                .mapToObj(tally::client)
                .toList();
        Map<Integer, Integer> counts = new HashMap<>();
        clients.forEach(client -> client.site.ifPresent(site -> counts.merge(site, 1, Integer::sum)));
        List<Site> sites = IntStream.range(0, tally.problem.actions())
                .mapToObj(action -> tally.site(action, counts.getOrDefault(action, 0)))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(Site::status))
                .toList();
        return new Usage(sites, clients);
    }

    /** Sums over the log. */
    private static final class Tally {
        private final Problem problem;
        private final ServiceTerms terms;
        private final Purchase firstStage;
        private final Locations locations;
        private final boolean priced;
        private final boolean assigned;
        private final double[] loads;
        private final double[] peaks;
        private final double[] late;
        private final double[] demands;
        private final Optional<double[]> worstDemands;

        /** By element, the mean demand that each action serves, or that is left unserved. */
        private final Map<Integer, Map<Integer, Double>> flows = new HashMap<>();

        /** The same for the elements that no response serves, if each were demanded alone and nothing bought late. */
        private final Map<Integer, Map<Integer, Double>> idleFlows = new HashMap<>();

        Tally(Answer answer) {
            problem = answer.question().problem();
            terms = answer.question().terms();
            firstStage = answer.decision().firstStage();
            locations = answer.question().locations();
            priced = answer.decision().responses().isPresent();
            assigned = priced && problem.service(firstStage, Scenario.EMPTY).isPresent();
            loads = new double[problem.actions()];
            peaks = new double[problem.actions()];
            late = new double[problem.actions()];
            Distribution centre = answer.question().centre();
            demands = meanDemands(centre);
            worstDemands = answer.worstCase().map(worst -> meanDemands(worst.distribution()));
            answer.decision().responses().ifPresent(responses -> {
                for (int index = 0; index < centre.size(); index++) {
                    add(responses.to(centre.scenario(index)), centre.probability(index));
                }
            });
            addIdleFlows();
        }

        private double[] meanDemands(Distribution distribution) {
            double[] means = new double[problem.elements()];
            for (int index = 0; index < distribution.size(); index++) {
                Scenario scenario = distribution.scenario(index);
                for (int position = 0; position < scenario.size(); position++) {
                    int element = scenario.get(position);
                    means[element] +=
                            distribution.probability(index) * scenario.quantityAt(position) * terms.demand(element);
                }
            }
            return means;
        }

        private void add(Responses.Response response, double probability) {
            response.late().stream().forEach(action -> late[action] += probability);
            Map<Integer, Double> served = new HashMap<>();
            for (Service.Share share : response.shares()) {
                served.merge(share.action(), share.demand(), Double::sum);
                flows.computeIfAbsent(share.element(), unused -> new TreeMap<>())
                        .merge(share.action(), probability * share.demand(), Double::sum);
            }
            served.remove(Service.UNSERVED);
            served.forEach((action, load) -> {
                loads[action] += probability * load;
                peaks[action] = Math.max(peaks[action], load);
            });
        }

        Optional<Site> site(int action, int clients) {
            Status status = firstStage.contains(action)
                    ? Status.BUY
                    : problem.firstStageLimits().existing().contains(action) ? Status.EXISTING : Status.LATE;
            if (status == Status.LATE && late[action] == 0) {
                return Optional.empty();
            }
            String name = problem.actionNames().get(action);
            return Optional.of(new Site(
                    action,
                    name,
                    status,
                    status == Status.BUY ? problem.cost(action) : 0,
                    terms.travel().map(travel -> travel.capacity(action)).filter(Double::isFinite),
                    when(assigned, loads[action]),
                    when(assigned, peaks[action]),
                    when(status == Status.LATE, late[action]),
                    assigned ? Optional.of(clients) : Optional.empty(),
                    Optional.ofNullable(locations.sites().get(name))));
        }

        Client client(int element) {
            Map<Integer, Double> flow = flows.getOrDefault(element, Map.of());
            Optional<Integer> site = mainSite(flow.isEmpty() ? idleFlows.getOrDefault(element, Map.of()) : flow);
            String name = problem.elementNames().get(element);
            return new Client(
                    element,
                    name,
                    site,
                    site.map(problem.actionNames()::get),
                    site.flatMap(action -> terms.distance(action, element)),
                    site.flatMap(action -> when(priced, flow.getOrDefault(action, 0.0) / demands[element])),
                    demands[element],
                    worstDemands.map(means -> means[element]),
                    when(priced, flow.getOrDefault(Service.UNSERVED, 0.0)),
                    Optional.ofNullable(locations.clients().get(name)));
        }

        private void addIdleFlows() {
            Scenario idle = Scenario.full(problem.elements()).filter(element -> !flows.containsKey(element));
            // Only capacities make one element's service depend on the others.
            Stream<Scenario> parts = problem.properties().contains(Property.SUBADDITIVE)
                    ? Stream.of(idle)
                    : idle.stream().mapToObj(Scenario::of);
            parts.flatMap(part -> Assignment.of(problem, terms, firstStage, part).stream())
                    .flatMap(List::stream)
                    .forEach(share -> idleFlows
                            .computeIfAbsent(share.element(), unused -> new TreeMap<>())
                            .put(share.action(), share.demand()));
        }

        private static Optional<Integer> mainSite(Map<Integer, Double> flow) {
            return flow.entrySet().stream()
                    .filter(entry -> entry.getKey() != Service.UNSERVED)
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey);
        }

        private static Optional<Double> when(boolean known, double value) {
            return known && Double.isFinite(value) ? Optional.of(value) : Optional.empty();
        }
    }
}
