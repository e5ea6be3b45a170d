package org.hopsbench.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hopsbench.format.Conversion;
import org.hopsbench.format.GmlWriter;
import org.hopsbench.format.GraphFormat;
import org.hopsbench.format.GspanWriter;
import org.hopsbench.generate.EgoNets;
import org.hopsbench.mine.Miners;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralLabelsTest {
    /** Some labels look like several that have been joined. */
    private static GraphBuilder pair(boolean directed) {
        GraphBuilder builder = directed ? GraphBuilder.directed() : new GraphBuilder();
        builder.addVertex("b");
        builder.addVertexLabel(0, "a&");
        builder.addVertexLabel(0, "");
        builder.addVertex("a & b");
        builder.addEdge(0, 1);
        builder.addEdgeLabel(0, 1, "y");
        builder.addEdgeLabel(0, 1, "x && y");
        builder.addEdgeLabel(1, 0, "z");
        builder.addEdgeLabel(0, 1, "y");
        return builder;
    }

    /** The labels of both vertices, and of the edge in both directions. */
    private static List<List<String>> labels(Graph graph) {
        int first = graph.inputIndex(0);
        int arc = Slice.from(graph.arcs(first));
        return List.of(
                        graph.labelName(first),
                        graph.labelName(1 - first),
                        graph.labelOut(first, arc),
                        graph.labelIn(first, arc))
                .stream()
                .map(graph::partsOf)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void allLabelsSurviveBuildingCopyingAndTheBinaryForm(boolean directed) throws IOException {
        Graph graph = pair(directed).build();
        List<String> there = directed ? List.of("x && y", "y") : List.of("x && y", "y", "z");
        List<String> back = directed ? List.of("z") : there;
        List<List<String>> expected = List.of(List.of("a&", "b"), List.of("a & b"), there, back);
        assertThat(labels(graph)).isEqualTo(expected);
        assertThat(graph.edgeCount()).isOne();
        assertThat(graph.edgeNames()).containsExactlyInAnyOrder("x && y", "y", "z");
        assertThat(labels(graph.without(true, false))).containsExactly(List.of(""), List.of(""), there, back);
        assertThat(labels(graph.without(false, true))).startsWith(expected.get(0), expected.get(1));
        assertThat(graph.without(true, true).hasSeveralLabels()).isFalse();

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        GraphCodec.write(graph, new DataOutputStream(bytes));
        assertThat(labels(GraphCodec.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void addEdgeStillRefusesANewLabel(boolean directed) {
        GraphBuilder builder = pair(directed);
        builder.addEdge(0, 1, "x && y");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.addEdge(0, 1, "w"))
                .withMessage("has both the label 'y' and 'w'");
    }

    @Test
    void oneLabelEachIsAnOrdinaryGraph() {
        GraphBuilder builder = new GraphBuilder();
        builder.addVertexLabel(builder.addVertex(""), "a");
        builder.addVertexLabel(builder.addVertex("a & b"), "a & b");
        builder.addEdgeLabel(0, 1, "x");
        Graph graph = builder.build();
        assertThat(graph.hasSeveralLabels()).isFalse();
        assertThat(IntStream.range(0, 2).mapToObj(v -> graph.partsOf(graph.labelName(v))))
                .containsExactly(List.of("a"), List.of("a & b"));
    }

    @Test
    void whatKnowsOnlyOneLabelRefusesSeveral() {
        Graph graph = pair(false).build();
        List<Transaction> database = Transaction.numbered(List.of(graph));
        for (ThrowingCallable use : List.<ThrowingCallable>of(
                () -> new Pattern("p", graph),
                () -> GmlWriter.text(graph),
                () -> GspanWriter.text("0", graph),
                () -> new Conversion(database, GraphFormat.GRAPHML, false),
                () -> EgoNets.of(database.get(0), 1, true),
                () -> Miners.named("exact").mine(List.of(graph), MiningOptions.of(Support.parse("1"))))) {
            assertThatIllegalArgumentException().isThrownBy(use).withMessageMatching(".*(one label|several labels).*");
        }
    }
}
