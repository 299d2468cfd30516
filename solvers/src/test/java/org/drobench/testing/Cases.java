package org.drobench.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.cover.CoverProblem;
import org.drobench.model.Action;
import org.drobench.model.Ball;
import org.drobench.model.Distribution;
import org.drobench.model.Metric;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Reweighting;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.Task;

/** Small seeded inputs that lean on the awkward cases: zeros, ties, and prices over several orders of magnitude. */
public final class Cases {
    private Cases() {}

    /** A generator whose first draws differ well even between neighbouring seeds. */
    public static Random random(int seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Runs a check with the generator of each seed, and lists all seeds that fail. The first failure is the cause. */
    public static void forEachSeed(int first, int count, Consumer<Random> check) {
        List<String> failures = new ArrayList<>();
        Throwable cause = null;
        for (int seed = first; seed < first + count; seed++) {
            try {
                check.accept(random(seed));
            } catch (AssertionError | RuntimeException failure) {
                failures.add("seed " + seed + ": " + failure.toString().replaceAll("\\s+", " "));
                cause = cause == null ? failure : cause;
            }
        }
        if (cause != null) {
            throw new AssertionError(String.join("\n", failures), cause);
        }
    }

    /** Runs a check on the task drawn from each seed, and names the setting of each that fails. */
    public static void forEachTask(int first, int count, Function<Random, Task> tasks, BiConsumer<Task, Random> check) {
        forEachSeed(first, count, random -> {
            Task task = tasks.apply(random);
            try {
                check.accept(task, random);
            } catch (AssertionError | RuntimeException failure) {
                Setting setting = task.setting();
                throw new AssertionError(
                        setting.problem().kind() + ", " + setting.space() + ", " + setting.ball() + ": " + failure,
                        failure);
            }
        });
    }

    /** Prices that are all equal, small integers, or spread from 0.01 to 100; some zero, some cheaper later. */
    public static List<Action> actions(Random random, int count) {
        int style = random.nextInt(4);
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    double cost = style == 0
                            ? 1
                            : style == 1 ? Math.pow(10, 4 * random.nextDouble() - 2) : 1 + random.nextInt(6);
                    double inflation = style == 0 ? 3 : random.nextInt(8) == 0 ? 0.5 : 1 + random.nextInt(5);
                    return new Action(
                            "a" + index,
                            random.nextInt(15) == 0 ? 0 : cost,
                            random.nextInt(20) == 0 ? 0 : cost * inflation);
                })
                .toList();
    }

    public static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(index -> "e" + index).toList();
    }

    public static CoverProblem setCover(Random random, int elements, int sets) {
        int[] owner = random.ints(elements, 0, sets).toArray();
        double density = Math.min(0.4, 4.0 / elements);
        int[][] covers = new int[sets][];
        Arrays.setAll(
                covers,
                set -> IntStream.range(0, elements)
                        .filter(element -> random.nextDouble() < density || owner[element] == set)
                        .toArray());
        return CoverProblem.setCover(names(elements), actions(random, sets), covers);
    }

    /** May have loops and parallel edges. */
    public static CoverProblem vertexCover(Random random, int edges, int vertices) {
        int[][] ends = new int[edges][];
        Arrays.setAll(ends, edge -> random.ints(2, 0, vertices).toArray());
        return CoverProblem.vertexCover(actions(random, vertices), names(edges), ends);
    }

    /** May have loops and parallel edges. Has at least one edge for every two vertices. */
    public static CoverProblem edgeCover(Random random, int vertices, int edges) {
        int[][] ends = coveringEdges(random, vertices, Math.max(edges, (vertices + 1) / 2));
        return CoverProblem.edgeCover(names(vertices), actions(random, ends.length), ends);
    }

    /** The first edges pair off the vertices, so that all are covered; the others are random. */
    static int[][] coveringEdges(Random random, int vertices, int edges) {
        int[][] ends = new int[edges][];
        Arrays.setAll(
                ends,
                edge -> 2 * edge < vertices
                        ? new int[] {2 * edge, (2 * edge + 1) % vertices}
                        : random.ints(2, 0, vertices).toArray());
        return ends;
    }

    /** One of the three covers, with up to 5 elements and 6 actions. */
    public static CoverProblem cover(Random random) {
        int elements = 1 + random.nextInt(5);
        int actions = 1 + random.nextInt(6);
        return switch (random.nextInt(3)) {
            case 0 -> setCover(random, elements, actions);
            case 1 -> vertexCover(random, elements, actions);
            default -> edgeCover(random, elements, actions);
        };
    }

    public static Scenario scenario(Random random, ScenarioSpace space) {
        List<Integer> elements =
                new ArrayList<>(IntStream.range(0, space.elements()).boxed().toList());
        Collections.shuffle(elements, random);
        Scenario scenario = Scenario.EMPTY;
        for (int element : elements.subList(0, random.nextInt(space.maxSize() + 1))) {
            scenario = space.contains(scenario.with(element)) ? scenario.with(element) : scenario;
        }
        return scenario;
    }

    /** A sample of up to 7 draws, often with repeats and the empty scenario. */
    public static Distribution centre(Random random, ScenarioSpace space) {
        return sample(random, space, 1 + random.nextInt(7));
    }

    /** The empirical distribution of that many random scenarios. */
    public static Distribution sample(Random random, ScenarioSpace space, int draws) {
        return Distribution.empirical(
                Stream.generate(() -> scenario(random, space)).limit(draws).toList());
    }

    /** The setting around a random {@link #centre}, with the standard resources. */
    public static Task task(Random random, Setting setting, double epsilon) {
        return new Task(setting, centre(random, setting.space()), epsilon, Resources.standard());
    }

    /** The radius is 0, small, or so large that the ball holds everything. */
    public static Ball ball(Random random, Problem problem, Metric metric) {
        double radius = new double[] {0, 0.03, 0.1, 0.1, 0.3, 0.3, 1, 7}[random.nextInt(8)];
        double unit = metric.needsGroundDistance()
                ? IntStream.range(0, problem.elements())
                        .mapToDouble(problem.groundDistance().orElseThrow()::toEmpty)
                        .max()
                        .orElse(1)
                : 1;
        return new Ball(metric, radius * unit);
    }

    /** Any ball that the problem has, on any kind of scenario space. */
    public static Setting setting(Random random, Problem problem) {
        return setting(random, problem, random.nextBoolean() ? problem.elements() : 1 + random.nextInt(3));
    }

    public static Setting setting(Random random, Problem problem, int maxSize) {
        List<Metric> metrics = Stream.of(Metric.values())
                .filter(metric -> !metric.needsGroundDistance()
                        || problem.groundDistance().isPresent())
                .toList();
        Ball ball = random.nextInt(4) == 0
                ? reweighting(random)
                : ball(random, problem, metrics.get(random.nextInt(metrics.size())));
        return new Setting(problem, narrowed(random, new ScenarioSpace(problem.elements(), maxSize)), ball);
    }

    /** The radius is 0, small, or so large that the ball holds every distribution on the centre. */
    public static Ball reweighting(Random random) {
        int size = random.nextInt(6);
        double radius = new double[] {0, 0.01, 0.1, 0.3, 1, 1e6}[size];
        return switch (random.nextInt(3)) {
            case 0 -> new Ball(Reweighting.kullbackLeibler(), radius);
            case 1 -> new Ball(Reweighting.chiSquared(), radius);
            default ->
                new Ball(
                        Reweighting.cvar(new double[] {0, 0, 0.3, 1}[random.nextInt(4)]),
                        new double[] {0, 0.01, 0.3, 0.5, 0.8, 0.999999}[size]);
        };
    }

    /** Half of the time with weights, groups or the sample alone, or with several of them. Weights may be 0 or too large. */
    public static ScenarioSpace narrowed(Random random, ScenarioSpace plain) {
        ScenarioSpace space = plain;
        if (random.nextInt(4) == 0) {
            space = space.withMaxWeight(
                    DoubleStream.generate(() -> new double[] {0, 0.1, 0.7, 1, 1, 2, 5}[random.nextInt(7)])
                            .limit(space.elements())
                            .toArray(),
                    new double[] {0.8, 2, 3.1}[random.nextInt(3)]);
        }
        if (random.nextInt(4) == 0) {
            int[] group = random.ints(space.elements(), 0, 3).toArray();
            for (int number : new int[] {0, 1}) {
                space = space.withGroup(
                        Scenario.full(group.length).filter(element -> group[element] == number), random.nextInt(3));
            }
        }
        return random.nextInt(7) == 0 ? space.withSampleOnly() : space;
    }

    /** Coordinates that are 0, 1/2, 1 or anything between; one point in three is scaled towards the origin. */
    public static double[] point(Random random, int actions) {
        double scale = random.nextInt(3) == 0 ? random.nextDouble() : 1;
        return DoubleStream.generate(() ->
                        random.nextBoolean() ? random.nextDouble() : new double[] {0, 0, 0.5, 1}[random.nextInt(4)])
                .limit(actions)
                .map(value -> scale * value)
                .toArray();
    }

    public static Purchase purchase(Random random, int actions) {
        double share = 0.6 * random.nextDouble();
        return Purchase.where(actions, action -> random.nextDouble() < share);
    }
}
