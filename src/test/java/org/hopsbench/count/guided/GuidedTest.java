package org.hopsbench.count.guided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.hopsbench.Matrix;
import org.hopsbench.Shapes;
import org.hopsbench.core.Status;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.Budget;
import org.hopsbench.count.Count;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.Query;
import org.hopsbench.count.Sampler;
import org.hopsbench.count.Semantics;
import org.hopsbench.count.SmallCase;
import org.hopsbench.count.Task;
import org.hopsbench.generate.RandomGraphs;
import org.hopsbench.generate.RandomTrees;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuidedTest {
    private static final Guided GUIDED = new Guided();

    /** Skips the pilot runs, which would hide a narrow beam or a poor order from the test. */
    private record Fixed(int variant, int width) implements Estimator {
        @Override
        public boolean countsHomomorphisms() {
            return true;
        }

        @Override
        public Supplier<Sampler> prepare(Task task) {
            Effort effort = new Effort(task);
            Skeleton skeleton = new Skeleton(task);
            CandidateSpace space = new CandidateSpace(skeleton, effort);
            space.propagate(1, 2);
            CycleFilters.run(space, 1);
            if (space.isEmpty()) {
                return NO_EMBEDDING;
            }
            Orders orders = new Orders(space);
            OrderedVertex[] levels =
                    Weights.levels(space, orders.get(variant % orders.count()), Closure.values()[variant % 3]);
            BeamPlan plan = new BeamPlan(task.query(), List.of(levels), Leaves.groups(skeleton, effort), width);
            return () -> plan.sampler(new Effort(task));
        }
    }

    private static Count count(CountingAlgorithm algorithm, Query query, long iterations, long seed) {
        return Counting.count(
                algorithm, query, CountOptions.DEFAULT.withSeed(seed).withBudget(Budget.iterations(iterations)));
    }

    private static double value(Count count) {
        return count.value().orElseThrow().doubleValue();
    }

    /** With no leaves and room for everything, any error is an embedding lost to a filter or to a weight of 0. */
    @Test
    void aWideBeamCountsPatternsWithoutLeavesExactly() {
        int occurring = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(7919L * seed);
            Matrix.Alphabets alphabets = new Matrix.Alphabets(1 + seed % 2, 1 + seed % 3 / 2, 1 + seed % 5 / 4);
            Matrix graph = Matrix.random(8, alphabets, 0.9, 0.35 + 0.5 * random.nextDouble(), random);
            int size = 3 + random.nextInt(4);
            Matrix pattern = Matrix.random(size, alphabets, 0.1, 0.3 * random.nextDouble(), random);
            for (int u = 0; u < size; u++) {
                pattern.join(u, (u + 1) % size, alphabets, random);
            }
            boolean injective = seed % 7 > 0;
            long truth = pattern.mapsInto(graph, injective, true);
            Query query = Query.of(
                    graph.graph(),
                    new Pattern("p", pattern.graph()),
                    injective ? Semantics.EMBEDDINGS : Semantics.HOMOMORPHISMS);
            assertThat(value(count(new Fixed(seed, 1 << 17), query, 1, 1)))
                    .as("%s", new SmallCase(query, truth))
                    .isEqualTo((double) truth);
            occurring += truth > 0 ? 1 : 0;
        }
        assertThat(occurring).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aNarrowBeamIsUnbiasedInAnyOrder(int width) {
        List<Double> scores = new ArrayList<>();
        for (int seed = 0; seed < 300; seed++) {
            boolean tree = seed % 3 == 0;
            SmallCase small = seed % 2 == 0 ? SmallCase.dense(seed, tree) : SmallCase.withHubs(seed, tree);
            Count count = count(new Fixed(seed / 6, width), small.query(), 5000, seed);
            double error = count.standardError().map(BigDecimal::doubleValue).orElse(0.0);
            assertThat(value(count)).as("%s", small).isCloseTo(small.count(), within(5 * error + 1e-9 * small.count()));
            if (error > 1e-9) {
                scores.add((value(count) - small.count()) / error);
            }
        }
        assertThat(scores).hasSizeGreaterThan(60);
        assertThat(scores.stream().mapToDouble(score -> score).sum() / Math.sqrt(scores.size()))
                .isBetween(-4.0, 4.0);
    }

    @Test
    void intervalsHoldTheCountOfParallelPathsAmongHubs() {
        Query query = Shapes.query(
                RandomGraphs.powerLaw(150, 500, 1),
                Shapes.where(7, (a, b) -> Math.min(a, b) < 2 && Math.max(a, b) > 1 && a + b < 7));
        BigDecimal truth = count(Algorithms.named("exact"), query, 1, 1).value().orElseThrow();
        int covered = 0;
        for (int seed = 0; seed < 100; seed++) {
            Count count = count(GUIDED, query, 300, seed);
            assertThat(count.standardError().orElseThrow()).isPositive();
            boolean holds = count.intervalLow().orElseThrow().compareTo(truth) <= 0
                    && count.intervalHigh().orElseThrow().compareTo(truth) >= 0;
            covered += holds ? 1 : 0;
        }
        assertThat(covered).isBetween(88, 99);
    }

    @Test
    void countsBeyondTheRangeOfADoubleDoNotOverflow() {
        Query star = Shapes.query(Shapes.complete(250), Shapes.star(199));
        assertThat(ratio(count(GUIDED, star, 2000, 1), Shapes.falling(250, 200)))
                .isCloseTo(1, within(1e-9));
        Query path = Query.of(Shapes.complete(12), new Pattern("p", Shapes.path(400)), Semantics.HOMOMORPHISMS);
        BigInteger walks = BigInteger.valueOf(11).pow(399).multiply(BigInteger.valueOf(12));
        assertThat(ratio(count(GUIDED, path, 200, 1), walks)).isCloseTo(1, within(0.1));
    }

    private static double ratio(Count count, BigInteger truth) {
        return count.value()
                .orElseThrow()
                .divide(new BigDecimal(truth), MathContext.DECIMAL64)
                .doubleValue();
    }

    @Test
    void onALargeTreeItsErrorIsFarBelowThatOfHops() {
        Query query = Shapes.query(RandomGraphs.powerLaw(2000, 6000, 1), RandomTrees.uniform(25, 1));
        Count guided = count(GUIDED, query, 1000, 1);
        Count hops = count(Algorithms.named("hops"), query, 200_000, 1);
        assertThat(guided.standardError().orElseThrow().doubleValue() / value(guided))
                .isLessThan(0.03)
                .isLessThan(hops.standardError().orElseThrow().doubleValue() / value(hops) / 5);
    }

    @Test
    void aZeroThatTheFiltersOrAFullSearchProveIsExact() {
        for (Graph pattern : List.of(Shapes.complete(3), Shapes.cycle(5))) {
            Count count = count(GUIDED, Shapes.query(Shapes.cycle(pattern.vertexCount() + 1), pattern), 10, 1);
            assertThat(value(count)).isZero();
            assertThat(count.isExact()).isTrue();
        }
    }

    @Test
    void preparationWatchesTheDeadline() {
        Count count = Counting.count(
                GUIDED,
                Shapes.query(Shapes.complete(100), Shapes.complete(12)),
                CountOptions.DEFAULT.withBudget(Budget.iterations(1)).withDeadline(Duration.ZERO));
        assertThat(count.status()).isEqualTo(Status.TIMEOUT);
    }

    /** 400 inner edges with 89,700 arcs each. Without weights, every sample in a complete graph is the count. */
    @Test
    void tooManyLinksAreSampledWithoutWeights() {
        Query query = Query.of(Shapes.complete(300), new Pattern("p", Shapes.path(403)), Semantics.HOMOMORPHISMS);
        BigInteger walks = BigInteger.valueOf(299).pow(402).multiply(BigInteger.valueOf(300));
        assertThat(ratio(count(GUIDED, query, 3, 1), walks)).isCloseTo(1, within(1e-9));
    }
}
