package org.hopsbench.bench.algorithm.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Patterns up to isomorphism, each with the graphs that hold it. Uses brute force, and no canonical form. */
final class BruteForceSupports {
    private final Map<List<String>, List<Entry>> byInvariant = new LinkedHashMap<>();

    /** The set is the census's own, to be filled by the caller. */
    record Entry(SmallGraph pattern, BitSet graphs) {}

    /** The frequent patterns within the case's limits, found among all subsets of each graph's edges. */
    static List<Entry> frequent(MineCase small, boolean treesOnly) {
        BruteForceSupports census = new BruteForceSupports();
        for (int i = 0; i < small.graphs().size(); i++) {
            for (SmallGraph pattern : subgraphs(small.graphs().get(i), small, treesOnly)) {
                census.entry(pattern).graphs().set(i);
            }
        }
        return census.byInvariant.values().stream()
                .flatMap(List::stream)
                .filter(entry -> entry.graphs().cardinality() >= small.support())
                .sorted(Comparator.comparingInt(entry -> entry.pattern().edges().size()))
                .toList();
    }

    /** The entry of an isomorphic pattern, or a new one without graphs. */
    Entry entry(SmallGraph pattern) {
        List<Entry> alike = byInvariant.computeIfAbsent(invariant(pattern), key -> new ArrayList<>());
        for (Entry entry : alike) {
            // Between graphs with as many vertices and edges, an embedding is an isomorphism.
            if (BruteForce.occurs(pattern, entry.pattern())) {
                return entry;
            }
        }
        Entry entry = new Entry(pattern, new BitSet());
        alike.add(entry);
        return entry;
    }

    private static List<SmallGraph> subgraphs(SmallGraph graph, MineCase limits, boolean treesOnly) {
        List<SmallGraph> found = new ArrayList<>();
        graph.vertices().forEach(vertex -> found.add(new SmallGraph(List.of(vertex), List.of())));
        for (int subset = 1; subset < 1 << graph.edges().size(); subset++) {
            List<SmallGraph.Edge> edges = new ArrayList<>();
            BitSet ends = new BitSet();
            for (int i = 0; i < graph.edges().size(); i++) {
                if ((subset >> i & 1) == 1) {
                    edges.add(graph.edges().get(i));
                    ends.set(graph.edges().get(i).a());
                    ends.set(graph.edges().get(i).b());
                }
            }
            if (ends.cardinality() <= limits.maxVertices() && edges.size() <= limits.maxEdges()) {
                SmallGraph pattern = new SmallGraph(graph.vertices(), edges).induced(ends::get);
                if (treesOnly ? pattern.isTree() : pattern.isConnected()) {
                    found.add(pattern);
                }
            }
        }
        return found;
    }

    /** Each vertex's label and degree. */
    private static List<String> invariant(SmallGraph pattern) {
        int[] degree = new int[pattern.size()];
        for (SmallGraph.Edge edge : pattern.edges()) {
            degree[edge.a()]++;
            degree[edge.b()]++;
        }
        return IntStream.range(0, degree.length)
                .mapToObj(v -> pattern.label(v) + " " + degree[v])
                .sorted()
                .toList();
    }
}
