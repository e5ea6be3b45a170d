package org.hopsbench.count.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hopsbench.Digraphs;
import org.hopsbench.Shapes;
import org.hopsbench.core.Status;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.Breakdown;
import org.hopsbench.count.Budget;
import org.hopsbench.count.Count;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Query;
import org.hopsbench.graph.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    private static final int CASES = 150;

    /** A case with two targets, and their statistics by brute force. */
    private static final class Known {
        final Query query;
        final Targets targets;
        final long count;
        final Map<List<String>, Long> matrix;
        final double mean;
        final double variance;

        Known(long seed, boolean tree) {
            Digraphs small = Digraphs.random(seed, tree);
            query = small.query();
            int last = query.size() - 1;
            targets = new Targets(
                    query,
                    query.pattern()
                            .withTargets(List.of(last, (int) (seed % last)))
                            .targets());
            List<int[]> embeddings = small.embeddings();
            count = embeddings.size();
            BiFunction<int[], Integer, String> name =
                    (image, u) -> (small.pattern().label()[u].length() == 1
                                            && !small.pattern().label()[u].equals("*")
                                    ? ""
                                    : small.graph().label()[image[u]] + "=")
                            + small.graph().value()[image[u]];
            matrix = embeddings.stream()
                    .collect(Collectors.groupingBy(
                            image -> List.of(name.apply(image, last), name.apply(image, (int) (seed % last))),
                            Collectors.counting()));
            double[] values = embeddings.stream()
                    .mapToDouble(image -> Double.parseDouble(small.graph().value()[image[last]]))
                    .toArray();
            mean = Arrays.stream(values).average().orElse(0);
            variance = Arrays.stream(values)
                    .map(t -> (t - mean) * (t - mean))
                    .average()
                    .orElse(0);
        }

        List<String> names(Breakdown.Cell cell) {
            return IntStream.range(0, 2)
                    .mapToObj(t -> targets.range(t).get(targets.digit(t, cell.id())))
                    .toList();
        }

        Count count(String algorithm, CountOptions options) {
            return Counting.count(Algorithms.named(algorithm), query, options.withObservation(targets));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "exhaustive", "ullmann", "auto"})
    void anExactCounterGivesTheStatisticsOfBruteForce(String name) {
        int positive = 0;
        for (int seed = 0; seed < 2 * CASES; seed++) {
            Known known = new Known(seed, seed % 2 == 0);
            CountOptions options =
                    CountOptions.DEFAULT.withBudget(Budget.iterations(1)).withThreads(1 + seed % 2);
            assertThat(Counting.count(Algorithms.named(name), known.query, options)
                            .value())
                    .as("seed %d", seed)
                    .contains(BigDecimal.valueOf(known.count));
            Optional<Breakdown> breakdown = known.count(name, options).breakdown();
            assertThat(breakdown.stream()
                            .flatMap(found -> found.cells().stream())
                            .collect(Collectors.toMap(
                                    known::names, cell -> cell.count().longValueExact())))
                    .as("seed %d", seed)
                    .isEqualTo(known.matrix);
            if (known.count > 0) {
                positive++;
                Breakdown.Spread spread = breakdown.orElseThrow().spreads().get(0);
                assertThat(spread.mean().value()).isCloseTo(known.mean, within(1e-9));
                assertThat(spread.variance().value()).isCloseTo(known.variance, within(1e-9));
                assertThat(spread.mean().standardError()).isZero();
            }
        }
        assertThat(positive).isGreaterThan(CASES);
    }

    /** Standard scores against brute force have the mean square 1 only if the estimates converge and the errors are honest. */
    @ParameterizedTest
    @CsvSource({"hops,20000", "hops-literal,10000", "obd,20000", "ad,20000", "ad-10,20000", "random,3000", "guided,1000"
    })
    void sampledStatisticsLieWithinTheirStandardErrors(String name, long iterations) {
        Map<String, DoubleArrayList> scores = new TreeMap<>();
        for (int seed = 0; seed < CASES; seed++) {
            Known known = new Known(name.equals("hops-literal") ? 3L * seed : seed, name.startsWith("hops"));
            CountOptions options = CountOptions.DEFAULT.withSeed(seed).withBudget(Budget.iterations(iterations));
            Count count = known.count(name, options);
            if (known.count == 0) {
                assertThat(count.value()).contains(BigDecimal.ZERO);
            } else if (count.successes() > 300) {
                Count alone = Counting.count(Algorithms.named(name), known.query, options);
                for (Count either : List.of(count, alone)) {
                    score(
                            scores,
                            "count",
                            known.count,
                            new Breakdown.Estimate(
                                    either.value().orElseThrow().doubleValue(),
                                    either.standardError().orElseThrow().doubleValue()));
                }
                Breakdown breakdown = count.breakdown().orElseThrow();
                score(scores, "mean", known.mean, breakdown.spreads().get(0).mean());
                score(
                        scores,
                        "variance",
                        known.variance,
                        breakdown.spreads().get(0).variance());
                for (Breakdown.Cell cell : breakdown.cells()) {
                    double share = (double) known.matrix.get(known.names(cell)) / known.count;
                    if (share * count.successes() > 50) {
                        score(scores, "matrix", share, cell.share());
                    }
                }
            }
        }
        assertThat(scores).hasSize(4).allSatisfy((statistic, own) -> {
            assertThat(own.size()).as(statistic).isGreaterThan(25);
            assertThat(own.doubleStream().map(score -> score * score).average().orElseThrow())
                    .as(statistic)
                    .isBetween(0.5, 1.6);
        });
    }

    private static void score(
            Map<String, DoubleArrayList> scores, String statistic, double truth, Breakdown.Estimate estimate) {
        // A variance at its extreme moves only to second order, which the delta method does not see.
        assertThat(estimate.value())
                .as(statistic)
                .isCloseTo(truth, within(5 * estimate.standardError() + 0.01 * truth + 1e-9));
        if (estimate.standardError() > 1e-4 * truth + 1e-9
                && Math.abs(estimate.value() - truth) < 6 * estimate.standardError()) {
            scores.computeIfAbsent(statistic, key -> new DoubleArrayList())
                    .add((estimate.value() - truth) / estimate.standardError());
        }
    }

    @Test
    void aSeedGivesTheSameStatisticsOnAnyNumberOfThreads() {
        Known known = LongStream.range(1, CASES)
                .mapToObj(seed -> new Known(seed, false))
                .filter(own -> own.matrix.size() > 9)
                .findFirst()
                .orElseThrow();
        CountOptions options = CountOptions.DEFAULT.withBudget(Budget.iterations(5000));
        Breakdown one = known.count("random", options).breakdown().orElseThrow();
        Breakdown three =
                known.count("random", options.withThreads(3)).breakdown().orElseThrow();
        assertThat(three.cells()).isEqualTo(one.cells());
        assertThat(three.spreads()).isEqualTo(one.spreads());
    }

    /** By symmetry, each vertex of a complete graph is a target's image equally often. */
    @Test
    void hugeWeightsAndValuesLoseNoDigits() {
        GraphBuilder builder = new GraphBuilder();
        for (int b = 0; b < 250; b++) {
            builder.addVertex("", Long.toString(1_000_000_000_000L + b % 2));
            for (int a = 0; a < b; a++) {
                builder.addEdge(a, b);
            }
        }
        Query query = Shapes.query(builder.build(), Shapes.path(200));
        Breakdown.Estimate mean = Counting.count(
                        Algorithms.named("hops"),
                        query,
                        CountOptions.DEFAULT
                                .withBudget(Budget.iterations(400))
                                .withObservation(new Targets(query, new int[] {199})))
                .breakdown()
                .orElseThrow()
                .spreads()
                .get(0)
                .mean();
        assertThat(mean.standardError()).isCloseTo(0.5 / Math.sqrt(400), within(0.002));
        assertThat(mean.value() - 1e12).isCloseTo(0.5, within(0.1));
    }

    /** Per centre and leaf: a=x has 100 leaves p, a=y has 60 p and 39 q, and a=z, at 0.5%, has one q. */
    @Test
    void aTableIsSmoothedAndPoolsItsRareRows() {
        GraphBuilder builder = new GraphBuilder();
        Map.of("x", "p".repeat(100), "y", "p".repeat(60) + "q".repeat(39), "z", "q")
                .forEach((value, leaves) -> {
                    int centre = builder.addVertex("a", value);
                    leaves.chars()
                            .forEach(leaf -> builder.addEdge(centre, builder.addVertex("b", Character.toString(leaf))));
                });
        Query query = Shapes.query(builder.build(), Shapes.of("a b", "0-1"));
        Targets targets = new Targets(query, new int[] {0, 1});
        Count truth = Counting.count(Algorithms.named("exact"), query, CountOptions.DEFAULT.withObservation(targets));
        ConditionalTable table = ConditionalTable.of(targets, 1, truth);
        double[] first = {101 / 102.0, 61 / 101.0, 1 / 3.0};
        assertThat(table.rows()).hasSize(3).endsWith(ConditionalTable.DEFAULT_ROW);
        assertThat(table.rows().stream()
                        .mapToDouble(row -> table.probabilities(row)[0])
                        .toArray())
                .containsExactly(first, within(1e-12));
        assertThat(table.divergence(truth)).isZero();

        // With no embedding every row is uniform.
        Count nothing = Counting.count(
                Algorithms.named("exact"), Shapes.query(Shapes.path(2), Shapes.path(3)), CountOptions.DEFAULT);
        double[] shares = {0.5, 0.495, 0.005};
        double bits = IntStream.range(0, 3)
                .mapToDouble(i -> shares[i] * -0.5 * Math.log(4 * first[i] * (1 - first[i])) / Math.log(2))
                .sum();
        assertThat(table.divergence(nothing)).isCloseTo(bits, within(1e-12));
    }

    @Test
    void whatAnAlgorithmCannotDoIsUnsupported() {
        Query wild = Shapes.query(Shapes.of("a b c", "0-1 1-2"), Shapes.of("* b", "0-1"));
        assertThat(Counting.count(Algorithms.named("hops-literal"), wild, CountOptions.DEFAULT)
                        .note())
                .contains("takes no directions, label sets or wildcards; use one of hops, obd");
        assertThat(Counting.count(
                                Algorithms.named("fact"),
                                wild,
                                CountOptions.DEFAULT.withObservation(new Targets(wild, new int[] {0})))
                        .status())
                .isEqualTo(Status.UNSUPPORTED);
        assertThat(Counting.count(
                                Algorithms.named("exact"),
                                Shapes.query(wild.data(), Shapes.of("a|c", "")),
                                CountOptions.DEFAULT)
                        .note())
                .contains("no edge");
    }

    @Test
    void aLabelThatTheGraphHasIsNoWildcard() {
        Query query = Shapes.query(Shapes.of("* b c", "0-1 1-2"), Shapes.of("* b", "0-1"));
        assertThat(Counting.count(Algorithms.named("exact"), query, CountOptions.DEFAULT)
                        .value())
                .contains(BigDecimal.ONE);
    }
}
