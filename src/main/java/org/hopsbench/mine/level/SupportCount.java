package org.hopsbench.mine.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsbench.core.Deadline;

/** Tests the children of one parent together, graph by graph, so that each graph is read into the cache once. */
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
        long[] words = new long[live];
        for (int word = 0; live > 0 && word < counts[0].graphs.length; word++) {
            poller.spend(live * Long.SIZE);
            countWord(counts, live, word, words);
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

    private static void countWord(SupportCount[] counts, int live, int word, long[] words) {
        long union = 0;
        for (int i = 0; i < live; i++) {
            words[i] = counts[i].graphs[word];
            union |= words[i];
        }
        for (; union != 0; union &= union - 1) {
            long bit = Long.lowestOneBit(union);
            int graph = word * Long.SIZE + Long.numberOfTrailingZeros(union);
            for (int i = 0; i < live; i++) {
                if ((words[i] & bit) != 0 && !counts[i].trial.occursIn(graph)) {
                    counts[i].graphs[word] ^= bit;
                    words[i] = --counts[i].spare < 0 ? 0 : words[i];
                }
            }
        }
    }
}
