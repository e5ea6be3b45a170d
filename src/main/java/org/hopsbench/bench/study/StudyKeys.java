package org.hopsbench.bench.study;

import java.time.Duration;
import org.hopsbench.core.Internal;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.setting.Key;

/** The settings that the harness itself reads, or that studies of all sorts share. */
@Internal
public final class StudyKeys {
    public static final Key<Integer> THREADS = Key.integer(
                    "threads", 1, Workers.MOST_THREADS, "The threads that an algorithm may use.")
            .withDefault(1);
    /** The threads of a command, which has the machine to itself. */
    public static final Key<Integer> CORES =
            THREADS.withoutDefault().withHelp("The threads that an algorithm may use; by default all cores.");

    public static final Key<Duration> WARM_UP =
            Key.duration("warm-up", "How long a timed cell rehearses its work.").withDefault(Duration.ofSeconds(1));
    public static final Key<Boolean> TIMED =
            Key.flag("timed", "Warm up and run alone, although neither the budget nor a quantity needs it.");
    public static final Key<Boolean> DIRECTED =
            Key.flag("directed", "Keep the directions of edges, in the graph and the patterns.");
    public static final Key<String> COUNTS = Key.text(
            "counts", "Known counts in place of exact's. Only the patterns that they list are run, in that order.");
    public static final Key<Integer> RUNS =
            Key.count("runs", "Runs with other seeds in the same fork.").withDefault(1);
    public static final Key<Integer> FOLDS =
            Key.integer("folds", 2, 100, "Of the cross-validation.").withDefault(5);
    public static final Key<Duration> TRUTH_DEADLINE = Key.duration(
                    "truth-deadline", "The longest time for an exact answer.")
            .withDefault(Duration.ofMinutes(1));
    public static final Key<Long> SEED = Key.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE, "Fixes all that is random.")
            .withDefault(1L);

    private StudyKeys() {}
}
