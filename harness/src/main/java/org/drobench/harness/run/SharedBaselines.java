package org.drobench.harness.run;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.drobench.harness.store.StoredBaselines;
import org.drobench.model.Interval;
import org.jspecify.annotations.Nullable;

/** Lets one worker solve each baseline while the others that need it wait. A solve that fails passes to the next. */
final class SharedBaselines {
    private final StoredBaselines stored;
    private final Set<String> beingSolved = new HashSet<>();

    SharedBaselines(StoredBaselines stored) {
        this.stored = stored;
    }

    /** The answer for a worker that wants the baseline; empty while another solves it. */
    synchronized Optional<Message> answer(String key) {
        if (beingSolved.contains(key)) {
            return Optional.empty();
        }
        Optional<Interval> known = stored.find(key);
        if (known.isEmpty()) {
            beingSolved.add(key);
        }
        return Optional.of(Message.about(Message.Kind.BASELINE, known.orElse(null)));
    }

    /** Ends the turn of the worker that was told to solve. */
    synchronized void release(String key, @Nullable Interval optimum) {
        beingSolved.remove(key);
        if (optimum != null) {
            stored.store(key, optimum);
        }
    }
}
