package org.drobench.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.drobench.exact.Ceilings.Ceiling;
import org.drobench.model.Scenario;

/**
 * Offers a goal every scenario that is worth more than its cutoff, by depth-first branching on elements.
 *
 * <p>A node has chosen some elements, and may add open ones up to the size limit. Under each of the {@link Ceilings} its
 * best completion is found by sorting, which bounds the node. The first dive is the greedy scenario.
 */
final class ScenarioSearch {
    private static final int[] NONE = {};

    /** After a subtree this large, the ceiling of a purchase that serves all the rest is worth finding. */
    private static final int LARGE_SUBTREE = 64;

    private final class Node {
        private final Scenario chosen;

        /** In the order of rising toll. */
        private final int[] open;

        /** The tolls that every completion pays at least. */
        private final double outward;

        private final double back;

        Node(Scenario chosen, int[] undecided) {
            this.chosen = chosen;
            open = chosen.size() < maxSize ? undecided : NONE;
            outward = toll.outward(chosen);
            back = toll.leastBack(chosen, open);
        }
    }

    private final Recourses recourses;
    private final Ceilings ceilings;
    private final Toll toll;
    private final Goal goal;
    private final int maxSize;

    /** The largest gains of the completion being bounded, in rising order. */
    private final double[] gains;

    private double dearest = Double.POSITIVE_INFINITY;
    private double unsearched = Double.NEGATIVE_INFINITY;
    private long nodes;

    /** The position among the open elements of the one that adds most to the last bound. */
    private int mostPromising;

    ScenarioSearch(Recourses recourses, Ceilings ceilings, int maxSize, Toll toll, Goal goal) {
        this.recourses = recourses;
        this.ceilings = ceilings;
        this.maxSize = maxSize;
        this.toll = toll;
        this.goal = goal;
        gains = new double[maxSize];
    }

    /**
     * Searches the scenarios that hold {@code required} and any of the {@code optional} elements.
     *
     * @param mostCost an upper bound on every recourse cost; may be infinite
     * @return a bound on the worth of those that the effort did not reach; minus infinity if it reached all
     */
    double run(Scenario required, Scenario optional, double mostCost) {
        dearest = mostCost;
        int[] open = optional.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(element -> toll.of(element.intValue())))
                .mapToInt(Integer::intValue)
                .toArray();
        Node root = new Node(required, open);
        visit(root, bound(ceilings.solos, root));
        return unsearched;
    }

    private void visit(Node start, double inherited) {
        nodes++;
        double bound = tightened(inherited, start);
        if (isLeft(bound)) {
            return;
        }
        Scenario chosen = start.chosen;
        double paid = toll.of(chosen);
        Quote quote = recourses.quoteAbove(chosen, goal.cutoff() + paid);
        goal.offer(chosen, quote, paid);
        if (start.open.length == 0) {
            return;
        }
        Ceiling own = ceilings.of(quote.late());
        Node node = start;
        while (node.open.length > 0) {
            bound = Math.min(bound, bound(own, node));
            int position = mostPromising;
            bound = tightened(bound, node);
            if (isLeft(bound)) {
                return;
            }
            int[] rest = Arrays.copyOf(node.open, node.open.length - 1);
            System.arraycopy(node.open, position + 1, rest, position, rest.length - position);
            long before = nodes;
            visit(new Node(chosen.with(node.open[position]), rest), bound);
            node = new Node(chosen, rest);
            if (nodes - before > LARGE_SUBTREE && !recourses.effort.stopsSearchAt(nodes)) {
                Scenario all = Scenario.of(
                        IntStream.concat(chosen.stream(), Arrays.stream(rest)).toArray());
                ceilings.of(recourses.rounded(all));
            }
        }
    }

    /** Whether a node with that bound is searched no further, for want of promise or of effort. */
    private boolean isLeft(double bound) {
        if (goal.rulesOut(bound)) {
            return true;
        }
        if (recourses.effort.stopsSearchAt(nodes)) {
            unsearched = Math.max(unsearched, bound);
            return true;
        }
        return false;
    }

    private double tightened(double known, Node node) {
        double bound = Math.min(known, dearest - Math.max(node.outward, node.back));
        if (goal.rulesOut(bound)) {
            return bound;
        }
        for (Ceiling ceiling : ceilings.recent()) {
            bound = Math.min(bound, bound(ceiling, node));
            if (goal.rulesOut(bound)) {
                ceilings.promote(ceiling);
                break;
            }
        }
        return bound;
    }

    private double bound(Ceiling ceiling, Node node) {
        double base = ceiling.base;
        for (int position = 0; position < node.chosen.size(); position++) {
            base += ceiling.weight(node.chosen.get(position));
        }
        if (!toll.addsUp()) {
            return base + bestCompletion(ceiling, node, Math.max(node.outward, node.back), 0, 1);
        }
        double byBack = node.back > node.outward ? bestCompletion(ceiling, node, node.back, 0, 0) : Double.MAX_VALUE;
        return base + Math.min(byBack, bestCompletion(ceiling, node, node.outward, 1, 0));
    }

    /**
     * The most that open elements add under a ceiling, less the toll.
     *
     * @param certain the toll if none is added
     * @param each 1 if every element added pays its own toll on top, else 0
     * @param farthest 1 if the toll rises to that of the farthest element added, else 0
     */
    private double bestCompletion(Ceiling ceiling, Node node, double certain, int each, int farthest) {
        int slots = maxSize - node.chosen.size();
        boolean roomForAll = slots >= node.open.length;
        Arrays.fill(gains, 0, roomForAll ? 0 : slots, 0);
        double best = -certain;
        double total = 0;
        double largest = 0;
        int largestAt = 0;
        mostPromising = 0;
        for (int position = 0; position < node.open.length; position++) {
            int element = node.open[position];
            double gain = ceiling.weight(element) - each * toll.of(element);
            double displaced = roomForAll ? 0 : gains[0];
            if (gain <= displaced) {
                continue;
            }
            total += gain - displaced;
            if (!roomForAll) {
                replaceLeast(gain, slots);
            }
            if (gain > largest) {
                largest = gain;
                largestAt = position;
            }
            double worth = total - Math.max(certain, farthest * toll.of(element));
            if (worth > best) {
                best = worth;
                mostPromising = largestAt;
            }
        }
        return best;
    }

    private void replaceLeast(double gain, int slots) {
        int slot = 0;
        while (slot + 1 < slots && gains[slot + 1] < gain) {
            gains[slot] = gains[slot + 1];
            slot++;
        }
        gains[slot] = gain;
    }
}
