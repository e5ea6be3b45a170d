package org.hopsbench.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.Shapes;
import org.hopsbench.core.Status;
import org.hopsbench.generate.PeopleGraphs;
import org.hopsbench.generate.RandomTrees;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactCountersTest {
    private static BigInteger count(String algorithm, Query query, CountOptions options) {
        return Counting.count(Algorithms.named(algorithm), query, options)
                .value()
                .orElseThrow()
                .toBigIntegerExact();
    }

    private static BigInteger exact(Query query) {
        return count("exact", query, CountOptions.DEFAULT);
    }

    @Test
    void everyExactCounterAgreesWithBruteForce() {
        int positive = 0;
        for (int seed = 0; seed < 3000; seed++) {
            SmallCase small =
                    seed % 10 < 9 ? SmallCase.dense(seed, seed % 2 == 0) : SmallCase.withHubs(seed, seed % 20 == 9);
            positive += small.count() > 0 ? 1 : 0;
            CountOptions options = CountOptions.DEFAULT
                    .withThreads(1 + seed % 3)
                    .withRootRule(RootRule.RANDOM)
                    .withSeed(seed);
            for (String algorithm : List.of("exact", "exhaustive", "ullmann")) {
                assertThat(count(algorithm, small.query(), options))
                        .as("%s on %s", algorithm, small)
                        .isEqualTo(small.count());
            }
        }
        assertThat(positive).isGreaterThan(1500);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void foldingAttributeLeavesKeepsTheCount(long seed) {
        Graph people = PeopleGraphs.uniform(20, 35, seed);
        for (int i = 0; i < 60; i++) {
            Query query = Shapes.query(people, RandomTrees.grown(people, 4 + i % 8, seed * 100 + i));
            assertThat(exact(query)).isPositive().isEqualTo(count("exhaustive", query, CountOptions.DEFAULT));
        }
    }

    @Test
    void countsBeyondALongAreExact() {
        assertThat(exact(Shapes.query(Shapes.star(500), Shapes.star(60)))).isEqualTo(Shapes.falling(500, 60));
        Graph doubleStar = Shapes.where(22, (a, b) -> a == 0 ? b < 12 : a == 1 && b >= 12);
        assertThat(exact(Shapes.query(Shapes.complete(40), doubleStar))).isEqualTo(Shapes.falling(40, 22));
        Query walks = Query.of(Shapes.complete(30), new Pattern("p", Shapes.path(100)), Semantics.HOMOMORPHISMS);
        assertThat(exact(walks)).isEqualTo(BigInteger.valueOf(29).pow(99).multiply(BigInteger.valueOf(30)));
    }

    @Test
    void leavesTooManyForOneFormulaAreSearched() {
        String values = IntStream.range(0, 9).mapToObj(i -> " b=" + i).collect(Collectors.joining());
        IntFunction<String> spokes =
                n -> IntStream.rangeClosed(1, n).mapToObj(i -> "0-" + i).collect(Collectors.joining(" "));
        Query query = Shapes.query(
                Shapes.of("a" + values + values, spokes.apply(18)), Shapes.of("a" + values + " b b", spokes.apply(11)));
        long expected = 512 * 9 * 8;
        assertThat(exact(query)).isEqualTo(expected);
        assertThat(Counting.count(
                                Algorithms.named("obd"), query, CountOptions.DEFAULT.withBudget(Budget.iterations(20)))
                        .value()
                        .orElseThrow())
                .isEqualByComparingTo(BigDecimal.valueOf(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "exhaustive", "ullmann"})
    void aDeadlineEndsAHopelessSearchWithoutAValue(String algorithm) {
        Count count = Counting.count(
                Algorithms.named(algorithm),
                Shapes.query(Shapes.complete(60), Shapes.cycle(20)),
                CountOptions.DEFAULT.withDeadline(Duration.ofMillis(30)).withThreads(2));
        assertThat(count.status()).isEqualTo(Status.TIMEOUT);
        assertThat(count.value()).isEmpty();
    }

    @Test
    void aPatternWithoutLabelsMatchesAnyLabels() {
        assertThat(exact(Shapes.query(Shapes.of("a b c", "0-1:x 1-2:y 0-2:x"), Shapes.path(3))))
                .isEqualTo(6);
    }

    @Test
    void aLabelledPatternOnAPlainGraphCountsZeroAndSaysWhy() {
        Count count = Counting.count(
                Algorithms.named("exact"),
                Shapes.query(Shapes.complete(3), Shapes.of("a a", "0-1")),
                CountOptions.DEFAULT);
        assertThat(count.value()).contains(BigDecimal.ZERO);
        assertThat(count.note()).contains("the graph has none");
    }
}
