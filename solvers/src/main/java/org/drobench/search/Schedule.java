package org.drobench.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.drobench.lp.Ticks;

/**
 * Chooses whose turn it is, by weighted fair queuing (Demers, Keshav and Shenker). A component's weight is what it has
 * lately gained for its work, as a share of the best such rate, but at least its {@link ComponentKind#leastShare}. Only
 * {@link Ticks} count, so the turns are the same on any machine.
 */
final class Schedule {
    /** A turn of weight 1 is this share of all work so far. Shorter turns follow the gains better, and interrupt more often. */
    private static final double TURN_SHARE = 0.1;

    /** Most small tasks end within one such turn of each component. */
    private static final double LEAST_TURN = 1e7;

    /** A turn that must start again is this many times the last, which bounds what is done twice by a third. */
    private static final double GROWTH = 4;

    /** What an earlier turn still counts for after the next. */
    private static final double MEMORY = 0.3;

    /** Early gains are so large that they must fade faster once they stop. With none left, a run of luck would end too soon. */
    private static final double MEMORY_IF_FRUITLESS = 0.02;

    /** Closing this share of the gap while all work doubles is the slowest pace that earns a weight of 1. */
    private static final double SLOW = 0.1;

    /** One component's record. */
    static final class Entry {
        final Component component;

        /** Its work so far, each turn's divided by its weight. */
        private double clock;

        private double recentGain;
        private double recentWork;

        /** What its next turn is taken to need: a step may outlast a turn, and a turn that restarts must get further. */
        private double needed;

        private boolean wasReady;

        private Entry(Component component) {
            this.component = component;
        }

        private double rate() {
            return recentWork == 0 ? 0 : recentGain / recentWork;
        }
    }

    /** A component's turn, of that many ticks. */
    record Turn(Entry entry, double work) {}

    private final List<Entry> entries = new ArrayList<>();
    private double clock;
    private double allWork;

    void add(Component component) {
        entries.add(new Entry(component));
        entries.sort(Comparator.comparing(entry -> entry.component.kind()));
    }

    void remove(ComponentKind kind) {
        entries.removeIf(entry -> entry.component.kind() == kind);
    }

    /** The turn that would end first on the components' clocks, among those that the work left allows. */
    Optional<Turn> next(double workLeft) {
        for (Entry entry : entries) {
            // Waiting for something to do earns no credit.
            entry.clock = entry.wasReady ? entry.clock : Math.max(entry.clock, clock);
            entry.wasReady = entry.component.leastWork() <= workLeft && entry.component.isReady();
        }
        List<Entry> ready = entries.stream().filter(entry -> entry.wasReady).toList();
        return ready.stream()
                .min(Comparator.comparingDouble(entry -> entry.clock + workOf(entry) / weight(entry)))
                .map(entry ->
                        new Turn(entry, ready.size() == 1 && entry.component.restarts() ? workLeft : workOf(entry)));
    }

    /** Records a turn's work, and the share of the gap that it closed. */
    void record(Turn turn, double work, double gain) {
        Entry entry = turn.entry;
        allWork += work;
        entry.recentGain = (gain > 0 ? MEMORY : MEMORY_IF_FRUITLESS) * entry.recentGain + gain;
        entry.recentWork = MEMORY * entry.recentWork + work + 1;
        entry.needed = work < turn.work ? 0 : entry.component.restarts() ? GROWTH * work : work - turn.work;
        clock = Math.max(clock, entry.clock);
        entry.clock += (work + 1) / weight(entry);
    }

    private double workOf(Entry entry) {
        double least = Math.max(entry.component.leastWork(), entry.needed);
        return Math.max(least, weight(entry) * Math.max(LEAST_TURN, TURN_SHARE * allWork));
    }

    /** A component that has had no turn is taken to be as good as the best. */
    private double weight(Entry entry) {
        double best = entries.stream()
                .filter(other -> other.wasReady)
                .mapToDouble(Entry::rate)
                .reduce(SLOW / Math.max(LEAST_TURN, allWork), Math::max);
        return entry.recentWork == 0 ? 1 : Math.max(entry.component.kind().leastShare, entry.rate() / best);
    }
}
