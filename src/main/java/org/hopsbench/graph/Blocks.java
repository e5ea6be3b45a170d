package org.hopsbench.graph;

/** Finds a vertex's arcs of one kind. A class, since calls to it cost nothing while only one subclass is in use. */
abstract class Blocks {
    /** The number of the kind with this edge label and neighbour label, or -1 if no arc has it. */
    abstract int kind(int edgeLabel, int vertexLabel);

    /** No vertex with this label has a longer block of this kind. It is 0 only if all those blocks are empty. */
    abstract int largest(int vertexLabel, int kind);

    abstract long block(int v, int kind);
}
