package org.hopsbench.feature.learn;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The receiver operating characteristic. */
public final class Roc {
    private Roc() {}

    /** The chance that a positive example scores above a negative one, ties counting half. Not a number without both. */
    public static double area(double[] scores, IntPredicate positive) {
        int[] order = IntStream.range(0, scores.length).toArray();
        IntArrays.mergeSort(order, (a, b) -> Double.compare(scores[a], scores[b]));
        double wins = 0;
        double positives = 0;
        double negatives = 0;
        for (int from = 0, to = 0; from < order.length; from = to) {
            int tiedPositives = 0;
            do {
                tiedPositives += positive.test(order[to++]) ? 1 : 0;
            } while (to < order.length && scores[order[to]] == scores[order[from]]);
            int tiedNegatives = to - from - tiedPositives;
            wins += tiedPositives * (negatives + tiedNegatives / 2.0);
            positives += tiedPositives;
            negatives += tiedNegatives;
        }
        return wins / (positives * negatives);
    }
}
