package org.drobench.generators.format.network;

import java.util.Arrays;

/**
 * The nodes that a search has reached, by rising distance. They wait in buckets of equal width, and only those of the
 * nearest bucket are in a binary heap, which therefore stays small. The order is exact whatever the width.
 */
final class Frontier {
    /** What {@link #take} returns when no node is left. */
    static final int EMPTY = -1;

    /** Buckets in the mean length of an arc. With more, most are empty; with fewer, the heap grows. */
    private static final double BUCKETS_PER_ARC = 128;

    private final double[] distance;
    private final double bucketsPerUnit;

    // Each bucket is a chain of entries. A node enters again whenever its distance falls, so at most once for each arc.
    private final int[] firstEntry;
    private final int[] nextEntry;
    private final int[] entryNodes;
    private final double[] entryKeys;
    private int entries;
    private int bucket;
    private int lastBucket;

    private final double[] heapKeys;
    private final int[] heapNodes;
    private int size;

    /** {@code distance} is the search's own, and tells which entries are out of date. */
    Frontier(Arcs arcs, double[] distance) {
        this.distance = distance;
        double mean = Arrays.stream(arcs.length).average().orElse(0);
        bucketsPerUnit = mean > 0 ? BUCKETS_PER_ARC / mean : 0;
        int most = arcs.head.length + 1;
        firstEntry = new int[most];
        Arrays.fill(firstEntry, EMPTY);
        nextEntry = new int[most];
        entryNodes = new int[most];
        entryKeys = new double[most];
        heapKeys = new double[most];
        heapNodes = new int[most];
    }

    void clear() {
        Arrays.fill(firstEntry, bucket, lastBucket + 1, EMPTY);
        entries = 0;
        bucket = 0;
        lastBucket = 0;
        size = 0;
    }

    /** The node's distance has fallen. */
    void add(int node) {
        double key = distance[node];
        int own = Math.min((int) (key * bucketsPerUnit), firstEntry.length - 1);
        if (own <= bucket) {
            push(node, key);
        } else {
            entryNodes[entries] = node;
            entryKeys[entries] = key;
            nextEntry[entries] = firstEntry[own];
            firstEntry[own] = entries++;
            lastBucket = Math.max(lastBucket, own);
        }
    }

    /** Removes the nearest node. */
    int take() {
        while (size > 0 || bucket < lastBucket) {
            if (size == 0) {
                openNextBucket();
            } else {
                int node = heapNodes[0];
                double key = heapKeys[0];
                pop();
                if (key == distance[node]) {
                    return node;
                }
            }
        }
        return EMPTY;
    }

    private void openNextBucket() {
        bucket++;
        for (int entry = firstEntry[bucket]; entry != EMPTY; entry = nextEntry[entry]) {
            if (entryKeys[entry] == distance[entryNodes[entry]]) {
                push(entryNodes[entry], entryKeys[entry]);
            }
        }
        firstEntry[bucket] = EMPTY;
    }

    private void push(int node, double key) {
        int at = size++;
        while (at > 0 && heapKeys[(at - 1) / 2] > key) {
            move((at - 1) / 2, at);
            at = (at - 1) / 2;
        }
        heapKeys[at] = key;
        heapNodes[at] = node;
    }

    private void pop() {
        size--;
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && heapKeys[child + 1] < heapKeys[child] ? 1 : 0;
            if (heapKeys[child] >= heapKeys[size]) {
                break;
            }
            move(child, at);
            at = child;
        }
        move(size, at);
    }

    private void move(int from, int to) {
        heapKeys[to] = heapKeys[from];
        heapNodes[to] = heapNodes[from];
    }
}
