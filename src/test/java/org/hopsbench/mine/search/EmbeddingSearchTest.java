package org.hopsbench.mine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hopsbench.Shapes;
import org.hopsbench.core.Deadline;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.mine.shape.FlatDatabase;
import org.hopsbench.mine.shape.ShapeBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddingSearchTest {
    /** Dense clusters that are a little too small or too poor in one label outlast the quick search. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void hardCasesAgreeWithTheExactCounter(int seed) {
        Random random = new Random(seed);
        GraphBuilder builder = new GraphBuilder();
        for (int v = 0; v < 21; v++) {
            builder.addVertex(random.nextInt(4) == 0 ? "a" : "b");
            for (int w = 0; w < v; w++) {
                if (random.nextDouble() < (v / 7 == w / 7 ? 0.8 : 0.012)) {
                    builder.addEdge(w, v);
                }
            }
        }
        // Every other graph also has vertices that are alike.
        for (int spoke = 0; spoke < seed % 2 * 9; spoke++) {
            int v = builder.addVertex(spoke % 4 == 0 ? "a" : "b");
            IntStream.of(0, 1 + spoke % 2, 7).forEach(hub -> builder.addEdge(hub, v));
        }
        Graph graph = builder.build();
        FlatDatabase database = new FlatDatabase(List.of(graph, Shapes.of("a b", "0-1")));
        EmbeddingSearch search = new EmbeddingSearch(database, Deadline.NONE.poller());
        Set<Boolean> answers = new HashSet<>();
        for (int i = 0; i < 250; i++) {
            ShapeBuilder shapes = new ShapeBuilder();
            GraphBuilder pattern = new GraphBuilder();
            for (int u = 0; u < 7 + i % 4; u++) {
                int label = random.nextInt(4) == 0 ? 0 : 1;
                shapes.addVertex(label);
                pattern.addVertex(database.labels().vertexName(label));
                int parent = u == 0 ? -1 : random.nextInt(u);
                for (int w = 0; w < u; w++) {
                    if (w == parent || (i % 3 == 0 && random.nextInt(8) == 0)) {
                        shapes.addEdge(w, u, 0);
                        pattern.addEdge(w, u);
                    }
                }
            }
            boolean occurs = Counting.count(
                                    Algorithms.named("exact"),
                                    Shapes.query(graph, pattern.build()),
                                    CountOptions.DEFAULT)
                            .value()
                            .orElseThrow()
                            .signum()
                    > 0;
            assertThat(search.target(shapes.shape()).occursIn(database.graph(0)))
                    .isEqualTo(occurs);
            answers.add(occurs);
        }
        assertThat(answers).hasSize(2);
    }
}
