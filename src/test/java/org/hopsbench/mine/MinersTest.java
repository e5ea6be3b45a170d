package org.hopsbench.mine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.Shapes;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinersTest {
    private static final int MOST_VERTICES = 6;

    static IntStream seeds() {
        return IntStream.range(0, 36);
    }

    static Stream<String> miners() {
        return Miners.all().stream().filter(miner -> !miner.approximate()).map(Miner::name);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void exactMinersAgreeWithBruteForce(int seed) {
        List<Tiny> database = Tiny.database(seed, false);
        Map<String, List<Integer>> trees = frequent(database, seed, true);
        assertThat(mined("exact", database, options(seed))).isEqualTo(trees);
        assertThat(mined("local-exact", database, options(seed))).isEqualTo(trees);
        assertThat(mined("fsg", database, options(seed))).isEqualTo(frequent(database, seed, false));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void probabilisticMinersReportOnlyFrequentTreesAndTrueOccurrences(int seed) {
        List<Tiny> database = Tiny.database(seed, false);
        Map<String, List<Integer>> truth = frequent(database, seed, true);
        for (String miner : List.of("ps", "bps", "hops")) {
            MiningOptions options =
                    options(seed).withSamples(1 + seed % 4).withSpanningRule(SpanningRule.values()[seed % 2]);
            assertThat(mined(miner, database, options)).isNotEmpty().allSatisfy((pattern, graphs) -> {
                assertThat(truth.get(pattern)).containsAll(graphs);
                assertThat(graphs).hasSizeGreaterThanOrEqualTo(options.support().in(database.size()));
            });
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void psAndBpsAreExactOnForests(int seed) {
        List<Tiny> forests = Tiny.database(seed, true);
        for (String miner : List.of("ps", "bps")) {
            assertThat(mined(miner, forests, options(seed).withSamples(1))).isEqualTo(frequent(forests, seed, true));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ps", "bps", "hops"})
    void manySamplesFindEverything(String miner) {
        for (int seed = 0; seed < 6; seed++) {
            List<Tiny> database = Tiny.database(seed, false);
            assertThat(mined(miner, database, options(seed).withSamples(3000)))
                    .isEqualTo(frequent(database, seed, true));
        }
    }

    @ParameterizedTest
    @MethodSource("miners")
    void threadsChangeNoOutputEvenUnderACap(String miner) {
        List<Graph> database = molecules();
        for (int cap : new int[] {Integer.MAX_VALUE, 300}) {
            MiningOptions options = MiningOptions.of(Support.of(3))
                    .withMaxVertices(7)
                    .withSamples(30)
                    .withMaxPatterns(cap);
            assertThat(lines(Miners.named(miner).mine(database, options.withThreads(5))))
                    .hasSizeGreaterThanOrEqualTo(300)
                    .isEqualTo(lines(Miners.named(miner).mine(database, options)));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPatternHasOneTextFromEveryMinerAndInput(int seed) {
        Random random = new Random(seed);
        List<Tiny> database = Tiny.database(seed, false);
        List<Tiny> other = new ArrayList<>(
                database.stream().map(graph -> graph.shuffled(random)).toList());
        other.add(new Tiny(List.of("A", "aa", "A"), List.of(new Tiny.Edge(0, 1, "xx"), new Tiny.Edge(2, 1, "X"))));
        Collections.shuffle(other, random);
        Map<String, String> texts = new HashMap<>();
        mine("fsg", other, options(0))
                .patterns()
                .forEach(pattern -> texts.put(Tiny.of(pattern.graph()).identity(), pattern.text()));
        assertThat(texts.values()).doesNotHaveDuplicates();
        miners().flatMap(miner -> mine(miner, database, options(seed)).patterns().stream())
                .forEach(pattern -> assertThat(pattern.text())
                        .isEqualTo(texts.get(Tiny.of(pattern.graph()).identity())));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void embeddingsKeepLabelsAndEdges(int seed) {
        List<Tiny> database = Tiny.database(seed, false);
        for (FrequentPattern pattern : mine("fsg", database, options(seed)).patterns()) {
            Tiny shape = Tiny.of(pattern.graph());
            for (int index : pattern.supportingGraphs()) {
                Graph graph = database.get(index).graph();
                int[] image = pattern.embeddingIn(index);
                assertThat(image).doesNotHaveDuplicates();
                assertThat(Arrays.stream(image).mapToObj(graph::labelName)).isEqualTo(shape.labels());
                shape.edges()
                        .forEach(edge -> assertThat(
                                        graph.edgeLabels().name(graph.edgeLabel(image[edge.a()], image[edge.b()])))
                                .isEqualTo(edge.label()));
            }
        }
    }

    @Test
    void aCompleteGraphHoldsEveryTreeAndEveryConnectedGraph() {
        MiningOptions options = MiningOptions.of(Support.of(1));
        assertThat(sizes(Miners.named("exact").mine(List.of(Shapes.complete(13)), options.withMaxVertices(13))))
                .containsExactly(1L, 1L, 1L, 2L, 3L, 6L, 11L, 23L, 47L, 106L, 235L, 551L, 1301L);
        assertThat(sizes(Miners.named("fsg").mine(List.of(Shapes.complete(8)), options)))
                .containsExactly(1L, 1L, 2L, 6L, 21L, 112L, 853L, 11117L);
        assertThat(Miners.named("fsg")
                        .mine(List.of(Shapes.complete(8)), options.withMaxEdges(5))
                        .patterns())
                .hasSize(1 + 1 + 1 + 3 + 5 + 12);
    }

    @ParameterizedTest
    @MethodSource("miners")
    void theLargestPatternsAreStarsAndPaths(String miner) {
        MiningOptions options = MiningOptions.of(Support.of(1))
                .withMaxVertices(MiningOptions.MOST_VERTICES)
                .withSamples(200_000);
        assertThat(Miners.named(miner).mine(List.of(Shapes.path(70)), options).patterns())
                .hasSize(64);
        assertThat(Miners.named(miner).mine(List.of(Shapes.star(70)), options).patterns())
                .hasSize(64);
    }

    @Test
    void aCapCutsOnlyWhenMoreExistsAndKeepsWholeEarlierLevels() {
        Miner miner = Miners.named("exact");
        MiningOptions options = MiningOptions.of(Support.of(3)).withMaxVertices(6);
        MiningResult whole = miner.mine(molecules(), options);
        int all = whole.patterns().size();
        assertThat(miner.mine(molecules(), options.withMaxPatterns(all)).ending())
                .isEqualTo(MiningResult.Ending.FINISHED);
        for (int cap : new int[] {1, 3, 40, all - 1}) {
            MiningResult cut = miner.mine(molecules(), options.withMaxPatterns(cap));
            assertThat(cut.ending()).isEqualTo(MiningResult.Ending.PATTERN_CAP);
            assertThat(lines(cut)).hasSize(cap).isSubsetOf(lines(whole));
            int edges = cut.patterns().get(cap - 1).edgeCount();
            long smaller = whole.patterns().stream()
                    .filter(pattern -> pattern.edgeCount() < edges)
                    .count();
            assertThat(lines(cut).stream().limit(smaller))
                    .isEqualTo(lines(whole).stream().limit(smaller).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "fsg", "ps", "bps", "hops"})
    void aTimeBudgetEndsAnEndlessRunWithSoundPatterns(String miner) {
        MiningOptions options = MiningOptions.of(Support.of(2))
                .withMaxVertices(60)
                .withThreads(2)
                .withTime(Duration.ofMillis(100));
        MiningResult result =
                Miners.named(miner).mine(List.of(Shapes.complete(70), Shapes.path(2), Shapes.complete(70)), options);
        assertThat(result.ending()).isEqualTo(MiningResult.Ending.TIME_BUDGET);
        assertThat(result.patterns())
                .isNotEmpty()
                .allSatisfy(pattern -> assertThat(pattern.support()).isEqualTo(pattern.edgeCount() <= 1 ? 3 : 2));
    }

    /** A tree fits if one of its two sides has at most four vertices. Trying all alike spokes would take hours. */
    @Test
    void aFewHubsWithTheSameSpokesHoldTheTreesWithASmallSide() {
        MiningOptions options = MiningOptions.of(Support.of(1));
        List<String> expected = Miners.named("exact").mine(List.of(Shapes.complete(10)), options).patterns().stream()
                .filter(tree -> tree.vertexCount() < 10 || side(tree.graph(), 0, -1) != 0)
                .map(FrequentPattern::text)
                .toList();
        assertThat(Miners.named("exact")
                        .mine(List.of(Shapes.where(404, (a, b) -> a < 4 && b >= 4)), options)
                        .patterns())
                .extracting(FrequentPattern::text)
                .isEqualTo(expected);
    }

    /** By how many vertices the side of v outnumbers the other. */
    private static int side(Graph tree, int v, int parent) {
        return 1
                - Arrays.stream(tree.neighbours(v))
                        .filter(w -> w != parent)
                        .map(w -> side(tree, w, v))
                        .sum();
    }

    @Test
    void localExactRefusesAGraphWithTooManyTrees() {
        assertThatThrownBy(() ->
                        Miners.named("local-exact").mine(List.of(Shapes.cycle(9), Shapes.complete(9)), options(0)))
                .isInstanceOfSatisfying(
                        UnsupportedGraphException.class,
                        refusal -> assertThat(refusal.graph()).isEqualTo(1))
                .hasMessageContaining("too many local spanning trees");
    }

    @ParameterizedTest
    @MethodSource("miners")
    void emptyGraphsCountTowardsTheThresholdAndSupportNothing(String miner) {
        Graph empty = new GraphBuilder().build();
        MiningOptions half = MiningOptions.of(Support.parse("50%"));
        assertThat(Miners.named(miner).mine(List.of(), half).patterns()).isEmpty();
        assertThat(Miners.named(miner)
                        .mine(List.of(empty, Shapes.path(2), empty), half)
                        .patterns())
                .isEmpty();
        assertThat(lines(Miners.named(miner).mine(List.of(empty, Shapes.path(2)), half)))
                .containsExactly("* [1]", "* * | 0-1 [1]");
    }

    @ParameterizedTest
    @CsvSource({"10%,188,19", "10%,4110,411", "7%,100,7", "0.1%,1000,1", "28%,25,7", "2.5%,200,5", "100%,3,3", "19,5,19"
    })
    void aShareIsRoundedUpExactly(String support, int graphs, int threshold) {
        assertThat(Support.parse(support).in(graphs)).isEqualTo(threshold);
    }

    private static List<Graph> molecules() {
        Random random = new Random(5);
        return Stream.generate(() -> Tiny.random(random, 10, 12, 3, 1, false).graph())
                .limit(150)
                .toList();
    }

    private static List<Long> sizes(MiningResult result) {
        return List.copyOf(result.patterns().stream()
                .collect(Collectors.groupingBy(FrequentPattern::vertexCount, TreeMap::new, Collectors.counting()))
                .values());
    }

    private static List<String> lines(MiningResult result) {
        return result.patterns().stream()
                .map(pattern -> pattern.text() + " " + Arrays.toString(pattern.supportingGraphs()))
                .toList();
    }

    private static MiningOptions options(int seed) {
        return MiningOptions.of(Support.of(1 + seed / 6 % 3))
                .withMaxVertices(MOST_VERTICES)
                .withSeed(seed);
    }

    private static MiningResult mine(String miner, List<Tiny> database, MiningOptions options) {
        return Miners.named(miner).mine(database.stream().map(Tiny::graph).toList(), options);
    }

    /** Fails on a pattern that is reported twice. */
    private static Map<String, List<Integer>> mined(String miner, List<Tiny> database, MiningOptions options) {
        return mine(miner, database, options).patterns().stream()
                .collect(Collectors.toMap(
                        pattern -> Tiny.of(pattern.graph()).identity(),
                        pattern -> Arrays.stream(pattern.supportingGraphs())
                                .boxed()
                                .toList()));
    }

    private static Map<String, List<Integer>> frequent(List<Tiny> database, int seed, boolean treesOnly) {
        Map<String, List<Integer>> supports = new HashMap<>();
        for (int i = 0; i < database.size(); i++) {
            for (String pattern : database.get(i).subgraphs(MOST_VERTICES, treesOnly)) {
                supports.computeIfAbsent(pattern, key -> new ArrayList<>()).add(i);
            }
        }
        supports.values()
                .removeIf(graphs -> graphs.size() < options(seed).support().in(database.size()));
        return supports;
    }
}
