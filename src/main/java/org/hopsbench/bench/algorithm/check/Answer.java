package org.hopsbench.bench.algorithm.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.MiningResult;

/** What a miner reported, copied out of its objects, so that reading it runs no more of the miner's code. */
record Answer(List<Reported> patterns, MiningResult.Ending ending) {
    /** One pattern. Its embeddings, one for each of its graphs, are by input order on both sides. */
    record Reported(
            String text,
            SmallGraph shape,
            int vertices,
            int edges,
            int support,
            List<Integer> graphs,
            List<int[]> embeddings) {
        String line() {
            return "'" + text + "' in graphs " + graphs;
        }
    }

    /**
     * Copies these patterns of a result. A miner need not find an embedding where there is none, so none is asked for
     * in a graph that lacks the pattern.
     */
    static Answer of(List<FrequentPattern> patterns, MiningResult.Ending ending, MineCase small) {
        List<Graph> database = small.database();
        List<Reported> copies = new ArrayList<>();
        for (FrequentPattern pattern : patterns) {
            SmallGraph shape = SmallGraph.of(pattern.graph());
            List<Integer> graphs =
                    Arrays.stream(pattern.supportingGraphs()).boxed().toList();
            List<int[]> embeddings = graphs.stream()
                    .takeWhile(i -> i >= 0
                            && i < database.size()
                            && BruteForce.occurs(shape, small.graphs().get(i)))
                    .map(i -> byInput(pattern.embeddingIn(i), database.get(i)))
                    .toList();
            copies.add(new Reported(
                    pattern.text(),
                    shape,
                    pattern.vertexCount(),
                    pattern.edgeCount(),
                    pattern.support(),
                    graphs,
                    embeddings));
        }
        return new Answer(copies, ending);
    }

    List<String> lines() {
        return patterns.stream().map(Reported::line).toList();
    }

    /** Throws a {@link Fault} unless all that is reported is true. An approximate miner's patterns need not occur as they are. */
    void requireSound(Attempt attempt, MineCase small, boolean treesOnly, boolean approximate) {
        BruteForceSupports seen = new BruteForceSupports();
        Set<String> texts = new HashSet<>();
        for (Reported pattern : patterns) {
            requireShape(attempt, pattern, small, treesOnly);
            requireSupport(attempt, pattern, small);
            if (!approximate) {
                requireOccurrences(attempt, pattern, small);
            }
            BitSet earlier = seen.entry(pattern.shape()).graphs();
            Supplier<String> second = () -> "a second " + pattern.line();
            attempt.require(earlier.isEmpty(), "no two isomorphic patterns", second);
            pattern.graphs().forEach(earlier::set);
            attempt.require(texts.add(pattern.text()), "a text of its own for each pattern", second);
        }
    }

    private static void requireShape(Attempt attempt, Reported pattern, MineCase small, boolean treesOnly) {
        SmallGraph shape = pattern.shape();
        attempt.require(
                pattern.vertices() == shape.size()
                        && pattern.edges() == shape.edges().size(),
                "vertexCount and edgeCount to be those of the pattern's graph",
                () -> pattern.vertices() + " and " + pattern.edges() + " for '" + shape + "'");
        attempt.require(shape.isConnected(), "connected patterns", pattern::line);
        attempt.require(!treesOnly || shape.isTree(), "only trees, as treesOnly says", pattern::line);
        attempt.require(
                shape.size() <= small.maxVertices() && shape.edges().size() <= small.maxEdges(),
                "patterns within --max-vertices and --max-edges",
                pattern::line);
    }

    private static void requireSupport(Attempt attempt, Reported pattern, MineCase small) {
        List<Integer> graphs = pattern.graphs();
        IntStream positions = IntStream.range(0, small.graphs().size()).filter(graphs::contains);
        attempt.require(
                graphs.equals(positions.boxed().toList()), "positions in the database, ascending", pattern::line);
        attempt.require(
                pattern.support() == graphs.size(),
                "the support to be the number of supporting graphs",
                () -> "support " + pattern.support() + " for " + pattern.line());
        attempt.require(graphs.size() >= small.support(), "only frequent patterns", pattern::line);
    }

    private static void requireOccurrences(Attempt attempt, Reported pattern, MineCase small) {
        List<Integer> graphs = pattern.graphs();
        attempt.require(
                pattern.embeddings().size() == graphs.size(),
                "each pattern to occur in the graphs listed",
                () -> pattern.line() + ", though graph "
                        + graphs.get(pattern.embeddings().size()) + " lacks it");
        Attempt showing = new Attempt(small, attempt.flags() + " --embedding");
        for (int i = 0; i < graphs.size(); i++) {
            int[] image = pattern.embeddings().get(i);
            int graph = graphs.get(i);
            showing.require(
                    BruteForce.isEmbedding(pattern.shape(), small.graphs().get(graph), image),
                    "an embedding from embeddingIn",
                    () -> "vertices " + Arrays.toString(image) + " of graph " + graph + " for '" + pattern.text()
                            + "'");
        }
    }

    private static int[] byInput(int[] image, Graph graph) {
        return Arrays.stream(image)
                .map(v -> v >= 0 && v < graph.vertexCount() ? graph.inputIndex(v) : v)
                .toArray();
    }
}
