package org.hopsbench.internal.structure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.hopsbench.graph.Graph;

/** The properties of one graph that follow from its blocks. Directions and labels play no part. */
public final class Structure {
    private final BlockCensus census;

    /**
     * Numbers of spanning trees, exact up to ten digits.
     *
     * @param total the product over the components
     * @param local the most that the blocks at one vertex have together
     * @param easiness the least d with {@code local} below n^d, for n vertices
     * @see "Welke 2019, Section 5.3"
     */
    public record SpanningTrees(BigDecimal total, BigDecimal local, int easiness) {}

    public Structure(Graph graph) {
        census = new BlockCensus(graph);
    }

    public int components() {
        return census.components;
    }

    public int blocks() {
        return census.blocks.size();
    }

    /** Connected, with only edges and cycles as blocks. */
    public boolean isCactus() {
        return census.isCactus();
    }

    public Traceability traceability() {
        return Traceability.of(census);
    }

    /** Cubic in the largest block at worst. Empty if that is too large. */
    public Optional<SpanningTrees> spanningTrees() {
        BigDecimal total = BigDecimal.ONE;
        BigDecimal[] local = new BigDecimal[census.vertices];
        Arrays.fill(local, BigDecimal.ONE);
        for (BlockCensus.Block block : census.blocks) {
            if (block.edges() > 1) {
                Optional<BigDecimal> count = Kirchhoff.count(block);
                if (count.isEmpty()) {
                    return Optional.empty();
                }
                total = total.multiply(count.get(), MathContext.DECIMAL128);
                block.members().forEach(v -> local[v] = local[v].multiply(count.get(), MathContext.DECIMAL128));
            }
        }
        BigDecimal most = Arrays.stream(local)
                .max(Comparator.naturalOrder())
                .orElse(BigDecimal.ONE)
                .round(Kirchhoff.DIGITS);
        BigDecimal n = BigDecimal.valueOf(Math.max(2, census.vertices));
        int easiness = 1;
        for (BigDecimal power = n; power.compareTo(most) <= 0; power = power.multiply(n, MathContext.DECIMAL128)) {
            easiness++;
        }
        return Optional.of(new SpanningTrees(total.round(Kirchhoff.DIGITS), most, easiness));
    }
}
