package org.hopsbench.mine;

import org.hopsbench.graph.Graph;

/** A mined pattern. Graphs are known by their positions in the database. */
public interface FrequentPattern {
    int vertexCount();

    int edgeCount();

    /**
     * The canonical form: the same for isomorphic patterns, from any miner and database. It lists the vertices' labels
     * and then the edges between their positions, as in {@code C C O | 0-1:single 0-2:double}.
     */
    String text();

    /** The pattern as a graph, in which a vertex's {@link Graph#inputIndex} is its position in {@link #text}. */
    Graph graph();

    /** The number of graphs in which it was found. */
    int support();

    /** Those graphs, in ascending order. */
    int[] supportingGraphs();

    /** For each position in {@link #text}, a vertex of this supporting graph. Searched for on each call. */
    int[] embeddingIn(int graph);
}
