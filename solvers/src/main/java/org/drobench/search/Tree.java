package org.drobench.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.drobench.lp.Deadline;
import org.drobench.lp.SolverFailure;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.jspecify.annotations.Nullable;

/**
 * Branches on the first stage. It dives from the open node of least bound until the dive is pruned, adds cuts at every
 * node, and fixes actions by their reduced costs.
 *
 * <p>An integral first stage that no cut removes is priced, and then cut off by a row of its own. So the search is exact
 * also where the recourse LP is not integral, though it is slow if many such first stages look cheap.
 */
final class Tree {
    /** A value this near to 0 or 1 counts as integral. */
    private static final double INTEGRAL = 1e-6;

    /** A fractional node is branched on once a round of cuts closes less than this share of its gap. */
    private static final double TAILING_OFF = 0.05;

    /** At a fractional node, cuts that are violated by this share of its gap need not be the deepest. */
    private static final double DEEP_ENOUGH = 0.02;

    /** A dive buys the action if the node holds more than this share of it: buying settles more than not buying. */
    private static final double BUY_ABOVE = 0.3;

    /** Rounds that leave a node's optimum where it was, after which it gets no more cuts. */
    private static final int IDLE_ROUNDS = 2;

    /** A dive is left for a better node once it has passed this share of the gap. */
    private static final double DIVE_DEPTH = 0.5;

    /** Actions that are fixed on top of the parent's: {@code 2 × action + value} each. */
    private static final class Fixings {
        final @Nullable Fixings parent;
        final int[] codes;

        Fixings(@Nullable Fixings parent, int... codes) {
            this.parent = parent;
            this.codes = codes;
        }
    }

    /**
     * An open node.
     *
     * @param fraction what the action of its last fixing was in the parent's optimum; NaN if that teaches nothing
     */
    private record Node(Fixings fixings, double bound, double parentBound, double fraction, long age) {}

    private final CuttingPlanes planes;
    private final Master master;
    private final Incumbent incumbent;
    private final Branching branching;
    private final Deadline deadline;
    private final boolean proving;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(node -> -node.age));

    /** The value of each action in the whole tree, or -1. */
    private final int[] fixed;

    private final BitSet confined = new BitSet();
    private double[] rootBoundsIfFlipped = new double[0];

    /** No first stage outside the open nodes costs less. */
    private double closedLower = Double.POSITIVE_INFINITY;

    /** The bound of the node in hand. */
    private double bound;

    private long nodes;
    private long looseLeaves;

    /** With {@code proving}, only proven costs prune and integral first stages are priced exactly. */
    Tree(CuttingPlanes planes, Incumbent incumbent, Problem problem, boolean proving, Deadline deadline) {
        this.planes = planes;
        this.incumbent = incumbent;
        this.proving = proving;
        this.deadline = deadline;
        master = planes.master;
        branching = new Branching(master, problem.actions());
        fixed = new int[problem.actions()];
        Arrays.fill(fixed, -1);
        for (int action = 0; action < fixed.length; action++) {
            if (problem.firstStageLimits().existing().contains(action)) {
                fix(action, 0, Double.POSITIVE_INFINITY);
            } else if (problem.cost(action) == 0
                    && problem.firstStageKnapsacks().isEmpty()) {
                fix(action, 1, Double.POSITIVE_INFINITY);
            }
        }
        open.add(new Node(new Fixings(null), 0, 0, Double.NaN, 0));
    }

    /** Fixes an action in the whole tree, given a lower bound on the first stages that this leaves out. */
    void fix(int action, int value, double boundOnOthers) {
        if (fixed[action] < 0) {
            fixed[action] = value;
            closedLower = Math.min(closedLower, boundOnOthers);
            master.fix(action, value);
        }
    }

    /** No first stage costs less. */
    double lower() {
        return Math.min(closedLower, open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound);
    }

    /** No first stage that has been left out costs less. */
    double closedLower() {
        return closedLower;
    }

    boolean isFinished() {
        return open.isEmpty();
    }

    long nodes() {
        return nodes;
    }

    /** How many integral first stages cost more than their relaxation showed. */
    long looseLeaves() {
        return looseLeaves;
    }

    /** Works on until no node is open or it is told to stop, and leaves only the whole tree's fixings in the master. */
    void explore(BooleanSupplier stop) {
        Node node = null;
        try {
            while (!(node == null && open.isEmpty()) && !stop.getAsBoolean()) {
                node = node != null ? node : open.remove();
                bound = node.bound;
                node = visit(node, stop);
                bound = node == null ? Double.POSITIVE_INFINITY : node.bound;
                incumbent.raise(Math.min(lower(), bound));
            }
        } finally {
            if (node != null) {
                open.add(new Node(node.fixings, bound, bound, Double.NaN, node.age));
            }
            release();
            incumbent.raise(lower());
        }
    }

    private double cutoff() {
        return (proving ? incumbent.leastProvenCost() : incumbent.leastCost()) * (1 - BranchAndCut.GAP);
    }

    /** Returns the node to go on with, if any: a child, or the node itself if it was told to stop. */
    private @Nullable Node visit(Node node, BooleanSupplier stop) {
        nodes++;
        if (bound >= cutoff()) {
            return prune();
        }
        if (!enter(node.fixings)) {
            return null;
        }
        Master.Optimum last = null;
        boolean worthCutting = true;
        for (int idle = 0; ; ) {
            Optional<Master.Optimum> solved = master.solve(deadline, cutoff());
            double before = bound;
            bound = Math.max(bound, master.lowerBound());
            if (last == null && !Double.isNaN(node.fraction)) {
                int code = node.fixings.codes[0];
                branching.observe(code / 2, code % 2, node.fraction, Math.min(bound, cutoff()) - node.parentBound);
            }
            if (solved.isEmpty() || bound >= cutoff()) {
                return prune();
            }
            if (stop.getAsBoolean()) {
                return new Node(node.fixings, bound, bound, Double.NaN, node.age);
            }
            Master.Optimum optimum = solved.get();
            double[] point = optimum.point().firstStage;
            int[] fractional = IntStream.range(0, point.length)
                    .filter(action -> point[action] > INTEGRAL && point[action] < 1 - INTEGRAL && master.isFree(action))
                    .toArray();
            idle = last != null && optimum.isAt(last) ? idle + 1 : 0;
            boolean tailing = last != null && bound - before < TAILING_OFF * (cutoff() - before);
            if (fractional.length > 0 && ((tailing && !worthCutting) || idle > IDLE_ROUNDS)) {
                return branch(node, optimum, fractional);
            }
            last = optimum;
            double enough = fractional.length > 0 ? bound + DEEP_ENOUGH * (cutoff() - bound) : Double.POSITIVE_INFINITY;
            CuttingPlanes.Round round = planes.cutAt(optimum.point(), enough);
            // If the optimum's true height is above the cutoff, more cuts may yet prune the node.
            worthCutting = Double.isFinite(round.height()) && round.height() >= cutoff() && !tailing;
            if (fractional.length > 0 && !round.cutsOffOptimum()) {
                return branch(node, optimum, fractional);
            }
            if (fractional.length == 0) {
                Purchase plan = Purchase.where(point.length, action -> point[action] > 0.5);
                if (!round.cutsOffOptimum() || idle > IDLE_ROUNDS) {
                    if (!closeLeaf(plan, idle)) {
                        return null;
                    }
                } else if (round.height() < cutoff()) {
                    incumbent.offer(plan);
                }
            }
        }
    }

    private @Nullable Node prune() {
        closedLower = Math.min(closedLower, bound);
        return null;
    }

    /** Prices an integral optimum and cuts it off. Returns false if the node has no other first stage. */
    private boolean closeLeaf(Purchase firstStage, int idle) {
        if (incumbent.allowedPart(firstStage, action -> 0).equals(firstStage)) {
            PricedPlan plan = incumbent
                    .safest()
                    .filter(known -> known.firstStage().equals(firstStage))
                    .orElseGet(() -> incumbent.price(firstStage));
            if (proving && !plan.proven().isExact() && plan.proven().lower() < cutoff()) {
                plan = incumbent.prove(firstStage, deadline);
                deadline.check();
            }
            closedLower = Math.min(closedLower, Math.max(bound, plan.proven().lower()));
            boolean missedScenarios = !planes.isExact() && planes.cutAt(firstStage, plan.worstCase());
            looseLeaves += plan.cost() > bound * (1 + BranchAndCut.GAP) && !missedScenarios ? 1 : 0;
        }
        master.exclude(firstStage);
        if (idle > CuttingPlanes.PATIENCE) {
            throw new SolverFailure("the master LP keeps returning a first stage that has been cut off");
        }
        return IntStream.range(0, fixed.length).anyMatch(master::isFree);
    }

    private @Nullable Node branch(Node node, Master.Optimum optimum, int[] fractional) {
        double[] flipped = master.boundsIfFlipped();
        if (node.fixings.parent == null) {
            rootBoundsIfFlipped = flipped;
        }
        int[] implied = IntStream.range(0, flipped.length)
                .filter(action -> Math.abs(flipped[action]) >= cutoff())
                .map(action -> 2 * action + (flipped[action] < 0 ? 1 : 0))
                .toArray();
        closedLower = implied.length > 0 ? Math.min(closedLower, cutoff()) : closedLower;
        Fixings shared = implied.length > 0 ? new Fixings(node.fixings, implied) : node.fixings;

        Branching.Choice choice = branching.choose(fractional, optimum, cutoff(), deadline);
        double fraction = optimum.point().firstStage[choice.action()];
        Node[] children = new Node[2];
        Arrays.setAll(
                children,
                value -> new Node(
                        new Fixings(shared, 2 * choice.action() + value),
                        Math.max(bound, value == 0 ? choice.boundWithout() : choice.boundWith()),
                        bound,
                        fraction,
                        nodes));
        int dive = children[1].bound < cutoff() && (fraction > BUY_ABOVE || children[0].bound >= cutoff()) ? 1 : 0;
        open.add(children[1 - dive]);
        double least = open.element().bound;
        if (proving && children[dive].bound > least + DIVE_DEPTH * (cutoff() - least)) {
            open.add(children[dive]);
            return null;
        }
        return children[dive];
    }

    /** Gives the master a node's fixings. Returns false if they go against the whole tree's. */
    private boolean enter(Fixings fixings) {
        release();
        for (int action = 0; action < rootBoundsIfFlipped.length; action++) {
            if (Math.abs(rootBoundsIfFlipped[action]) >= cutoff()) {
                fix(action, rootBoundsIfFlipped[action] < 0 ? 1 : 0, Math.abs(rootBoundsIfFlipped[action]));
            }
        }
        for (Fixings level = fixings; level != null; level = level.parent) {
            for (int code : level.codes) {
                int action = code / 2;
                if (fixed[action] < 0) {
                    confined.set(action);
                    master.confine(action, code % 2, code % 2);
                } else if (fixed[action] != code % 2) {
                    return false;
                }
            }
        }
        return true;
    }

    private void release() {
        confined.stream().forEach(action -> master.confine(action, 0, 1));
        confined.clear();
    }
}
