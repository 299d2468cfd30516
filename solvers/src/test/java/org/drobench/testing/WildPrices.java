package org.drobench.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drobench.cover.CoverProblem;
import org.drobench.facility.FacilityLocation;
import org.drobench.model.Action;
import org.drobench.model.Problem;
import org.drobench.steiner.SteinerTree;

/** Tiny instances of all five problems whose prices are as far apart as planners make them. */
public final class WildPrices {
    /** An ordinary problem, and the same with more actions that no good plan buys. Their ground distances are equal. */
    public record Pair(Problem plain, Problem forbidden) {}

    private WildPrices() {}

    /** The forbidden actions are a minority or a majority, at one price or at several from 1e6 to 1e15. */
    public static Pair withForbiddenActions(Random random) {
        double currency = random.nextBoolean() ? 1 : 0.01;
        DoubleSupplier ordinary = () -> currency * (1 + random.nextInt(9));
        int real = 2 + random.nextInt(3);
        List<Action> actions = new ArrayList<>();
        for (int action = 0; action < real; action++) {
            double cost = ordinary.getAsDouble();
            actions.add(new Action("a" + action, cost, cost * (1 + random.nextInt(10))));
        }
        DoubleSupplier huge = forbidden(random);
        for (int more = random.nextBoolean() ? 1 : real + 2; more > 0; more--) {
            double cost = huge.getAsDouble();
            actions.add(new Action("x" + more, cost, cost * (1 + random.nextInt(2))));
        }
        long shape = random.nextLong();
        double[] lengths = DoubleStream.generate(ordinary).limit(100).toArray();
        double inflation = 1 + random.nextInt(5);
        return new Pair(
                build(shape, actions.subList(0, real), real, lengths, inflation, true),
                build(shape, actions, real, lengths, inflation, true));
    }

    private static DoubleSupplier forbidden(Random random) {
        DoubleSupplier any = () -> Math.pow(10, 6 + random.nextInt(10));
        double one = any.getAsDouble();
        return random.nextBoolean() ? any : () -> one;
    }

    /** Ordinary prices, some of which are forbidden in one stage alone, as are some distances. They may have to be paid. */
    public static Problem withForbiddenStages(Random random) {
        DoubleSupplier huge = forbidden(random);
        double[] shares = random.ints(3, 0, 4)
                .mapToDouble(step -> new double[] {0, 0.2, 0.6, 1}[step])
                .toArray();
        DoubleSupplier[] prices = Arrays.stream(shares)
                .<DoubleSupplier>mapToObj(
                        share -> () -> random.nextDouble() < share ? huge.getAsDouble() : 1 + random.nextInt(9))
                .toArray(DoubleSupplier[]::new);
        return of(random, prices[0], prices[1], prices[2], random.nextBoolean() ? 2 : huge.getAsDouble());
    }

    /** Prices and distances from 1e-5 to 1e9. Late prices are multiples of those now, or have nothing to do with them. */
    public static Problem spread(Random random) {
        DoubleSupplier any = () -> random.nextInt(30) == 0 ? 0 : Math.pow(10, 14 * random.nextDouble() - 5);
        double[] last = new double[1];
        DoubleSupplier late = random.nextBoolean() ? any : () -> last[0] * (0.5 + 5 * random.nextDouble());
        return of(random, () -> last[0] = any.getAsDouble(), late, any, 0.5 + random.nextInt(5));
    }

    private static Problem of(
            Random random, DoubleSupplier now, DoubleSupplier late, DoubleSupplier length, double inflation) {
        List<Action> actions = IntStream.range(0, 2 + random.nextInt(5))
                .mapToObj(action -> new Action("a" + action, now.getAsDouble(), late.getAsDouble()))
                .toList();
        double[] lengths = DoubleStream.generate(length).limit(100).toArray();
        return build(random.nextLong(), actions, actions.size(), lengths, inflation, random.nextBoolean());
    }

    /** The first {@code real} actions serve every element, and depend on the shape alone. */
    private static Problem build(
            long shape, List<Action> actions, int real, double[] lengths, double inflation, boolean onALine) {
        Random random = new Random(shape);
        int elements = 2 + random.nextInt(3);
        return switch (random.nextInt(7)) {
            case 0 -> setCover(random, elements, actions, real);
            case 1 -> vertexCover(random, elements, actions, real);
            case 2 -> edgeCover(random, Math.min(elements, 2 * real), actions);
            case 3, 4 -> facilityLocation(random, elements, actions, lengths, onALine);
            default -> steinerTree(random, Math.min(elements, real), actions, real, inflation);
        };
    }

    private static Problem setCover(Random random, int elements, List<Action> actions, int real) {
        int[] owner = random.ints(elements, 0, real).toArray();
        int[][] covers = new int[actions.size()][];
        Arrays.setAll(
                covers,
                set -> IntStream.range(0, elements)
                        .filter(element -> random.nextBoolean() || owner[element] == set)
                        .toArray());
        return CoverProblem.setCover(Cases.names(elements), actions, covers);
    }

    private static Problem vertexCover(Random random, int edges, List<Action> actions, int real) {
        int[][] ends = new int[edges][];
        Arrays.setAll(ends, edge -> {
            int first = random.nextInt(real);
            int second = random.nextInt(real + 1);
            return new int[] {first, second < actions.size() ? second : first};
        });
        return CoverProblem.vertexCover(actions, Cases.names(edges), ends);
    }

    private static Problem edgeCover(Random random, int vertices, List<Action> actions) {
        return CoverProblem.edgeCover(
                Cases.names(vertices), actions, Cases.coveringEdges(random, vertices, actions.size()));
    }

    /** The lengths are places on a line, which are metric, or the distances themselves. */
    private static Problem facilityLocation(
            Random random, int clients, List<Action> actions, double[] lengths, boolean onALine) {
        double[] demands = random.nextBoolean()
                ? DoubleStream.generate(() -> 1).limit(clients).toArray()
                : random.ints(clients, 1, 6).asDoubleStream().toArray();
        double[][] distances = new double[actions.size()][clients];
        double[][] between = new double[clients][clients];
        for (int client = 0; client < clients; client++) {
            for (int facility = 0; facility < distances.length; facility++) {
                distances[facility][client] = onALine
                        ? Math.abs(lengths[client] - lengths[clients + facility])
                        : lengths[facility * clients + client];
            }
            for (int other = 0; other < clients; other++) {
                between[client][other] = Math.abs(lengths[client] - lengths[other]);
            }
        }
        return onALine
                ? FacilityLocation.of(actions, Cases.names(clients), demands, distances, between)
                : FacilityLocation.of(actions, Cases.names(clients), demands, distances);
    }

    private static Problem steinerTree(Random random, int terminals, List<Action> actions, int real, double inflation) {
        int nodes = Math.min(real + 1, terminals + 2);
        int[][] ends = new int[actions.size()][];
        Arrays.setAll(ends, edge -> {
            int node = edge < nodes - 1 ? edge + 1 : 1 + random.nextInt(nodes - 1);
            return new int[] {random.nextInt(node), node};
        });
        return SteinerTree.of(
                Cases.names(nodes),
                0,
                IntStream.range(nodes - terminals, nodes).toArray(),
                actions.stream().map(Action::name).toList(),
                ends,
                actions.stream().mapToDouble(Action::cost).toArray(),
                inflation);
    }
}
