package org.hopsbench.count;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;

/**
 * How many iterations guarantee a relative error, by Hoeffding's inequality.
 *
 * <p>If no weight exceeds U and the count is C, then U² ln(2/δ) / (2 ε² C²) iterations keep the relative error below ε
 * with probability 1 − δ. The paper prints U for U², which understates the number by a factor of U. The bound is a
 * worst case and far above what practice needs.
 *
 * @see "Welke, Seiffarth, Kamp and Wrobel, KDD 2020, Proposition 5.2"
 */
public final class IterationBound {
    private IterationBound() {}

    /** The paper's U for a tree H in a graph G: |V(G)| · Δ(G)^(|V(H)| · Δ(H)). */
    public static BigInteger paperWeightBound(Graph graph, Pattern tree) {
        return weightBound(graph, tree.graph().vertexCount() * tree.graph().maxDegree());
    }

    /** A far smaller U that also holds, since each vertex after the root has at most Δ(G) choices. */
    public static BigInteger tightWeightBound(Graph graph, Pattern tree) {
        return weightBound(graph, tree.graph().vertexCount() - 1);
    }

    /**
     * The sufficient number of iterations.
     *
     * @param maxWeight U, a bound on the weight of one iteration
     * @param count the true count or a positive lower bound on it
     * @param epsilon the relative error
     * @param delta the probability of exceeding it
     */
    public static BigInteger iterations(BigInteger maxWeight, BigInteger count, double epsilon, double delta) {
        if (count.signum() <= 0 || !(epsilon > 0) || !(delta > 0 && delta < 1)) {
            throw new IllegalArgumentException("the count and epsilon must be positive, and delta between 0 and 1");
        }
        BigDecimal numerator = new BigDecimal(maxWeight.pow(2)).multiply(BigDecimal.valueOf(StrictMath.log(2 / delta)));
        BigDecimal denominator = new BigDecimal(count.pow(2).shiftLeft(1))
                .multiply(BigDecimal.valueOf(epsilon).pow(2));
        return numerator.divide(denominator, 0, RoundingMode.CEILING).toBigIntegerExact();
    }

    private static BigInteger weightBound(Graph graph, int exponent) {
        return BigInteger.valueOf(graph.maxDegree()).pow(exponent).multiply(BigInteger.valueOf(graph.vertexCount()));
    }
}
