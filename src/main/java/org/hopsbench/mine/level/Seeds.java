package org.hopsbench.mine.level;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.FlatGraph;
import org.hopsbench.mine.shape.Sketch;

/** The frequent vertices and edges of a database, from which all larger patterns grow. */
final class Seeds {
    /** In a key, in place of a kind: the vertex alone. */
    private static final int NO_ARC = Integer.MAX_VALUE;

    /** By label and kind. An edge is listed from both its ends. */
    private final Long2ObjectOpenHashMap<long[]> supports = new Long2ObjectOpenHashMap<>();

    private final long[] keys;

    /** Counts first, so that only frequent ones get a set of graphs. */
    Seeds(FlatDatabase database, int threshold) {
        Long2LongOpenHashMap countAndLastGraph = new Long2LongOpenHashMap();
        for (int graph = 0; graph < database.size(); graph++) {
            int mark = graph + 1;
            forEachKey(database.graph(graph), key -> {
                long seen = countAndLastGraph.get(key);
                if (Slice.to(seen) != mark) {
                    countAndLastGraph.put(key, Slice.of(Slice.from(seen) + 1, mark));
                }
            });
        }
        keys = countAndLastGraph
                .keySet()
                .longStream()
                .filter(key -> Slice.from(countAndLastGraph.get(key)) >= threshold)
                .sorted()
                .toArray();
        for (long key : keys) {
            supports.put(key, new long[(database.size() - 1) / Long.SIZE + 1]);
        }
        for (int graph = 0; graph < database.size(); graph++) {
            int index = graph;
            forEachKey(database.graph(graph), key -> {
                long[] set = supports.get(key);
                if (set != null) {
                    set[index / Long.SIZE] |= 1L << index;
                }
            });
        }
    }

    /** In the order of their labels. */
    List<Candidate> vertices() {
        Sketch sketch = new Sketch();
        return Arrays.stream(keys)
                .filter(key -> Slice.to(key) == NO_ARC)
                .mapToObj(key -> {
                    sketch.clear();
                    sketch.addVertex(Slice.from(key));
                    return new Candidate(sketch.shape(), graphs(Slice.from(key), NO_ARC), List.of());
                })
                .toList();
    }

    /** The kinds of the frequent arcs that leave a frequent label. */
    int[] kinds(int label) {
        int from = Arrays.binarySearch(keys, Slice.of(label, 0));
        return Arrays.stream(keys, from < 0 ? ~from : from, Arrays.binarySearch(keys, Slice.of(label, NO_ARC)))
                .mapToInt(Slice::to)
                .toArray();
    }

    /** The graphs that have this frequent arc, in a new set. */
    long[] graphs(int label, int kind) {
        return supports.get(Slice.of(label, kind)).clone();
    }

    private static void forEachKey(FlatGraph graph, LongConsumer action) {
        for (int v = 0; v < graph.vertices(); v++) {
            if (v == 0 || graph.label[v] != graph.label[v - 1]) {
                action.accept(Slice.of(graph.label[v], NO_ARC));
            }
            for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
                if (arc == graph.start[v] || graph.kind[arc] != graph.kind[arc - 1]) {
                    action.accept(Slice.of(graph.label[v], graph.kind[arc]));
                }
            }
        }
    }
}
