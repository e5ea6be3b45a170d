package org.hopsbench.bench.data.workload;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.Shape;

/**
 * What a graph's patterns can be made of. A <em>type</em> is a label, with or without a value; the first types are the
 * bare labels, in the graph's numbering.
 */
final class Schema {
    /** Of each label, the most frequent. */
    private static final int MOST_VALUES = 256;

    private final Graph graph;
    private final IntArrayList labelOf = new IntArrayList();
    private final List<String> valueOf = new ArrayList<>();
    private final List<IntList> valued = new ArrayList<>();

    Schema(Graph graph) {
        this.graph = graph;
        int labels = graph.vertexLabels().size();
        IntStream.range(0, labels).forEach(label -> add(label, ""));
        for (int label = 0; label < labels; label++) {
            int own = label;
            long range = graph.verticesWith(label);
            valued.add(IntArrayList.toList(IntStream.range(Slice.from(range), Slice.to(range))
                    .map(graph::value)
                    .distinct()
                    .filter(value -> !graph.values().name(value).isEmpty())
                    .boxed()
                    .sorted(Comparator.comparingInt(value -> -Slice.length(graph.verticesWith(own, value))))
                    .limit(MOST_VALUES)
                    .mapToInt(value -> add(own, graph.values().name(value)))));
        }
    }

    int labels() {
        return valued.size();
    }

    /** The types of a label that have a value. */
    IntList valued(int label) {
        return valued.get(label);
    }

    int label(int type) {
        return labelOf.getInt(type);
    }

    /** The labels of the edges that could join a pattern vertex to one more of this label. */
    int[] edgeLabels(Shape shape, int u, int label) {
        return IntStream.range(0, graph.edgeLabels().size())
                .filter(edgeLabel -> arcs(shape, u, edgeLabel, label) < room(label(shape.label(u)), edgeLabel, label))
                .toArray();
    }

    /** The most such neighbours that a vertex of the first label has. */
    int room(int label, int edgeLabel, int neighbourLabel) {
        return graph.largestBlock(label, graph.kind(edgeLabel, neighbourLabel));
    }

    /** A vertex whose label has values, but which asks for none, is a target. */
    Pattern pattern(String name, Shape shape) {
        GraphBuilder builder = new GraphBuilder();
        List<Integer> targets = new ArrayList<>();
        for (int u = 0; u < shape.vertices(); u++) {
            int type = shape.label(u);
            builder.addVertex(graph.vertexLabels().name(label(type)), valueOf.get(type));
            if (type < labels() && !valued(type).isEmpty()) {
                targets.add(u);
            }
        }
        for (int edge = 0; edge < shape.edges(); edge++) {
            builder.addEdge(shape.from(edge), shape.to(edge), graph.edgeLabels().name(shape.edgeLabel(edge)));
        }
        return new Pattern(name, builder.build()).withTargets(targets);
    }

    private long arcs(Shape shape, int u, int edgeLabel, int label) {
        return IntStream.range(0, shape.edges())
                .filter(edge -> shape.edgeLabel(edge) == edgeLabel && (shape.from(edge) == u || shape.to(edge) == u))
                .filter(edge -> label(shape.label(shape.from(edge) + shape.to(edge) - u)) == label)
                .count();
    }

    private int add(int label, String value) {
        labelOf.add(label);
        valueOf.add(value);
        return valueOf.size() - 1;
    }
}
