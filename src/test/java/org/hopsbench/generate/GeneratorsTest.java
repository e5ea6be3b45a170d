package org.hopsbench.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.Shapes;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Slice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorsTest {
    @ParameterizedTest
    @CsvSource({"1,0", "2,1", "10,9", "10,45", "10,44", "50,600", "2000,5530"})
    void powerLawGraphsHaveExactlyTheSizeAskedFor(int vertices, int edges) {
        for (long seed = 0; seed < 20; seed++) {
            Graph graph = RandomGraphs.powerLaw(vertices, edges, seed);
            assertThat(List.of(graph.vertexCount(), graph.edgeCount())).containsExactly(vertices, edges);
        }
    }

    /** With m edges a vertex, a share of m(m + 1) / (k(k + 1)) has degree k or more. */
    @Test
    void degreesFollowThePowerLaw() {
        Graph graph = RandomGraphs.powerLaw(30_000, 90_000, 1);
        assertThat(IntStream.range(0, 30_000).filter(v -> graph.degree(v) >= 20).count() / 30_000.0)
                .isCloseTo(12.0 / 420, withinPercentage(12));
    }

    @Test
    void allSixteenTreesOnFourVerticesAreEquallyLikely() {
        Map<String, Long> trees = IntStream.range(0, 8000)
                .mapToObj(seed -> Shapes.text(RandomTrees.uniform(4, seed)))
                .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
        assertThat(trees).hasSize(16);
        assertThat(trees.values()).allSatisfy(count -> assertThat(count).isBetween(410L, 590L));
    }

    /** The sizes are those of the sampling paper's graphs with 1,000 people. */
    @Test
    void peopleGraphsHaveThePapersComposition() {
        for (Graph graph : List.of(PeopleGraphs.powerLaw(1000, 4985, 1), PeopleGraphs.uniform(1000, 4985, 1))) {
            assertThat(List.of(graph.vertexCount(), graph.edgeCount())).containsExactly(9335, 13_670);
            assertThat(Stream.of("man", "woman", "married")
                            .map(label -> Slice.length(
                                    graph.verticesWith(graph.vertexLabels().id(label)))))
                    .containsExactly(400, 600, 350);
        }
    }

    @Test
    void hubsHaveTheirDegree() {
        Graph graph = RandomGraphs.hubs(5, 40, 100, 1);
        assertThat(IntStream.range(0, 105)
                        .filter(v -> graph.labelName(v).equals("hub"))
                        .map(graph::degree))
                .hasSize(5)
                .containsOnly(40);
    }

    @Test
    void aSeedFixesTheGraph() {
        assertThat(Shapes.text(PeopleGraphs.powerLaw(30, 60, 1)))
                .isEqualTo(Shapes.text(PeopleGraphs.powerLaw(30, 60, 1)))
                .isNotEqualTo(Shapes.text(PeopleGraphs.powerLaw(30, 60, 2)));
    }
}
