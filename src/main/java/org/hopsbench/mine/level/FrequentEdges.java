package org.hopsbench.mine.level;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.ShapeBuilder;

/** The frequent vertices and edges of a database, from which all larger patterns grow. */
final class FrequentEdges {
    /** In a key, in place of a kind: the vertex alone. */
    private static final int NO_ARC = Integer.MAX_VALUE;

    /** By label and kind. An edge is listed from both its ends. Lists, since there may be many small ones. */
    private final Long2ObjectOpenHashMap<IntArrayList> supports = new Long2ObjectOpenHashMap<>();

    private final long[] keys;
    private final int words;

    FrequentEdges(FlatDatabase database, int threshold) {
        words = (database.size() - 1) / Long.SIZE + 1;
        for (int graph = 0; graph < database.size(); graph++) {
            enter(database.graph(graph), graph);
        }
        supports.values().removeIf(graphs -> graphs.size() < threshold);
        keys = supports.keySet().toLongArray();
        Arrays.sort(keys);
    }

    /** In the order of their labels. */
    List<Candidate> vertices() {
        ShapeBuilder builder = new ShapeBuilder();
        List<Candidate> vertices = new ArrayList<>();
        for (long key : keys) {
            if (Slice.to(key) == NO_ARC) {
                builder.clear();
                builder.addVertex(Slice.from(key));
                vertices.add(new Candidate(builder.shape(), graphs(Slice.from(key), NO_ARC), List.of()));
            }
        }
        return vertices;
    }

    /** The kinds of the frequent arcs that leave a frequent label. */
    int[] kinds(int label) {
        int from = Arrays.binarySearch(keys, Slice.of(label, 0));
        return Arrays.stream(keys, from < 0 ? ~from : from, Arrays.binarySearch(keys, Slice.of(label, NO_ARC)))
                .mapToInt(Slice::to)
                .toArray();
    }

    /** The graphs that have this frequent arc, as a new set of bits. */
    long[] graphs(int label, int kind) {
        IntArrayList graphs = supports.get(Slice.of(label, kind));
        long[] set = new long[words];
        for (int i = 0; i < graphs.size(); i++) {
            set[graphs.getInt(i) / Long.SIZE] |= 1L << graphs.getInt(i);
        }
        return set;
    }

    private void enter(FlatGraph graph, int index) {
        for (int v = 0; v < graph.vertices(); v++) {
            if (v == 0 || graph.label[v] != graph.label[v - 1]) {
                enter(Slice.of(graph.label[v], NO_ARC), index);
            }
            for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
                if (arc == graph.start[v] || graph.kind[arc] != graph.kind[arc - 1]) {
                    enter(Slice.of(graph.label[v], graph.kind[arc]), index);
                }
            }
        }
    }

    private void enter(long key, int graph) {
        IntArrayList graphs = supports.get(key);
        if (graphs == null) {
            supports.put(key, IntArrayList.of(graph));
        } else if (graphs.topInt() != graph) {
            graphs.add(graph);
        }
    }
}
