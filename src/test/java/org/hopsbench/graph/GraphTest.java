package org.hopsbench.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.hopsbench.Matrix;
import org.hopsbench.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTest {
    /** Few labels use the table of blocks, and many the search. The first vertex is a hub. */
    @ParameterizedTest
    @CsvSource({"0,0", "2,2", "25,3"})
    void blocksHoldExactlyTheNeighboursOfTheirKind(int labels, int edgeLabels) {
        Random random = new Random(labels);
        Matrix.Alphabets alphabets = new Matrix.Alphabets(labels, 2, edgeLabels);
        Matrix matrix = Matrix.random(300, alphabets, 0.5, 0.01, random);
        IntStream.range(1, 25).forEach(i -> matrix.join(0, i * 12, alphabets, random));
        Graph graph = matrix.graph();
        for (int v = 0; v < 300; v++) {
            assertThat(graph.labelName(v)).isEqualTo(matrix.label()[graph.inputIndex(v)]);
            for (int edgeLabel = 0; edgeLabel < graph.edgeLabels().size(); edgeLabel++) {
                for (int w = 0; w < 300; w++) {
                    int kind = graph.kind(edgeLabel, graph.label(w));
                    boolean joined = matrix.edge()[graph.inputIndex(v)][graph.inputIndex(w)].equals(
                            graph.edgeLabels().name(edgeLabel));
                    assertThat(kind >= 0 && graph.blockContains(v, graph.block(v, kind), w))
                            .isEqualTo(joined);
                }
            }
        }
    }

    @Test
    void loopsAndRepeatsAreDropped() {
        assertThat(Shapes.text(Shapes.of("b a a", "0-1 1-0 2-2 1-2"))).isEqualTo("b a a / 0-1 1-2");
    }

    @Test
    void automorphismsAreTheEmbeddingsOfAGraphInItself() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            Matrix matrix = Matrix.random(
                    1 + random.nextInt(7),
                    new Matrix.Alphabets(round % 3, 0, round % 4 / 3 * 2),
                    0,
                    random.nextDouble(),
                    random);
            assertThat(new Pattern("p", matrix.graph()).automorphisms()).isEqualTo(matrix.mapsInto(matrix, true, true));
        }
    }

    @Test
    void largeSymmetricPatternsHaveTheirKnownGroups() {
        assertThat(new Pattern("p", Shapes.star(40)).automorphisms()).isEqualTo(Shapes.falling(40, 40));
        assertThat(new Pattern("p", Shapes.cycle(30)).automorphisms()).isEqualTo(60);
        assertThat(new Pattern("p", Shapes.of("a b=1 b=1 b", "0-1 0-2 0-3")).automorphisms())
                .isEqualTo(2);
    }
}
