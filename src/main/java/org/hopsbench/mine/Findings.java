package org.hopsbench.mine;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.search.SupportedShape;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.Shape;
import org.hopsbench.mine.shape.ShapeBuilder;

/** Collects the patterns of a miner that keeps its own data structures, and gives them canonical forms. Not thread-safe. */
public final class Findings {
    private final FlatDatabase database;
    private final ShapeBuilder builder = new ShapeBuilder();
    private final Map<Shape, BitSet> supports =
            new TreeMap<>(Comparator.comparingInt(Shape::edges).thenComparing(Comparator.naturalOrder()));

    public Findings(List<Graph> database) {
        this.database = new FlatDatabase(database);
    }

    /**
     * Adds a connected pattern, whose labels occur in the database, with the positions of graphs that contain it.
     * Isomorphic patterns become one, with the graphs of all.
     */
    public void add(Graph pattern, int... graphs) {
        if (!pattern.isConnected() || pattern.vertexCount() > MiningOptions.MOST_VERTICES) {
            throw new IllegalArgumentException(
                    "a mined pattern is connected and has 1 to " + MiningOptions.MOST_VERTICES + " vertices");
        }
        BitSet support = new BitSet();
        for (int graph : graphs) {
            support.set(Objects.checkIndex(graph, database.size()));
        }
        builder.copy(pattern, database.labels());
        supports.computeIfAbsent(builder.shape(), shape -> new BitSet()).or(support);
    }

    public MiningResult result(MiningResult.Ending ending) {
        return new MiningResult(
                supports.entrySet().stream()
                        .map(entry -> new Finding(entry.getKey(), entry.getValue(), database))
                        .toList(),
                ending);
    }

    private static final class Finding extends SupportedShape implements FrequentPattern {
        Finding(Shape shape, BitSet graphs, FlatDatabase database) {
            super(shape, graphs.toLongArray(), database);
        }
    }
}
