package org.hopsbench.count.statistics;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hopsbench.count.Breakdown;
import org.hopsbench.count.Count;

/**
 * The distribution of one target, the child, for each combination of the other targets' values.
 *
 * <p>Combinations with less than 1% of the embeddings share a default row. Each entry gets one embedding more than was
 * found, which is Laplace's smoothing.
 *
 * @see "Ravkic, Žnidaršič, Ramon and Davis, DMKD 32(4), 2018, Section 9.2.3"
 */
public final class ConditionalTable {
    public static final long DEFAULT_ROW = Long.MAX_VALUE;
    private static final double RARE = 0.01;

    private final Targets targets;
    private final int child;
    private final Set<Long> common;
    /** For each row and value of the child, its share of all embeddings. */
    private final SortedMap<Long, double[]> shares = new TreeMap<>();
    /** The share of one embedding. */
    private final double one;

    private ConditionalTable(Targets targets, int child, Set<Long> common, Count count) {
        this.targets = targets;
        this.child = child;
        this.common = common;
        for (Breakdown.Cell cell : cells(count)) {
            long row = targets.without(child, cell.id());
            shares.computeIfAbsent(common.contains(row) ? row : DEFAULT_ROW, key -> new double[width()])[
                            targets.digit(child, cell.id())] +=
                    cell.share().value();
        }
        double total = count.value().orElse(BigDecimal.ZERO).doubleValue();
        one = total > 0 ? Math.max(Double.MIN_NORMAL, 1 / total) : 1;
    }

    /** The table of a count that was made with these targets as its observation. */
    public static ConditionalTable of(Targets targets, int child, Count count) {
        Map<Long, Double> rows = new HashMap<>();
        cells(count)
                .forEach(cell -> rows.merge(
                        targets.without(child, cell.id()), cell.share().value(), Double::sum));
        // The slack keeps a share of exactly 1% from being rounded below it.
        rows.values().removeIf(share -> share < RARE - 1e-12);
        return new ConditionalTable(targets, child, Set.copyOf(rows.keySet()), count);
    }

    /** Those with embeddings, each named by a cell that has its parents' values. */
    public Set<Long> rows() {
        return shares.keySet();
    }

    /** The row's share of the embeddings. */
    public double share(long row) {
        return Arrays.stream(entries(row)).sum();
    }

    /** For each value in the child's range. */
    public double[] probabilities(long row) {
        double total = share(row) + one * width();
        return Arrays.stream(entries(row)).map(share -> (share + one) / total).toArray();
    }

    /**
     * The Kullback-Leibler divergence, in bits, of an estimate's table from this one as the truth. The estimate gets the
     * rows of this table, and each weighs as much as its true share.
     */
    public double divergence(Count estimate) {
        ConditionalTable estimated = new ConditionalTable(targets, child, common, estimate);
        double sum = 0;
        for (long row : rows()) {
            double[] p = estimated.probabilities(row);
            double[] q = probabilities(row);
            sum += share(row)
                    * IntStream.range(0, p.length)
                            .mapToDouble(i -> p[i] * Math.log(p[i] / q[i]))
                            .sum();
        }
        return Math.max(0, sum / Math.log(2));
    }

    private int width() {
        return targets.range(child).size();
    }

    private double[] entries(long row) {
        return shares.getOrDefault(row, new double[width()]);
    }

    private static List<Breakdown.Cell> cells(Count count) {
        return count.breakdown().map(Breakdown::cells).orElse(List.of());
    }
}
