package org.hopsbench.bench.algorithm.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsbench.bench.algorithm.check.Outcomes.IMPATIENT;
import static org.hopsbench.bench.algorithm.check.Outcomes.USUAL;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hopsbench.Shapes;
import org.hopsbench.bench.algorithm.check.Finding.Verdict;
import org.hopsbench.format.GraphFiles;
import org.hopsbench.graph.Graph;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.Miners;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.MiningResult.Ending;
import org.hopsbench.mine.SpanningRule;
import org.hopsbench.mine.Support;
import org.hopsbench.mine.UnsupportedGraphException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MinerChecksTest {
    private static final Miner EXACT = Miners.named("exact");

    private record Faulty(boolean probabilistic, BiFunction<List<Graph>, MiningOptions, MiningResult> mining)
            implements Miner {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public MiningResult mine(List<Graph> database, MiningOptions options) {
            return mining.apply(database, options);
        }
    }

    /** A true pattern with some of what it says changed. */
    private record Misreported(FrequentPattern truth, int surplus, UnaryOperator<int[]> images)
            implements FrequentPattern {
        @Override
        public int vertexCount() {
            return truth.vertexCount();
        }

        @Override
        public int edgeCount() {
            return truth.edgeCount();
        }

        @Override
        public String text() {
            return truth.text();
        }

        @Override
        public Graph graph() {
            return truth.graph();
        }

        @Override
        public int support() {
            return truth.support() + surplus;
        }

        @Override
        public int[] supportingGraphs() {
            return truth.supportingGraphs();
        }

        @Override
        public int[] embeddingIn(int graph) {
            return images.apply(truth.embeddingIn(graph));
        }
    }

    static List<Miner> builtIn() {
        return Miners.all();
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void everyBuiltInMinerPasses(Miner miner) {
        Outcomes outcomes = Outcomes.of(USUAL, miner);
        outcomes.assertPassed();
        assertThat(outcomes.with(Verdict.SKIPPED))
                .isEqualTo(miner.probabilistic() || miner.approximate() ? List.of("complete") : List.of());
    }

    static Stream<Arguments> unsound() {
        return Stream.of(
                lie(
                        "only frequent patterns",
                        (graphs, options) -> EXACT.mine(
                                graphs, MiningOptions.of(Support.of(1)).withMaxVertices(1))),
                lie(
                        "patterns within --max-vertices",
                        (graphs, options) -> EXACT.mine(graphs, options.withMaxVertices(9))),
                lie("patterns within --max-vertices", (graphs, options) -> EXACT.mine(graphs, options.withMaxEdges(9))),
                lie("only trees", Miners.named("fsg")::mine),
                lie(
                        "each pattern to occur",
                        (graphs, options) -> EXACT.mine(Collections.nCopies(graphs.size(), graphs.get(0)), options)),
                lie("no two isomorphic", edited(all -> Stream.concat(all.stream(), all.stream()))),
                lie(
                        "the support to be",
                        edited(all -> all.stream().map(pattern -> new Misreported(pattern, 1, image -> image)))),
                lie(
                        "an embedding",
                        edited(all -> all.stream()
                                .map(pattern -> new Misreported(
                                        pattern,
                                        0,
                                        image -> Arrays.stream(image).sorted().toArray())))),
                lie("a refusal to name", (graphs, options) -> {
                    throw new UnsupportedGraphException(graphs.size(), "is too hard");
                }));
    }

    @ParameterizedTest
    @MethodSource("unsound")
    void anUnsoundMinerFails(String expected, Miner miner) {
        assertThat(Outcomes.of(USUAL, miner).failure("sound").expected()).startsWith(expected);
    }

    @Test
    void anExactMinerThatMissesStarsFailsOnAStar(@TempDir Path folder) {
        Miner miner = new Faulty(
                false,
                edited(all -> all.stream().filter(pattern -> pattern.graph().maxDegree() < 3)));
        Counterexample example = Outcomes.of(USUAL, miner).failure("complete");
        example.write(folder);
        List<Graph> database = GraphFiles.readGraphs(folder.resolve("graphs.txt"), note -> {});
        assertThat(database)
                .singleElement()
                .extracting(Graph::vertexCount, Graph::edgeCount, Graph::maxDegree)
                .containsExactly(4, 3, 3);
        assertThat(example.flags()).containsSequence("--support", "1", "--max-vertices", "4");
        MiningOptions options = MiningOptions.of(Support.of(1));
        assertThat(miner.mine(database, options).patterns())
                .hasSize(EXACT.mine(database, options).patterns().size() - 1);
    }

    @Test
    void aSamplingMinerThatClaimsToBeExactFails() {
        // On a fast machine it also claims to have finished a database that no exact miner can.
        assertThat(Outcomes.of(USUAL, new Faulty(false, Miners.named("ps")::mine))
                        .with(Verdict.FAIL))
                .contains("complete")
                .isSubsetOf("complete", "budget");
    }

    @Test
    void aMinerThatAnswersNothingDoesNotPass() {
        Miner silent = new Faulty(true, (graphs, options) -> new MiningResult(List.of(), Ending.FINISHED));
        Miner refusing = new Faulty(false, (graphs, options) -> {
            throw new UnsupportedGraphException(0, "is too hard");
        });
        assertThat(Outcomes.of(USUAL, silent).with(Verdict.INCONCLUSIVE)).contains("sound");
        assertThat(Outcomes.of(USUAL, refusing).with(Verdict.INCONCLUSIVE)).hasSize(5);
    }

    @Test
    void aMinerMayRefuseSomeDatabases() {
        Outcomes outcomes = Outcomes.of(USUAL, new Faulty(false, (graphs, options) -> {
            if (graphs.get(0).edgeCount() >= graphs.get(0).vertexCount()) {
                throw new UnsupportedGraphException(0, "has a cycle");
            }
            return EXACT.mine(graphs, options);
        }));
        outcomes.assertPassed();
        assertThat(outcomes.detail("sound")).contains("it refused");
    }

    @Test
    void drawsMustDependOnTheSeedAlone() {
        Miner ps = Miners.named("ps");
        Random own = new Random(1);
        assertThat(Outcomes.of(
                                USUAL,
                                new Faulty(
                                        true, (graphs, options) -> ps.mine(graphs, options.withSeed(own.nextLong()))))
                        .with(Verdict.FAIL))
                .contains("repeatable");
        assertThat(Outcomes.of(
                                USUAL,
                                new Faulty(
                                        true,
                                        (graphs, options) -> ps.mine(graphs, options.withSeed(options.threads()))))
                        .failure("repeatable")
                        .flags())
                .containsSequence("--threads", "3");
    }

    @Test
    void ignoringALimitFails() {
        Outcomes outcomes = Outcomes.of(
                IMPATIENT,
                new Faulty(
                        false,
                        (graphs, options) -> EXACT.mine(
                                graphs,
                                options.withMaxPatterns(
                                        options.time().isPresent() ? Outcomes.hang() : Integer.MAX_VALUE))));
        assertThat(outcomes.with(Verdict.FAIL)).containsExactly("max-patterns", "budget");
    }

    @Test
    void theCensusOfACompleteGraphHasEveryConnectedGraph() {
        MineCase complete = new MineCase(
                List.of(SmallGraph.of(Shapes.complete(5))), 1, 5, MineCase.NO_LIMIT, 1, SpanningRule.WILSON, 1);
        assertThat(BruteForceSupports.frequent(complete, false)).hasSize(1 + 1 + 2 + 6 + 21);
        assertThat(BruteForceSupports.frequent(complete, true)).hasSize(1 + 1 + 1 + 2 + 3);
    }

    private static Arguments lie(String expected, BiFunction<List<Graph>, MiningOptions, MiningResult> mining) {
        return Arguments.of(expected, new Faulty(true, mining));
    }

    private static BiFunction<List<Graph>, MiningOptions, MiningResult> edited(
            Function<List<FrequentPattern>, Stream<? extends FrequentPattern>> edit) {
        return (graphs, options) -> {
            MiningResult result = EXACT.mine(graphs, options);
            return new MiningResult(edit.apply(result.patterns()).toList(), result.ending());
        };
    }
}
