package org.drobench.harness.hunt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.drobench.generators.config.Digest;
import org.drobench.harness.hunt.Trial.Defect;
import org.drobench.harness.result.Outcome;
import org.drobench.harness.result.RunRecord;
import org.drobench.harness.result.Tolerance;
import org.drobench.harness.result.Verdict;
import org.drobench.harness.table.Cells;
import org.drobench.lp.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The search in one cell: simulated annealing from each start, in rounds between which the worst walks give way to
 * copies of the best. Each walk has its own random numbers in each round, so the number of threads changes nothing.
 */
public final class Hunt {
    private static final int ROUNDS = 10;

    /** The fall in the score that a walk accepts with probability 1/e, in the first round and the last. */
    private static final double HOT = 0.02;

    private static final double COLD = 0.001;

    /** The share of the ratio's excess over 1 that shrinking must keep. */
    private static final double KEPT = 0.99;

    /**
     * What a hunt found.
     *
     * @param startRatio the highest exact ratio among the starts
     * @param ratio the highest exact ratio found, before shrinking
     * @param finds the worst instance, then one on which the solver failed. Either may be missing
     * @param cutShort whether the deadline or a request to stop ended the search
     */
    public record Result(double startRatio, double ratio, List<Find> finds, boolean cutShort) {}

    /** Where a walk stands, the highest ratio that it has passed, and the first failure that it has met. */
    private record Walk(Trial now, Trial best, Optional<Trial> failure) {}

    private final HuntCell cell;
    private final int steps;
    private final int threads;
    private final BooleanSupplier stop;
    private final Set<SearchPoint> measured = new HashSet<>();

    private @Nullable Trial best;
    private double bestRatio;
    private boolean violated;
    private Optional<Trial> failure = Optional.empty();

    /** {@code steps} are those of each start. */
    public Hunt(HuntCell cell, int steps, int threads, BooleanSupplier stop) {
        this.cell = cell;
        this.steps = steps;
        this.threads = threads;
        this.stop = stop;
    }

    /** {@code progress} is given a phrase after each round. */
    public Result run(Consumer<String> progress) {
        List<Trial> origins = inParallel(cell.starts.size(), index -> {
            Start start = cell.starts.get(index);
            return start.attempt(start.origin).orElseThrow();
        });
        failure = origins.stream()
                .filter(trial -> trial.defect() == Defect.FAILURE)
                .findFirst();
        List<Trial> sound = origins.stream()
                .filter(trial -> trial.defect() != Defect.FAILURE)
                .toList();
        measure(sound);
        double startRatio = bestRatio;
        List<Walk> walks = sound.stream()
                .map(trial -> new Walk(trial, trial, Optional.empty()))
                .toList();
        for (int round = 0; round < ROUNDS && !walks.isEmpty() && !violated && !stop.getAsBoolean(); round++) {
            walks = round(walks, round);
            progress.accept("round " + (round + 1) + "/" + ROUNDS + ", ratio " + Cells.ratio(bestRatio));
        }
        List<Find> finds = new ArrayList<>();
        if (best != null) {
            finds.add(Find.of(cell, shrunk(best), false));
        }
        failure.ifPresent(trial -> finds.add(Find.of(cell, trial, true)));
        return new Result(startRatio, bestRatio, finds, stop.getAsBoolean());
    }

    private List<Walk> round(List<Walk> before, int round) {
        List<Walk> walks = new ArrayList<>(inParallel(before.size(), index -> walk(before.get(index), index, round)));
        walks.forEach(walk -> failure = failure.or(walk::failure));
        measure(walks.stream().map(Walk::best).max(Trial.AS_A_FIND).stream().toList());
        walks.sort(Comparator.comparingDouble(walk -> -walk.best().score()));
        for (int rank = 0; round > 0 && rank < walks.size() / 4; rank++) {
            Trial leader = walks.get(rank).best();
            walks.set(walks.size() - 1 - rank, new Walk(leader, leader, Optional.empty()));
        }
        return walks;
    }

    private Walk walk(Walk from, int index, int round) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(
                Digest.seed("hunt", cell.label().id(), index, round));
        Start start = from.now().start();
        Moves moves = new Moves(random, start.kind);
        double temperature = HOT * StrictMath.pow(COLD / HOT, round / (ROUNDS - 1.0));
        Trial now = from.now();
        Trial top = from.best();
        Optional<Trial> failed = Optional.empty();
        long count = (steps + (long) round) / ROUNDS;
        for (long step = 0; step < count && top.defect() == Defect.NONE && !stop.getAsBoolean(); step++) {
            SearchPoint changed = moves.next(now.point());
            Trial next =
                    changed.equals(now.point()) ? now : start.attempt(changed).orElse(now);
            if (next.defect() == Defect.FAILURE && failed.isEmpty()) {
                failed = Optional.of(next);
            }
            if (next.mayFollow(now)) {
                if (Trial.AS_A_FIND.compare(next, top) > 0) {
                    top = next;
                }
                if (next.score() >= now.score() + temperature * StrictMath.log(random.nextDouble())) {
                    now = next;
                }
            }
        }
        return new Walk(now, top, failed);
    }

    /** Measures as {@code run} would, and keeps the worst. */
    private void measure(List<Trial> trials) {
        List<Trial> fresh =
                trials.stream().filter(trial -> measured.add(trial.point())).toList();
        List<RunRecord> records = inParallel(
                fresh.size(), index -> Find.of(cell, fresh.get(index), false).measure());
        for (int index = 0; index < fresh.size() && !violated; index++) {
            Trial trial = fresh.get(index);
            Outcome outcome = records.get(index).outcome();
            if (outcome == null) {
                failure = failure.or(() -> Optional.of(trial));
                continue;
            }
            violated = outcome.verdict() == Verdict.VIOLATED;
            if (best == null
                    || violated
                    || (trial.claims() == best.claims() ? ratio(outcome) > bestRatio : trial.claims())) {
                best = trial;
                bestRatio = ratio(outcome);
            }
        }
    }

    private static double ratio(Outcome outcome) {
        return Objects.requireNonNullElse(outcome.onSample().ratioLow(), 1.0);
    }

    private Trial shrunk(Trial found) {
        double least = 1 + KEPT * (bestRatio - 1);
        if (violated) {
            return Shrinking.of(
                    found,
                    trial -> trial.mayFollow(found)
                            && (found.defect() == Defect.VIOLATION
                                    ? trial.defect() == Defect.VIOLATION
                                    : outcome(trial)
                                            .filter(outcome -> outcome.verdict() == Verdict.VIOLATED)
                                            .isPresent()),
                    stop);
        }
        Trial small = Shrinking.of(found, trial -> trial.mayFollow(found) && trial.ratio() >= least, stop);
        return outcome(small)
                        .filter(outcome -> !Tolerance.isBelow(ratio(outcome), least))
                        .isPresent()
                ? small
                : found;
    }

    private Optional<Outcome> outcome(Trial trial) {
        return Optional.ofNullable(Find.of(cell, trial, false).measure().outcome());
    }

    private <T> List<T> inParallel(int count, IntFunction<T> work) {
        Map<Integer, T> results = new ConcurrentSkipListMap<>();
        Threads.forEach(threads, count, index -> results.put(index, work.apply(index)));
        return List.copyOf(results.values());
    }
}
