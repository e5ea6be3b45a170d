package org.hopsbench.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsbench.Shapes;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.Rng;
import org.hopsbench.core.Status;
import org.hopsbench.generate.RandomGraphs;
import org.hopsbench.generate.RandomTrees;
import org.hopsbench.graph.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountingTest {
    private static final Query QUERY = Shapes.query(RandomGraphs.powerLaw(200, 600, 1), RandomTrees.uniform(6, 1));

    private static Estimator returning(Sampler sampler) {
        return new Estimator() {
            @Override
            public String name() {
                return "fixed";
            }

            @Override
            public Supplier<Sampler> prepare(Task task) {
                return () -> sampler;
            }
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"hops", "hops-literal", "obd", "ad", "random", "guided"})
    void aSeedGivesTheSameDigitsOnAnyNumberOfThreads(String name) {
        CountOptions options = CountOptions.DEFAULT.withBudget(Budget.iterations(701));
        Count one = Counting.count(Algorithms.named(name), QUERY, options);
        Count three = Counting.count(Algorithms.named(name), QUERY, options.withThreads(3));
        assertThat(three.value()).isEqualTo(one.value());
        assertThat(three.standardError()).isEqualTo(one.standardError());
        assertThat(three.iterations()).isEqualTo(701);
        assertThat(Counting.count(Algorithms.named(name), QUERY, options.withSeed(2))
                        .value())
                .isNotEqualTo(one.value());
    }

    /** The weights 0, 1, 2, 3 have mean 1.5 and sample variance 5/3; Student's t for 2 degrees of freedom is 4.30265. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e300})
    void meanErrorAndIntervalFollowTheFormulas(double unit) {
        AtomicInteger next = new AtomicInteger();
        Count count = Counting.count(
                returning(rng -> next.getAndIncrement() * unit),
                QUERY,
                CountOptions.DEFAULT.withBudget(Budget.iterations(4)));
        double error = Math.sqrt(5.0 / 3 / 4);
        assertThat(count.value().orElseThrow().doubleValue() / unit).isCloseTo(1.5, within(1e-12));
        assertThat(count.standardError().orElseThrow().doubleValue() / unit).isCloseTo(error, within(1e-12));
        assertThat(count.intervalHigh().orElseThrow().doubleValue() / unit)
                .isCloseTo(1.5 + 4.30265 * error, within(1e-9));
        assertThat(count.intervalLow().orElseThrow()).isZero();
        assertThat(count.successes()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 25, 26})
    void aRunInWhichNoIterationEndedGetsNoSecondTry(long millis) {
        AtomicInteger prepared = new AtomicInteger();
        Estimator stalling = new Estimator() {
            @Override
            public String name() {
                return "stalling";
            }

            @Override
            public Supplier<Sampler> prepare(Task task) {
                prepared.incrementAndGet();
                Deadline.Poller poller = task.deadline().poller();
                while (true) {
                    poller.spend(1000);
                }
            }
        };
        Duration budget = Duration.ofMillis(millis);
        Count count = Counting.count(stalling, QUERY, CountOptions.DEFAULT.withBudget(Budget.time(budget)));
        assertThat(count.status()).isEqualTo(Status.TIMEOUT);
        assertThat(prepared).hasValue(1);
        assertThat(count.time()).isGreaterThanOrEqualTo(budget);
    }

    @Test
    void noSuccessIsNotAProvenZero() {
        Count count = Counting.count(
                Algorithms.named("ad"),
                Shapes.query(Shapes.cycle(6), Shapes.complete(3)),
                CountOptions.DEFAULT.withBudget(Budget.iterations(50)));
        assertThat(count.status()).isEqualTo(Status.NONE_FOUND);
        assertThat(count.value()).contains(BigDecimal.ZERO);
        assertThat(count.standardError()).isEmpty();
        assertThat(count.intervalHigh()).isEmpty();
    }

    @Test
    void checkpointsReportGrowingPrefixesOfOneRun() {
        CountingAlgorithm hops = Algorithms.named("hops");
        List<Count> trace = Counting.trace(hops, QUERY, CountOptions.DEFAULT.withBudget(Budget.iterations(100, 1000)));
        assertThat(trace).extracting(Count::iterations).containsExactly(100L, 1000L);
        assertThat(trace.get(1).successes())
                .isEqualTo(Counting.count(hops, QUERY, CountOptions.DEFAULT.withBudget(Budget.iterations(1000)))
                        .successes());
        List<Count> timed = Counting.trace(
                hops,
                QUERY,
                CountOptions.DEFAULT
                        .withThreads(2)
                        .withBudget(Budget.time(Duration.ofMillis(1), Duration.ofMillis(10), Duration.ofMillis(50))));
        assertThat(timed).extracting(Count::iterations).hasSize(3).isSorted();
    }

    @Test
    void aRootThatTheBudgetCutsOffDoesNotEnterTheMean() {
        Count count = Counting.count(
                Algorithms.named("random"),
                Shapes.query(Shapes.complete(60), Shapes.path(20)),
                CountOptions.DEFAULT.withBudget(Budget.time(Duration.ofMillis(30))));
        assertThat(count.status()).isEqualTo(Status.TIMEOUT);
        assertThat(count.value()).isEmpty();
    }

    @Test
    void anEstimateWithoutItsLongestIterationHasNoInterval() {
        AtomicInteger calls = new AtomicInteger();
        Estimator stalling = returning(rng -> {
            if (calls.incrementAndGet() > 2) {
                Deadline.after(Duration.ZERO).check();
            }
            return calls.get();
        });
        Count count =
                Counting.count(stalling, QUERY, CountOptions.DEFAULT.withBudget(Budget.time(Duration.ofHours(1))));
        assertThat(count.value().orElseThrow()).isEqualByComparingTo("1.5");
        assertThat(count.intervalHigh()).isEmpty();
        assertThat(count.note()).contains("cut off");
    }

    @Test
    void aWeightThatIsNoNumberIsAnError() {
        assertThatThrownBy(() -> Counting.count(
                        returning(rng -> Double.NaN), QUERY, CountOptions.DEFAULT.withBudget(Budget.iterations(1))))
                .hasMessageContaining("NaN");
    }

    @Test
    void theRarestRulePassesOverValuesAndTheRandomRuleTakesAnyVertex() {
        Query query = Shapes.query(Shapes.of("a=1 b b c c c", "0-1 1-3"), Shapes.of("a=1 b c", "0-1 1-2"));
        Function<RootRule, Stream<String>> roots = rule -> IntStream.range(0, 50)
                .mapToObj(seed -> query.pattern().graph().labelName(rule.choose(query, new Rng(seed))));
        assertThat(roots.apply(RootRule.RAREST)).containsOnly("b");
        assertThat(roots.apply(RootRule.RANDOM)).containsOnly("a", "b", "c");
    }

    /** 100² · ln(2 / 0.05) / (2 · 0.1² · 10²) = 18,444.4. */
    @Test
    void theIterationBoundIsHoeffdings() {
        assertThat(IterationBound.iterations(BigInteger.valueOf(100), BigInteger.TEN, 0.1, 0.05))
                .isEqualTo(18_445);
        Pattern path = new Pattern("p", Shapes.path(3));
        assertThat(IterationBound.paperWeightBound(Shapes.complete(4), path)).isEqualTo(4 * 729);
        assertThat(IterationBound.tightWeightBound(Shapes.complete(4), path)).isEqualTo(4 * 9);
    }
}
