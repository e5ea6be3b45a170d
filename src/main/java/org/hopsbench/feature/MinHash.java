package org.hopsbench.feature;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hopsbench.core.Rng;
import org.hopsbench.internal.runtime.Workers;

/**
 * Min-hash sketches without the whole vector: for each of K random orders, the first pattern that occurs.
 *
 * <p>A pattern that comes after one of its parts can never be first, and is dropped from that order. The orders then take
 * turns, each until it has its pattern. Preparing takes K passes over the poset. Order i depends on the seed and on i
 * alone, so a sketch is the start of every longer one.
 *
 * @see "Broder 1997; Welke 2019, Algorithms 6.3 and 6.4"
 */
public final class MinHash {
    /** In a sketch, where no pattern occurs. */
    public static final int NONE = -1;

    public static final int MOST_ORDERS = 65_536;

    private final int[][] orders;

    MinHash(Poset poset, long seed, int size) {
        orders = new int[size][];
        Arrays.setAll(orders, i -> shrunk(poset, order(poset.size(), seed, i)));
    }

    /** The sketches of graphs whose whole vectors are known. */
    public static List<int[]> sketches(FeatureSet features, List<Bits> vectors, int size, int threads) {
        MinHash hash = new MinHash(features.poset(), features.options().seed(), size);
        return Workers.map(
                threads,
                vectors.size(),
                () -> graph -> hash.sketch(vectors.get(graph).toBitSet()::get));
    }

    /** Saved pattern sets rely on these draws. */
    static int[] order(int patterns, long seed, int index) {
        Rng rng = new Rng(Rng.derive(seed, "permutation " + index));
        int[] order = new int[patterns];
        for (int i = 0; i < patterns; i++) {
            int j = rng.nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }

    static int[] shrunk(Poset poset, int[] order) {
        int[] rank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
        // Each becomes the least rank among the pattern's parts.
        for (int pattern = 0; pattern < rank.length; pattern++) {
            for (int parent : poset.parents[pattern]) {
                rank[pattern] = Math.min(rank[pattern], rank[parent]);
            }
        }
        return IntStream.range(0, order.length)
                .filter(i -> rank[order[i]] == i)
                .map(i -> order[i])
                .toArray();
    }

    int[] sketch(IntPredicate occurs) {
        int[] sketch = new int[orders.length];
        Arrays.fill(sketch, NONE);
        int[] waiting = new int[orders.length];
        Arrays.setAll(waiting, i -> i);
        for (int place = 0, count = waiting.length; count > 0; place++) {
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int[] order = orders[waiting[i]];
                if (place < order.length && occurs.test(order[place])) {
                    sketch[waiting[i]] = order[place];
                } else if (place < order.length) {
                    waiting[kept++] = waiting[i];
                }
            }
            count = kept;
        }
        return sketch;
    }
}
