package org.hopsbench;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.hopsbench.count.Query;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Transaction;

/** Small graphs for tests. */
public final class Shapes {
    private Shapes() {}

    /** From words such as "a b=1 b" for label=value, with "_" for none, and "0-1 1-2:x" for edges with labels. */
    public static Graph of(String vertices, String edges) {
        GraphBuilder builder = new GraphBuilder();
        for (String vertex : vertices.split(" ")) {
            String[] parts = (vertex.replace("_", "") + "=").split("=", -1);
            builder.addVertex(parts[0], parts[1]);
        }
        for (String edge : edges.isEmpty() ? new String[0] : edges.split(" ")) {
            String[] parts = (edge + ":").split("[-:]", -1);
            builder.addEdge(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), parts[2]);
        }
        return builder.build();
    }

    public static Graph where(int n, BiPredicate<Integer, Integer> joined) {
        GraphBuilder builder = new GraphBuilder();
        for (int b = 0; b < n; b++) {
            builder.addVertex("");
            for (int a = 0; a < b; a++) {
                if (joined.test(a, b)) {
                    builder.addEdge(a, b);
                }
            }
        }
        return builder.build();
    }

    public static Graph complete(int n) {
        return where(n, (a, b) -> true);
    }

    public static Graph path(int n) {
        return where(n, (a, b) -> b == a + 1);
    }

    public static Graph cycle(int n) {
        return where(n, (a, b) -> b == a + 1 || b - a == n - 1);
    }

    public static Graph star(int leaves) {
        return where(leaves + 1, (a, b) -> a == 0);
    }

    public static Query query(Graph graph, Graph pattern) {
        return Query.of(graph, new Pattern("p", pattern));
    }

    /** The inverse of {@link #of}, in input order. */
    public static String text(Graph graph) {
        String[] vertices = new String[graph.vertexCount()];
        Set<String> edges = new TreeSet<>();
        for (int v = 0; v < vertices.length; v++) {
            vertices[graph.inputIndex(v)] = (graph.labelName(v).isEmpty() ? "_" : graph.labelName(v))
                    + (graph.valueName(v).isEmpty() ? "" : "=" + graph.valueName(v));
            for (int w : graph.neighbours(v)) {
                String label = graph.edgeLabels().name(graph.edgeLabel(v, w));
                if (graph.inputIndex(v) < graph.inputIndex(w)) {
                    edges.add(graph.inputIndex(v) + "-" + graph.inputIndex(w) + (label.isEmpty() ? "" : ":" + label));
                }
            }
        }
        return String.join(" ", vertices) + " / " + String.join(" ", edges);
    }

    /** Each graph as its id, class and vertex ids, then its {@link #text}. */
    public static List<String> texts(List<Transaction> database) {
        return database.stream()
                .map(transaction -> {
                    String[] ids = new String[transaction.graph().vertexCount()];
                    for (int v = 0; v < ids.length; v++) {
                        ids[transaction.graph().inputIndex(v)] = transaction.vertexId(v);
                    }
                    return (transaction.id() + " (" + transaction.category() + ") " + List.of(ids) + " "
                                    + text(transaction.graph()))
                            .strip();
                })
                .toList();
    }

    public static BigInteger falling(int n, int k) {
        return IntStream.range(0, k)
                .mapToObj(i -> BigInteger.valueOf(n - i))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
