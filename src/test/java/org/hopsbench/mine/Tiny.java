package org.hopsbench.mine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;

/** A graph small enough for brute force, which shares no code with the miners. */
public record Tiny(List<String> labels, List<Edge> edges) {
    /** Between positions in the list of labels. */
    public record Edge(int a, int b, String label) {}

    /** Mostly with few labels, so that symmetries are common. A forest if asked. */
    public static Tiny random(
            Random random, int mostVertices, int mostEdges, int vertexLabels, int edgeLabels, boolean forest) {
        int n = 1 + random.nextInt(mostVertices);
        List<Edge> edges = new ArrayList<>();
        for (int b = 1; b < n; b++) {
            int parent = random.nextInt(8) == 0 ? -1 : random.nextInt(b);
            for (int a = 0; a < b; a++) {
                if (a == parent || (!forest && random.nextInt(4) == 0)) {
                    edges.add(new Edge(a, b, name("xy", random, edgeLabels)));
                }
            }
        }
        Collections.shuffle(edges, random);
        return new Tiny(
                Stream.generate(() -> name("abc", random, vertexLabels))
                        .limit(n)
                        .toList(),
                edges.subList(0, Math.min(edges.size(), mostEdges)));
    }

    public static List<Tiny> database(int seed, boolean forests) {
        Random random = new Random(seed);
        return Stream.generate(() -> random(random, 8, 10, 1 + seed % 3, 1 + seed / 3 % 2, forests))
                .limit(6)
                .toList();
    }

    public static Tiny of(Graph graph) {
        String[] labels = new String[graph.vertexCount()];
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < labels.length; v++) {
            labels[graph.inputIndex(v)] = graph.labelName(v);
            for (int w : graph.neighbours(v)) {
                if (v < w) {
                    edges.add(new Edge(
                            graph.inputIndex(v),
                            graph.inputIndex(w),
                            graph.edgeLabels().name(graph.edgeLabel(v, w))));
                }
            }
        }
        return new Tiny(List.of(labels), edges);
    }

    public Graph graph() {
        GraphBuilder builder = new GraphBuilder();
        labels.forEach(builder::addVertex);
        edges.forEach(edge -> builder.addEdge(edge.a(), edge.b(), edge.label()));
        return builder.build();
    }

    public Tiny shuffled(Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, labels.size()).boxed().toList());
        Collections.shuffle(order, random);
        List<Edge> mixed = new ArrayList<>(edges);
        Collections.shuffle(mixed, random);
        return part(order, mixed);
    }

    /** The least description over all orders of the vertices. */
    public String identity() {
        String[][] matrix = new String[labels.size()][labels.size()];
        for (Edge edge : edges) {
            matrix[edge.a()][edge.b()] = edge.label();
            matrix[edge.b()][edge.a()] = edge.label();
        }
        return least(matrix, new ArrayList<>());
    }

    /** The identities of all connected subgraphs up to a size. */
    public Set<String> subgraphs(int mostVertices, boolean treesOnly) {
        Set<String> found = new HashSet<>();
        labels.forEach(label -> found.add(new Tiny(List.of(label), List.of()).identity()));
        for (int set = 1; set < 1 << edges.size(); set++) {
            List<Edge> chosen = BitSet.valueOf(new long[] {set}).stream()
                    .mapToObj(edges::get)
                    .toList();
            List<Integer> touched = chosen.stream()
                    .flatMap(edge -> Stream.of(edge.a(), edge.b()))
                    .distinct()
                    .toList();
            if (touched.size() <= mostVertices
                    && (!treesOnly || chosen.size() < touched.size())
                    && part(touched, chosen).isConnected()) {
                found.add(part(touched, chosen).identity());
            }
        }
        return found;
    }

    public boolean isConnected() {
        Set<Integer> reached = new HashSet<>(Set.of(0));
        for (int round = 0; round < labels.size(); round++) {
            edges.stream()
                    .filter(edge -> reached.contains(edge.a()) || reached.contains(edge.b()))
                    .forEach(edge -> reached.addAll(List.of(edge.a(), edge.b())));
        }
        return reached.size() == labels.size();
    }

    private Tiny part(List<Integer> vertices, List<Edge> chosen) {
        return new Tiny(
                vertices.stream().map(labels::get).toList(),
                chosen.stream()
                        .map(edge -> new Edge(vertices.indexOf(edge.a()), vertices.indexOf(edge.b()), edge.label()))
                        .toList());
    }

    /** Rows have one length, so only the vertices with the least next row can start the least rest. */
    private String least(String[][] matrix, List<Integer> order) {
        TreeMap<String, List<Integer>> byRow = new TreeMap<>();
        for (int v = 0; v < matrix.length; v++) {
            if (!order.contains(v)) {
                StringBuilder row = new StringBuilder(labels.get(v).isEmpty() ? "_" : labels.get(v));
                for (int w : order) {
                    row.append(matrix[v][w] == null ? "~" : matrix[v][w].isEmpty() ? "_" : matrix[v][w]);
                }
                byRow.computeIfAbsent(row + " ", key -> new ArrayList<>()).add(v);
            }
        }
        return byRow.isEmpty()
                ? ""
                : byRow.firstKey()
                        + byRow.firstEntry().getValue().stream()
                                .map(v -> least(
                                        matrix,
                                        Stream.concat(order.stream(), Stream.of(v))
                                                .toList()))
                                .min(String::compareTo)
                                .orElseThrow();
    }

    private static String name(String letters, Random random, int choices) {
        return choices == 1 ? "" : String.valueOf(letters.charAt(random.nextInt(choices)));
    }
}
