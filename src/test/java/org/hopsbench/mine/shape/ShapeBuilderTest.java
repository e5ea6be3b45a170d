package org.hopsbench.mine.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.Shapes;
import org.hopsbench.mine.Tiny;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeBuilderTest {
    @ParameterizedTest
    @CsvSource({"true,1,1", "true,2,1", "true,2,2", "false,1,1", "false,2,1", "false,1,2"})
    void shapesAreEqualExactlyWhenBruteForceFindsAnIsomorphism(boolean trees, int vertexLabels, int edgeLabels) {
        Random random = new Random(1);
        Map<String, Shape> shapes = new HashMap<>();
        Map<Shape, String> identities = new HashMap<>();
        for (int i = 0; i < 1500; i++) {
            Tiny graph = Tiny.random(random, trees ? 9 : 7, 99, vertexLabels, edgeLabels, trees);
            if (graph.isConnected()) {
                Shape shape = shape(graph.shuffled(random));
                String identity = graph.identity();
                assertThat(shapes.computeIfAbsent(identity, key -> shape(graph)))
                        .isEqualTo(shape);
                assertThat(identities.computeIfAbsent(shape, key -> identity)).isEqualTo(identity);
            }
        }
        assertThat(shapes).hasSizeGreaterThan(50);
    }

    @Test
    void verticesOfATreeShareAnOrbitExactlyWhenMarkingThemGivesTheSameTree() {
        Random random = new Random(2);
        Stream.generate(() -> Tiny.random(random, 9, 99, 1 + random.nextInt(2), 1, true))
                .filter(Tiny::isConnected)
                .limit(400)
                .forEach(tree -> {
                    Shape shape = shape(tree);
                    List<Tiny.Edge> edges = IntStream.range(0, shape.edges())
                            .mapToObj(e -> new Tiny.Edge(shape.from(e), shape.to(e), ""))
                            .toList();
                    List<String> marked = IntStream.range(0, shape.vertices())
                            .mapToObj(mark -> new Tiny(
                                            IntStream.range(0, shape.vertices())
                                                    .mapToObj(v -> (v == mark ? "!" : "=") + (char) shape.label(v))
                                                    .toList(),
                                            edges)
                                    .identity())
                            .toList();
                    assertThat(IntStream.range(0, shape.vertices()).map(shape::orbit))
                            .isEqualTo(marked.stream().map(marked::indexOf).toList());
                });
    }

    @Test
    void regularGraphsThatRefinementCannotSplitAreToldApart() {
        Tiny rook = Tiny.of(Shapes.where(16, (a, b) -> a / 4 == b / 4 || a % 4 == b % 4));
        Tiny shrikhande = Tiny.of(Shapes.where(
                16, (a, b) -> Set.of(1, 3, 4, 12, 5, 15).contains((b / 4 - a / 4 & 3) * 4 + (b - a & 3))));
        Tiny pairs = Tiny.of(Shapes.where(41, (a, b) -> a == 0 || (a % 2 == 1 && b == a + 1)));
        Random random = new Random(3);
        assertThat(shape(rook)).isNotEqualTo(shape(shrikhande));
        for (Tiny graph : List.of(rook, shrikhande, pairs, Tiny.of(Shapes.complete(20)))) {
            assertThat(Stream.generate(() -> shape(graph.shuffled(random))).limit(10))
                    .containsOnly(shape(graph));
        }
    }

    private static Shape shape(Tiny graph) {
        ShapeBuilder builder = new ShapeBuilder();
        graph.labels().forEach(label -> builder.addVertex(label.hashCode()));
        graph.edges()
                .forEach(
                        edge -> builder.addEdge(edge.a(), edge.b(), edge.label().hashCode()));
        return builder.shape();
    }
}
