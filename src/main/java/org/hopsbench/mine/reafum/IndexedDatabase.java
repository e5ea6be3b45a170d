package org.hopsbench.mine.reafum;

import java.util.Arrays;
import java.util.List;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.FlatGraph;

/** The graphs that instances are sought in, with summaries that rule most places out at once. Immutable. */
final class IndexedDatabase {
    /** How far from a vertex its surroundings are known. */
    static final int HORIZON = 4;

    final FlatDatabase database;
    final Stars[] stars;

    /** By graph, and by vertex and length of a walk from 1: the labels at which such a walk can end, hashed to bits. */
    final long[][] surroundings;

    IndexedDatabase(List<Graph> graphs) {
        database = new FlatDatabase(graphs);
        stars = Stars.of(database);
        surroundings = Arrays.stream(stars).map(own -> surroundings(own.graph)).toArray(long[][]::new);
    }

    private static long[] surroundings(FlatGraph graph) {
        long[] bits = new long[HORIZON * graph.vertices()];
        for (int step = 0; step < HORIZON; step++) {
            for (int v = 0; v < graph.vertices(); v++) {
                for (int arc = graph.start[v]; arc < graph.start[v + 1]; arc++) {
                    int w = graph.head[arc];
                    bits[HORIZON * v + step] |= step == 0 ? 1L << graph.label[w] : bits[HORIZON * w + step - 1];
                }
            }
        }
        return bits;
    }
}
