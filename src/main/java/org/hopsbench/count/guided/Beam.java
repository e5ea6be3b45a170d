package org.hopsbench.count.guided;

import java.util.List;
import java.util.OptionalInt;
import org.hopsbench.core.Rng;
import org.hopsbench.count.Observer;
import org.hopsbench.count.Query;
import org.hopsbench.count.Sampler;
import org.hopsbench.graph.Slice;
import org.jspecify.annotations.Nullable;

/**
 * One iteration grows a set of partial embeddings level by level, and thins it at random whenever it exceeds a width.
 *
 * <p>Each carries the inverse of the probability that it is still there. So at every level the sum of weight times true
 * completions has the count as its expectation, and at the last level that sum is known.
 */
final class Beam implements Sampler {
    private static final double SMALLEST_SCORE = 1e-100;
    /** A list is read in full unless it is longer than this plus twice the draws that it is due. */
    private static final int SHORT_LIST = 4;

    private static final int FIRST_DRAWS = 12;

    private final OrderedVertex[] levels;
    private final Leaves leaves;
    private final Effort effort;
    private final int width;
    private final Pool pool = new Pool();
    private final int[] cursor;
    private final int[] end;

    /** A row per partial embedding: for each depth its image, and the entry that gave it. */
    private int[] rows;

    private int[] nextRows;
    private final int rowLength;
    /** A bit for each image, modulo 64, which spares most searches of the row. */
    private long[] used;

    private long[] nextUsed;
    private final double[] weight;
    private final double[] score;
    private int size;
    private int exponent;
    private boolean thinned;
    private int lastVertex;

    Beam(Query query, OrderedVertex[] levels, List<Leaves.Group> groups, int width, Effort effort) {
        this.levels = levels;
        this.width = width;
        this.effort = effort;
        leaves = new Leaves(query, groups);
        cursor = new int[levels.length];
        end = new int[levels.length];
        rowLength = 2 * levels.length;
        // Rounding may let thinning keep one too many.
        int room = width + 2;
        rows = new int[room * rowLength];
        nextRows = new int[rows.length];
        used = new long[room];
        nextUsed = new long[room];
        weight = new double[room];
        score = new double[room];
    }

    @Override
    public double sample(Rng rng) {
        return sample(rng, null);
    }

    @Override
    public double sample(Rng rng, @Nullable Observer observer) {
        size = 1;
        used[0] = 0;
        weight[0] = 1;
        score[0] = 1;
        exponent = 0;
        thinned = false;
        for (int depth = 0; depth < levels.length && size > 0; depth++) {
            extend(levels[depth], rng);
            if (pool.size > width) {
                thinned = true;
                effort.spend(5 * pool.size);
                pool.thin(width, levels[depth].links[0], rng);
            }
            adopt(levels[depth]);
            lastVertex = levels[depth].vertex;
        }
        return finish(rng, observer);
    }

    @Override
    public int exponent() {
        return exponent;
    }

    /** The vertex for which the last iteration found no image, if it ended that way. */
    OptionalInt deadEnd() {
        return size == 0 ? OptionalInt.of(lastVertex) : OptionalInt.empty();
    }

    /** Whether the last iteration dropped no partial embedding, so that a wider beam would be no better. */
    boolean wasComplete() {
        return !thinned;
    }

    /** Whether the last iteration left nothing to chance. */
    boolean wasExact() {
        return !thinned && (size == 0 || leaves.exact());
    }

    private void extend(OrderedVertex level, Rng rng) {
        pool.clear();
        Links links = level.links[0];
        // The first level has one list, and whatever is not offered there is lost for good.
        double evenDraws = (level.depth == 0 ? FIRST_DRAWS : 1.0) * width / size;
        for (int p = 0; p < size; p++) {
            int row = p * rowLength;
            long list = links.list(level.parent < 0 ? 0 : rows[row + 2 * level.parent]);
            int from = Slice.from(list);
            int to = Slice.to(list);
            double share = level.parent < 0 ? level.total(from, to) : level.share[rows[row + 2 * level.parent + 1]];
            double draws = evenDraws + width * score[p];
            if (level.anchors.length > 1) {
                addCommon(level, p, from, score[p] / share);
            } else if (to - from > SHORT_LIST + 2 * draws && share > 0) {
                addSome(level, p, list, score[p] / share, share / draws, rng);
            } else {
                effort.spend(4 * (to - from) + 8);
                for (int e = from; e < to; e++) {
                    offer(level, p, e, level.weight(from, e) * (score[p] / share), 1);
                }
            }
        }
    }

    /** Takes the entries under an evenly spaced grid with a random offset, without reading the others. */
    private void addSome(OrderedVertex level, int p, long list, double scale, double spacing, Rng rng) {
        thinned = true;
        double[] cumulative = level.cumulative;
        int from = Slice.from(list);
        int last = Slice.to(list) - 1;
        double point = rng.nextDouble() * spacing;
        for (int e = from; e <= last && point < cumulative[last]; e++) {
            for (int left = last - e + 1; left > 1; ) {
                int half = left >>> 1;
                e = cumulative[e + half - 1] <= point ? e + half : e;
                left -= half;
            }
            effort.spend(16);
            double own = level.weight(from, e);
            offer(level, p, e, own * scale, own < spacing ? spacing / own : 1);
            point += spacing;
            if (point < cumulative[e]) {
                point += Math.ceil((cumulative[e] - point) / spacing) * spacing;
            }
        }
    }

    /** Takes the entries whose head is in every anchor's list, led by the shortest. */
    private void addCommon(OrderedVertex level, int p, int from, double scale) {
        Links[] links = level.links;
        int shortest = 0;
        for (int i = 0; i < links.length; i++) {
            long list = links[i].list(rows[p * rowLength + 2 * level.anchors[i]]);
            cursor[i] = Slice.from(list);
            end[i] = Slice.to(list);
            shortest = end[i] - cursor[i] < end[shortest] - cursor[shortest] ? i : shortest;
        }
        effort.spend(6 * (end[shortest] - cursor[shortest] + links.length));
        for (; cursor[shortest] < end[shortest]; cursor[shortest]++) {
            int w = links[shortest].head[cursor[shortest]];
            boolean common = true;
            for (int i = 0; i < links.length && common; i++) {
                if (i != shortest) {
                    cursor[i] = links[i].seek(cursor[i], end[i], w);
                    if (cursor[i] == end[i]) {
                        return;
                    }
                    common = links[i].head[cursor[i]] == w;
                }
            }
            if (common) {
                offer(level, p, cursor[0], level.weight(from, cursor[0]) * scale, 1);
            }
        }
    }

    private void offer(OrderedVertex level, int p, int entry, double itsScore, double raise) {
        if (!(itsScore > 0)) {
            return;
        }
        int w = level.links[0].head[entry];
        if ((used[p] & (1L << w)) != 0) {
            for (int rival : level.rivals) {
                if (rows[p * rowLength + 2 * rival] == w) {
                    return;
                }
            }
        }
        pool.add(p, entry, weight[p] * raise, itsScore * raise);
    }

    /** Makes the pool the beam, with scores that sum to 1 and weights below 2. */
    private void adopt(OrderedVertex level) {
        size = pool.size;
        effort.spend(size * (8 + level.depth / 4));
        double heaviest = 0;
        double total = 0;
        for (int p = 0; p < size; p++) {
            heaviest = pool.weight[p] > heaviest ? pool.weight[p] : heaviest;
            total += pool.score[p];
        }
        int shift = size == 0 ? 0 : Math.getExponent(heaviest);
        exponent += shift;
        double unit = Math.scalb(1.0, -shift);
        int filled = 2 * level.depth;
        for (int p = 0; p < size; p++) {
            int w = level.links[0].head[pool.entry[p]];
            System.arraycopy(rows, pool.origin[p] * rowLength, nextRows, p * rowLength, filled);
            nextRows[p * rowLength + filled] = w;
            nextRows[p * rowLength + filled + 1] = pool.entry[p];
            nextUsed[p] = used[pool.origin[p]] | 1L << w;
            weight[p] = pool.weight[p] * unit;
            double part = pool.score[p] / total;
            score[p] = part > SMALLEST_SCORE ? part : SMALLEST_SCORE;
        }
        int[] spareRows = rows;
        rows = nextRows;
        nextRows = spareRows;
        long[] spareUsed = used;
        used = nextUsed;
        nextUsed = spareUsed;
    }

    private double finish(Rng rng, @Nullable Observer observer) {
        int firstMagnitude = 0;
        double sum = 0;
        int unit = 0;
        for (int p = 0; p < size; p++) {
            effort.spend(leaves.cost() + levels.length);
            for (int depth = 0; depth < levels.length; depth++) {
                leaves.image[levels[depth].vertex] = rows[p * rowLength + 2 * depth];
            }
            double term = weight[p] * leaves.ways(rng);
            if (observer != null && term > 0) {
                firstMagnitude = sum == 0 ? leaves.exponent() + Math.getExponent(term) : firstMagnitude;
                observer.see(leaves.image, Math.scalb(term, leaves.exponent() - firstMagnitude));
            }
            if (term > 0 && leaves.exponent() > unit) {
                sum = Math.scalb(sum, unit - leaves.exponent());
                unit = leaves.exponent();
            }
            sum += leaves.exponent() == unit ? term : Math.scalb(term, leaves.exponent() - unit);
        }
        exponent += unit;
        return sum;
    }
}
