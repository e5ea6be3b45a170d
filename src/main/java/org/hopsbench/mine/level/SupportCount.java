package org.hopsbench.mine.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsbench.core.Deadline;

/** Tests a batch of candidates graph by graph, so that each graph is read into the cache once for all of them. */
final class SupportCount {
    private final Candidate candidate;
    private final long[] graphs;
    private final Matcher.Trial trial;
    /** How many more graphs may fail. */
    private int spare;

    private SupportCount(Candidate candidate, Matcher matcher, int threshold) {
        this.candidate = candidate;
        graphs = candidate.graphs();
        trial = matcher.trial(candidate);
        spare = Candidate.count(graphs) - threshold;
    }

    /** Narrows each candidate's graphs to its support, and returns the frequent ones in their order. */
    static List<Candidate> frequent(
            List<Candidate> candidates, Matcher matcher, int threshold, Deadline.Poller poller) {
        SupportCount[] counts = new SupportCount[candidates.size()];
        Arrays.setAll(counts, i -> new SupportCount(candidates.get(i), matcher, threshold));
        int live = counts.length;
        int[] queues = new int[live * Long.SIZE];
        for (int word = 0; live > 0 && word < counts[0].graphs.length; word++) {
            poller.spend(live * Long.SIZE);
            countWord(counts, live, word, queues);
            int kept = 0;
            for (int i = 0; i < live; i++) {
                counts[kept] = counts[i];
                kept += counts[i].spare < 0 ? 0 : 1;
            }
            live = kept;
        }
        List<Candidate> frequent = new ArrayList<>(live);
        for (int i = 0; i < live; i++) {
            counts[i].trial.succeed();
            frequent.add(counts[i].candidate);
        }
        return frequent;
    }

    /** Each of the word's graphs gets a queue of the candidates that it may support. */
    private static void countWord(SupportCount[] counts, int live, int word, int[] queues) {
        int[] waiting = new int[Long.SIZE];
        for (int i = 0; i < live; i++) {
            for (long left = counts[i].graphs[word]; left != 0; left &= left - 1) {
                int bit = Long.numberOfTrailingZeros(left);
                queues[bit * live + waiting[bit]++] = i;
            }
        }
        for (int bit = 0; bit < Long.SIZE; bit++) {
            for (int i = 0; i < waiting[bit]; i++) {
                counts[queues[bit * live + i]].count(word * Long.SIZE + bit);
            }
        }
    }

    private void count(int graph) {
        if (spare >= 0 && !trial.occursIn(graph)) {
            graphs[graph / Long.SIZE] ^= 1L << graph;
            spare--;
        }
    }
}
