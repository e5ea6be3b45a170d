package org.hopsbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.count.Query;
import org.hopsbench.count.Semantics;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.graph.Pattern;

/** Small directed or undirected cases with label sets and wildcards, and their embeddings by brute force. */
public record Digraphs(Side graph, Side pattern, boolean injective) {
    /** {@code edge[a][b]} is the label of the edge from a to b, or null. Several labels are written {@code x+y}. */
    public record Side(String[] label, String[] value, String[][] edge, boolean directed) {
        public Graph build() {
            GraphBuilder builder = directed ? GraphBuilder.directed() : new GraphBuilder();
            for (int v = 0; v < label.length; v++) {
                builder.addVertex(parts(label[v]).get(0), value[v]);
                for (String part : parts(label[v])) {
                    builder.addVertexLabel(v, part);
                }
            }
            for (int a = 0; a < label.length; a++) {
                for (int b = 0; b < label.length; b++) {
                    if (edge[a][b] != null) {
                        for (String part : parts(edge[a][b])) {
                            builder.addEdgeLabel(a, b, part);
                        }
                    }
                }
            }
            return builder.build();
        }

        private void join(int a, int b, String text) {
            edge[a][b] = text;
            edge[b][a] = directed ? edge[b][a] : text;
        }
    }

    /** A third of the cases are undirected with plain labels. The values are numbers. */
    public static Digraphs random(long seed, boolean tree) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        boolean plain = seed % 3 == 0;
        boolean directed = !plain && random.nextInt(3) > 0;
        boolean edgeLabels = random.nextBoolean();
        Side graph =
                side(9 + random.nextInt(4), List.of("a", "a", "b", "c"), List.of("1", "2", "2", "7"), directed, random);
        for (int a = 0; a < graph.label.length; a++) {
            for (int b = 0; b < graph.label.length; b++) {
                if (a != b && random.nextDouble() < (directed ? 0.6 : 0.45)) {
                    graph.join(a, b, pick(edgeLabels ? List.of("x", "x", "y", "z") : List.of(""), random));
                }
            }
        }
        Side pattern = side(
                2 + random.nextInt(4),
                plain ? List.of("a", "a", "b") : List.of("a", "*", "a|c", "b|c", "a|b"),
                plain ? List.of("", "", "", "2") : List.of("", "", "", "2", "1|7"),
                directed && random.nextInt(4) > 0,
                random);
        List<String> asked =
                !edgeLabels || random.nextBoolean() ? List.of("") : plain ? List.of("x") : List.of("x", "x|y", "*");
        for (int u = 1; u < pattern.label.length; u++) {
            int parent = random.nextInt(u);
            for (int extra = random.nextInt(4) / 3; extra >= 0; extra--) {
                int other = extra == 0 || tree ? parent : random.nextInt(u);
                boolean down = random.nextBoolean();
                pattern.join(down ? other : u, down ? u : other, pick(asked, random));
            }
        }
        return new Digraphs(graph, pattern, random.nextInt(4) > 0);
    }

    /**
     * Each of these comes or goes by the seed: directions, several labels on vertices and on edges, values, wildcards, sets,
     * cycles, and pairs that the pattern joins both ways.
     */
    public static Digraphs mixed(long seed, int graphSize, boolean tree) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<String> onVertices =
                random.nextBoolean() ? List.of("a", "a", "b", "c") : List.of("a", "b", "a+b", "a+c", "b+c", "a+b+c");
        List<String> onEdges = random.nextBoolean() ? List.of("x", "x", "y", "z") : List.of("x", "x+y", "y+z", "x+y+z");
        Side graph = side(graphSize, onVertices, List.of("1", "2", "2", "7"), random.nextInt(3) > 0, random);
        for (int a = 0; a < graphSize; a++) {
            for (int b = 0; b < graphSize; b++) {
                if (a != b && random.nextDouble() < 0.6) {
                    graph.join(a, b, pick(onEdges, random));
                }
            }
        }
        Side pattern = side(
                2 + random.nextInt(4),
                oneOf(random, "", "a a b", "a b c *", "a * a|b a|c b|nothing"),
                oneOf(random, "", "", ",,2", ",,1|7,2|7"),
                random.nextInt(4) > 0,
                random);
        List<String> asked = oneOf(random, "", "x x y", "x y *", "x * x|y y|z x|y|z");
        for (int u = 1; u < pattern.label.length; u++) {
            int parent = random.nextInt(u);
            for (int extra = random.nextInt(3) / 2; extra >= 0; extra--) {
                int other = extra == 0 || tree ? parent : random.nextInt(u);
                boolean down = random.nextBoolean();
                pattern.join(down ? other : u, down ? u : other, pick(asked, random));
            }
        }
        return new Digraphs(graph, pattern, random.nextBoolean());
    }

    /** Whether a graph vertex has what a pattern vertex asks for. Both are in input order, as below. */
    public boolean fits(int u, int w) {
        return takes(pattern.label[u], graph.label[w]) && takes(pattern.value[u], graph.value[w]);
    }

    /** Whether two adjacent pattern vertices may have these images. */
    public boolean joins(int u, int r, int v, int w) {
        int[] image = new int[pattern.label.length];
        image[u] = v;
        image[r] = w;
        return fits(u, v) && fits(r, w) && keeps(image, u, r) && keeps(image, r, u);
    }

    public Query query() {
        return Query.of(
                graph.build(),
                new Pattern("p", pattern.build()),
                injective ? Semantics.EMBEDDINGS : Semantics.HOMOMORPHISMS);
    }

    /** Each as the images of the pattern's vertices, all in input order. */
    public List<int[]> embeddings() {
        List<int[]> found = new ArrayList<>();
        extend(new int[pattern.label.length], 0, found);
        return found;
    }

    private void extend(int[] image, int u, List<int[]> found) {
        if (u == image.length) {
            found.add(image.clone());
            return;
        }
        for (int w = 0; w < graph.label.length; w++) {
            image[u] = w;
            if (fits(u, w)
                    && IntStream.range(0, u)
                            .allMatch(r ->
                                    !(injective && image[r] == image[u]) && keeps(image, r, u) && keeps(image, u, r))) {
                extend(image, u + 1, found);
            }
        }
    }

    private boolean keeps(int[] image, int a, int b) {
        String asked = pattern.edge[a][b];
        return asked == null
                || takes(asked, graph.edge[image[a]][image[b]])
                || (!pattern.directed && takes(asked, graph.edge[image[b]][image[a]]));
    }

    private static boolean takes(String asked, String given) {
        return given != null
                && (asked.isEmpty()
                        || asked.equals("*")
                        || Stream.of(asked.split("\\|")).anyMatch(parts(given)::contains));
    }

    private static List<String> parts(String labels) {
        return List.of(labels.split("\\+"));
    }

    /** One of the lists, whose entries are separated by blanks or commas. */
    private static List<String> oneOf(Random random, String... lists) {
        return List.of(pick(List.of(lists), random).split("[ ,]"));
    }

    private static Side side(int n, List<String> labels, List<String> values, boolean directed, Random random) {
        return new Side(
                Stream.generate(() -> pick(labels, random)).limit(n).toArray(String[]::new),
                Stream.generate(() -> pick(values, random)).limit(n).toArray(String[]::new),
                new String[n][n],
                directed);
    }

    private static String pick(List<String> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
