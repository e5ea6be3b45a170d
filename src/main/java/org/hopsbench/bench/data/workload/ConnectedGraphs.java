package org.hopsbench.bench.data.workload;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/**
 * Lists all connected unlabelled graphs of a size, each once.
 *
 * <p>Every connected graph has a vertex whose removal leaves it connected. So those of one size are the distinct ways to
 * join a new vertex to those of the size before.
 */
public final class ConnectedGraphs {
    /** There are 261,080 of this size, and 11.7 million of the next. */
    public static final int MOST_VERTICES = 9;

    private ConnectedGraphs() {}

    public static List<Graph> all(int vertices) {
        ShapeBuilder sketch = new ShapeBuilder();
        sketch.addVertex(0);
        Set<Shape> level = Set.of(sketch.shape());
        for (int size = 1; size < vertices; size++) {
            Set<Shape> next = new LinkedHashSet<>();
            for (Shape shape : level) {
                for (int joined = 1; joined < 1 << size; joined++) {
                    sketch.copy(shape);
                    sketch.addVertex(0);
                    for (int rest = joined; rest != 0; rest &= rest - 1) {
                        sketch.addEdge(Integer.numberOfTrailingZeros(rest), size, 0);
                    }
                    next.add(sketch.shape());
                }
            }
            level = next;
        }
        return level.stream().map(ConnectedGraphs::graph).toList();
    }

    private static Graph graph(Shape shape) {
        GraphBuilder builder = new GraphBuilder();
        IntStream.range(0, shape.vertices()).forEach(v -> builder.addVertex(""));
        IntStream.range(0, shape.edges()).forEach(edge -> builder.addEdge(shape.from(edge), shape.to(edge)));
        return builder.build();
    }
}
