package org.drobench.harness.run;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drobench.harness.spec.PlannedRun;

/**
 * Hands each worker the runs of one baseline in a row, so that workers seldom wait for each other. When no baseline is
 * left unclaimed, an idle worker takes runs from a busy one.
 */
final class RunQueue {
    private final Iterator<List<PlannedRun>> groups;
    private final List<Deque<PlannedRun>> hands;

    RunQueue(List<PlannedRun> runs, int workers) {
        groups = RunGroups.of(runs).iterator();
        hands = Stream.<Deque<PlannedRun>>generate(ArrayDeque::new)
                .limit(workers)
                .toList();
    }

    synchronized Optional<PlannedRun> next(int worker) {
        Deque<PlannedRun> hand = hands.get(worker);
        if (hand.isEmpty() && groups.hasNext()) {
            hand.addAll(groups.next());
        }
        return Optional.ofNullable(
                (hand.isEmpty() ? Collections.max(hands, Comparator.comparingInt(Deque::size)) : hand).poll());
    }
}
