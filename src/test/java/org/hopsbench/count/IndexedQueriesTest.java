package org.hopsbench.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.Digraphs;
import org.hopsbench.core.Status;
import org.hopsbench.format.GraphFiles;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.graph.Pattern;
import org.hopsbench.graph.Slice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries with directions, label sets, wildcards or several labels. */
class IndexedQueriesTest {
    private static final int CASES = 200;
    private static final int VERTICES = 20_000;
    private static final int ARCS = 60_000;
    private static final Graph LARGE = large();
    private static final CountOptions ONE_ITERATION = CountOptions.DEFAULT.withBudget(Budget.iterations(1));

    /** Keeps the queries that it is given. */
    private record Spy(List<Query> seen) implements Estimator {
        @Override
        public boolean takesOverlappingBlocks() {
            return true;
        }

        @Override
        public Supplier<Sampler> prepare(Task task) {
            seen.add(task.query());
            return () -> rng -> 1;
        }
    }

    static Stream<CountingAlgorithm> algorithms() {
        return Algorithms.all().stream()
                .filter(CountingAlgorithm::takesOverlappingBlocks)
                .filter(algorithm -> !(algorithm instanceof Estimator estimator && estimator.isHeuristic()));
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void everyAlgorithmAgreesWithBruteForce(CountingAlgorithm algorithm) {
        List<Double> scores = new ArrayList<>();
        int positive = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Digraphs small = Digraphs.mixed(seed, 8, algorithm.treesOnly());
            int truth = small.embeddings().size();
            long iterations = List.of("random", "guided").contains(algorithm.name()) ? 200 : 3000;
            Count count = Counting.count(
                    algorithm,
                    small.query(),
                    CountOptions.DEFAULT.withSeed(seed).withBudget(Budget.iterations(iterations)));
            double estimate = count.value().orElseThrow().doubleValue();
            if (count.isExact() || truth == 0) {
                assertThat(estimate).as("seed %d", seed).isEqualTo(truth);
            } else if (count.successes() >= 30) {
                double error = count.standardError().orElseThrow().doubleValue();
                assertThat(estimate).as("seed %d", seed).isCloseTo(truth, within(5 * error + 1e-9 * truth));
                if (error > 1e-9) {
                    scores.add((estimate - truth) / error);
                }
            }
            positive += estimate > 0 ? 1 : 0;
        }
        assertThat(positive).isGreaterThan(CASES / 2);
        assertThat(scores.stream().mapToDouble(score -> score).sum() / Math.sqrt(scores.size() + 1))
                .isBetween(-4.0, 4.0);
    }

    /** What a plug-in may rely on, also for vertices that do not fit. At this size, vertices are hubs. */
    @Test
    void anArcListsAndJoinsExactlyThePairsThatFitIt() {
        for (int seed = 0; seed < CASES; seed++) {
            Digraphs small = Digraphs.mixed(seed, 20, false);
            Query query = small.query();
            for (int u = 0; u < query.size() && !query.isPlain(); u++) {
                int asked = query.pattern().graph().inputIndex(u);
                for (int v = 0; v < query.data().vertexCount(); v++) {
                    boolean fits = small.fits(asked, query.data().inputIndex(v));
                    assertThat(query.fits(u, v)).isEqualTo(fits);
                    assertThat(!fits || Slice.contains(query.candidates(u), v)).isTrue();
                }
                for (Arc arc : query.arcs(u)) {
                    checkArc(small, query, arc);
                }
            }
        }
    }

    private static void checkArc(Digraphs small, Query query, Arc arc) {
        Graph data = query.data();
        Graph shape = query.pattern().graph();
        int longest = 0;
        for (int v : IntStream.range(0, data.vertexCount()).toArray()) {
            int[] expected = IntStream.range(0, data.vertexCount())
                    .filter(w -> small.joins(
                            shape.inputIndex(arc.tail()),
                            shape.inputIndex(arc.head()),
                            data.inputIndex(v),
                            data.inputIndex(w)))
                    .toArray();
            long block = arc.candidates(v);
            assertThat(IntStream.range(Slice.from(block), Slice.to(block))
                            .map(query.graph()::neighbourAt)
                            .toArray())
                    .isEqualTo(expected);
            assertThat(IntStream.range(0, data.vertexCount())
                            .filter(w -> arc.joins(v, w))
                            .toArray())
                    .isEqualTo(expected);
            longest = Math.max(longest, expected.length);
        }
        int bound = query.graph().largestBlock(query.label(arc.tail()), arc.kind());
        assertThat(bound).isGreaterThanOrEqualTo(longest);
        assertThat(bound == 0).isEqualTo(longest == 0);
    }

    /** A copy of the arcs that fit would take several bytes for each arc of the graph. */
    @ParameterizedTest
    @ValueSource(strings = {"a->b->c:x", "a->b:x, b<-c:*", "a(p)->b(q)<-c(*):y", "a(p|r)->b:x|y", "a->b:x, b->a:y"})
    void makingAQueryBuildsNoGraphOnceThereIsAnIndex(String text) {
        Pattern pattern = pattern(text);
        Query.index(LARGE, pattern, Semantics.EMBEDDINGS);
        assertThat(allocatedBy(() -> Query.index(LARGE, pattern, Semantics.EMBEDDINGS)))
                .isLessThan(ARCS);
        assertThat(allocatedBy(() -> Counting.refusal(Algorithms.named("hops"), Query.of(LARGE, pattern))))
                .isLessThan(ARCS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a->b->c:x", "a->b:x, b<-c:*", "a(p)->b(q)<-c(*):y", "a->b:x|y|z"})
    void directionsWildcardsAndSeveralLabelsCopyNoArcsInTheCountEither(String text) {
        Query query = Query.of(LARGE, pattern(text));
        Spy spy = new Spy(new ArrayList<>());
        assertThat(allocatedBy(() -> Counting.count(spy, query, ONE_ITERATION))).isLessThan(2 * ARCS);
        assertThat(spy.seen()).isNotEmpty();
    }

    @Test
    void eachCountMergesALabelSetAnewAndWithinItsBudget() {
        Query query = Query.of(LARGE, pattern("a->b:x|y"));
        Spy spy = new Spy(new ArrayList<>());
        Count late = Counting.count(spy, query, CountOptions.DEFAULT.withBudget(Budget.time(Duration.ofNanos(1))));
        assertThat(late.status()).isEqualTo(Status.TIMEOUT);
        assertThat(late.time()).isPositive();
        assertThat(spy.seen()).isEmpty();

        Counting.count(spy, query, ONE_ITERATION);
        Counting.count(spy, query, ONE_ITERATION);
        assertThat(List.of(
                        query.graph(),
                        spy.seen().get(0).graph(),
                        spy.seen().get(1).graph()))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a->b:w", "a->b:v|w"})
    void anEdgeThatNothingFitsProvesTheCountZero(String text) {
        Count count = Counting.count(Algorithms.named("hops"), Query.of(LARGE, pattern(text)), ONE_ITERATION);
        assertThat(count.isExact()).isTrue();
        assertThat(count.value()).contains(BigDecimal.ZERO);
        assertThat(count.note()).contains("no edge of the graph fits");
    }

    private static Pattern pattern(String text) {
        return GraphFiles.parsePattern(text, LARGE, note -> {});
    }

    /** In bytes, and of a second run, since the first loads classes. */
    private static long allocatedBy(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        work.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static Graph large() {
        Random random = new Random(1);
        GraphBuilder builder = GraphBuilder.directed();
        for (int v = 0; v < VERTICES; v++) {
            builder.addVertex(List.of("p", "q", "r").get(random.nextInt(3)));
            builder.addVertexLabel(v, List.of("p", "q", "r").get(random.nextInt(3)));
        }
        for (int i = 0; i < ARCS; i++) {
            builder.addEdgeLabel(
                    random.nextInt(VERTICES),
                    random.nextInt(VERTICES),
                    List.of("x", "y", "z").get(random.nextInt(3)));
        }
        return builder.build();
    }
}
