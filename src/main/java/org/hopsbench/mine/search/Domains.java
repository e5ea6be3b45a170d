package org.hopsbench.mine.search;

import java.util.Arrays;
import org.hopsbench.core.Deadline;
import org.hopsbench.graph.Slice;
import org.hopsbench.mine.shape.FlatGraph;

/** For each vertex of a graph, the set of pattern vertices that it may still be the image of. */
final class Domains {
    final long[] allowed;

    private final FlatGraph pattern;
    private final FlatGraph graph;
    private final Deadline.Poller poller;

    Domains(FlatGraph pattern, FlatGraph graph, Deadline.Poller poller) {
        this.pattern = pattern;
        this.graph = graph;
        this.poller = poller;
        allowed = new long[graph.vertices()];
        for (int u = 0; u < pattern.vertices(); u++) {
            long range = graph.verticesWith(pattern.label[u]);
            for (int v = Slice.from(range); v < Slice.to(range); v++) {
                allowed[v] |= graph.admits(v, pattern, u) ? 1L << u : 0;
            }
        }
    }

    /** Removes what cannot be part of an embedding, and returns the number of images left for each pattern vertex. */
    double[] narrow() {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int v = 0; v < allowed.length; v++) {
                for (long left = allowed[v]; left != 0; left &= left - 1) {
                    if (!hasNeighbours(Long.numberOfTrailingZeros(left), v)) {
                        allowed[v] ^= Long.lowestOneBit(left);
                        changed = true;
                    }
                }
            }
        }
        dropSmallComponents();
        double[] sizes = new double[pattern.vertices()];
        for (long set : allowed) {
            for (long left = set; left != 0; left &= left - 1) {
                sizes[Long.numberOfTrailingZeros(left)]++;
            }
        }
        return sizes;
    }

    /** Whether, kind by kind, each neighbour of u has an image beside v and together they have enough. */
    private boolean hasNeighbours(int u, int v) {
        poller.spend(graph.degree(v));
        for (int arc = pattern.start[u]; arc < pattern.start[u + 1]; ) {
            int kind = pattern.kind[arc];
            long group = 0;
            for (; arc < pattern.start[u + 1] && pattern.kind[arc] == kind; arc++) {
                group |= 1L << pattern.head[arc];
            }
            long block = graph.block(v, kind);
            long unserved = group;
            int lacking = Long.bitCount(group);
            for (int i = Slice.from(block); i < Slice.to(block) && (lacking > 0 || unserved != 0); i++) {
                long served = allowed[graph.head[i]] & group;
                unserved &= ~served;
                lacking -= served == 0 ? 0 : 1;
            }
            if (lacking > 0 || unserved != 0) {
                return false;
            }
        }
        return true;
    }

    /** A dense component with one vertex too few would otherwise cost the search a factorial. */
    private void dropSmallComponents() {
        boolean[] seen = new boolean[allowed.length];
        int[] component = new int[allowed.length];
        for (int first = 0; first < allowed.length; first++) {
            if (seen[first] || allowed[first] == 0) {
                continue;
            }
            seen[first] = true;
            component[0] = first;
            int size = 1;
            for (int i = 0; i < size; i++) {
                for (int arc = graph.start[component[i]]; arc < graph.start[component[i] + 1]; arc++) {
                    int w = graph.head[arc];
                    if (!seen[w] && allowed[w] != 0) {
                        seen[w] = true;
                        component[size++] = w;
                    }
                }
            }
            if (!hasDistinctImages(component, size)) {
                for (int i = 0; i < size; i++) {
                    allowed[component[i]] = 0;
                }
            }
        }
    }

    private boolean hasDistinctImages(int[] component, int size) {
        int[] image = new int[pattern.vertices()];
        Arrays.fill(image, -1);
        int missing = image.length;
        for (int i = 0; i < size && missing > 0; i++) {
            missing -= augment(component[i], image, new boolean[image.length]) ? 1 : 0;
        }
        return missing == 0;
    }

    private boolean augment(int v, int[] image, boolean[] visited) {
        for (long left = allowed[v]; left != 0; left &= left - 1) {
            int u = Long.numberOfTrailingZeros(left);
            if (!visited[u]) {
                visited[u] = true;
                if (image[u] < 0 || augment(image[u], image, visited)) {
                    image[u] = v;
                    return true;
                }
            }
        }
        return false;
    }
}
