package org.hopsbench.bench.algorithm.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.hopsbench.bench.algorithm.check.SmallGraph.Edge;
import org.hopsbench.bench.algorithm.check.SmallGraph.Vertex;
import org.hopsbench.core.Rng;

/** Draws random graphs over a few labels and values. With none of a kind, graphs go without. */
record RandomSmallGraphs(Rng rng, int labels, int edgeLabels, int values) {
    static RandomSmallGraphs draw(Rng rng, boolean withValues) {
        return new RandomSmallGraphs(
                rng, rng.nextInt(4), rng.nextInt(3) == 0 ? 2 : 0, withValues && rng.nextInt(3) == 0 ? 2 : 0);
    }

    /** Any two vertices are joined with this probability. */
    SmallGraph random(int size, double density) {
        return graph(size, 0.85, (a, b) -> rng.nextDouble() < density);
    }

    /** Vertex 0 is joined to all others, vertex 1 to half of them, and the rest hardly at all. */
    SmallGraph hubs(int size) {
        return graph(size, 0.85, (a, b) -> rng.nextDouble() < (a == 0 ? 1 : a == 1 ? 0.5 : 1.0 / size));
    }

    /**
     * A tree with further edges at this density. Each vertex hangs from one of the first {@code parents}, so that few
     * parents give twin leaves.
     */
    SmallGraph connected(int size, int parents, double density) {
        int[] parent = IntStream.range(0, size)
                .map(v -> v == 0 ? -1 : rng.nextInt(Math.min(v, parents)))
                .toArray();
        return graph(size, 0.35, (a, b) -> parent[b] == a || rng.nextDouble() < density);
    }

    /** The same graph with its vertices in a random order, so that no algorithm can rely on theirs. */
    SmallGraph shuffled(SmallGraph graph) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, graph.size()).boxed().toList());
        rng.shuffle(order);
        return new SmallGraph(
                order.stream().map(graph.vertices()::get).toList(),
                graph.edges().stream()
                        .map(edge -> new Edge(order.indexOf(edge.a()), order.indexOf(edge.b()), edge.label()))
                        .toList());
    }

    /** The predicate decides for each pair, the smaller vertex first, whether it is an edge. */
    private SmallGraph graph(int size, double valued, BiPredicate<Integer, Integer> joins) {
        List<Vertex> vertices = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int b = 0; b < size; b++) {
            vertices.add(new Vertex(name('a', labels), rng.nextDouble() < valued ? name('1', values) : ""));
            for (int a = 0; a < b; a++) {
                if (joins.test(a, b)) {
                    edges.add(new Edge(a, b, name('x', edgeLabels)));
                }
            }
        }
        return new SmallGraph(vertices, edges);
    }

    /** Early names are more frequent, so that one label is the rarest. */
    private String name(char first, int names) {
        return names == 0 ? "" : Character.toString(first + Math.min(rng.nextInt(names), rng.nextInt(names + 1)));
    }
}
