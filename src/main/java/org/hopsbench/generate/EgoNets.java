package org.hopsbench.generate;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.graph.Slice;
import org.hopsbench.graph.Transaction;

/**
 * Databases of the subgraphs around single vertices of a network. A <em>neighbourhood</em> is induced by a vertex's
 * neighbours, and a <em>disk</em> by these and the vertex itself, its centre.
 *
 * @see "Welke 2019, Section 2.4"
 */
public final class EgoNets {
    private EgoNets() {}

    /**
     * The ego nets of the first vertices that have a neighbour: by id if all ids are numbers, otherwise in input order.
     * There are fewer if the network runs out. A net has its centre's id, and its centre's label as its class.
     */
    public static List<Transaction> of(Transaction network, int count, boolean disks) {
        Graph graph = network.graph();
        graph.requireSingleLabels("an ego net");
        long[] rank = ranks(network);
        int[] position = new int[graph.vertexCount()];
        Arrays.fill(position, -1);
        List<Transaction> nets = new ArrayList<>();
        for (int centre : IntStream.range(0, rank.length)
                .filter(v -> graph.degree(v) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(v -> rank[v]))
                .limit(count)
                .toList()) {
            int[] members = Arrays.copyOf(graph.neighbours(centre), graph.degree(centre) + (disks ? 1 : 0));
            IntArrays.quickSort(members, 0, graph.degree(centre), (a, b) -> Long.compare(rank[a], rank[b]));
            if (disks) {
                members[members.length - 1] = centre;
            }
            nets.add(new Transaction(
                    network.vertexId(centre),
                    graph.labelName(centre),
                    induced(graph, members, position).build(),
                    i -> network.vertexId(members[i])));
        }
        return List.copyOf(nets);
    }

    /** The disk of a neighbourhood whose class is its centre's label. The centre comes last, with the id "centre". */
    public static Transaction withCentre(Transaction neighbourhood, String edgeLabel) {
        Graph graph = neighbourhood.graph();
        int n = graph.vertexCount();
        int[] byInput = new int[n];
        for (int v = 0; v < n; v++) {
            byInput[graph.inputIndex(v)] = v;
        }
        GraphBuilder builder = induced(graph, byInput, new int[n]);
        int centre = builder.addVertex(neighbourhood.category());
        for (int i = 0; i < n; i++) {
            builder.addEdge(i, centre, edgeLabel);
        }
        return new Transaction(
                neighbourhood.id(),
                neighbourhood.category(),
                builder.build(),
                i -> i == n ? "centre" : neighbourhood.vertexId(byInput[i]));
    }

    /** Takes an array that is -1 for all vertices outside the members, and leaves it so for all. */
    private static GraphBuilder induced(Graph graph, int[] members, int[] position) {
        GraphBuilder builder = new GraphBuilder();
        for (int v : members) {
            position[v] = builder.addVertex(graph.labelName(v), graph.valueName(v));
        }
        for (int v : members) {
            int from = position[v];
            // Unmarked, the vertex is not reached again from its later neighbours.
            position[v] = -1;
            for (int i = Slice.from(graph.arcs(v)); i < Slice.to(graph.arcs(v)); i++) {
                int to = position[graph.neighbourAt(i)];
                if (to >= 0) {
                    builder.addEdge(from, to, graph.edgeLabels().name(graph.edgeLabelAt(i)));
                }
            }
        }
        return builder;
    }

    private static long[] ranks(Transaction network) {
        long[] rank = new long[network.graph().vertexCount()];
        try {
            Arrays.setAll(rank, v -> Long.parseLong(network.vertexId(v)));
        } catch (NumberFormatException e) {
            Arrays.setAll(rank, network.graph()::inputIndex);
        }
        return rank;
    }
}
