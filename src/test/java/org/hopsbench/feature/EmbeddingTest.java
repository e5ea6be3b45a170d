package org.hopsbench.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.Rng;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.internal.structure.Structure;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.Miners;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.exact.ExactMiner;
import org.hopsbench.mine.spanning.PsMiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddingTest {
    private static final MiningOptions OPTIONS =
            MiningOptions.of(Support.of(3)).withMaxVertices(5).withSamples(2);

    @ParameterizedTest
    @CsvSource({"exact, 1", "exact, 2", "fsg, 3", "fsg, 4", "ps, 5", "ps, 6", "bps, 7", "bps, 8"})
    void allStrategiesAndSketchesAgreeWithTestingEveryPattern(String name, long seed) {
        Miner miner = Miners.named(name);
        MiningOptions options = OPTIONS.withSeed(seed);
        MiningResult mined = miner.mine(graphs(seed, 3), options);
        FeatureSet features = FeatureSet.of(mined, miner, options);
        // Some have a label that no pattern has, and the second list lacks one of the patterns' labels.
        for (List<Graph> unseen : List.of(graphs(seed + 100, 4), graphs(seed + 200, 2))) {
            Embedder embedder = Embedder.of(features, unseen, 2, Deadline.NONE);
            List<BitSet> vectors = sets(embedder.vectors(Strategy.BRUTE_FORCE));
            assertThat(vectors.stream().mapToInt(BitSet::cardinality).max().orElseThrow())
                    .isGreaterThan(5);
            for (int graph = 0; graph < unseen.size(); graph++) {
                BitSet truth = new BitSet();
                for (int p = 0; p < features.size(); p++) {
                    truth.set(p, occurs(mined.patterns().get(p).graph(), unseen.get(graph), new IntArrayList()));
                }
                boolean forest = new Structure(unseen.get(graph)).blocks()
                        == unseen.get(graph).edgeCount();
                assertThat(truth.stream().boxed().toList())
                        .containsAll(vectors.get(graph).stream().boxed().toList());
                if (!miner.probabilistic() || forest) {
                    assertThat(vectors.get(graph)).isEqualTo(truth);
                }
            }
            for (Strategy strategy : Strategy.values()) {
                assertThat(sets(embedder.vectors(strategy))).isEqualTo(vectors);
            }
            List<int[]> sketches = embedder.sketches(16).results();
            assertThat(embedder.cheapestSketches(16).results()).containsExactlyElementsOf(sketches);
            assertThat(MinHash.sketches(
                            features, embedder.vectors(Strategy.GREEDY).results(), 16, 2))
                    .containsExactlyElementsOf(sketches);
            for (int i = 0; i < 16; i++) {
                int[] order = MinHash.order(features.size(), seed, i);
                for (int graph = 0; graph < unseen.size(); graph++) {
                    assertThat(sketches.get(graph)[i])
                            .isEqualTo(Arrays.stream(order)
                                    .filter(vectors.get(graph)::get)
                                    .findFirst()
                                    .orElse(MinHash.NONE));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void noPatternIsTestedOnceItsAnswerFollowsFromOthers(long seed) {
        Miner miner = Miners.named("fsg");
        MiningResult mined = miner.mine(graphs(seed, 3), OPTIONS);
        List<Graph> patterns =
                mined.patterns().stream().map(FrequentPattern::graph).toList();
        FeatureSet features = FeatureSet.of(mined, miner, OPTIONS);
        for (Graph graph : graphs(seed + 100, 3).subList(0, 4)) {
            Map<Integer, Boolean> answers = new HashMap<>();
            Embedder watched = new Embedder(features, 1, 1, () -> own -> {
                answers.clear();
                return p -> {
                    answers.forEach((q, found) -> assertThat(occurs(
                                    patterns.get(found ? p : q), patterns.get(found ? q : p), new IntArrayList()))
                            .isFalse());
                    answers.put(p, occurs(patterns.get(p), graph, new IntArrayList()));
                    return answers.get(p);
                };
            });
            for (Strategy strategy : List.of(Strategy.LEVELWISE, Strategy.GREEDY, Strategy.BINARY_SEARCH)) {
                assertThat(watched.vectors(strategy).tests()).isEqualTo(answers.size());
            }
            assertThat(watched.sketches(8).tests()).isEqualTo(answers.size());
        }
    }

    /** The paths of 1 to 15 vertices form one chain, of which the graph holds the first 11. */
    @ParameterizedTest
    @CsvSource({"BRUTE_FORCE, 15", "LEVELWISE, 12", "GREEDY, 12", "BINARY_SEARCH, 4"})
    void aChainTakesTheTestsThatItsStrategyImplies(Strategy strategy, int tests) {
        MiningOptions options = MiningOptions.of(Support.of(1)).withMaxVertices(15);
        FeatureSet paths = FeatureSet.of(new ExactMiner().mine(List.of(path(15)), options), new ExactMiner(), options);
        Embedder.Outcome<Bits> outcome =
                Embedder.of(paths, List.of(path(11)), 1, Deadline.NONE).vectors(strategy);
        assertThat(outcome.tests()).isEqualTo(tests);
        assertThat(outcome.results().get(0).size()).isEqualTo(11);
        assertThat(MinHash.shrunk(paths.poset(), new int[] {9, 12, 3, 4, 14, 13, 11, 0, 1, 2, 5, 6, 7, 8, 10}))
                .containsExactly(9, 3, 0);
    }

    @Test
    void theCheapestSketchesTakeTheWayWithFewerTests() {
        double inOrder = 0;
        for (long seed = 1; seed <= 5; seed++) {
            MiningOptions options =
                    MiningOptions.of(Support.of(1)).withMaxVertices(15).withSeed(seed);
            FeatureSet paths =
                    FeatureSet.of(new ExactMiner().mine(List.of(path(15)), options), new ExactMiner(), options);
            // An order's first pattern occurs in the whole path, whose vector takes all 15 tests.
            Embedder whole = Embedder.of(paths, Collections.nCopies(16, path(15)), 1, Deadline.NONE);
            assertThat(whole.cheapestSketches(1).testsPerGraph()).isEqualTo(1);
            // The vector of a lone vertex takes two tests, where an order works its way down from long paths.
            Embedder lone = Embedder.of(paths, Collections.nCopies(16, path(1)), 1, Deadline.NONE);
            assertThat(lone.cheapestSketches(1).testsPerGraph()).isLessThanOrEqualTo(2);
            assertThat(lone.cheapestSketches(1).results())
                    .containsExactlyElementsOf(lone.sketches(1).results());
            inOrder = Math.max(inOrder, lone.sketches(1).testsPerGraph());
        }
        assertThat(inOrder).isGreaterThan(2);
    }

    @Test
    void aGraphsVectorDoesNotDependOnItsCompany() {
        MiningOptions options = OPTIONS.withSamples(1);
        FeatureSet features = FeatureSet.of(new PsMiner().mine(graphs(1, 3), options), new PsMiner(), options);
        List<Graph> unseen = graphs(2, 4);
        assertThat(unseen.stream()
                        .map(graph -> sets(Embedder.of(features, List.of(graph), 1, Deadline.NONE)
                                        .vectors(Strategy.GREEDY))
                                .get(0))
                        .toList())
                .isEqualTo(sets(Embedder.of(features, unseen, 2, Deadline.NONE).vectors(Strategy.GREEDY)));
    }

    @Test
    void sketchesAgreeAsOftenAsTheJaccardSimilaritySays() {
        List<Graph> graphs = graphs(5, 3);
        MiningResult mined = new ExactMiner().mine(graphs, OPTIONS);
        List<Bits> vectors = Bits.of(mined, graphs.size());
        Similarity sketched = Similarity.agreement(
                Embedder.of(FeatureSet.of(mined, new ExactMiner(), OPTIONS), graphs, 1, Deadline.NONE)
                        .sketches(4096)
                        .results());
        for (int a = 0; a < graphs.size(); a++) {
            for (int b = 0; b < graphs.size(); b++) {
                BitSet both = vectors.get(a).toBitSet();
                BitSet either = vectors.get(a).toBitSet();
                both.and(vectors.get(b).toBitSet());
                either.or(vectors.get(b).toBitSet());
                double jaccard = (double) both.cardinality() / either.cardinality();
                assertThat(Similarity.jaccard(vectors).to(a).applyAsDouble(b)).isEqualTo(jaccard);
                assertThat(sketched.to(a).applyAsDouble(b)).isCloseTo(jaccard, within(5 * 0.5 / 64));
            }
        }
        assertThat(Similarity.agreement(List.of(new int[] {MinHash.NONE})).to(0).applyAsDouble(0))
                .isZero();
    }

    private static List<BitSet> sets(Embedder.Outcome<Bits> outcome) {
        return outcome.results().stream().map(Bits::toBitSet).toList();
    }

    private static Graph path(int vertices) {
        GraphBuilder builder = new GraphBuilder();
        for (int v = 0; v < vertices; v++) {
            builder.addEdge(builder.addVertex(""), Math.max(0, v - 1));
        }
        return builder.build();
    }

    /** Some are disconnected, and the labels need escapes. */
    private static List<Graph> graphs(long seed, int labels) {
        Rng rng = new Rng(seed);
        List<Graph> graphs = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            GraphBuilder builder = new GraphBuilder();
            int n = rng.nextInt(3, 10);
            for (int v = 0; v < n; v++) {
                builder.addVertex(
                        List.of("a +%", "", "*|", "0").get(Math.min(rng.nextInt(labels), rng.nextInt(labels + 1))));
                for (int w = 0; w < v; w++) {
                    if (rng.nextInt(n) < 3) {
                        builder.addEdge(v, w, rng.nextInt(5) == 0 ? "x:-" : "");
                    }
                }
            }
            graphs.add(builder.build());
        }
        return graphs;
    }

    private static boolean occurs(Graph pattern, Graph graph, IntArrayList image) {
        int u = image.size();
        if (u == pattern.vertexCount()) {
            return true;
        }
        return IntStream.range(0, graph.vertexCount()).anyMatch(v -> {
            if (image.contains(v) || !graph.labelName(v).equals(pattern.labelName(u))) {
                return false;
            }
            for (int w : pattern.neighbours(u)) {
                int label = w < u ? graph.edgeLabel(v, image.getInt(w)) : 0;
                if (w < u
                        && (label < 0
                                || !graph.edgeLabels()
                                        .name(label)
                                        .equals(pattern.edgeLabels().name(pattern.edgeLabel(u, w))))) {
                    return false;
                }
            }
            IntArrayList longer = image.clone();
            longer.add(v);
            return occurs(pattern, graph, longer);
        });
    }
}
