package org.hopsbench.internal.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;

/** A graph's components and biconnected blocks, listed in O(n + m). A bridge is a block; a lone vertex is in none. */
final class BlockCensus {
    final int vertices;
    final int components;
    final List<Block> blocks = new ArrayList<>();
    /** By vertex. More than one makes it an articulation vertex. */
    final int[] blocksAt;

    /** Its vertices, and for each edge the positions of both ends among them. */
    record Block(IntArrayList members, IntArrayList ends) {
        int edges() {
            return ends.size() / 2;
        }
    }

    BlockCensus(Graph graph) {
        vertices = graph.vertexCount();
        int[] start = new int[vertices + 1];
        Arrays.setAll(start, v -> v == 0 ? 0 : Slice.to(graph.arcs(v - 1)));
        int[] head = new int[start[vertices]];
        Arrays.setAll(head, graph::neighbourAt);
        Blocks search = new Blocks(start, head);
        int[] above = search.blockNumbers();
        int[] roots = search.blockRoots();
        components = (int) Arrays.stream(above).filter(block -> block < 0).count();
        for (int left = Arrays.stream(above).max().orElse(-1); left >= 0; left--) {
            blocks.add(new Block(new IntArrayList(2), new IntArrayList(2)));
        }
        blocksAt = new int[vertices];
        int[] position = new int[vertices];
        for (int v = 0; v < vertices; v++) {
            if (above[v] >= 0) {
                IntArrayList members = blocks.get(above[v]).members;
                if (members.isEmpty()) {
                    members.add(roots[v]);
                    blocksAt[roots[v]]++;
                }
                position[v] = members.size();
                members.add(v);
                blocksAt[v]++;
            }
        }
        for (int v = 0; v < vertices; v++) {
            for (int arc = start[v]; arc < start[v + 1]; arc++) {
                int w = head[arc];
                // An edge joins two vertices below one root, or one of them and the root.
                if (w == roots[v] || (above[w] == above[v] && w < v)) {
                    blocks.get(above[v]).ends.add(position[v]);
                    blocks.get(above[v]).ends.add(w == roots[v] ? 0 : position[w]);
                }
            }
        }
    }

    /** Connected, with only edges and cycles as blocks. */
    boolean isCactus() {
        return components == 1 && blocks.stream().allMatch(block -> block.edges() <= block.members.size());
    }
}
