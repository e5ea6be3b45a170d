package org.hopsbench.bench.algorithm.check;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the maps of a pattern into a graph by trying every image for every vertex. Labels must be equal. */
final class BruteForce {
    private final SmallGraph pattern;
    private final SmallGraph graph;
    private final boolean injective;
    private final @Nullable String[][] wanted;
    private final @Nullable String[][] present;
    private final int[] image;
    private long steps;

    private BruteForce(SmallGraph pattern, SmallGraph graph, boolean injective, long steps) {
        this.pattern = pattern;
        this.graph = graph;
        this.injective = injective;
        this.steps = steps;
        wanted = matrix(pattern);
        present = matrix(graph);
        image = new int[pattern.size()];
    }

    /** The number of maps; empty if there are more partial maps than the given steps. */
    static OptionalLong count(SmallGraph pattern, SmallGraph graph, boolean injective, long steps) {
        BruteForce search = new BruteForce(pattern, graph, injective, steps);
        long count = search.completions(0, Long.MAX_VALUE);
        return search.steps < 0 ? OptionalLong.empty() : OptionalLong.of(count);
    }

    static boolean occurs(SmallGraph pattern, SmallGraph graph) {
        return new BruteForce(pattern, graph, true, Long.MAX_VALUE).completions(0, 1) > 0;
    }

    static boolean isEmbedding(SmallGraph pattern, SmallGraph graph, int[] image) {
        if (image.length != pattern.size() || Arrays.stream(image).anyMatch(v -> v < 0 || v >= graph.size())) {
            return false;
        }
        BruteForce search = new BruteForce(pattern, graph, true, 0);
        System.arraycopy(image, 0, search.image, 0, image.length);
        return IntStream.range(0, image.length).allMatch(u -> search.fits(u, image[u]));
    }

    /** Whether the label, and the value if one is demanded, allow this image. */
    static boolean admits(SmallGraph.Vertex wanted, SmallGraph.Vertex image) {
        return wanted.label().equals(image.label())
                && (wanted.value().isEmpty() || wanted.value().equals(image.value()));
    }

    private long completions(int u, long enough) {
        if (u == image.length) {
            return 1;
        }
        long found = 0;
        for (int v = 0; v < graph.size() && found < enough && steps >= 0; v++) {
            if (fits(u, v)) {
                steps--;
                image[u] = v;
                found += completions(u + 1, enough);
            }
        }
        return found;
    }

    private boolean fits(int u, int v) {
        for (int earlier = 0; earlier < u; earlier++) {
            String edge = wanted[u][earlier];
            if ((injective && image[earlier] == v) || (edge != null && !edge.equals(present[image[earlier]][v]))) {
                return false;
            }
        }
        return admits(pattern.vertices().get(u), graph.vertices().get(v));
    }

    private static @Nullable String[][] matrix(SmallGraph graph) {
        @Nullable String[][] labels = new String[graph.size()][graph.size()];
        for (SmallGraph.Edge edge : graph.edges()) {
            labels[edge.a()][edge.b()] = edge.label();
            labels[edge.b()][edge.a()] = edge.label();
        }
        return labels;
    }
}
