package org.hopsbench.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToIntFunction;
import org.hopsbench.Shapes;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Transaction;
import org.junit.jupiter.api.Test;

class DatabaseGeneratorsTest {
    private static double mean(List<Graph> graphs, ToIntFunction<Graph> measure) {
        return graphs.stream().mapToInt(measure).average().orElseThrow();
    }

    private static List<String> texts(List<Graph> graphs) {
        return graphs.stream().map(Shapes::text).toList();
    }

    @Test
    void erdosRenyiGraphsHaveUniformSizesAndTheEdgeFactor() {
        List<Graph> graphs = RandomDatabases.erdosRenyi(5000, 1.4, 50, 1, 1, false, 1);
        assertThat(graphs.stream().map(Graph::vertexCount).distinct())
                .hasSize(49)
                .contains(2, 50);
        assertThat(mean(graphs, Graph::vertexCount)).isCloseTo(26, withinPercentage(3));
        assertThat(mean(graphs, Graph::edgeCount) / mean(graphs, Graph::vertexCount))
                .isCloseTo(1.4, withinPercentage(1.5));
        assertThat(graphs)
                .allMatch(graph ->
                        graph.vertexLabels().named() + graph.edgeLabels().named() == 0);
    }

    /** With q = 1/2, two vertices are always joined, and three are connected at a chance of 1/2. */
    @Test
    void drawingAgainUntilConnectedDrawsTheSizeAgainToo() {
        List<Graph> graphs = RandomDatabases.erdosRenyi(6000, 0.5, 3, 1, 1, true, 1);
        assertThat(graphs).allMatch(graph -> graph.edgeCount() >= graph.vertexCount() - 1);
        assertThat(mean(graphs, graph -> graph.vertexCount() - 2)).isCloseTo(1.0 / 3, withinPercentage(6));
    }

    @Test
    void theSeedFixesTheStructureWhateverTheLabels() {
        List<Graph> labelled = RandomDatabases.erdosRenyi(20, 2, 50, 3, 2, true, 5);
        assertThat(labelled)
                .anyMatch(graph ->
                        graph.vertexLabels().named() == 3 && graph.edgeLabels().named() == 2);
        assertThat(texts(labelled.stream()
                        .map(graph -> graph.without(true, true))
                        .toList()))
                .isEqualTo(texts(RandomDatabases.erdosRenyi(20, 2, 50, 1, 1, true, 5)))
                .isNotEqualTo(texts(RandomDatabases.erdosRenyi(20, 2, 50, 1, 1, true, 6)));
    }

    /** Reflection keeps the points uniform, and two uniform points lie within d at a chance of πd² - 8d³/3 + d⁴/2. */
    @Test
    void brownianGraphsHaveTheDensityOfUniformPoints() {
        double chance = Math.PI * 0.04 - 8 * 0.008 / 3 + 0.0016 / 2;
        assertThat(mean(RandomDatabases.brownian(4000, 30, 2, 0.2, 0.3, 1), Graph::edgeCount))
                .isCloseTo(435 * chance, withinPercentage(2));
    }

    @Test
    void brownianPointsKeepTheirLabelsAndMoveOnlyByTheStep() {
        assertThat(texts(RandomDatabases.brownian(5, 30, 5, 0.2, 0, 1)).stream().distinct())
                .hasSize(1);
        List<String> moving = texts(RandomDatabases.brownian(5, 30, 5, 0.2, 0.02, 1));
        assertThat(moving).doesNotHaveDuplicates();
        assertThat(moving.stream().map(text -> text.split("/")[0]).distinct()).hasSize(1);
    }

    @Test
    void egoNetsGoByNumericIdAndSkipLoneVertices() {
        List<String> ids = List.of("30", "4", "100", "1", "7");
        Transaction network = new Transaction("", "", Shapes.of("a b c d e", "0-1:x 0-2 1-2:y 2-4"), ids::get);
        assertThat(Shapes.texts(EgoNets.of(network, 2, false)))
                .containsExactly("4 (b) [30, 100] a c / 0-1", "7 (e) [100] c /");
        assertThat(Shapes.texts(EgoNets.of(network, 9, true)))
                .hasSize(4)
                .startsWith("4 (b) [30, 100, 4] a c b / 0-1 0-2:x 1-2:y");
    }

    @Test
    void egoNetsOfNamedVerticesGoByInputOrder() {
        Transaction network = new Transaction("", "", Shapes.of("z y x", "0-1 1-2"), List.of("c", "b", "a")::get);
        assertThat(EgoNets.of(network, 3, true)).extracting(Transaction::id).containsExactly("c", "b", "a");
    }

    @Test
    void aCentreHasTheClassAsItsLabelAndMeetsEveryVertex() {
        Transaction net = new Transaction("9", "a", Shapes.of("c b", "0-1:1"), Integer::toString);
        assertThat(Shapes.texts(List.of(EgoNets.withCentre(net, "1"))))
                .containsExactly("9 (a) [0, 1, centre] c b a / 0-1:1 0-2:1 1-2:1");
    }
}
