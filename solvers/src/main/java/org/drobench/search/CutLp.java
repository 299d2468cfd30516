package org.drobench.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.drobench.lp.Deadline;
import org.drobench.lp.DeadlinePassed;
import org.drobench.lp.LinearExpression;
import org.drobench.lp.LinearModel;
import org.drobench.lp.SolverFailure;
import org.drobench.lp.SparseSimplex;
import org.drobench.lp.Ticks;

/**
 * A linear program that gains cuts. A cut that has long been slack leaves the LP for a pool, which is checked at each
 * optimum, and is forgotten if it is not needed for long there either. A <em>cheap</em> cut is forgotten as soon as it is
 * slack: finding the best one again takes less than the pivots on all that a pool would bring back.
 */
final class CutLp {
    /** A row is violated if it falls short by this share of its terms' size. */
    static final double VIOLATION = 1e-9;

    /** Solves in a row for which a cut must be slack to leave the LP, and unviolated to be forgotten. */
    private static final int AGE_IN_LP = 8;

    private static final int AGE_IN_POOL = 100;
    private static final int AGE_IF_CHEAP = 2;

    /** The LP's rows are looked through once in this many solves. */
    private static final int PURGE_PERIOD = 4;

    /** After this many recoveries, cuts are being lost about as fast as they are found. */
    private static final int MOST_FAILURES = 50;

    private static final class Cut {
        final LinearModel.Row row;
        final boolean cheap;
        int age;

        Cut(LinearModel.Row row, boolean cheap) {
            this.row = row;
            this.cheap = cheap;
        }

        boolean isOld() {
            return age >= (cheap ? AGE_IF_CHEAP : AGE_IN_LP);
        }
    }

    final SparseSimplex simplex = new SparseSimplex();
    private final LinearModel model;
    private final Audit audit;
    private final int lastingRows;
    private final List<Cut> active = new ArrayList<>();
    private final List<Cut> pool = new ArrayList<>();
    private double[] values = new double[0];
    private long solves;
    private int failures;

    /** The model's present rows stay for good. Variables that it gains later are picked up. */
    CutLp(LinearModel model, Audit audit) {
        this.audit = audit;
        this.model = model;
        simplex.addFrom(model, 0, 0);
        lastingRows = simplex.rows();
    }

    /** Adds a cut unless the last optimum meets it, and says whether it did. */
    boolean addIfViolated(LinearModel.Row row, boolean cheap) {
        simplex.addFrom(model, simplex.variables(), lastingRows);
        if (values.length == simplex.variables() && !isViolated(row, values)) {
            return false;
        }
        activate(new Cut(row, cheap));
        return true;
    }

    static boolean isViolated(LinearModel.Row row, double[] at) {
        LinearExpression terms = row.terms();
        double activity = 0;
        double size = 0;
        for (int term = 0; term < terms.size(); term++) {
            double part = terms.coefficient(term) * at[terms.variable(term)];
            activity += part;
            size += Math.abs(part);
        }
        return activity < row.lower() - VIOLATION * size || activity > row.upper() + VIOLATION * size;
    }

    private void activate(Cut cut) {
        cut.age = 0;
        simplex.addRow(cut.row.lower(), cut.row.terms(), cut.row.upper());
        active.add(cut);
    }

    /**
     * Solves until no cut of the pool is violated, or the bound reaches the cutoff.
     *
     * @return the optimum's values, or empty if there is none below the cutoff
     * @throws DeadlinePassed if the deadline comes first
     */
    Optional<double[]> solve(Deadline deadline, double cutoff) {
        if (++solves % PURGE_PERIOD == 0 || active.stream().anyMatch(cut -> cut.cheap && cut.isOld())) {
            remove(Cut::isOld);
        }
        do {
            SparseSimplex.Status status = solveOrRecover(deadline, cutoff);
            if (status == SparseSimplex.Status.STOPPED) {
                throw new DeadlinePassed();
            }

            if (status != SparseSimplex.Status.OPTIMAL || simplex.lowerBound() >= cutoff) {
                return Optional.empty();
            }
            values = simplex.values();
        } while (recallViolated());
        for (int place = 0; place < active.size(); place++) {
            active.get(place).age = simplex.isSlack(lastingRows + place) ? active.get(place).age + 1 : 0;
        }
        pool.removeIf(cut -> ++cut.age > AGE_IN_POOL);
        return Optional.of(values);
    }

    /**
     * Cuts of very different sizes can defeat the simplex. It then does without those that were slack, and next without
     * all. Fewer cuts still give a true bound, and those that matter are found again.
     */
    private SparseSimplex.Status solveOrRecover(Deadline deadline, double cutoff) {
        for (int attempt = 0; ; attempt++) {
            SparseSimplex.Status status = audit.solved(simplex.solve(deadline, cutoff, Integer.MAX_VALUE));
            if (status != SparseSimplex.Status.FAILED) {
                return status;
            }
            if (active.isEmpty() || ++failures > MOST_FAILURES) {
                throw new SolverFailure("rounding errors defeated the master LP");
            }
            boolean all = attempt > 0;
            simplex.forgetBasis();
            remove(cut -> all || cut.age > 0);
            pool.clear();
        }
    }

    private boolean recallViolated() {
        int before = active.size();
        pool.removeIf(cut -> {
            Ticks.charge(10 + cut.row.terms().size());
            boolean violated = isViolated(cut.row, values);
            if (violated) {
                activate(cut);
            }
            return violated;
        });
        return active.size() > before;
    }

    /** Moves the slack cuts that pass the test to the pool. */
    private void remove(Predicate<Cut> unwanted) {
        int[] places =
                simplex.removeSlackRows(row -> row >= lastingRows && unwanted.test(active.get(row - lastingRows)));
        List<Cut> all = List.copyOf(active);
        active.clear();
        for (int place = 0; place < all.size(); place++) {
            if (places[lastingRows + place] >= 0) {
                active.add(all.get(place));
            } else if (!all.get(place).cheap) {
                pool.add(all.get(place));
            }
        }
    }
}
