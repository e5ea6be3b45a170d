package org.hopsbench.mine.level;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * Lists frequent patterns by their number of edges. A candidate is tested only if all its parents are frequent, only in
 * the graphs that support them all, and only until too many of those have failed.
 *
 * <p>Threads take batches of parents in turn and the results are put together in that order, so they change no output.
 *
 * @see "Welke 2019, Algorithm 2.1"
 */
public final class Levelwise {
    /** In one batch. Small levels have smaller batches, so that the threads still share them. */
    private static final int MOST_PARENTS = 32;

    private final MiningRun run;

    private final FrequentEdges frequentEdges;
    private final LongSet cycles = new LongOpenHashSet();
    private final List<MinedPattern> found = new ArrayList<>();
    private volatile boolean late;

    private Levelwise(MiningRun run) {
        this.run = run;
        frequentEdges = new FrequentEdges(run.database(), run.threshold());
    }

    /** The operator prepares the database, and then gives each thread a matcher. */
    public static MiningResult trees(
            List<Graph> database, MiningOptions options, Function<MiningRun, Supplier<Matcher>> operator) {
        return new Levelwise(MiningRun.of(database, options)).mine(operator);
    }

    public static MiningResult subgraphs(
            List<Graph> database, MiningOptions options, Function<MiningRun, Supplier<Matcher>> operator) {
        return new Levelwise(MiningRun.of(database, options, true)).mine(operator);
    }

    private MiningResult mine(Function<MiningRun, Supplier<Matcher>> operator) {
        List<Candidate> patterns = report(frequentEdges.vertices());
        try {
            Supplier<Matcher> matchers = operator.apply(run);
            while (!patterns.isEmpty() && !run.isLast(patterns.get(0).shape()) && !late && room() >= 0) {
                Level level = new Level(patterns, run.withCycles());
                patterns = report(children(level, matchers));
                level.patterns().forEach(Candidate::retire);
            }
        } catch (DeadlineException e) {
            late = true;
        }
        return room() < 0
                ? new MiningResult(found.subList(0, run.options().maxPatterns()), MiningResult.Ending.PATTERN_CAP)
                : new MiningResult(found, late ? MiningResult.Ending.TIME_BUDGET : MiningResult.Ending.FINISHED);
    }

    /** Negative once the cap is known to leave a pattern out. */
    private int room() {
        return run.options().maxPatterns() - found.size();
    }

    private List<Candidate> report(List<Candidate> patterns) {
        List<Candidate> sorted = patterns.stream()
                .limit(room() + 1L)
                .sorted(Comparator.comparing(Candidate::shape))
                .toList();
        for (Candidate pattern : sorted) {
            found.add(new MinedPattern(pattern, run.database()));
            if (!pattern.shape().isTree()) {
                CycleGrowth.cycleKey(pattern.shape()).ifPresent(cycles::add);
            }
        }
        return sorted;
    }

    private List<Candidate> children(Level level, Supplier<Matcher> matchers) {
        List<Candidate> parents = level.patterns();
        int batch = Math.min(MOST_PARENTS, parents.size() / MOST_PARENTS + 1);
        List<List<Candidate>> families =
                new ArrayList<>(Collections.nCopies((parents.size() - 1) / batch + 1, List.of()));
        AtomicInteger next = new AtomicInteger();
        AtomicLong frequent = new AtomicLong();
        Workers.run(Math.min(run.options().threads(), families.size()), () -> {
            Breeder breeder = new Breeder(level, matchers.get());
            try {
                while (frequent.get() <= room()) {
                    int i = next.getAndIncrement();
                    if (i >= families.size()) {
                        break;
                    }
                    families.set(
                            i, breeder.breed(parents.subList(i * batch, Math.min(parents.size(), (i + 1) * batch))));
                    frequent.addAndGet(families.get(i).size());
                }
            } catch (DeadlineException e) {
                late = true;
            }
            return true;
        });
        return families.stream().flatMap(List::stream).toList();
    }

    /** One thread's share of a level. */
    private final class Breeder {
        private final Matcher matcher;
        private final LeafGrowth leaves;
        private final CycleGrowth closings;
        private final ShapeBuilder builder = new ShapeBuilder();
        private final Deadline.Poller poller = run.deadline().poller();

        Breeder(Level level, Matcher matcher) {
            this.matcher = matcher;
            leaves = new LeafGrowth(run, frequentEdges, level);
            closings = new CycleGrowth(run, frequentEdges, level, cycles);
        }

        List<Candidate> breed(List<Candidate> parents) {
            List<Candidate> made = new ArrayList<>();
            for (Candidate parent : parents) {
                run.deadline().check();
                if (parent.shape().isTree()
                        && parent.shape().vertices() < run.options().maxVertices()) {
                    leaves.grow(parent, made);
                }
                if (run.withCycles()) {
                    closings.grow(parent, made);
                }
            }
            Set<Shape> seen = new HashSet<>();
            made.removeIf(candidate -> !seen.add(candidate.shape()));
            List<Candidate> family = SupportCount.frequent(made, matcher, run.threshold(), poller);
            for (Candidate child : family) {
                if (run.isLast(child.shape())) {
                    child.retire();
                } else if (child.shape().isTree()) {
                    // The next level needs these, and here all threads share the work.
                    child.parents().forEach(own -> own.positions(child.shape(), builder));
                }
            }
            return family;
        }
    }
}
