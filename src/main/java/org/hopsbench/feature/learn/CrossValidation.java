package org.hopsbench.feature.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.Rng;
import org.hopsbench.core.UnsuitableDataException;
import org.hopsbench.feature.Similarity;
import org.hopsbench.internal.runtime.Workers;
import org.hopsbench.internal.text.Numbers;

/**
 * The AUC of a support vector machine in stratified folds.
 *
 * <p>Each fold chooses its cost, and one of the kernel's variants, by three inner folds of its own training graphs. Large
 * training sets need fewer: inner folds are used until 600 graphs have been scored.
 */
public final class CrossValidation {
    private static final double[] COSTS = {0.1, 1, 10, 100};
    private static final int INNER_FOLDS = 3;
    private static final int ENOUGH_SCORED = 600;

    private final int graphs;
    private final BitSet positive;
    private final int folds;
    /** Shuffled, with the positive ones first. Dealing them out in turn stratifies. */
    private final int[] order;

    /** What one fold chose, and how that did on its test graphs. */
    public record Fold(int variant, double cost, double auc) {}

    private static final class Split {
        final int[] training;
        final int[] test;

        Split(int[] graphs, int folds, int fold) {
            training = IntStream.range(0, graphs.length)
                    .filter(i -> i % folds != fold)
                    .map(i -> graphs[i])
                    .toArray();
            test = IntStream.range(0, graphs.length)
                    .filter(i -> i % folds == fold)
                    .map(i -> graphs[i])
                    .toArray();
        }
    }

    /** Throws {@link UnsuitableDataException} if a class is too small to be in every fold. */
    public CrossValidation(int graphs, BitSet positive, int folds, long seed) {
        int smaller = Math.min(positive.cardinality(), graphs - positive.cardinality());
        int least = Math.max(folds, 2 * INNER_FOLDS);
        if (smaller < least) {
            throw new UnsuitableDataException(
                    "one side has only " + Numbers.counted(smaller, "graph") + "; give at least " + least);
        }
        this.graphs = graphs;
        this.positive = positive;
        this.folds = folds;
        IntArrayList shuffled = new IntArrayList(IntStream.range(0, graphs).toArray());
        new Rng(seed).shuffle(shuffled);
        order = IntStream.concat(
                        shuffled.intStream().filter(positive::get),
                        shuffled.intStream().filter(graph -> !positive.get(graph)))
                .toArray();
    }

    /** Takes four bytes for each variant and pair of graphs. */
    public List<Fold> run(List<Similarity> variants, int threads, Deadline deadline) {
        List<Gram> grams = variants.stream()
                .map(kernel -> new Gram(kernel, graphs, threads, deadline))
                .toList();
        int choices = grams.size() * COSTS.length;
        List<Double> merits = Workers.map(threads, folds * choices, () -> task -> {
            deadline.check();
            return merit(
                    grams.get(task % choices / COSTS.length),
                    new Split(order, folds, task / choices).training,
                    COSTS[task % COSTS.length]);
        });
        return Workers.map(threads, folds, () -> fold -> {
            List<Double> own = merits.subList(fold * choices, (fold + 1) * choices);
            int best = own.indexOf(Collections.max(own));
            Split split = new Split(order, folds, fold);
            double cost = COSTS[best % COSTS.length];
            return new Fold(
                    best / COSTS.length,
                    cost,
                    grams.get(best / COSTS.length).auc(split.training, split.test, positive, cost));
        });
    }

    private double merit(Gram gram, int[] training, double cost) {
        double sum = 0;
        for (int fold = 0, scored = 0; fold < INNER_FOLDS && scored < ENOUGH_SCORED; fold++) {
            Split split = new Split(training, INNER_FOLDS, fold);
            sum += gram.auc(split.training, split.test, positive, cost);
            scored += split.test.length;
        }
        return sum;
    }
}
