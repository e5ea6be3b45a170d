package org.hopsbench.graph;

/**
 * Answers most adjacency questions about a vertex of high degree with one bit.
 *
 * <p>Each hub has a bit per residue of its neighbours' numbers, 8 to 16 bits a neighbour. A clear bit rules the edge
 * out. Where a hub has a bit for every vertex of the graph, a set bit proves the edge too.
 */
final class HubFilter {
    static final int ABSENT = 0;
    static final int PRESENT = 1;
    static final int UNKNOWN = 2;

    private static final int SMALLEST_HUB = 16;
    private static final int BITS_PER_NEIGHBOUR = 8;

    private final int vertexCount;
    private final int[] firstWord;
    private final long[] words;

    HubFilter(Adjacency arcs) {
        vertexCount = arcs.offsets.length - 1;
        firstWord = new int[vertexCount + 1];
        for (int v = 0; v < vertexCount; v++) {
            int degree = arcs.offsets[v + 1] - arcs.offsets[v];
            long bits = Math.min(vertexCount, (long) degree * BITS_PER_NEIGHBOUR);
            long rounded = Math.max(Long.SIZE, Long.highestOneBit(2 * bits - 1));
            firstWord[v + 1] = firstWord[v] + (degree < SMALLEST_HUB ? 0 : (int) (rounded / Long.SIZE));
        }
        words = new long[firstWord[vertexCount]];
        for (int v = 0; v < vertexCount; v++) {
            int mask = firstWord[v + 1] - firstWord[v] - 1;
            for (int i = arcs.offsets[v]; mask >= 0 && i < arcs.offsets[v + 1]; i++) {
                int w = arcs.neighbours[i];
                words[firstWord[v] + ((w >>> 6) & mask)] |= 1L << w;
            }
        }
    }

    int test(int v, int w) {
        int first = firstWord[v];
        int count = firstWord[v + 1] - first;
        if (count == 0) {
            return UNKNOWN;
        }
        if ((words[first + ((w >>> 6) & (count - 1))] & (1L << w)) == 0) {
            return ABSENT;
        }
        return (long) count * Long.SIZE >= vertexCount ? PRESENT : UNKNOWN;
    }
}
