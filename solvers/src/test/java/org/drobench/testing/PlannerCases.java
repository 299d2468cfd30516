package org.drobench.testing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drobench.cover.CoverProblem;
import org.drobench.facility.FacilityLocation;
import org.drobench.model.Action;
import org.drobench.model.Distribution;
import org.drobench.model.FirstStageLimits;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.Setting;
import org.drobench.model.Task;
import org.drobench.steiner.SteinerTree;

/** Random mixtures of what a planner can say, with tight capacities and with limits that allow little or nothing. */
public final class PlannerCases {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private PlannerCases() {}

    /** Each feature is absent, on some of the items, or on all. */
    private static double[] feature(Random random, int items, DoubleSupplier value) {
        double share = new double[] {0, 0, 0.6, 1}[random.nextInt(4)];
        return DoubleStream.generate(() -> random.nextDouble() < share ? value.getAsDouble() : NEVER)
                .limit(items)
                .toArray();
    }

    private static double[] penalties(Random random, int elements) {
        return feature(random, elements, () -> random.nextInt(12) == 0 ? 0 : 12 * random.nextDouble());
    }

    private static List<Action> actions(Random random, Problem plain) {
        double never = new double[] {0, 0, 0.4, 1}[random.nextInt(4)];
        return IntStream.range(0, plain.actions())
                .mapToObj(action -> new Action(
                        plain.actionNames().get(action),
                        plain.cost(action),
                        random.nextDouble() < never ? NEVER : plain.recourseCost(action)))
                .toList();
    }

    private static FirstStageLimits limits(Random random, Problem problem) {
        boolean owns = random.nextInt(3) == 0;
        double all = problem.cost(Purchase.where(problem.actions(), action -> true));
        double budget = switch (random.nextInt(8)) {
            case 0 -> 0;
            case 1 -> all * random.nextDouble();
            case 2 -> problem.cost(Cases.purchase(random, problem.actions()));
            default -> NEVER;
        };
        return new FirstStageLimits(
                Purchase.where(problem.actions(), action -> owns && random.nextInt(3) == 0),
                budget,
                random.nextInt(4) == 0 ? random.nextInt(3) : Integer.MAX_VALUE);
    }

    public static CoverProblem cover(Random random, CoverProblem plain) {
        List<Action> actions = actions(random, plain);
        int[][] elementsOf =
                IntStream.range(0, plain.actions()).mapToObj(plain::elementsOf).toArray(int[][]::new);
        int[][] actionsOf =
                IntStream.range(0, plain.elements()).mapToObj(plain::actionsOf).toArray(int[][]::new);
        CoverProblem problem = switch (plain.kind()) {
            case "set-cover" -> CoverProblem.setCover(plain.elementNames(), actions, elementsOf);
            case "edge-cover" -> CoverProblem.edgeCover(plain.elementNames(), actions, ends(elementsOf));
            default -> CoverProblem.vertexCover(actions, plain.elementNames(), ends(actionsOf));
        };
        return problem.withPenalties(penalties(random, plain.elements())).withLimits(limits(random, plain));
    }

    private static int[][] ends(int[][] lists) {
        return Arrays.stream(lists)
                .map(list -> new int[] {list[0], list[list.length - 1]})
                .toArray(int[][]::new);
    }

    public static FacilityLocation facilityLocation(Random random, FacilityLocation plain) {
        double never = random.nextInt(4) == 0 ? 0.3 : 0;
        double[][] distances = new double[plain.actions()][plain.elements()];
        for (int facility = 0; facility < distances.length; facility++) {
            int from = facility;
            Arrays.setAll(
                    distances[from], client -> random.nextDouble() < never ? NEVER : plain.distance(from, client));
        }
        double[] demands =
                IntStream.range(0, plain.elements()).mapToDouble(plain::demand).toArray();
        double largest = Arrays.stream(demands).max().orElse(0);
        double even = Arrays.stream(demands).sum() / plain.actions();
        double[] capacities = feature(
                random,
                plain.actions(),
                () -> random.nextBoolean() ? largest * random.nextInt(4) : 4 * even * random.nextDouble());
        return FacilityLocation.of(actions(random, plain), plain.elementNames(), demands, distances)
                .withPenalties(penalties(random, plain.elements()))
                .withCapacities(capacities)
                .withLimits(limits(random, plain));
    }

    /** The problem with a random mixture of the features that its kind has. */
    public static Problem withFeatures(Random random, Problem plain) {
        if (plain instanceof FacilityLocation facilities) {
            return facilityLocation(random, facilities);
        }
        return plain instanceof CoverProblem cover
                ? cover(random, cover)
                : ((SteinerTree) plain).withLimits(limits(random, plain));
    }

    /** Runs a check on tasks of every problem, ball and space, and lists the seeds of those that fail. */
    public static void forEachTask(int first, int count, BiConsumer<Task, Random> check) {
        Cases.forEachTask(first, count, PlannerCases::task, check);
    }

    /** Half of the tasks are facility location, which has the most features. */
    private static Task task(Random random) {
        Problem problem = withFeatures(
                random,
                random.nextInt(3) == 0
                        ? AnyProblem.facilityLocation(random, 1 + random.nextInt(4), 1 + random.nextInt(4))
                        : AnyProblem.of(random));
        Setting setting = Cases.setting(random, problem);
        Distribution plain = Cases.centre(random, setting.space());
        Distribution numbered = withNumbers(random, problem, plain);
        Distribution centre =
                random.nextInt(3) > 0 && setting.whyNotApplicable(numbered).isEmpty() ? numbered : plain;
        return new Task(setting, centre, 0.01, Resources.standard());
    }

    /** The centre's scenarios, equally likely, each with random quantities and late prices. */
    public static Distribution withNumbers(Random random, Problem problem, Distribution centre) {
        return Distribution.empirical(centre.scenarios().stream()
                .map(scenario -> withNumbers(random, problem, scenario))
                .toList());
    }

    /** The scenario with quantities, with late prices of its own, with both, or as it is. */
    public static Scenario withNumbers(Random random, Problem problem, Scenario scenario) {
        Scenario counted = random.nextBoolean()
                ? scenario
                : scenario.withQuantities(
                        element -> random.nextBoolean() ? 1 + random.nextInt(3) : 0.1 + 2 * random.nextDouble());
        Map<Integer, Double> prices = new HashMap<>();
        for (int action = random.nextBoolean() ? 0 : problem.actions(); action < problem.actions(); action++) {
            if (random.nextBoolean()) {
                prices.put(
                        action, random.nextInt(10) == 0 ? NEVER : random.nextInt(9) * (0.5 + problem.cost(action) / 2));
            }
        }
        return counted.withRecourseCosts(prices);
    }
}
