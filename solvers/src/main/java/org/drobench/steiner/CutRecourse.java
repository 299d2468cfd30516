package org.drobench.steiner;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.drobench.model.GeneralRecourse;
import org.drobench.model.Plane;
import org.drobench.model.Recourse;
import org.drobench.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's monotone relaxation as a covering program in the late edges alone, whose rows are {@link Cut}s found
 * as they are needed and kept between calls.
 *
 * <p>The program is so degenerate that separating its own solutions can take hundreds of rounds. After the first few,
 * the cuts come from a point part of the way towards a feasible one, which favours cuts with few edges. If that still
 * does not end, or the program outgrows a dense tableau, GLOP solves the flow formulation from then on.
 */
final class CutRecourse implements Recourse {
    private static final int PLAIN_ROUNDS = 4;
    private static final int MOST_ROUNDS = 400;

    /** How far the separated point lies towards the feasible one. */
    private static final double PULL = 0.1;

    private static final int SPARE_ROWS = 100;

    /** Entries of a tableau that is kept between calls (128 KB), and of one that is worth solving (64 MB). */
    private static final double KEPT_ENTRIES = 16e3;

    private static final double MOST_ENTRIES = 8e6;

    private final SteinerTree problem;
    private final Scenario scenario;
    private final int mostRounds;
    private final int[] terminals;
    private final int[] edges;
    private final double[] costs;
    private List<Cut> lastCuts = List.of();
    private @Nullable CutProgram kept;
    private @Nullable Recourse general;

    CutRecourse(SteinerTree problem, Scenario scenario) {
        this(problem, scenario, MOST_ROUNDS);
    }

    CutRecourse(SteinerTree problem, Scenario scenario, int mostRounds) {
        this.mostRounds = mostRounds;
        this.problem = problem;
        this.scenario = scenario;
        terminals = scenario.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(problem::soloCost))
                .mapToInt(problem::terminal)
                .toArray();
        edges = problem.graph().coreEdges(problem.root(), terminals);
        costs = Arrays.stream(edges).mapToDouble(problem::recourseCost).toArray();
    }

    @Override
    public Plane solve(double[] point) {
        if (general == null) {
            Optional<Plane> plane = byCuts(point);
            if (plane.isPresent()) {
                return plane.get();
            }
            general = new GeneralRecourse(problem, scenario);
        }
        return general.solve(point);
    }

    /** Empty if the method gives up. */
    Optional<Plane> byCuts(double[] point) {
        CutFinder finder = new CutFinder(problem, edges, point);
        CutProgram program = kept == null ? new CutProgram(costs, lastCuts) : kept;
        kept = null;
        lastCuts = List.of();
        double[] feasible = new double[edges.length];
        Arrays.fill(feasible, 1);
        int rowLimit = program.rows() + SPARE_ROWS;
        double purgedAt = -1;
        for (int round = 0; round < mostRounds; round++) {
            double value;
            try {
                value = program.solve(point);
                // Rows go only after the value has risen, so the rounds cannot cycle.
                if (program.rows() > rowLimit && value > purgedAt) {
                    program = new CutProgram(costs, program.tight(point));
                    rowLimit = 2 * program.rows() + SPARE_ROWS;
                    purgedAt = value * (1 + 1e-9);
                    value = program.solve(point);
                }
            } catch (IllegalStateException illConditioned) {
                break;
            }
            List<Cut> violated = violated(finder, program, feasible, round >= PLAIN_ROUNDS);
            if (violated.isEmpty()) {
                keep(program, point);
                return Optional.of(program.plane(value, point.length));
            }
            if ((double) (program.rows() + violated.size()) * edges.length > MOST_ENTRIES
                    || !program.offer(violated, point)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Cuts that the last solution violates. Moves the feasible point closer to it where that finds none. */
    private List<Cut> violated(CutFinder finder, CutProgram program, double[] feasible, boolean pulled) {
        double[] late = program.late();
        double[] reducedCosts = program.reducedCosts();
        if (pulled) {
            double[] between = new double[late.length];
            Arrays.setAll(between, column -> late[column] + PULL * (feasible[column] - late[column]));
            List<Cut> violated = finder.violated(terminals, between, reducedCosts);
            if (!violated.isEmpty()) {
                return violated;
            }
            System.arraycopy(between, 0, feasible, 0, between.length);
        }
        return finder.violated(terminals, late, reducedCosts);
    }

    private void keep(CutProgram program, double[] point) {
        if ((double) program.rows() * edges.length <= KEPT_ENTRIES) {
            kept = program;
        } else {
            lastCuts = program.tight(point);
        }
    }

    @Override
    public void close() {
        if (general != null) {
            general.close();
        }
    }
}
