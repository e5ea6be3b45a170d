package org.hopsbench.graph;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsbench.core.Internal;
import org.hopsbench.internal.io.Binary;

/** A graph's arrays as bytes. What is read back is numbered alike, so a seed gives the same estimates on it. */
@Internal
public final class GraphCodec {
    private GraphCodec() {}

    public static void write(Graph graph, DataOutputStream out) throws IOException {
        int[] byInput = graph.vertices.byInput();
        write(graph.vertexLabels(), out);
        Binary.write(out, Arrays.stream(byInput).map(graph::label).toArray());
        write(graph.values(), out);
        Binary.write(out, Arrays.stream(byInput).map(graph::value).toArray());
        write(graph.edgeLabels(), out);
        Binary.write(out, graph.arcs.offsets);
        Binary.write(out, graph.arcs.neighbours);
        Binary.write(out, graph.arcs.labels == null ? new int[0] : graph.arcs.labels);
        out.writeBoolean(graph.isDirected());
        Binary.write(out, List.of(graph.labelSets.separator()));
    }

    /** The bytes must be those that {@link #write} wrote. */
    public static Graph read(DataInputStream in) throws IOException {
        Vertices vertices = new Vertices(alphabet(in), Binary.readInts(in), alphabet(in), Binary.readInts(in));
        Alphabet edgeLabels = alphabet(in);
        int[] offsets = Binary.readInts(in);
        int[] neighbours = Binary.readInts(in);
        int[] labels = Binary.readInts(in);
        return new Graph(
                vertices,
                edgeLabels,
                new Adjacency(offsets, neighbours, labels.length == 0 ? null : labels),
                in.readBoolean(),
                new LabelSets(Binary.readTexts(in).get(0)));
    }

    private static void write(Alphabet alphabet, DataOutputStream out) throws IOException {
        Binary.write(
                out,
                IntStream.range(0, alphabet.size()).mapToObj(alphabet::name).toList());
    }

    private static Alphabet alphabet(DataInputStream in) throws IOException {
        return new Alphabet(Binary.readTexts(in));
    }
}
