package org.hopsbench.internal.structure;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Counts the spanning trees of a block as a minor of its Laplacian.
 *
 * <p>Eliminating a vertex joins its neighbours by weighted edges, and the count is the product of the pivots. Each pivot
 * is a sum of weights, so nothing cancels, and doubles give ten digits. Vertices of low degree go first, in hash maps;
 * the dense rest takes cubic time.
 *
 * @see "Kirchhoff 1847; Grassmann, Taksar and Heyman, Operations Research 33(5), 1985"
 */
final class Kirchhoff {
    /** In the dense rest, which then takes seconds. */
    static final int MOST_VERTICES = 4000;

    static final MathContext DIGITS = new MathContext(10);
    private static final int SPARSE_DEGREE = 24;

    private final List<Int2DoubleOpenHashMap> weights = new ArrayList<>();
    private final BitSet left = new BitSet();
    private BigDecimal product = BigDecimal.ONE;

    private Kirchhoff(BlockCensus.Block block) {
        block.members().forEach(v -> weights.add(new Int2DoubleOpenHashMap(4)));
        left.set(0, weights.size());
        for (int end = 0; end < block.ends().size(); end++) {
            weights.get(block.ends().getInt(end)).put(block.ends().getInt(end ^ 1), 1);
        }
    }

    /** Exact up to ten digits. Empty if the block is too large. */
    static Optional<BigDecimal> count(BlockCensus.Block block) {
        if (block.edges() <= block.members().size()) {
            return Optional.of(BigDecimal.valueOf(block.edges()));
        }
        return block.edges() > MOST_VERTICES * MOST_VERTICES / 2 ? Optional.empty() : new Kirchhoff(block).count();
    }

    private Optional<BigDecimal> count() {
        int vertices = weights.size();
        for (int most = 2; most <= SPARSE_DEGREE && vertices > 4 * most; ) {
            int before = vertices;
            for (int v = left.nextSetBit(0); v >= 0 && vertices > 1; v = left.nextSetBit(v + 1)) {
                if (weights.get(v).size() <= most) {
                    eliminate(v);
                    vertices--;
                }
            }
            // A pass that gains little is not repeated, so there are few passes.
            most += before - vertices > vertices / 16 ? 0 : 1;
        }
        if (vertices > MOST_VERTICES) {
            return Optional.empty();
        }
        eliminateRest();
        BigDecimal rounded = product.round(DIGITS);
        return Optional.of(rounded.scale() > 0 ? product.setScale(0, RoundingMode.HALF_EVEN) : rounded);
    }

    private void eliminate(int v) {
        Int2DoubleOpenHashMap own = weights.get(v);
        double pivot = own.values().doubleStream().sum();
        int[] neighbours = own.keySet().toIntArray();
        for (int a : neighbours) {
            weights.get(a).remove(v);
            for (int b : neighbours) {
                if (a != b) {
                    weights.get(a).addTo(b, own.get(a) * own.get(b) / pivot);
                }
            }
        }
        left.clear(v);
        multiply(pivot);
    }

    /** On the lower triangle, from the last row up. */
    private void eliminateRest() {
        int[] rest = left.stream().toArray();
        double[][] rows = new double[rest.length][];
        for (int i = 0; i < rest.length; i++) {
            Int2DoubleOpenHashMap own = weights.get(rest[i]);
            rows[i] = Arrays.stream(rest, 0, i).mapToDouble(own::get).toArray();
        }
        for (int v = rest.length - 1; v > 0; v--) {
            double[] own = rows[v];
            double pivot = Arrays.stream(own).sum();
            for (int a = 1; a < v; a++) {
                double share = own[a] / pivot;
                double[] row = rows[a];
                for (int b = share == 0 ? a : 0; b < a; b++) {
                    row[b] += share * own[b];
                }
            }
            multiply(pivot);
        }
    }

    private void multiply(double pivot) {
        product = product.multiply(BigDecimal.valueOf(pivot), MathContext.DECIMAL128);
    }
}
