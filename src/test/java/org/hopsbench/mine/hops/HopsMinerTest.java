package org.hopsbench.mine.hops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.Shapes;
import org.hopsbench.core.Rng;
import org.hopsbench.count.Budget;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Query;
import org.hopsbench.count.RootRule;
import org.hopsbench.count.hops.Hops;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.Tiny;
import org.hopsbench.mine.level.Levelwise;
import org.hopsbench.mine.level.MiningRun;
import org.hopsbench.mine.shape.Labels;
import org.hopsbench.mine.shape.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HopsMinerTest {
    private static final int COPIES = 20_000;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anIterationSucceedsAsOftenAsTheEstimators(int seed) {
        Random random = new Random(seed);
        Graph graph = Stream.generate(() -> Tiny.random(random, 14, 99, 2, 1, false))
                .filter(tiny -> tiny.labels().size() > 9)
                .findFirst()
                .orElseThrow()
                .graph();
        MiningOptions options =
                MiningOptions.of(Support.of(1)).withMaxVertices(5).withSamples(1);
        MiningRun copies = MiningRun.of(Collections.nCopies(COPIES, graph), options);
        MiningResult tried = Levelwise.trees(
                List.of(graph),
                options,
                run -> () -> candidate -> {
                    double rate = (double) IntStream.range(0, COPIES)
                                    .filter(new HopsMatcher(copies).trial(candidate)::occursIn)
                                    .count()
                            / COPIES;
                    double expected = estimatorRate(
                            graph, candidate.shape(), run.database().labels());
                    assertThat(rate).isCloseTo(expected, within(0.025));
                    return index -> expected > 0;
                });
        assertThat(tried.patterns()).hasSizeGreaterThan(20);
    }

    private static double estimatorRate(Graph graph, Shape shape, Labels labels) {
        GraphBuilder builder = new GraphBuilder();
        IntStream.range(0, shape.vertices()).forEach(v -> builder.addVertex(labels.vertexName(shape.label(v))));
        IntStream.range(0, shape.edges()).forEach(edge -> builder.addEdge(shape.from(edge), shape.to(edge)));
        Query query = Shapes.query(graph, builder.build());
        if (query.obstacle().isPresent()) {
            return 0;
        }
        Map<Integer, Double> byRoot = new HashMap<>();
        for (int seed = 0; byRoot.size() < shape.vertices(); seed++) {
            int root = RootRule.RANDOM.choose(query, new Rng(Rng.derive(seed, "root")));
            CountOptions options = CountOptions.DEFAULT
                    .withRootRule(RootRule.RANDOM)
                    .withSeed(seed)
                    .withBudget(Budget.iterations(COPIES));
            byRoot.computeIfAbsent(
                    root,
                    key -> (double) Counting.count(new Hops(), query, options).successes() / COPIES);
        }
        return byRoot.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }
}
