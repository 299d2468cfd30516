package org.drobench.harness.store;

/** How much of a result folder a command works on, which decides who may work beside it. */
public sealed interface Claim {
    /** Every run. No other command may write to the folder meanwhile. */
    record Whole() implements Claim {}

    /** One shard, counted from 1. The other shards may run at the same time. */
    record Shard(int index) implements Claim {}

    /** Handing the runs to a scheduler, whose tasks then {@linkplain FolderWriter#join join}. */
    record Scheduler() implements Claim {}
}
