package org.drobench.harness.respond;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drobench.generators.config.Digest;
import org.drobench.generators.config.Form;
import org.drobench.generators.config.Place;
import org.drobench.generators.input.Text;
import org.drobench.generators.instance.Problems;
import org.drobench.harness.respond.CostDistribution.Statistic;
import org.drobench.harness.result.Tolerance;
import org.drobench.harness.spec.InputOrigin;
import org.drobench.harness.spec.RespondKeys;
import org.drobench.harness.store.Hashes;
import org.drobench.harness.store.Json;
import org.drobench.model.Interval;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;

/**
 * A plan as {@code solve} writes it in JSON. Only {@code first_stage} is required.
 *
 * @param onItsLog its costs on the log that it was made from
 * @param promised the most that its mean can be in its ball, and the most that a scenario of its space can cost
 * @param service how well it serves its log and its worst case
 * @param priced what the plan says of the first stage to which those figures belong
 */
public record StoredPlan(
        Place place,
        List<String> firstStage,
        Optional<String> problem,
        InputOrigin origin,
        Map<Statistic, Interval> onItsLog,
        Map<Statistic, Interval> promised,
        StoredService service,
        Priced priced) {
    /** The shares within a distance are for {@code target}. */
    public record StoredService(Optional<Double> target, ServiceLevel onItsLog, ServiceLevel inWorstCase) {
        static StoredService unknown(Optional<Double> target) {
            return new StoredService(target, ServiceLevel.UNKNOWN, ServiceLevel.UNKNOWN);
        }
    }

    /** The {@link #hashOf} a first stage's names, and its price. Plans of earlier releases have only the price. */
    public record Priced(Optional<String> hash, Optional<Double> price) {}

    public static final int VERSION = 1;

    /** Its name in the folder of {@code solve --out}. */
    public static final String FILE = "plan.json";

    /** The key of the plans for several values of {@code --max-buy}. */
    public static final String MAX_BUY_STEPS = "max_buy_steps";

    private static final String REMEDY = "; name the plan.json of solve --out, or what solve --json printed";

    /** Names to buy, with no promise. */
    public static StoredPlan of(Place place, List<String> firstStage) {
        return new StoredPlan(
                place,
                firstStage,
                Optional.empty(),
                InputOrigin.UNKNOWN,
                Map.of(),
                Map.of(),
                StoredService.unknown(Optional.empty()),
                new Priced(Optional.empty(), Optional.empty()));
    }

    /** Ties a plan's figures to its names, in any order. */
    public static String hashOf(List<String> firstStage) {
        return Hashes.of(Digest.of(firstStage.stream().sorted().distinct().toArray()));
    }

    /** Whether it has figures, and they are those of another first stage than it now names. */
    public boolean isEdited(Problem instance) {
        double price = instance.cost(in(instance));
        return !(onItsLog.isEmpty() && promised.isEmpty())
                && priced.hash
                        .map(hash -> !hash.equals(hashOf(firstStage)))
                        .or(() -> priced.price.map(stored -> Tolerance.areApart(stored, stored, price, price)))
                        .orElse(false);
    }

    public StoredPlan withoutFigures() {
        return new StoredPlan(
                place, firstStage, problem, origin, Map.of(), Map.of(), StoredService.unknown(service.target), priced);
    }

    /** A folder stands for its {@code plan.json}. {@code radius} and {@code maxBuy} choose among several plans. */
    public static StoredPlan read(Path path, Optional<Double> radius, Optional<String> maxBuy) {
        Path file = Files.isDirectory(path) ? path.resolve(FILE) : path;
        Place place = new Place(file.toString(), 0);
        JsonNode root = parse(file);
        if (root.path("version").asInt(VERSION) > VERSION) {
            throw place.fault("this plan is of version " + root.path("version") + "; use a newer drobench");
        }
        JsonNode ofRadius = radius.map(wanted -> forRadius(root, wanted, place)).orElse(root);
        JsonNode plan = maxBuy.filter(wanted -> root.has(MAX_BUY_STEPS))
                .map(wanted -> forMaxBuy(root, wanted, place))
                .orElse(ofRadius);
        JsonNode names = plan.path("first_stage");
        if (!names.isArray() || !names.valueStream().allMatch(name -> name.isTextual() || name.isIntegralNumber())) {
            throw place.fault("there is no list of names under \"first_stage\"" + REMEDY);
        }
        Map<Statistic, Interval> onItsLog = new EnumMap<>(Statistic.class);
        Map<Statistic, Interval> promised = new EnumMap<>(Statistic.class);
        take(plan, "mean_cost", place).ifPresent(cost -> onItsLog.put(Statistic.MEAN, cost));
        for (Statistic statistic : Statistic.values()) {
            take(plan.path("log_costs"), statistic.key(), place).ifPresent(cost -> onItsLog.put(statistic, cost));
        }
        take(plan, "cost", place).ifPresent(cost -> promised.put(Statistic.MEAN, cost));
        take(plan, "dearest_cost", place).ifPresent(cost -> promised.put(Statistic.WORST, cost));
        Map<String, String> options = new LinkedHashMap<>();
        root.path("input_options")
                .properties()
                .forEach(
                        option -> options.put(option.getKey(), option.getValue().asText()));
        return new StoredPlan(
                place,
                names.valueStream().map(JsonNode::asText).toList(),
                Optional.ofNullable(root.path("problem").textValue()),
                new InputOrigin(options, root.path("instance_hash").asText("")),
                onItsLog,
                promised,
                new StoredService(
                        number(plan.at("/service/target")),
                        ServiceLevel.read(plan.at("/service/log")),
                        ServiceLevel.read(plan.at("/service/worst_case"))),
                new Priced(
                        Optional.ofNullable(plan.path("first_stage_hash").textValue()),
                        number(plan.path("first_stage_cost"))));
    }

    private static Optional<Double> number(JsonNode node) {
        return Optional.of(node).filter(JsonNode::isNumber).map(JsonNode::asDouble);
    }

    private static JsonNode parse(Path file) {
        try {
            return Json.MAPPER.readTree(Text.read(file));
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw new Place(file.toString(), Math.max(0, line)).fault("this is not JSON, or is cut short" + REMEDY);
        }
    }

    private static JsonNode forRadius(JsonNode root, double radius, Place place) {
        List<JsonNode> plans = (root.has("radii") ? root.path("radii").valueStream() : Stream.of(root))
                .filter(plan -> plan.path("radius").isNumber())
                .toList();
        return plans.stream()
                .filter(plan -> plan.path("radius").asDouble() == radius)
                .findFirst()
                .orElseThrow(() -> place.fault("there is no plan for that radius; leave out --radius"
                        + plans.stream()
                                .map(plan -> ", or give "
                                        + Form.number(plan.path("radius").asDouble()))
                                .collect(Collectors.joining())));
    }

    private static JsonNode forMaxBuy(JsonNode root, String wanted, Place place) {
        List<String> values = root.path(MAX_BUY_STEPS)
                .valueStream()
                .map(plan -> plan.path("max_buy").asText())
                .toList();
        if (!values.contains(wanted.strip())) {
            throw place.fault(
                    "there is no plan for that --max-buy; leave it out, or give one of " + String.join(", ", values));
        }
        return root.path(MAX_BUY_STEPS).get(values.indexOf(wanted.strip()));
    }

    private static Optional<Interval> take(JsonNode node, String key, Place place) {
        return Optional.ofNullable(node.get(key))
                .map(cost -> CostJson.read(cost)
                        .orElseThrow(() -> place.fault(
                                "\"" + key + "\" is not a \"lower\" and an \"upper\" bound; correct or remove it")));
    }

    /** Its actions, without those that exist already. */
    public Purchase in(Problem instance) {
        if (problem.isPresent() && !problem.get().equals(instance.kind())) {
            throw place.fault("this plan is for " + Text.quote(problem.get()) + ", but the instance is one of "
                    + instance.kind() + "; name the instance that the plan was made for");
        }
        return instance.firstStageLimits()
                .withoutExisting(Purchase.of(
                        RespondKeys.indices(firstStage, Problems.view(instance).actions(), "action", place)));
    }
}
