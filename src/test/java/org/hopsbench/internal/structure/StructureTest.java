package org.hopsbench.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureTest {
    @Test
    void theHamiltonianTestNeverContradictsBruteForceAndDecidesEveryCactus() {
        Map<Traceability, Integer> cacti = new EnumMap<>(Traceability.class);
        for (long seed = 0; seed < 3000; seed++) {
            Graph graph = sparse(seed, 10);
            Structure structure = new Structure(graph);
            boolean truth = IntStream.range(0, graph.vertexCount()).anyMatch(v -> completes(graph, v, 1 << v));
            assertThat(structure.traceability())
                    .as("seed " + seed)
                    .isNotEqualTo(truth ? Traceability.UNTRACEABLE : Traceability.TRACEABLE);
            if (structure.isCactus()) {
                cacti.merge(structure.traceability(), 1, Integer::sum);
            }
        }
        assertThat(cacti)
                .containsOnlyKeys(Traceability.TRACEABLE, Traceability.UNTRACEABLE)
                .allSatisfy((answer, count) -> assertThat(count).isGreaterThan(100));
    }

    @Test
    void spanningForestsAreThoseOfBruteForce() {
        for (long seed = 0; seed < 300; seed++) {
            Graph graph = sparse(seed, 8);
            List<int[]> edges = new ArrayList<>();
            IntStream.range(0, graph.vertexCount())
                    .forEach(v -> Arrays.stream(graph.neighbours(v))
                            .filter(w -> w < v)
                            .forEach(w -> edges.add(new int[] {v, w})));
            int[] forests = new int[graph.vertexCount() + 1];
            for (int set = 0; set < 1 << edges.size(); set++) {
                forests[Math.min(graph.vertexCount(), Integer.bitCount(set))] +=
                        isForest(edges, set, graph.vertexCount()) ? 1 : 0;
            }
            int largest = IntStream.range(0, forests.length)
                    .filter(size -> forests[size] > 0)
                    .max()
                    .orElseThrow();
            Structure structure = new Structure(graph);
            assertThat(structure.components()).isEqualTo(graph.vertexCount() - largest);
            assertThat(structure.spanningTrees().orElseThrow().total())
                    .isEqualByComparingTo(BigDecimal.valueOf(forests[largest]));
        }
    }

    /** The complete bipartite graph has a^(b-1) b^(a-1). */
    @ParameterizedTest
    @CsvSource({"2, 3", "4, 5", "3, 400", "150, 200"})
    void largeCountsHaveTenDigits(int a, int b) {
        GraphBuilder builder = new GraphBuilder();
        IntStream.range(0, a + b).forEach(v -> builder.addVertex(""));
        IntStream.range(0, a * b).forEach(edge -> builder.addEdge(edge % a, a + edge / a));
        BigInteger count =
                BigInteger.valueOf(a).pow(b - 1).multiply(BigInteger.valueOf(b).pow(a - 1));
        Structure.SpanningTrees trees =
                new Structure(builder.build()).spanningTrees().orElseThrow();
        assertThat(trees.total()).isEqualByComparingTo(new BigDecimal(count).round(Kirchhoff.DIGITS));
        int easiness = trees.easiness();
        assertThat(count)
                .isBetween(
                        BigInteger.valueOf(a + b).pow(easiness - 1),
                        BigInteger.valueOf(a + b).pow(easiness));
    }

    /** The thesis's Figure 5.5. */
    @Test
    void aChainOfTrianglesIsLocallyEasyWithExponentiallyManyTrees() {
        GraphBuilder builder = new GraphBuilder();
        int last = builder.addVertex("");
        for (int i = 0; i < 15; i++) {
            int tip = builder.addVertex("");
            int next = builder.addVertex("");
            builder.addEdge(last, tip);
            builder.addEdge(tip, next);
            builder.addEdge(last, next);
            last = next;
        }
        assertThat(new Structure(builder.build()).spanningTrees())
                .contains(new Structure.SpanningTrees(BigDecimal.valueOf(3).pow(15), BigDecimal.valueOf(9), 1));
    }

    private static Graph sparse(long seed, int most) {
        Rng rng = new Rng(seed);
        GraphBuilder builder = new GraphBuilder();
        int n = rng.nextInt(1, most + 1);
        for (int v = 0; v < n; v++) {
            builder.addVertex(rng.nextInt(2) == 0 ? "a" : "b");
            builder.addEdge(v, rng.nextInt(20) == 0 ? v : Math.max(0, v - 1 - rng.nextInt(2)));
        }
        for (int extra = rng.nextInt(5); extra > 0; extra--) {
            builder.addEdge(rng.nextInt(n), rng.nextInt(n));
        }
        return builder.build();
    }

    private static boolean completes(Graph graph, int v, int visited) {
        return Integer.bitCount(visited) == graph.vertexCount()
                || Arrays.stream(graph.neighbours(v))
                        .anyMatch(w -> (visited >> w & 1) == 0 && completes(graph, w, visited | 1 << w));
    }

    private static boolean isForest(List<int[]> edges, int set, int vertices) {
        int[] part = IntStream.range(0, vertices).toArray();
        for (int edge = 0; edge < edges.size(); edge++) {
            if ((set >> edge & 1) == 1) {
                int a = part[edges.get(edge)[0]];
                int b = part[edges.get(edge)[1]];
                if (a == b) {
                    return false;
                }
                Arrays.setAll(part, v -> part[v] == a ? b : part[v]);
            }
        }
        return true;
    }
}
