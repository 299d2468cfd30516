package org.drobench.testing;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drobench.facility.FacilityLocation;
import org.drobench.model.Action;
import org.drobench.model.Algorithms;
import org.drobench.model.Problem;
import org.drobench.model.Property;
import org.drobench.model.Setting;
import org.drobench.model.Task;
import org.drobench.steiner.SteinerTree;

/** Tiny random instances of all five problems. */
public final class AnyProblem {
    private static final double EPSILON = 0.001;

    private AnyProblem() {}

    /** Runs a check on settings of every problem, ball and space, naming the seed of one that fails. */
    public static void forEachTask(int cases, BiConsumer<Task, Random> check) {
        Cases.forEachTask(0, cases, random -> Cases.task(random, Cases.setting(random, of(random)), EPSILON), check);
    }

    /** The same on settings with enough elements for searches to branch and prune, and few enough actions for brute force. */
    public static void forEachWideTask(int cases, BiConsumer<Task, Random> check) {
        Cases.forEachTask(0, cases, random -> Cases.task(random, wide(random), EPSILON), check);
    }

    public static Problem of(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> facilityLocation(random, 1 + random.nextInt(5), 1 + random.nextInt(4));
            case 1 -> steinerTree(random, 1 + random.nextInt(4), random.nextInt(3));
            default -> Cases.cover(random);
        };
    }

    /** Places on a small grid, so that some coincide. */
    public static Problem facilityLocation(Random random, int clients, int facilities) {
        int side = 2 * clients;
        int[][] places = Stream.generate(() -> random.ints(2, 0, side).toArray())
                .limit(facilities + clients)
                .toArray(int[][]::new);
        double[][] distances = new double[facilities][clients];
        for (int facility = 0; facility < facilities; facility++) {
            int[] from = places[clients + facility];
            Arrays.setAll(
                    distances[facility],
                    client -> 6 * Math.hypot(from[0] - places[client][0], from[1] - places[client][1]) / side);
        }
        double[] demands = DoubleStream.generate(() -> 1).limit(clients).toArray();
        return FacilityLocation.of(Cases.actions(random, facilities), Cases.names(clients), demands, distances);
    }

    /** A random tree on the root, the terminals and one more node, with some further edges. */
    public static Problem steinerTree(Random random, int terminals, int furtherEdges) {
        int nodes = terminals + 2;
        int[][] ends = new int[nodes - 1 + furtherEdges][];
        Arrays.setAll(ends, edge -> {
            int node = edge < nodes - 1 ? edge + 1 : 1 + random.nextInt(nodes - 1);
            return new int[] {random.nextInt(node), node};
        });
        double[] costs = Cases.actions(random, ends.length).stream()
                .mapToDouble(Action::cost)
                .toArray();
        return SteinerTree.of(
                Cases.names(nodes),
                0,
                IntStream.range(2, nodes).toArray(),
                Cases.names(ends.length),
                ends,
                costs,
                1 + random.nextInt(5));
    }

    private static Setting wide(Random random) {
        Problem problem = switch (random.nextInt(6)) {
            case 0 -> Cases.setCover(random, 8, 6);
            case 1 -> Cases.vertexCover(random, 8, 6);
            case 2 -> Cases.edgeCover(random, 7, 6);
            case 3 -> steinerTree(random, 6, 1);
            default -> facilityLocation(random, 8, 5);
        };
        return Cases.setting(random, problem, random.nextInt(3) == 0 ? problem.elements() : 2 + random.nextInt(4));
    }

    /** The same problem with other properties declared. */
    public static Problem claiming(Problem problem, Set<Property> properties) {
        return answering(problem, Map.of("properties", properties));
    }

    /** The same problem without some of its optional methods. */
    public static Problem without(Problem problem, String... methods) {
        return answering(problem, Stream.of(methods).collect(Collectors.toMap(name -> name, name -> Optional.empty())));
    }

    /** The same problem, whose methods of those names give those answers. A {@link Function} is given the true answer. */
    public static Problem answering(Problem problem, Map<String, Object> answers) {
        return answering(Problem.class, problem, answers);
    }

    private static <T> T answering(Class<T> type, T target, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (unused, method, arguments) -> {
                    Object result;
                    try {
                        Object answer = answers.get(method.getName());
                        result = answer == null || answer instanceof Function
                                ? method.invoke(target, arguments)
                                : answer;
                        result = answer instanceof Function<?, ?> change ? changed(change, result) : result;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                    return result instanceof Problem repriced
                            ? answering(repriced, answers)
                            : result instanceof Algorithms algorithms
                                    ? answering(Algorithms.class, algorithms, answers)
                                    : result;
                }));
    }

    @SuppressWarnings("unchecked")
    private static Object changed(Function<?, ?> change, Object answer) {
        return ((Function<Object, Object>) change).apply(answer);
    }
}
