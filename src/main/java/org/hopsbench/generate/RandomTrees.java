package org.hopsbench.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.graph.Slice;

/** Random tree patterns, and patterns with cycles that are grown as trees. */
public final class RandomTrees {
    private static final int ATTEMPTS = 1000;

    private RandomTrees() {}

    /** A tree without labels, uniform among the n^(n−2) trees on n numbered vertices, from a random Prüfer sequence. */
    public static Graph uniform(int vertices, long seed) {
        Rng rng = new Rng(seed);
        GraphBuilder builder = RandomGraphs.plain(vertices);
        int[] sequence =
                IntStream.range(2, vertices).map(i -> rng.nextInt(vertices)).toArray();
        int[] pending = new int[vertices];
        Arrays.stream(sequence).forEach(v -> pending[v]++);
        PriorityQueue<Integer> leaves = IntStream.range(0, vertices)
                .filter(v -> pending[v] == 0)
                .boxed()
                .collect(Collectors.toCollection(PriorityQueue::new));
        for (int v : sequence) {
            builder.addEdge(leaves.remove(), v);
            if (--pending[v] == 0) {
                leaves.add(v);
            }
        }
        if (vertices > 1) {
            builder.addEdge(leaves.remove(), leaves.remove());
        }
        return builder.build();
    }

    /**
     * A labelled tree that occurs in the graph. It grows from a random vertex, each time from a random tree vertex to a
     * random new neighbour. It has no value constraints, and one of the labels where the graph has several.
     */
    public static Graph grown(Graph graph, int vertices, long seed) {
        return grow(graph, vertices, seed, false);
    }

    /** A tree as from {@link #grown}, with all other edges that the graph has between its vertices. It has a cycle. */
    public static Graph induced(Graph graph, int vertices, long seed) {
        return grow(graph, vertices, seed, true);
    }

    private static Graph grow(Graph graph, int vertices, long seed, boolean induced) {
        Rng rng = new Rng(seed);
        for (int attempt = 0; attempt < ATTEMPTS && graph.vertexCount() > 0; attempt++) {
            IntList members = IntArrayList.of(rng.nextInt(graph.vertexCount()));
            GraphBuilder tree = graph.isDirected() ? GraphBuilder.directed() : new GraphBuilder();
            tree.addVertex(oneOf(graph, graph.labelName(members.getInt(0)), seed));
            for (int draw = 0; draw < 100 * vertices && members.size() < vertices; draw++) {
                int parent = rng.nextInt(members.size());
                long arcs = graph.arcs(members.getInt(parent));
                int arc = Slice.length(arcs) == 0 ? -1 : Slice.from(arcs) + rng.nextInt(Slice.length(arcs));
                if (arc >= 0 && !members.contains(graph.neighbourAt(arc))) {
                    members.add(graph.neighbourAt(arc));
                    copyEdge(
                            graph,
                            members.getInt(parent),
                            arc,
                            tree,
                            parent,
                            tree.addVertex(oneOf(graph, graph.labelName(graph.neighbourAt(arc)), seed)),
                            seed);
                }
            }
            if (members.size() == vertices) {
                if (induced) {
                    addAllEdges(graph, members, tree, seed);
                }
                Graph pattern = tree.build();
                if (!induced || pattern.edgeCount() >= vertices) {
                    return pattern;
                }
            }
        }
        throw new IllegalArgumentException(
                induced
                        ? "found no cycle among " + vertices
                                + " vertices of the graph; ask for another size, or for trees"
                        : "found no tree of " + vertices + " vertices in the graph; ask for smaller trees");
    }

    private static void addAllEdges(Graph graph, IntList members, GraphBuilder pattern, long seed) {
        for (int a = 0; a < members.size(); a++) {
            for (int b = 0; b < a; b++) {
                long arcs = graph.arcs(members.getInt(a));
                for (int arc = Slice.from(arcs); arc < Slice.to(arcs); arc++) {
                    if (graph.neighbourAt(arc) == members.getInt(b)) {
                        copyEdge(graph, members.getInt(a), arc, pattern, a, b, seed);
                    }
                }
            }
        }
    }

    /** Joins two pattern vertices as an arc joins its ends, in each direction that it has. */
    private static void copyEdge(Graph graph, int tail, int arc, GraphBuilder pattern, int a, int b, long seed) {
        String out = graph.labelOut(tail, arc);
        String in = graph.labelIn(tail, arc);
        if (out != null) {
            pattern.addEdge(a, b, oneOf(graph, out, seed));
        }
        if (in != null && graph.isDirected()) {
            pattern.addEdge(b, a, oneOf(graph, in, seed));
        }
    }

    /** One of several labels. It depends on the name and the seed alone, so an edge that is copied twice gets the same. */
    private static String oneOf(Graph graph, String name, long seed) {
        List<String> labels = graph.partsOf(name);
        return labels.get(Math.floorMod(Rng.derive(seed, name), labels.size()));
    }
}
